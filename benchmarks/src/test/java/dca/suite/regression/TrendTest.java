package dca.suite.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dca.suite.regression.Change.Verdict;
import dca.suite.regression.Metric.Kind;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTest {
  /** Runs of five tight forks, about levels that drift by so much from run to run. */
  private static List<Trend.Step> steps(
      Random random, double drift, int runs, IntToDoubleFunction level) {
    return Trend.steps(
        IntStream.range(0, runs)
            .mapToObj(
                run -> {
                  double mean = level.applyAsDouble(run) * Math.exp(drift * random.nextGaussian());
                  double[] forks =
                      DoubleStream.generate(() -> mean * (1 + 0.005 * random.nextGaussian()))
                          .limit(5)
                          .toArray();
                  return JmhFiles.of(Kind.SPEED, new Metric("ns/op", forks, false));
                })
            .toList(),
        0.05);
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
                .filter(found -> found.size() == 1 && Math.abs(found.get(0).run() - 25) <= 2))
        .hasSizeGreaterThanOrEqualTo(85);
  }

  @Test
  void aLoneSpikeIsNoStepUnlessItIsTheLastRun() {
    assertThat(steps(new Random(1), 0.01, 12, run -> run == 6 ? 2 : 1)).isEmpty();
    assertThat(steps(new Random(1), 0.01, 12, run -> run == 11 ? 2 : 1))
        .extracting(Trend.Step::run)
        .containsExactly(11);
  }

  @Test
  void aRiseAndItsRepairAreTwoSteps() {
    assertThat(steps(new Random(1), 0.01, 15, run -> run >= 5 && run < 10 ? 1.2 : 1))
        .extracting(Trend.Step::run, Trend.Step::verdict)
        .containsExactly(tuple(5, Verdict.SLOWER), tuple(10, Verdict.FASTER));
  }

  @Test
  void aCreepOfOnePercentARunAddsUp() {
    assertThat(steps(new Random(1), 0.003, 20, run -> Math.pow(1.01, run)))
        .extracting(Trend.Step::verdict)
        .isNotEmpty()
        .containsOnly(Verdict.SLOWER);
  }

  @Test
  void oneChannelMoreInOneRunIsAStep() {
    List<JmhFile> runs =
        DoubleStream.of(1866, 1866, 1867, 1866)
            .mapToObj(
                count -> JmhFiles.of(Kind.CHANNELS, new Metric("#", new double[] {count}, true)))
            .toList();
    assertThat(Trend.steps(runs, 0.05)).extracting(Trend.Step::run).containsExactly(2, 3);
  }
}
