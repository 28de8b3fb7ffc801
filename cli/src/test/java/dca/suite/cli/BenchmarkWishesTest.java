package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code dca bench} runs each benchmark as it asks to be run, and outlives one that misbehaves. */
@Tag("slow")
class BenchmarkWishesTest {
  @TempDir static Path folder;
  private static JmhJars jars;
  private static String old;
  private static String now;
  private static String samples;

  @BeforeAll
  static void buildJars() throws IOException {
    jars = new JmhJars(folder);
    old = jars.quirks("1.37", false);
    now = jars.quirks("1.37", true);
    samples = jars.samples();
  }

  @Test
  void eachModeOfAMethodRunsOnce() throws IOException {
    for (var outcome :
        new JmhJars.Outcome[] {
          jars.plain(old, "twoModes --profile smoke"),
          jars.paired(old, now, "twoModes --profile smoke --forks 1")
        }) {
      assertThat(outcome.run().code()).isEqualTo(outcome.run().out().startsWith("{") ? 5 : 0);
      assertThat(outcome.saved().findValuesAsText("mode")).containsExactly("avgt", "sample");
      assertThat(outcome.saved().findValuesAsText("forks")).containsOnly("1");
    }
  }

  @Test
  void aSingleShotWithNoWarmUpMeasuresTheColdCall() throws IOException {
    var outcome = jars.paired(old, now, "coldStart --time-limit 300");
    assertThat(outcome.verdict("coldStart", "speed")).isEqualTo("slower");
    assertThat(outcome.saved().at("/0/warmupIterations").asInt()).isZero();
    assertThat(outcome.saved().at("/0/primaryMetric/score").asDouble()).isGreaterThan(200_000);
  }

  @Test
  void aShotThatOnlyTheNewerJmhDividesIsNoChange() throws IOException {
    var outcome =
        jars.paired(
            jars.quirks("1.35", false), jars.quirks("1.34", false), "hundredInAShot --forks 3");
    assertThat(outcome.verdict("hundredInAShot", "speed")).isEqualTo("shown");
    assertThat(outcome.run().code()).isEqualTo(5);
  }

  @Test
  void eachMemberOfAGroupIsJudged() throws IOException {
    var outcome = jars.paired(old, now, "team --profile brief --forks 3");
    assertThat(outcome.verdict("team:write", "speed")).isEqualTo("slower");
    assertThat(outcome.verdicts().get("judged").asInt()).isEqualTo(1);
  }

  @Test
  void aParameterThatIsATabOrEmptyOrHasACommaKeepsItsValue() throws IOException {
    assertThat(jars.paired(old, now, "separated --profile smoke").saved())
        .hasSize(3)
        .allSatisfy(
            entry ->
                assertThat(entry.at("/secondaryMetrics/channels/score").asInt())
                    .isEqualTo(entry.at("/params/separator").asText().chars().sum()))
        .map(entry -> entry.at("/params/separator").asText())
        .containsExactly("\t", "", "a,b");
  }

  @Test
  void someoneElsesCounterNamedChannelsIsShownAndNotJudged() throws IOException {
    var outcome = jars.paired(old, now, "ownChannels --profile smoke");
    assertThat(outcome.run().code()).isEqualTo(5);
    assertThat(outcome.verdict("ownChannels", "channels")).isEqualTo("shown");
    assertThat(outcome.result("ownChannels", "channels").get("new").asText()).isEqualTo("101");
  }

  @Test
  void theUsersJvmOptionsAreAddedToTheBenchmarksAndOverrideThem() throws IOException {
    var outcome =
        jars.plain(
            old, "needsOptions --profile smoke", "--jvm-args", "-Dboth=ours -Dnew='two words'");
    assertThat(outcome.run().text()).contains("its scores mean nothing");
    assertThat(outcome.saved().at("/0/jvmArgs").toString()).contains("-Dnew=two words");
    assertThat(jars.plain(old, "needsOptions --profile smoke --jvm-args=-XX:+Nonsense").run().out())
        .contains("failed", "Unrecognized VM option 'Nonsense'");
  }

  @Test
  void aBenchmarkThatNamesItsJvmRunsUnwatchedAndTakesTurns() throws IOException {
    var outcome = jars.paired(old, now, "namesItsJvm --profile smoke");
    assertThat(outcome.run().err()).containsPattern("took turns.*cannot be told from its set-up");
    assertThat(outcome.saved()).hasSize(1);
  }

