package dca.suite.cli;

import static dca.suite.cli.TrendFolder.millis;
import static dca.suite.cli.TrendFolder.shifts;
import static dca.suite.regressions.results.JmhFiles.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dca.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files make which runs, in what order, and under what names. */
class TrendRunsTest {
  private TrendFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new TrendFolder(root);
  }

  private static final double[] SLOWER_AT_FOURTH = {10, 10.1, 9.9, 15, 15.1, 14.9};

  private static List<String> days(String pattern) {
    return IntStream.rangeClosed(1, 6).mapToObj(pattern::formatted).toList();
  }

  @Test
  void versionsAreReadInTheirOrder() {
    folder.runs("1.%d.json", 6, 10, 10.1, 9.9, 10, 15, 15.1, 14.9);
    assertThat(shifts(folder.trend())).containsExactly("1.10.json against 1.9.json: slower 1.5");
  }

  @Test
  void aShellsOrderIsUndoneWithAWarningUnlessItIsToBeKept() {
    folder.runs("1.%d.json", 6, 10, 10.1, 9.9, 10, 15, 15.1, 14.9);
    List<String> glob =
        IntStream.rangeClosed(6, 12).mapToObj("1.%d.json"::formatted).sorted().toList();
    Run run = folder.trendOn(glob);
    assertThat(shifts(run)).containsExactly("1.10.json against 1.9.json: slower 1.5");
    assertThat(run.err()).contains("reordered", "--keep-order");
    assertThat(shifts(folder.trendOn(glob, "--keep-order")))
        .containsExactly("1.6.json against 1.12.json: faster 0.6711");
  }

  @Test
  void filesNamedOneByOneKeepTheirOrder() {
    folder.save("old.json", millis(10));
    folder.save("new.json", millis(20));
    Run run = folder.trendOn(List.of("old.json", "new.json"));
    assertThat(shifts(run)).containsExactly("new.json against old.json: suspected slower 2");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aFolderForEachRunIsNamedByWhatDiffersHoweverItIsGiven() {
    folder.runs("day%d/results.json", 1, SLOWER_AT_FOURTH);
    for (List<String> given : List.of(List.of(""), days("day%d"), days("day%d/results.json"))) {
      assertThat(shifts(folder.trendOn(given))).containsExactly("day4 against day3: slower 1.515");
      assertThat(folder.page()).content().contains("day6").doesNotContain("results.json");
    }
  }

  @Test
  void theFilesOfARunsFolderAreItsPartsAndOthersThereAreSkipped() {
    folder.runs("day%d/core/results.json", 1, SLOWER_AT_FOURTH);
    days("day%d/io.json")
        .forEach(name -> folder.save(name, entry("p.Io.read", "avgt", "ms/op", 3)));
    AtomicFile.write(folder.path("day2/machine.json"), "{\"cores\": 2}");
    Run run = folder.trend();
    assertThat(shifts(run)).containsExactly("day4 against day3: slower 1.515");
    assertThat(run.out()).contains("in 6 runs").doesNotContain("vanished");
    assertThat(run.err()).contains("machine.json, which is not a file of JMH results");
  }

  @Test
  void runsInNestedFoldersMustBeNamed() {
    folder
        .runs("2026/9/%d/jmh.json", 28, 10, 10.1, 9.9)
        .runs("2026/10/%d/jmh.json", 1, 15, 15.1, 14.9);
    assertThat(folder.trend().code()).isEqualTo(2);
    List<String> glob =
        Stream.of("10/1", "10/2", "10/3", "9/28", "9/29", "9/30")
            .map(day -> "2026/" + day)
            .toList();
    assertThat(shifts(folder.trendOn(glob))).containsExactly("1 against 30: slower 1.515");
  }

  @Test
  void aLinkToTheLatestRunOrBackToTheFolderIsNoFurtherRun() throws IOException {
    folder.runs("day%d/results.json", 1, SLOWER_AT_FOURTH);
    Files.createSymbolicLink(folder.path("current"), folder.path("day6"));
    Files.createSymbolicLink(folder.path("day1/up"), folder.path(""));
    assertThat(folder.trend().text()).contains("1 slowdown in 6 runs");
  }

  @Test
  void recordsAndTheOldSidesOfPairedRunsAreNoRuns() {
    folder.runs(10, 10.1, 9.9, 10, 10.1).runs("against/%03d.json", 1, 50, 50);
    folder.describe("001.json", "x", "");
    List<String> glob =
        List.of(
            "001.json", "001.meta.json", "002.json", "003.json", "004.json", "005.json", "against");
    assertThat(folder.trend().text()).startsWith("No slowdown of over 5% in 5 runs.");
    assertThat(folder.trend().err()).isEmpty();
    assertThat(folder.trendOn(glob).text()).startsWith("No slowdown of over 5% in 5 runs.");
  }

  @Test
  void aFolderWithRunsBothInFilesAndInFoldersIsRefused() {
    Run run = folder.runs(10, 10.1, 9.9, 10, 10.1).runs("archive/%d.json", 1, 50).trend();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("001.json", "archive", "name the runs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "[\n]\n", "", " \n", "\"Benchmark\",\"Mode\"\n"})
  void anEmptyRunIsSkippedWithAWarning(String content) {
    folder.runs(10, 10.1, 0, 10, 15, 15.1, 14.9);
    AtomicFile.write(folder.path("003.json"), content);
    Run run = folder.trend();
    assertThat(shifts(run)).containsExactly("005.json against 004.json: slower 1.5");
    assertThat(run.err()).contains("Warning: Found no score", "003.json, which is empty");
  }

  @Test
  void aRunsFolderWithNoResultsIsSkippedWithAWarning() throws IOException {
    folder.runs("day%d/results.json", 1, SLOWER_AT_FOURTH);
    Files.createDirectory(folder.path("day7"));
    assertThat(folder.trend().err()).contains("day7, which is empty");
  }

  @Test
  void aDamagedFileOrAHistoryWithNoScoreIsBadInput() {
    folder.save("001.json");
    assertThat(folder.trend().code()).isEqualTo(2);
    AtomicFile.write(folder.runs(10).path("002.json"), "[{\"benchmark\":");
    Run run = folder.trend();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("002.json, line 1", "not valid JSON");
  }

  @Test
  void aBenchmarkThatTheLastRunsLackHasVanished() {
    folder.runs(10, 10.1, 9.9, 10, 10.1, 10);
    double[] kept = {10, 10.1, 9.9};
    double[] gone = {5, 5.1, 5};
    for (int run = 0; run < 3; run++) {
      folder.save(
          "00" + (run + 1) + ".json",
          millis(kept[run]),
          entry("p.B.gone", "avgt", "ms/op", gone[run]));
    }
    assertThat(folder.trend().text())
        .contains("B.gone [avgt] vanished at run 4 (004.json).")
        .doesNotContain("No slowdown");
  }

  @Test
  void theLatestRunsRecordSaysWhyABenchmarkHasNoScore() throws IOException {
    folder.runs(10, 10.1, 9.9, 10, 10.1, 10);
    String same = "'p.B.same [avgt]':{'failed':false,'reason':'same code'}";
    folder.describe(
        "006.json", "x", same + ",'p.B.bad [avgt]':{'failed':true,'reason':'it threw'}");
    assertThat(folder.trend().text())
        .contains("B.bad [avgt] failed in run 6 (006.json): it threw.")
        .contains("B.same [avgt] was not timed in run 6 (006.json): same code.");
    JsonNode json = folder.trend("--json").json();
    assertThat(json.at("/failed/0/benchmark").asText()).isEqualTo("p.B.bad [avgt]");
    assertThat(folder.trend("--fail-on-step").code()).isEqualTo(5);
  }

  @Test
  void aFilteredRunInBetweenHidesNoShift() {
    folder.runs(10, 0, 20).save("002.json", entry("p.B.other", "avgt", "ms/op", 90));
    assertThat(shifts(folder.trend()))
        .containsExactly("003.json against 001.json: suspected slower 2");
  }
}
