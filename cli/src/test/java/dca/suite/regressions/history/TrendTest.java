package dca.suite.regressions.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dca.suite.regressions.history.Step.Evidence;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.JmhFiles;
import dca.suite.regressions.results.Metric;
import dca.suite.regressions.results.Metric.Kind;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTest {
  /** The proven steps in runs of five tight forks, whose levels drift by so much. */
  private static List<Step> steps(
      Random random, double drift, int runs, IntToDoubleFunction level) {
    return new MadeUpHistory(runs, 1, 5, drift)
        .trend(random, level).steps().stream()
            .filter(step -> step.evidence() == Evidence.PROVEN)
            .toList();
  }

  /** The index of a step's first run. */
  private static int run(Step step) {
    return step.after().run().number() - 1;
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 20, 60})
  void driftBetweenRunsIsSeldomAStep(int runs) {
    Random random = new Random(1);
    assertThat(
            Stream.generate(() -> steps(random, 0.08, runs, run -> 1))
                .limit(200)
                .filter(found -> !found.isEmpty()))
        .hasSizeLessThanOrEqualTo(14);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void aShortHistoryThatDriftsByATenthHasAFalseStepAtMostOnceInTwenty(int runs) {
    Random random = new Random(1);
    assertThat(
            Stream.generate(() -> steps(random, 0.1, runs, run -> 1))
                .limit(2000)
                .filter(found -> !found.isEmpty())
                .count())
        .isLessThanOrEqualTo(100);
  }

  @Test
  void aStepThatNeighbouringRunsCannotShowIsFoundNearItsPlace() {
    Random random = new Random(1);
    assertThat(
            Stream.generate(() -> steps(random, 0.04, 40, run -> run < 25 ? 1 : 1.1))
                .limit(100)
                .filter(found -> found.size() == 1 && Math.abs(run(found.get(0)) - 25) <= 2))
        .hasSizeGreaterThanOrEqualTo(85);
  }

  @Test
  void aLoneSpikeIsNoStepUnlessItIsTheLastRun() {
    assertThat(steps(new Random(1), 0.01, 12, run -> run == 6 ? 2 : 1)).isEmpty();
    assertThat(steps(new Random(1), 0.01, 12, run -> run == 11 ? 2 : 1))
        .extracting(TrendTest::run)
        .containsExactly(11);
  }

  @Test
  void aRiseAndItsRepairAreTwoSteps() {
    assertThat(steps(new Random(1), 0.01, 15, run -> run >= 5 && run < 10 ? 1.2 : 1))
        .extracting(TrendTest::run, Step::verdict)
        .containsExactly(tuple(5, "slower"), tuple(10, "faster"));
  }

  @Test
  void aCreepOfOnePercentARunAddsUp() {
    assertThat(steps(new Random(1), 0.003, 20, run -> Math.pow(1.01, run)))
        .extracting(Step::verdict)
        .isNotEmpty()
        .containsOnly("slower");
  }

  @Test
  void oneChannelMoreInOneRunIsAStep() {
    List<JmhFile> runs =
        DoubleStream.of(1866, 1866, 1867, 1866)
            .mapToObj(
                count -> JmhFiles.of(Kind.CHANNELS, new Metric("#", new double[] {count}, true)))
            .toList();
    assertThat(MadeUpHistory.trendOf(runs).steps())
        .extracting(TrendTest::run)
        .containsExactly(2, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 1, 0.03",
    "7, 1, 0.03",
    "7, 50, 0.1",
    "3, 50, 0.1",
    "30, 1, 0.1",
    "30, 20, 0.1",
    "30, 1, 0.3"
  })
  void noiseInRunsOfOneForkSeldomFailsANightlyJob(int runs, int benchmarks, double drift) {
    MadeUpHistory history = new MadeUpHistory(runs, benchmarks, 1, drift);
    assertThat(history.share(200, run -> 1, Trend::regressed)).isLessThanOrEqualTo(0.07);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 0.1", "4, 3, 0.2", "5, 1, 0.3", "6, 5, 0.3", "8, 4, 0.4", "40, 39, 0.3"})
  void aTenfoldSlowdownShowsInAShortOrNoisyHistory(int runs, int first, double drift) {
    MadeUpHistory history = new MadeUpHistory(runs, 1, 1, drift);
    assertThat(history.share(200, run -> run < first ? 1 : 10, Trend::regressed))
        .isGreaterThanOrEqualTo(0.97);
  }

  @Test
  void everyStepsRatioIsThatOfItsTwoRunsAndPointsTheWayOfItsLevels() {
    Random random = new Random(1);
    List<Step> steps =
        new MadeUpHistory(30, 200, 1, 0.1)
            .trend(random, run -> random.nextInt(4) == 0 ? 3 : 1 + Math.floor(run / 10.0))
            .steps();
    assertThat(steps)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            step -> {
              assertThat(step.ratio())
                  .isCloseTo(
                      step.after().metric().mean() / step.before().metric().mean(), within(1e-9));
              assertThat(step.ratio() > 1).isEqualTo(step.levelRatio() > 1);
            });
  }

  @Test
  void aStepOfTheSizeSaidToBeProvableIsProvenAboutHalfOfTheTime() {
    MadeUpHistory history = new MadeUpHistory(30, 1, 1, 0.05);
    double size =
        Stream.iterate(0, seed -> seed + 1)
            .limit(50)
            .mapToDouble(
                seed -> history.trend(new Random(seed), run -> 1).courses().get(0).provable())
            .average()
            .orElseThrow();
    assertThat(
            history.share(400, run -> run < 29 ? 1 : 1 + size, MadeUpHistory.has(Evidence.PROVEN)))
        .isBetween(0.35, 0.7);
  }
}