  @Test
  void aBenchmarkThatOnlyOneBuildHasIsAddedOrHasVanished() throws IOException {
    assertThat(jars.paired(samples, now, "ownChannels --profile smoke").verdict("own", "speed"))
        .isEqualTo("added");
    var vanished = jars.paired(now, samples, "ownChannels --profile smoke --fail-on-inconclusive");
    assertThat(vanished.verdicts().get("vanished").asInt()).isEqualTo(1);
    assertThat(vanished.run().code()).isEqualTo(1);
  }

  @Test
  void aBenchmarkThatThrowsIsReportedWhileTheRestGoOn() throws IOException {
    var plain = jars.plain(now, "breaks|ownChannels --profile smoke");
    assertThat(plain.run().code()).isEqualTo(4);
    assertThat(plain.run().out()).contains("out of order", "1 benchmark measured, 1 failed");
    assertThat(plain.saved()).hasSize(1);

    var paired = jars.paired(old, now, "breaks|ownChannels --profile smoke --fail-on-inconclusive");
    assertThat(paired.run().code()).isEqualTo(1);
    assertThat(paired.verdicts().get("failed").asInt()).isEqualTo(1);
    assertThat(paired.result("breaks", "speed").get("advice").asText())
        .contains("in the new build", "out of order");
    assertThat(paired.saved()).hasSize(1);
    Path baseline = paired.file().resolveSibling("against/new.json");
    assertThat(dca("compare", baseline.toString(), paired.file().toString(), "--json").out())
        .isEqualTo(paired.run().out());
  }

  @Test
  void aBenchmarkThatHangsIsEndedByTheTimeLimit() throws IOException {
    var outcome = jars.paired(old, now, "hangs --time-limit 9");
    assertThat(outcome.result("hangs", "speed").get("advice").asText()).contains("--time-limit");
    assertThat(outcome.run().code()).isEqualTo(5);
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @Test
  void aFailedForkLeavesTheEarlierPairs(@TempDir Path marks) throws IOException {
    var outcome =
        jars.paired(old, now, "wearsOut --profile smoke --forks 5 --jvm-args=-Dmarks=" + marks);
    assertThat(outcome.run().code()).isEqualTo(4);
    assertThat(outcome.run().out()).contains("in the new build", "worn out");
    Path baseline = outcome.file().resolveSibling("against/new.json");
    int pairs = outcome.saved().at("/0/primaryMetric/rawData").size();
    assertThat(pairs).as(outcome.run().err()).isBetween(1, 2);
    assertThat(new ObjectMapper().readTree(baseline.toFile()).at("/0/forks").asInt())
        .isEqualTo(pairs);
  }

  @Test
  void aBenchmarkThatNeverSettlesIsMarkedBesideItsScoreAndItsVerdict() throws IOException {
    var outcome = jars.plain(old, "neverWarm --forks 1");
    assertThat(outcome.run().text()).containsPattern("neverWarm.*not settled");
    String file = outcome.file().toString();
    assertThat(dca("compare", file, file).out())
        .containsPattern("warm-up not settled\\) +Quirks.neverWarm");
  }

  @Test
  void withNoJitTheWarmUpEndsEarlyAndIsRecorded() throws IOException {
    var outcome = jars.plain(old, "ownChannels --profile brief --jvm-args=-Xint");
    // The limit is 50 iterations, and the JIT must be quiet for four.
    assertThat(outcome.saved().at("/0/warmupIterations").asInt()).isBetween(1, 10);
    assertThat(outcome.file().resolveSibling("new.meta.json"))
        .content()
        .contains("\"ending\": \"settled\"");
  }

  @Test
  void jmhsSampleOfABlockingQueueGetsAScore() throws IOException {
    var outcome =
        jars.paired(samples, samples, "JMHSample_30 --measure-all --profile brief --forks 1");
    assertThat(outcome.result("Q [", "speed").get("ratio").asDouble()).isPositive();
  }

  @Test
  void thePrintedScoresOfJmhsPingPongSampleBearOutItsRatio() throws IOException {
    JsonNode speed =
        jars.paired(samples, samples, "JMHSample_18 --measure-all --profile smoke --forks 3")
            .result("pingpong [", "speed");
    assertThat(number(speed, "old") / number(speed, "new"))
        .isCloseTo(speed.get("ratio").asDouble(), withinPercentage(0.2));
  }

  private static double number(JsonNode result, String side) {
    return Double.parseDouble(result.get(side).asText().split(" ")[0]);
  }
}
