package dca.suite.regressions.results;

import dca.suite.common.statistics.Interval;
import dca.suite.common.statistics.Interval.Sample;
import dca.suite.regressions.results.Change.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * The statistics of a verdict, on the logarithms of new cost over old.
 *
 * <p>A metric passes once its upper bound is under the threshold. A run passes only if every metric
 * does, so that bound needs no correction for their number. Any one metric can call a run slower,
 * so those bounds share their risk (Bonferroni). {@code RuleTest} measures both error rates.
 *
 * @param threshold the least relative change that counts
 * @param metrics how many are judged together
 * @param sequential whether pairs were added until there was a verdict
 */
record Rule(double threshold, int metrics, boolean sequential) {
  /**
   * The chance that one bound misses. The k-th look of a sequential run takes 1/k of it. A look
   * repeats most of the one before, so all of them together stay under twice this.
   */
  private static final double RISK = 0.025;

  /** A pair is sometimes 25% off. Ordinary noise leaves none this far from the median. */
  private static final double WILD = 0.15;

  /** Where a value is wild, one in this many is left out at each end. */
  private static final int TRIMMED = 5;

  /** Fewer benchmarks say too little of the noise that is usual in a run. */
  private static final int LEAST_POOLED = 8;

  /** The median of the variance of two normal values, over the true variance. */
  private static final double MEDIAN_VARIANCE = 0.455;

  /** The usual noise counts as at least this part of the threshold: bytes mostly have none. */
  private static final double LEAST_USUAL = 0.15;

  /**
   * A pass on the usual noise allows for at least this part of the threshold. Two pairs of a noisy
   * benchmark can agree by chance, so they pass only if they are well under the threshold.
   */
  private static final double LEAST_ALLOWED = 0.5;

  /** A benchmark whose variance is over this many times the usual one is judged on its own. */
  private static final double UNUSUAL = 4;

  /** A verdict, and the interval of new cost over old that it rests on. */
  record Finding(Verdict verdict, Interval ratio) {}

  /** Summarises some values: by their trimmed mean and Yuen's variance, if one is wild. */
  static Sample trimmed(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double median = StatUtils.percentile(sorted, 50);
    boolean wild = Math.max(median - sorted[0], sorted[sorted.length - 1] - median) > WILD;
    int cut = wild ? sorted.length / TRIMMED : 0;
    int kept = sorted.length - 2 * cut;
    double[] clamped =
        Arrays.stream(sorted)
            .map(value -> Math.max(sorted[cut], Math.min(sorted[cut + kept - 1], value)))
            .toArray();
    double variance = StatUtils.variance(clamped) * (sorted.length - 1) / Math.max(1, kept - 1);
    return new Sample(StatUtils.mean(sorted, cut, kept), variance, kept);
  }

  /** The variance of a pair in the median benchmark; NaN if there are too few to tell. */
  double usualVariance(List<double[]> benchmarks) {
    double[] variances =
        benchmarks.stream()
            .filter(pairs -> pairs.length >= Comparison.FIRST_PAIRS)
            .mapToDouble(pairs -> StatUtils.variance(pairs, 0, Comparison.FIRST_PAIRS))
            .toArray();
    return variances.length < LEAST_POOLED
        ? Double.NaN
        : Math.max(
            StatUtils.percentile(variances, 50) / MEDIAN_VARIANCE,
            Math.pow(LEAST_USUAL * Math.log1p(threshold), 2));
  }

  /**
   * Judges pairs by Student's interval. If they are no noisier than is usual, they may also pass on
   * the usual variance, which is known well. "Slower" always rests on their own.
   */
  Finding paired(double[] pairs, double usualVariance) {
    Sample own = trimmed(pairs);
    double risk = RISK / (sequential ? Math.max(1, pairs.length - 1) : 1);
    // Two pairs alone may both miss a cost that comes rarely.
    boolean enough = !sequential || pairs.length > Comparison.FIRST_PAIRS;
    DoubleFunction<Interval> alone = each -> Interval.student(own, enough ? 2 * each : 0);
    double mean = StatUtils.mean(pairs);
    if (pairs.length < Comparison.FIRST_PAIRS || !(own.variance() <= UNUSUAL * usualVariance)) {
      return find(mean, alone, alone, risk);
    }
    double noise = Math.sqrt(Math.max(own.variance(), usualVariance));
    double error = Math.max(noise, LEAST_ALLOWED * Math.log1p(threshold)) / Math.sqrt(own.count());
    Finding pooled = find(mean, alone, each -> normal(own.mean(), error, each), risk);
    return pooled.verdict() == Verdict.INCONCLUSIVE && enough
        ? find(mean, alone, alone, risk)
        : pooled;
  }

  private static Interval normal(double mean, double error, double risk) {
    double margin = error * new NormalDistribution().inverseCumulativeProbability(1 - risk);
    return new Interval(mean, mean - margin, mean + margin);
  }

  /** Judges forks that ran apart by Welch's interval, which is wider by {@code slack} each way. */
  Finding apart(double[] old, double[] now, double slack) {
    DoubleFunction<Interval> bounds =
        risk -> {
          Interval own = Interval.welch(trimmed(old), trimmed(now), 2 * risk);
          return new Interval(own.estimate(), own.low() - slack, own.high() + slack);
        };
    return find(StatUtils.mean(now) - StatUtils.mean(old), bounds, bounds, RISK);
  }

  /** Judges a change that is only known to within {@code slack} each way. */
  Finding within(double change, double slack) {
    Interval bounds = new Interval(change, change - slack, change + slack);
    return find(change, risk -> bounds, risk -> bounds, RISK);
  }

  /**
   * A change must be both real, by its bound, and past the threshold. A pass also needs the {@code
   * mean} of all values under the threshold, so that leaving some out hides no large cost.
   */
  private Finding find(
      double mean, DoubleFunction<Interval> toFail, DoubleFunction<Interval> toPass, double risk) {
    double limit = Math.log1p(threshold);
    Interval plain = toPass.apply(risk);
    if (Math.abs(plain.estimate()) > limit) {
      boolean more = plain.estimate() > 0;
      // Half is kept back, since a few trimmed values have longer tails than Student's t.
      Interval strict = (more ? toFail : toPass).apply(risk / 2 / metrics);
      if (more ? strict.low() > 0 : strict.high() < 0 && mean < 0) {
        return new Finding(more ? Verdict.SLOWER : Verdict.FASTER, strict.map(Math::exp));
      }
      if (more) {
        return new Finding(Verdict.INCONCLUSIVE, strict.map(Math::exp));
      }
    }
    Verdict passed = plain.low() >= -limit ? Verdict.UNCHANGED : Verdict.NOT_SLOWER;
    return new Finding(
        Math.max(mean, plain.high()) <= limit ? passed : Verdict.INCONCLUSIVE,
        plain.map(Math::exp));
  }
}
