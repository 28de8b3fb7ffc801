package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import dca.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dca compare} on stored results that could mislead it. */
class StoredJmhFaultsTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults/jmh");

  @TempDir Path folder;

  private static Run compare(String old, String now, String... options) {
    return dca(
        Stream.concat(
                Stream.of(
                    "compare", FAULTS.resolve(old).toString(), FAULTS.resolve(now).toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  /** A sample with one text replaced. */
  private String edited(String sample, String from, String to) throws IOException {
    String text = Files.readString(FAULTS.resolve(sample));
    assertThat(text).contains(from);
    Path file = Files.createTempDirectory(folder, "edit").resolve(sample);
    AtomicFile.write(file, text.replace(from, to));
    return file.toString();
  }

  @Test
  void benchmarksThatVanishedAreCountedAndFailTheFlag() {
    assertThat(compare("gone-old.json", "gone-new.json").out())
        .contains("Could not tell: 1 benchmark judged, 2 could not be; 2 vanished");
    assertThat(compare("gone-old.json", "gone-new.json", "--fail-on-inconclusive").code())
        .isEqualTo(1);
    assertThat(compare("gone-new.json", "gone-old.json", "--fail-on-inconclusive").code()).isZero();
  }

  @Test
  void aCsvOfAnyLocaleIsRead() throws IOException {
    assertThat(compare("jmh-german.csv", "jmh-german.csv").out()).contains("163.5 us/op");
    String arabic = edited("jmh-german.csv", "163,531310", "١٦٣٫٥٣١٣١٠");
    assertThat(compare(arabic, arabic).out()).contains("163.5 us/op");
  }

  @ParameterizedTest
  @CsvSource({
    "0.000001, 0.000002",
    "0.000002, 0.000001",
    "0.000001, 0.000001",
    "0.000000, 0.000001"
  })
  void scoresWithTooFewDigitsSettleNothing(String old, String now) throws IOException {
    assertThat(
            compare(
                    edited("jmh-rounded-old.csv", "0.000001", old),
                    edited("jmh-rounded-new.csv", "0.000002", now))
                .out())
        .contains("inconclusive", "too few digits")
        .doesNotContain("suspected");
  }

  @Test
  void aChangeBeyondTheRoundingStillCounts() throws IOException {
    assertThat(
            compare("jmh-rounded-old.csv", edited("jmh-rounded-new.csv", "0.000002", "0.000090"))
                .code())
        .isEqualTo(1);
  }

  @Test
  void jmhsOwnBytesAreNoChangeInEitherDirectionOrInAHistory() {
    String longer = "sleep-long-iterations.json";
    String shorter = "sleep-short-iterations.json";
    for (Run run : new Run[] {compare(longer, shorter), compare(shorter, longer)}) {
      assertThat(run.out()).containsPattern("unchanged .* allocation .*JMH's own");
    }
    assertThat(
            dca(
                    "trend",
                    FAULTS.resolve(longer).toString(),
                    FAULTS.resolve(shorter).toString(),
                    "--out",
                    folder.resolve("trend.html").toString())
                .out())
        .doesNotContain("slower", "faster")
        .contains("Too few runs");
  }

  @Test
  void bytesBeyondJmhsOwnAreARegressionThatMayBeTheSetUps() throws IOException {
    Path more = folder.resolve("more.json");
    AtomicFile.write(
        more,
        Files.readString(FAULTS.resolve("sleep-long-iterations.json"))
            .replace("30.194871794871794", "9030.2")
            .replace("29.866666666666667", "9029.9"));
    Run run = compare("sleep-long-iterations.json", more.toString());
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).containsPattern("slower .* allocation .*set-up");
  }

  @Test
  void whatMayBeASlowMemberOfAGroupIsNamedAndIsNoPass() {
    Run run = compare("group-old.json", "group-new.json");
    assertThat(run.code()).isEqualTo(5);
    assertThat(run.out()).containsPattern("inconclusive +B.rw .* write .* 4.988 .*@Group");
    assertThat(compare("group-old.json", "group-old.json").code()).isZero();
  }

  @Test
  void otherJvmOptionsAreNamedWithTheirBenchmark() {
    assertThat(compare("options-old.json", "options-new.json").err())
        .containsPattern("runs of B.zz \\[avgt] differ in JVM options: .* against -Xint")
        .doesNotContain("B.slow");
  }
}
