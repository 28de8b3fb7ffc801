package dca.suite.regressions.history;

import dca.suite.common.statistics.Interval.Sample;
import dca.suite.regressions.results.Metric.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * How far a series' runs stray from their level when nothing has changed. That is the drift between
 * runs, and at least what their forks show. It sets the {@link Penalties}.
 *
 * @param runs the length of the series
 * @param variance of the logarithm of a run's cost about its level
 * @param freedom the degrees of freedom of that estimate; 0 if nothing shows the noise
 * @param ceiling the most variance that may explain away a gross jump
 */
record Noise(int runs, double variance, double freedom, double ceiling) {
  /** With fewer runs, a step and the drift between runs cannot be told apart. */
  static final int RUNS_TO_SEE_DRIFT = 5;

  /**
   * How far times are taken to drift from run to run where too few runs show it, as the deviation
   * of their logarithms. A shared machine has about this much.
   */
  static final double ASSUMED_DRIFT = 0.1;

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
  static final double MEDIAN_DIFFERENCE = 0.954;

  /** A difference of more than this many deviations is a step or a spike, and not noise. */
  private static final double OUTLYING = 3.5;

  /** Neighbouring differences share a run, so each is worth less than an independent value. */
  private static final double FREEDOM_PER_DIFFERENCE = 2.0 / 3;

  static Noise of(Kind kind, List<Sample> costs) {
    int runs = costs.size();
    double ofForks =
        costs.stream()
            .filter(cost -> cost.count() > 1)
            .mapToDouble(Sample::squaredError)
            .average()
            .orElse(0);
    int forkFreedom = costs.stream().mapToInt(cost -> cost.count() - 1).sum();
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
    double limit = OUTLYING * Math.sqrt(2) * StatUtils.percentile(sizes, 50) / MEDIAN_DIFFERENCE;
    double[] kept = Arrays.stream(sizes).filter(size -> size <= limit).toArray();
    double drift = StatUtils.sumSq(kept) / 2 / kept.length;
    double freedom = FREEDOM_PER_DIFFERENCE * kept.length;
    return drift >= ofForks
        ? new Noise(runs, drift, freedom, most * most)
        : new Noise(runs, ofForks, forkFreedom, most * most);
  }

  /** Whether there are enough runs to show their drift. */
  boolean measured() {
    return runs >= RUNS_TO_SEE_DRIFT;
  }

  /** The variance, as far as it may explain away a gross jump. */
  double believedVariance() {
    return Math.min(variance, ceiling);
  }
}
