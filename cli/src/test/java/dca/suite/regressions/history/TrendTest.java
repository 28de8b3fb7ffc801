package dca.suite.regressions.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dca.suite.regressions.history.Shift.Evidence;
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
  /** The proven shifts in runs of five tight forks, whose levels drift by so much. */
  private static List<Shift> shifts(
      Random random, double drift, int runs, IntToDoubleFunction level) {
    return new MadeUpHistory(runs, 1, 5, drift)
        .trend(random, level).shifts().stream()
            .filter(shift -> shift.evidence() == Evidence.PROVEN)
            .toList();
  }

  /** The index of a shift's first run. */
  private static int run(Shift shift) {
    return shift.after().run().number() - 1;
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 20, 60})
  void driftBetweenRunsIsSeldomAShift(int runs) {
    Random random = new Random(1);
    assertThat(
            Stream.generate(() -> shifts(random, 0.08, runs, run -> 1))
                .limit(200)
                .filter(found -> !found.isEmpty()))
        .hasSizeLessThanOrEqualTo(14);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void aShortHistoryThatDriftsByATenthHasAFalseShiftAtMostOnceInTwenty(int runs) {
    Random random = new Random(1);
    assertThat(
            Stream.generate(() -> shifts(random, 0.1, runs, run -> 1))
                .limit(2000)
                .filter(found -> !found.isEmpty())
                .count())
        .isLessThanOrEqualTo(100);
  }

  @Test
  void aShiftThatNeighbouringRunsCannotShowIsFoundNearItsPlace() {
    Random random = new Random(1);
    assertThat(
            Stream.generate(() -> shifts(random, 0.04, 40, run -> run < 25 ? 1 : 1.1))
                .limit(100)
                .filter(found -> found.size() == 1 && Math.abs(run(found.get(0)) - 25) <= 2))
        .hasSizeGreaterThanOrEqualTo(85);
  }

  @Test
  void aLoneSpikeIsNoShiftUnlessItIsTheLastRun() {
    assertThat(shifts(new Random(1), 0.01, 12, run -> run == 6 ? 2 : 1)).isEmpty();
    assertThat(shifts(new Random(1), 0.01, 12, run -> run == 11 ? 2 : 1))
        .extracting(TrendTest::run)
        .containsExactly(11);
  }

  @Test
  void aRiseAndItsRepairAreTwoShifts() {
    assertThat(shifts(new Random(1), 0.01, 15, run -> run >= 5 && run < 10 ? 1.2 : 1))
        .extracting(TrendTest::run, Shift::verdict)
        .containsExactly(tuple(5, "slower"), tuple(10, "faster"));
  }

  @Test
  void aCreepOfOnePercentARunAddsUp() {
    assertThat(shifts(new Random(1), 0.003, 20, run -> Math.pow(1.01, run)))
        .extracting(Shift::verdict)
        .isNotEmpty()
        .containsOnly("slower");
  }

  @Test
  void oneChannelMoreInOneRunIsAShift() {
    List<JmhFile> runs =
        DoubleStream.of(1866, 1866, 1867, 1866)
            .mapToObj(
                count -> JmhFiles.of(Kind.CHANNELS, new Metric("#", new double[] {count}, true)))
            .toList();
    assertThat(MadeUpHistory.trendOf(runs, 0.05).shifts())
        .extracting(TrendTest::run)
        .containsExactly(2, 3);
  }

  @ParameterizedTest
  @CsvSource({"7, 1, 0.03", "5, 54, 0.3", "7, 54, 0.1", "4, 54, 0.3", "30, 1, 0.1", "30, 20, 0.1"})
  void noiseIsSeldomASlowdown(int runs, int benchmarks, double noise) {
    MadeUpHistory history = new MadeUpHistory(runs, benchmarks, 1, noise);
    assertThat(history.share(200, run -> 1, Trend::regressed)).isLessThanOrEqualTo(0.05);
  }

  @Test
  void aMonthOf54BenchmarksWithTwoPercentOfNoiseUsuallyPasses() {
    assertThat(new MadeUpHistory(30, 54, 3, 0.02).share(50, run -> 1, MadeUpHistory.PASSES))
        .isGreaterThanOrEqualTo(0.8);
  }

  @ParameterizedTest
  @CsvSource({"5, 0.01", "8, 0.03", "12, 0.05", "30, 0.02", "30, 0.1", "60, 0.3"})
  void aLastingSlowdownOfATenthSeldomPassesWhateverTheNoise(int runs, double noise) {
    MadeUpHistory history = new MadeUpHistory(runs, 1, 1, noise);
    assertThat(history.share(200, run -> run < runs / 2 ? 1 : 1.1, MadeUpHistory.PASSES))
        .isLessThanOrEqualTo(0.05);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 0.1", "4, 3, 0.2", "5, 1, 0.3", "6, 5, 0.3", "8, 4, 0.4", "40, 39, 0.3"})
  void aTenfoldSlowdownNeverPassesInAShortOrNoisyHistory(int runs, int first, double noise) {
    MadeUpHistory history = new MadeUpHistory(runs, 1, 1, noise);
    assertThat(history.share(200, run -> run < first ? 1 : 10, MadeUpHistory.PASSES)).isZero();
  }

  @Test
  void everyShiftsRatioIsThatOfItsTwoRunsAndPointsTheWayOfItsLevels() {
    Random random = new Random(1);
    MadeUpHistory history = new MadeUpHistory(30, 1, 1, 0.1);
    IntToDoubleFunction level = run -> random.nextInt(4) == 0 ? 3 : 1 + Math.floor(run / 10.0);
    List<Shift> shifts =
        Stream.generate(() -> history.trend(random, level))
            .limit(200)
            .flatMap(trend -> trend.shifts().stream())
            .toList();
    assertThat(shifts)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            shift -> {
              assertThat(shift.ratio())
                  .isCloseTo(
                      shift.after().metric().mean() / shift.before().metric().mean(), within(1e-9));
              assertThat(shift.ratio() > 1).isEqualTo(shift.levelRatio() > 1);
            });
  }

  @Test
  void aShiftOfTheSizeSaidToBeProvableIsProvenAboutHalfOfTheTime() {
    MadeUpHistory history = new MadeUpHistory(30, 1, 1, 0.05);
    double size =
        Stream.iterate(0, seed -> seed + 1)
            .limit(50)
            .mapToDouble(
                seed -> history.trend(new Random(seed), run -> 1).courses().get(0).provable())
            .average()
            .orElseThrow();
    assertThat(history.share(400, run -> run < 29 ? 1 : 1 + size, Trend::regressed))
        .isBetween(0.35, 0.7);
  }
}
