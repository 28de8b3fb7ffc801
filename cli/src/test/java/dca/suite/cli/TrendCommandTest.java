package dca.suite.cli;

import static dca.suite.cli.TrendFolder.millis;
import static dca.suite.cli.TrendFolder.shifts;
import static dca.suite.regressions.results.JmhFiles.entry;
import static dca.suite.regressions.results.JmhFiles.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dca.io.AtomicFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code dca trend} says of a history, in text, in JSON, by exit code and on its page. */
class TrendCommandTest {
  private TrendFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new TrendFolder(root);
  }

  @Test
  void aShiftAfterAFalseStartNamesTwoRunsThatShowIt() {
    assertThat(
            shifts(folder.runs(10, 10.1, 9.9, 10, 10.1, 20, 10, 20.1, 19.9, 20, 20.2, 20).trend()))
        .containsExactly(
            "006.json against 005.json: suspected spike 1.98",
            "008.json against 007.json: slower 2.01");
  }

  @Test
  void aRiseOfTwoRunsHasItsMeasuredRatio() {
    assertThat(shifts(folder.runs(10, 10.1, 9.9, 10, 10.1, 10, 30, 13, 10, 10.1, 9.9, 10).trend()))
        .containsExactly(
            "007.json against 006.json: slower 3", "009.json against 007.json: faster 0.3333");
  }

  @Test
  void aTenfoldJumpInFewRunsOfOneForkIsSuspected() {
    Run run = folder.runs(10, 10.1, 100, 101).trend();
    assertThat(shifts(run)).containsExactly("003.json against 002.json: suspected slower 9.901");
    assertThat(run.out()).contains("Could not tell").doesNotContain("No slowdown");
  }

  @Test
  void shiftsThatAreMostOfAShortHistoryDoNotPassForItsNoise() {
    assertThat(folder.runs(10, 20, 40, 80, 160).trend("--fail-on-step").code()).isEqualTo(5);
    assertThat(folder.runs(10, 10.1, 30, 30.2, 10).trend("--fail-on-step").code()).isEqualTo(5);
  }

  @Test
  void aShiftMayFollowTheFirstRunOrComeAtTheLast() {
    assertThat(shifts(folder.runs(10, 20, 20.2, 19.8, 20, 20.1, 20, 40).trend()))
        .containsExactly(
            "002.json against 001.json: slower 2", "008.json against 007.json: slower 2");
  }

  @Test
  void aChangeOfJdkOrMachineStandsBesideTheShift() {
    double[] times = {10, 10.1, 9.9, 15, 15.1, 14.9};
    for (int run = 1; run <= 6; run++) {
      String jdk = run < 4 ? "17.0.2" : "21.0.1";
      folder.save(run + ".json", with("'jdkVersion':'" + jdk + "'", millis(times[run - 1])));
      folder.describe(run + ".json", run < 4 ? "big" : "small", "");
    }
    assertThat(folder.trend().text().lines().skip(2).limit(2))
        .containsExactly(
            "  Warning: The runs differ in JDK: 17.0.2 against 21.0.1.",
            "  Warning: The runs differ in CPU: big against small.");
  }

  @ParameterizedTest
  @CsvSource({
    "thrpt, ops/ms, thrpt, ops/sec, 500",
    "thrpt, ops/ms, thrpt, op/Second, 500",
    "thrpt, ops/ms, thrpt, ops/usec, 0.0005",
    "avgt, ms/op, avgt, sec/op, 0.002",
    "avgt, ms/op, avgt, \u03bcs/op, 2000",
    "avgt, ms/op, avgt, \u00b5s/op, 2000",
    "avgt, ms/op, thrpt, ops/s, 500",
    "thrpt, ops/ms, sample, msec/op, 2"
  })
  void halfTheSpeedShowsAcrossAChangeOfUnitOrMode(
      String oldMode, String oldUnit, String mode, String unit, double score) {
    double[] scales = {1, 1.01, 0.99, 1, 1.01, 1, 1.01, 0.99, 1, 1.004};
    for (int run = 0; run < scales.length; run++) {
      folder.save(
          (run + 1) + ".json",
          run < 5
              ? entry("p.B.run", oldMode, oldUnit, scales[run])
              : entry("p.B.run", mode, unit, score * scales[run]));
    }
    Run run = folder.trend();
    assertThat(shifts(run))
        .singleElement()
        .asString()
        .matches(
            "6.json against 5.json: "
                + (mode.equals(oldMode) ? "" : "suspected ")
                + "slower (2.02|1.98)");
    assertThat(run.out().contains("differ in mode")).isEqualTo(!mode.equals(oldMode));
  }

  @Test
  void compareKnowsTheOtherSpellingsOfAUnitToo() {
    folder.save("old.json", entry("p.B.run", "thrpt", "ops/ms", 1, 1.01, 0.99));
    folder.save("new.json", entry("p.B.run", "thrpt", "ops/sec", 500, 505, 495));
    Run run =
        Run.dca("compare", folder.path("old.json").toString(), folder.path("new.json").toString());
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).containsPattern("slower .* 2\\b");
  }

  @Test
  void aThroughputOfSeveralThreadsIsNoShiftFromItsOwnAverageTime() {
    for (int run = 1; run <= 6; run++) {
      String entry = run < 4 ? millis(10) : entry("p.B.run", "thrpt", "ops/s", 400);
      folder.save(run + ".json", with("'threads':4", entry));
    }
    assertThat(folder.trend().text()).startsWith("No slowdown of over 5% in 6 runs.");
  }

  @Test
  void aUnitThatCannotBeConvertedIsNamed() {
    folder.runs(10, 10.1, 9.9, 10, 10.1).save("006.json", entry("p.B.run", "avgt", "cycles/op", 7));
    assertThat(folder.trend().text())
        .contains("has no score of it in ns/op", "Could not tell")
        .doesNotContain("No slowdown");
  }

  @Test
  void onlyRunsThatRuleOutASlowdownAreSaidToHaveNone() {
    assertThat(folder.runs(10).trend().text()).contains("Could not tell", "Too few runs");
    assertThat(folder.runs(10, 12, 9, 11.5, 9.5, 12, 10, 11).trend().text())
        .contains("Could not tell", "Too noisy");
    assertThat(folder.runs(10, 10.1, 9.9, 10, 10.1, 10, 9.9, 10).trend().text())
        .startsWith("No slowdown of over 5% in 8 runs. In the last run alone, one of 5% would");
  }

  @Test
  void roundingInACsvIsNoShift() {
    for (int run = 1; run <= 6; run++) {
      AtomicFile.write(
          folder.path(run + ".csv"),
          "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit\np.B.run,avgt,1,5,0.00000"
              + (run < 4 ? 1 : 2)
              + ",0.000000,s/op\n");
    }
    assertThat(folder.trend().text())
        .contains("Too few digits", "Could not tell")
        .doesNotContain("slower");
  }

  @ParameterizedTest
  @CsvSource({"10, 10, 15, 1", "10, 10, 5, 0", "10, 10, 10, 0", "10, 30, 10, 0"})
  void onlyALastingSlowdownFailsAndOnlyOnRequest(
      double first, double middle, double last, int code) {
    folder.runs(first, first, first, middle, last, last, last);
    assertThat(folder.trend("--fail-on-step").code()).isEqualTo(code);
    assertThat(folder.trend().code()).isZero();
  }

  @Test
  void aSuspectedSlowdownIsNoPassAndStandardOutputIsJsonAlone() throws IOException {
    assertThat(folder.runs(10, 30).trend("--fail-on-step").code()).isEqualTo(5);
    Run run = folder.trend("--json");
    assertThat(run.out()).endsWith("}\n");
    assertThat(run.err()).contains("Report: ");
    JsonNode json = run.json();
    assertThat(json.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(json.get("regression").asBoolean()).isFalse();
    assertThat(json.get("conclusive").asBoolean(true)).isFalse();
    assertThat(json.at("/steps/0").toString())
        .contains(
            "\"verdict\":\"slower\",\"suspected\":true,\"run\":\"002.json\",\"against\":\"001.json\"");
  }

  private void wide(double lastOfOne) {
    for (int run = 1; run <= 2; run++) {
      double usual = run == 1 ? 10 : 10.1;
      double odd = run == 1 ? 10 : lastOfOne;
      folder.save(
          run + ".json",
          IntStream.range(0, 230)
              .mapToObj(each -> entry("p.B.run" + each, "avgt", "ms/op", each == 200 ? odd : usual))
              .toArray(String[]::new));
    }
  }

  @Test
  void aWideHistoryIsPrintedBeforeItsSmallPageIsWritten() throws IOException {
    wide(10.1);
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            append(Files.exists(folder.page()) ? "[page]" : "[no page]");
          }
        };
    Dca.run(
        new PrintWriter(out),
        new PrintWriter(new StringWriter()),
        "trend",
        folder.path("").toString(),
        "--out",
        folder.page().toString());
    assertThat(out.toString())
        .contains("Could not tell for 230 of 230 benchmarks in 2 runs.\n[no page]");
    assertThat(Files.size(folder.page())).isLessThan(300_000);
  }

  @Test
  void thePageOpensWithTheBenchmarkThatMoved() {
    wide(20);
    folder.trend().text();
    assertThat(folder.page())
        .content()
        .containsSubsequence("<b>B.run200 ", "<details>", "<b>B.run0 ");
  }

  @Test
  void namesStayTextOnThePageAndInItsCsvAndTheAxisHasAUnitThatSuitsIt() {
    folder.save("=<i>1.json", entry("=B.<img>", "avgt", "us/op", 2000));
    folder.save("=<i>2.json", entry("=B.<img>", "avgt", "us/op", 4000));
    folder.trend().text();
    assertThat(folder.page())
        .content()
        .contains("B.&lt;img&gt;", "&lt;i&gt;2.json", "<span>4 ms/op</span>")
        .doesNotContain("<img>", "<i>");
    assertThat(folder.page().resolveSibling("figures/trend.csv"))
        .hasContent(
            "benchmark,metric,unit,'=<i>1.json,'=<i>2.json\n"
                + "'=B.<img> [avgt],speed,ns/op,2000000,4000000\n");
  }
}
