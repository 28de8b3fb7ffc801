package dca.suite.regressions.history;

import dca.suite.common.statistics.Interval.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * How far a series' runs stray from their level when nothing has changed. It comes from the
 * differences of neighbouring runs, few of which hold a shift, and is at least what the forks show.
 *
 * @param deviation of the logarithm of a run's cost about its level
 * @param freedom the degrees of freedom of that estimate; 0 if it is only assumed
 */
record Noise(double deviation, double freedom) {
  /** With fewer runs, a shift and the noise cannot be told apart. */
  static final int LEAST_RUNS = 5;

  /** What a shared machine has. It stands in for the noise of too few runs, and proves nothing. */
  private static final Noise ASSUMED = new Noise(0.1, 0);

  /**
   * A difference of five medians is 3.4 deviations, and so a shift or a spike rather than noise.
   */
  private static final double OUTLYING = 5;

  /** Neighbouring differences share a run, so each is worth less than an independent value. */
  private static final double FREEDOM_PER_DIFFERENCE = 2.0 / 3;

  static Noise of(List<Sample> costs) {
    if (costs.size() < LEAST_RUNS) {
      return ASSUMED;
    }
    double[] sizes =
        IntStream.range(1, costs.size())
            .mapToDouble(run -> Math.abs(costs.get(run).mean() - costs.get(run - 1).mean()))
            .toArray();
    double limit = OUTLYING * StatUtils.percentile(sizes, 50);
    double[] kept = Arrays.stream(sizes).filter(size -> size <= limit).toArray();
    double[] ofForks =
        costs.stream().mapToDouble(cost -> cost.count() > 1 ? cost.squaredError() : 0).toArray();
    return new Noise(
        Math.sqrt(
            Math.max(StatUtils.sumSq(kept) / 2 / kept.length, StatUtils.percentile(ofForks, 50))),
        FREEDOM_PER_DIFFERENCE * kept.length);
  }
}
