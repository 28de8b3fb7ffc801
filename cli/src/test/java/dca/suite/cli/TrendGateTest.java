package dca.suite.cli;

import static dca.suite.cli.TrendFolder.millis;
import static dca.suite.cli.TrendFolder.shifts;
import static dca.suite.regressions.results.JmhFiles.entry;
import static dca.suite.regressions.results.JmhFiles.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code trend --fail-on-step} exits 0 only if it can say that nothing got slower. */
class TrendGateTest {
  private static final double[] STEADY = {10, 10.1, 9.9, 10, 10.1, 10};

  private TrendFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new TrendFolder(root);
  }

  private Run gate() {
    return folder.trend("--fail-on-step");
  }

  @ParameterizedTest
  @CsvSource({
    "hashes, 2, --keep-order",
    "noise, 5, Too few runs",
    "param-added, 5, 'vanished at run 7 (7.json), and cannot be compared with Parse.run files=1'",
    "variant-files, 2, both Lock-default.json and Lock-noelision.json"
  })
  void aStoredHistoryThatCannotBeJudgedIsNeitherAPassNorASlowdown(
      String name, int code, String why) {
    String runs = "src/test/resources/faults/trend/" + name;
    Run run = Run.dca("trend", runs, "--fail-on-step", "--out", folder.page().toString());
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out() + run.err()).contains(why);
  }

  @Test
  void doubtFailsOnRequestAndAPassNever() {
    folder.runs(10, 10, 10, 10);
    assertThat(gate().code()).isEqualTo(5);
    assertThat(folder.trend("--fail-on-inconclusive").code()).isEqualTo(1);
    assertThat(folder.trend().code()).isZero();
    assertThat(folder.runs(STEADY).trend("--fail-on-inconclusive").code()).isZero();
  }

  @Test
  void aSlowdownInTheLastRunAloneFailsUnlessSuchRunsHaveComeAndGone() {
    folder.runs(10, 10.1, 9.9, 10, 10.1, 10, 9.9, 10, 10.1, 13);
    assertThat(gate().code()).isEqualTo(1);
    folder.save("004.json", millis(13));
    assertThat(gate().code()).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"threads", "parameter", "mode", "unit", "name", "no score", "empty"})
  void aBenchmarkThatBecomesAnotherOrLosesItsScoreCannotPass(String change) {
    folder.runs(STEADY);
    String[] entries =
        switch (change) {
          case "threads" -> new String[] {with("'threads':4", millis(10))};
          case "parameter" -> new String[] {with("'params':{'n':'1'}", millis(10))};
          case "mode" -> new String[] {entry("p.B.run", "ss", "ms/op", 10)};
          case "unit" -> new String[] {entry("p.B.run", "avgt", "cycles/op", 10)};
          case "name" -> new String[] {entry("p.B.walk", "avgt", "ms/op", 10)};
          case "no score" -> new String[] {millis(0)};
          default -> new String[0];
        };
    for (int run = 7; run <= 12; run++) {
      folder.save(run + ".json", entries);
      assertThat(gate().code()).isEqualTo(5);
    }
  }

  @ParameterizedTest
  @CsvSource({"15, 15, 5", "5, 5, 5", "10, 10, 0", "10, 15, 1"})
  void aShiftAtAChangeOfJdkIsInDoubtAndOneAfterItIsNot(double first, double later, int code) {
    for (int run = 0; run < 18; run++) {
      double time = STEADY[run % 6] / 10 * (run < 6 ? 10 : run < 12 ? first : later);
      folder.save(run + ".json", with("'jdkVersion':'" + (run < 6 ? 17 : 21) + "'", millis(time)));
    }
    assertThat(gate().code()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 10, 20})
  void timesFromTwoMachinesNeitherPassNorFail(double time) {
    for (int run = 0; run < 12; run++) {
      folder.save(run + ".json", millis(STEADY[run % 6] / 10 * (run < 6 ? 10 : time)));
      folder.describe(run + ".json", run < 6 ? "big" : "small", "");
    }
    assertThat(gate().code()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"smoke, abc, smoke run", "quick, abc-dirty, uncommitted edits"})
  void smokeRunsAndRunsOfUncommittedEditsAreLeftOut(String profile, String commit, String why) {
    folder.runs(STEADY).save("007.json", millis(400));
    folder.record("007.json", profile, commit, "t");
    Run run = gate();
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("in 6 runs");
    assertThat(run.err()).contains("Left out 007.json", why);
  }

  @Test
  void runsNamedAfterCommitsAreOrderedByTheirRecordedTimesAlsoFromAShellPattern() {
    List<String> names = IntStream.range(0, 10).mapToObj("%dabcdef.json"::formatted).toList();
    for (int run = 0; run < 10; run++) {
      folder.save(names.get(run), millis(STEADY[run % 6] * (run < 5 ? 10 : 1)));
    }
    assertThat(folder.trendOn(names).code()).isEqualTo(2);
    for (int run = 0; run < 10; run++) {
      folder.record(names.get(run), "quick", "c", "2026-01-" + (20 - run) + "T00:00:00Z");
    }
    assertThat(gate().code()).isEqualTo(1);
    assertThat(shifts(folder.trendOn(names)))
        .containsExactly("4abcdef.json against 5abcdef.json: slower 10.1");
  }

  @Test
  void namesAndTimesThatDisagreeAreRefused() {
    folder.runs(10, 10, 10);
    for (int run = 1; run <= 3; run++) {
      folder.record("00" + run + ".json", "quick", "c", "2026-01-" + (20 - run) + "T00:00:00Z");
    }
    assertThat(gate().code()).isEqualTo(2);
    assertThat(gate().err()).contains("different orders");
  }
}
