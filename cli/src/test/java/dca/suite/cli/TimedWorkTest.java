package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * A paired run judges the timed work alone. These tests assert ratios between forks that share a
 * core, which do not depend on the machine's speed. How many pairs a verdict takes does depend on
 * its load, so each run goes on until it has one.
 */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class TimedWorkTest {
  private static final long LONG_SET_UP = 120_000_000;

  /** Ten times what a verdict usually takes. */
  private static final String UNTIL_JUDGED = "--time-limit 300";

  @TempDir static Path folder;
  private static JmhJars jars;
  private static String plain;
  private static String old;
  private static String now;

  @BeforeAll
  static void buildJars() throws IOException {
    jars = new JmhJars(folder);
    plain = jars.work("1.37", 0, 10_000);
    old = jars.quirks("1.37", false);
    now = jars.quirks("1.37", true);
  }

  private static double ratio(JmhJars.Outcome outcome, String benchmark) {
    return outcome.result(benchmark, "speed").get("ratio").asDouble();
  }

  @Test
  void aLongSetUpInOneBuildIsNoChange() throws IOException {
    var outcome = jars.paired(jars.work("1.37", LONG_SET_UP, 10_000), plain, UNTIL_JUDGED);
    assertThat(outcome.verdict("spin", "speed")).isIn("unchanged", "not slower");
  }

  @Test
  void aLongSetUpHidesNoSlowdown() throws IOException {
    var outcome = jars.paired(plain, jars.work("1.37", LONG_SET_UP, 13_000), UNTIL_JUDGED);
    assertThat(outcome.verdict("spin", "speed")).isEqualTo("slower");
    assertThat(ratio(outcome, "spin")).isCloseTo(1.3, within(0.05));
  }

  @Test
  void theSleepOfAnOlderJmhsProfilerIsNoChangeAndTheVersionsAreNamed() throws IOException {
    var outcome = jars.paired(plain, jars.work("1.35", 0, 10_000), UNTIL_JUDGED);
    assertThat(outcome.verdict("spin", "speed")).isIn("unchanged", "not slower");
    assertThat(outcome.run().err()).contains("differ in JMH: 1.37 against 1.35");
  }

  @Test
  void neitherTheTimeNorTheBytesOfASleepingSetUpOrATearDownCount() throws IOException {
    var outcome = jars.paired(old, now, "slowEnds " + UNTIL_JUDGED);
    assertThat(outcome.verdict("slowEnds", "speed")).isIn("unchanged", "not slower");
    assertThat(outcome.verdict("slowEnds", "allocation")).isIn("unchanged", "not slower");
  }

  @Test
  void aSetUpAroundEachCallTakesTurnsAndItsBytesAreNotJudged() throws IOException {
    var outcome = jars.paired(old, now, "eachCall --forks 1");
    assertThat(outcome.run().err()).containsPattern("took turns.*around each call");
    assertThat(outcome.verdict("eachCall", "allocation")).isEqualTo("shown");
    assertThat(outcome.result("eachCall", "allocation").get("advice").asText()).contains("set-up");
  }

  @Test
  void theTimedWorksOwnBytesAreJudged() throws IOException {
    var bytes =
        jars.paired(old, now, "Quirks.allocates --forks 2").result("allocates", "allocation");
    assertThat(bytes.get("verdict").asText()).isEqualTo("slower");
    // An array has a header of 16 bytes.
    assertThat(bytes.get("old").asText()).isEqualTo("1016 B/op");
    assertThat(bytes.get("new").asText()).isEqualTo("2016 B/op");
  }

  @Test
  void theBytesOfAThreadThatTheBenchmarkStartsAreCounted() throws IOException {
    assertThat(
            jars.plain(old, "helperAllocates --profile brief")
                .saved()
                .at("/0/secondaryMetrics/gc.alloc.rate.norm/score")
                .asDouble())
        .isCloseTo(1_000_000, withinPercentage(1));
  }

  @Test
  void aPinnedForkStillSeesEveryProcessor() throws IOException {
    var outcome =
        jars.paired(
            old,
            now,
            "countsProcessors --profile brief --jvm-args=-Dprocessors="
                + Runtime.getRuntime().availableProcessors());
    assertThat(outcome.run().err()).doesNotContain("failed", "took turns");
    assertThat(outcome.saved()).hasSize(1);
  }
}
