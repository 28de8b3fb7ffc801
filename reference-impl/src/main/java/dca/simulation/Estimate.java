package dca.simulation;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * Blocking at one number of channels. Steps within a run are correlated, but runs are independent,
 * so the confidence interval rests on the runs' totals.
 *
 * @param blocking unserved demand over demand
 * @param low the lower end of its 95% confidence interval
 * @param high the upper end
 * @param blocked the unserved demand that was counted
 */
public record Estimate(double blocking, double low, double high, long blocked) {
  /** The estimate from each run's totals, for calls that are blocked one at a time. */
  public static Estimate of(long[] blockedByRun, long[] offeredByRun) {
    return of(blockedByRun, offeredByRun, 1);
  }

  /**
   * The estimate from each run's totals, with Fay and Feuer's gamma interval (Statistics in
   * Medicine 16, 1997). Calls are blocked in bursts, and a short simulation may have met none. So
   * the upper end allows for one burst more than were seen. With many bursts the interval becomes
   * Student's.
   *
   * @param burst the calls that a burst is taken to block, unless the runs show larger ones
   */
  public static Estimate of(long[] blockedByRun, long[] offeredByRun, double burst) {
    int runs = blockedByRun.length;
    long blocked = Arrays.stream(blockedByRun).sum();
    double offered = (double) Math.max(1, Arrays.stream(offeredByRun).sum());
    double count = (double) blocked;
    double ratio = count / offered;
    double[] residuals = new double[runs];
    Arrays.setAll(
        residuals, run -> (double) blockedByRun[run] - ratio * (double) offeredByRun[run]);
    // The variance is only estimated, so it is widened by as much as Student's t widens a normal.
    double widening =
        new TDistribution(runs - 1).inverseCumulativeProbability(0.975)
            / new NormalDistribution().inverseCumulativeProbability(0.975);
    double variance = widening * widening * runs * StatUtils.variance(residuals);
    double unseen = Math.max(burst, variance / Math.max(1, count));
    double low = gammaQuantile(count, variance, 0.025);
    double high = gammaQuantile(count + unseen, variance + unseen * unseen, 0.975);
    return new Estimate(
        ratio, Math.min(ratio, low / offered), Math.min(1, high / offered), blocked);
  }

  /**
   * A quantile of the gamma distribution with a mean and a variance, by Wilson and Hilferty's
   * cube-root approximation. It is within 1% at the upper end, and errs low at the lower.
   */
  private static double gammaQuantile(double mean, double variance, double probability) {
    if (mean == 0) {
      return 0;
    }
    double spread = variance / (9 * mean * mean);
    double normal = new NormalDistribution().inverseCumulativeProbability(probability);
    return mean * Math.pow(Math.max(0, 1 - spread + normal * Math.sqrt(spread)), 3);
  }
}
