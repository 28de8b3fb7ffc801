package dca.suite.history;

import dca.suite.regression.Metric.Kind;
import dca.suite.regression.Metric.LogCost;
import dca.suite.regression.SharedRules;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * How far a series' runs stray from their level when nothing has changed. That is the drift between
 * runs, and at least what their forks show. It sets the penalties for {@link ChangePoints}.
 *
 * @param runs the length of the series
 * @param variance of the logarithm of a run's cost about its level
 * @param freedom the degrees of freedom of that estimate; 0 if nothing shows the noise
 * @param ceiling the most variance that may explain away a gross jump
 */
record Noise(int runs, double variance, int freedom, double ceiling) {
  /** With fewer runs, a step and the drift between runs cannot be told apart. */
  static final int RUNS_TO_SEE_DRIFT = 5;

  /**
   * How far times are taken to drift from run to run where too few runs show it, as the deviation
   * of their logarithms. A shared machine has about this much.
   */
  static final double ASSUMED_DRIFT = 0.1;

  /** A penalty above rounding, for a series with no noise at all. */
  static final double LEAST_PENALTY = 1e-18;

  /** With fewer runs, a few steps can pass for a large drift, which would then hide them. */
  private static final int RUNS_TO_TRUST_DRIFT = 10;

  /** The most drift that so few runs are believed to have: thrice that of a shared machine. */
  private static final double MOST_DRIFT = 3 * ASSUMED_DRIFT;

  /**
   * The drift is believed up to this many times what the calmer half of the differences show, or
   * what is left of them without a steady slope. Noise alone seldom has so wide a gap.
   */
  private static final double MOST_OVER_CALM = 4;

  /** The median of |x − y| for two independent standard normal values. */
  private static final double MEDIAN_DIFFERENCE = 0.954;

  /** A difference of more than this many deviations is a step or a spike, and not noise. */
  private static final double OUTLYING = 3.5;

  static Noise of(Kind kind, List<LogCost> costs) {
    int runs = costs.size();
    double ofForks =
        costs.stream()
            .filter(cost -> cost.forks() > 1)
            .mapToDouble(LogCost::error)
            .average()
            .orElse(0);
    int forkFreedom = costs.stream().mapToInt(cost -> cost.forks() - 1).sum();
    if (runs < RUNS_TO_SEE_DRIFT) {
      double assumed = kind == Kind.SPEED ? ASSUMED_DRIFT * ASSUMED_DRIFT : 0;
      return new Noise(runs, ofForks + assumed, forkFreedom, 0);
    }
    double[] differences =
        IntStream.range(1, runs)
            .mapToDouble(run -> costs.get(run).mean() - costs.get(run - 1).mean())
            .toArray();
    double[] sizes = Arrays.stream(differences).map(Math::abs).sorted().toArray();
    double calm =
        Math.min(
            sizes[(sizes.length - 1) / 2] / MEDIAN_DIFFERENCE,
            Math.sqrt(StatUtils.variance(differences) / 2));
    double most =
        Math.min(
            MOST_OVER_CALM * calm,
            runs < RUNS_TO_TRUST_DRIFT ? MOST_DRIFT : Double.POSITIVE_INFINITY);
    double drift = drift(sizes);
    return drift >= ofForks
        ? new Noise(runs, drift, runs - 1, most * most)
        : new Noise(runs, ofForks, forkFreedom, most * most);
  }

  /** The variance of a value about its level, from the sizes of neighbours' differences. */
  private static double drift(double[] sizes) {
    double limit = OUTLYING * Math.sqrt(2) * StatUtils.percentile(sizes, 50) / MEDIAN_DIFFERENCE;
    return Arrays.stream(sizes)
        .filter(size -> size <= limit)
        .map(size -> size * size / 2)
        .average()
        .orElse(0);
  }

  /** Whether there are enough runs to show their drift. */
  boolean measured() {
    return runs >= RUNS_TO_SEE_DRIFT;
  }

  /**
   * The squared error that a step must save: what noise alone saves at the best of all places with
   * probability alpha.
   */
  double penaltyToProve(double alpha) {
    if (freedom == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double deviations = new TDistribution(freedom).inverseCumulativeProbability(quantile(alpha));
    return Math.max(LEAST_PENALTY, deviations * deviations * variance);
  }

  /**
   * The same for a suspicion, which takes the drift as known, and not as an estimate. Where the
   * drift is not measured, any gross jump between two runs saves this much.
   *
   * @param typical the variance of a typical series in this history. One that seems calmer may be
   *     so by luck.
   */
  double penaltyToSuspect(double alpha, double typical) {
    if (!measured()) {
      return Math.pow(Math.log1p(SharedRules.GROSS), 2) / 2;
    }
    double deviations = new NormalDistribution().inverseCumulativeProbability(quantile(alpha));
    double believed = Math.max(believedVariance(), typical);
    return Math.max(LEAST_PENALTY, deviations * deviations * believed);
  }

  /** The variance, as far as it may explain away a gross jump. */
  double believedVariance() {
    return Math.min(variance, ceiling);
  }

  private double quantile(double alpha) {
    return 1 - alpha / 2 / runs;
  }
}
