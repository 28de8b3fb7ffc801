package dca.suite.regressions.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.suite.regressions.results.Change.Verdict;
import dca.suite.regressions.results.Metric.Kind;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The error rates of the verdicts, on seeded noise. */
class JudgeTest {
  private static Change judge(Judge.Design design, double[] old, double[] now) {
    return new Judge(0.05, 0.05, design)
        .judge(
            new Change.Subject("b", "b", "speed", false),
            Kind.SPEED,
            new Metric("ns/op", old, false),
            new Metric("ns/op", now, false));
  }

  /** Adds two pairs until there is a verdict. The speed varies fivefold from pair to pair. */
  private static Change sequential(Random random, double ratio, double noise) {
    double[] old = random.doubles(40, 1, 5).toArray();
    double[] now =
        Arrays.stream(old)
            .map(cost -> cost * ratio * Math.exp(noise * random.nextGaussian()))
            .toArray();
    Change change;
    int pairs = 0;
    do {
      pairs += 2;
      change = judge(Judge.Design.SEQUENTIAL, Arrays.copyOf(old, pairs), Arrays.copyOf(now, pairs));
    } while (change.verdict() == Verdict.INCONCLUSIVE && pairs < old.length);
    return change;
  }

  @ParameterizedTest
  @CsvSource({"1, 0.01", "1, 0.3", "1.05, 0.03", "1.1, 0.1"})
  void theIntervalHoldsWhereverASequentialRunStops(double ratio, double noise) {
    Random random = new Random(1);
    assertThat(
            Stream.generate(() -> sequential(random, ratio, noise).ratio())
                .limit(400)
                .filter(found -> found.low() > ratio || found.high() < ratio))
        .hasSizeLessThanOrEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({"1, UNCHANGED", "1.1, SLOWER", "0.9, FASTER"})
  void pairsWithLittleNoiseGetTheRightVerdict(double ratio, Verdict verdict) {
    Random random = new Random(1);
    assertThat(Stream.generate(() -> sequential(random, ratio, 0.015).verdict()).limit(100))
        .containsOnly(verdict);
  }

  /** The noise is large, so that all forks often fall on one side and the outlier test is made. */
  @ParameterizedTest
  @CsvSource({"PAIRED, 3, 1", "PAIRED, 3, 1.3", "PAIRED, 5, 1", "APART, 3, 1", "APART, 3, 1.3"})
  void withTheOutlierTestAnIntervalMissesAtMostOnceInTwenty(
      Judge.Design design, int forks, double ratio) {
    Random random = new Random(1);
    DoubleFunction<double[]> noisy =
        level ->
            DoubleStream.generate(() -> level * Math.exp(0.3 * random.nextGaussian()))
                .limit(forks)
                .toArray();
    assertThat(
            Stream.generate(() -> judge(design, noisy.apply(1), noisy.apply(ratio)).ratio())
                .limit(20_000)
                .filter(found -> found.low() > ratio || found.high() < ratio)
                .count())
        .isLessThanOrEqualTo(1000);
  }

  @ParameterizedTest
  @EnumSource(Judge.Design.class)
  void theScoresThatAreShownBearOutTheRatio(Judge.Design design) {
    double[] steady = {100, 101, 99, 100, 102};
    for (double[] now : new double[][] {{10, 300, 20, 150, 40}, {150, 152, 148, 151, 900}}) {
      Change change = judge(design, steady, now);
      assertThat(nanoseconds(change.after()) / nanoseconds(change.before()))
          .isCloseTo(change.ratio().estimate(), withinPercentage(0.1));
    }
  }

  private static double nanoseconds(String shown) {
    return Double.parseDouble(shown.replace(" ns/op", ""));
  }

  @Test
  void aSequentialRunIsNotJudgedBeforeItsFirstLook() {
    double[] old = {1, 1, 1};
    double[] now = {2, 2, 2};
    assertThat(judge(Judge.Design.SEQUENTIAL, old, now))
        .returns(Verdict.INCONCLUSIVE, Change::verdict)
        .returns(true, Change::suspected);
    assertThat(judge(Judge.Design.PAIRED, old, now).verdict()).isEqualTo(Verdict.SLOWER);
  }

  @ParameterizedTest
  @EnumSource(Judge.Design.class)
  void oneOutlierHidesNoChangeThatEveryForkShows(Judge.Design design) {
    double[] steady = {100, 101, 99, 100, 102};
    double[] slow = {150, 152, 148, 151, 2000};
    assertThat(judge(design, steady, slow).verdict()).isEqualTo(Verdict.SLOWER);
    assertThat(judge(design, slow, steady).verdict()).isEqualTo(Verdict.FASTER);
    assertThat(judge(design, steady, new double[] {100, 101, 99, 101, 2000}).verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void leavingOutAnOutlierKeepsFalseAlarmsUnderOneInTwenty(int forks) {
    Random random = new Random(1);
    Supplier<double[]> noisy =
        () ->
            DoubleStream.generate(() -> Math.exp(0.5 * random.nextGaussian()))
                .limit(forks)
                .toArray();
    assertThat(
            Stream.generate(() -> judge(Judge.Design.APART, noisy.get(), noisy.get()).verdict())
                .limit(2000)
                .filter(Verdict.SLOWER::equals))
        .hasSizeLessThanOrEqualTo(100);
  }
}
