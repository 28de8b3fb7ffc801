package dca.suite.regression;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * New cost over old, with a confidence interval. Above 1 is worse.
 *
 * @param estimate the ratio of the geometric means of the forks
 * @param low the interval's lower end; NaN with too few forks
 * @param high its upper end
 */
public record Ratio(double estimate, double low, double high) {
  /** Where there is nothing to compare. */
  static final Ratio UNKNOWN = new Ratio(Double.NaN, Double.NaN, Double.NaN);

  /**
   * The logarithms of some positive costs.
   *
   * @param mean their mean
   * @param variance their variance
   * @param count how many there are
   */
  record Logs(double mean, double variance, int count) {
    static Logs of(double[] costs) {
      double[] logs = Arrays.stream(costs).map(Math::log).toArray();
      return new Logs(StatUtils.mean(logs), StatUtils.variance(logs), logs.length);
    }

    /**
     * The same for a metric's costs, with the spread that its file states if it has no raw data.
     */
    static Logs of(Metric metric, double[] costs) {
      Logs logs = of(costs);
      return metric
          .stated()
          .map(
              stated ->
                  new Logs(logs.mean, stated.variation() * stated.variation(), stated.forks()))
          .orElse(logs);
    }

    /** The variance of the mean. */
    double error() {
      return variance / count;
    }
  }

  /** The same estimate, with an interval that is wider by a factor at each end. */
  Ratio widened(double factor) {
    return new Ratio(estimate, low / factor, high * factor);
  }

  /** Welch's interval for forks that ran apart, which misses with probability alpha. */
  static Ratio of(Logs before, Logs after, double alpha) {
    double variance = before.error() + after.error();
    double freedom =
        variance
            * variance
            / (before.error() * before.error() / (before.count() - 1)
                + after.error() * after.error() / (after.count() - 1));
    return around(
        after.mean() - before.mean(),
        variance,
        Math.min(before.count(), after.count()) < 2 ? 0 : freedom,
        alpha);
  }

  /** Student's interval for the ratios of forks that ran as pairs. At an alpha of 0 it has none. */
  static Ratio ofPairs(double[] ratios, double alpha) {
    Logs logs = Logs.of(ratios);
    return around(logs.mean(), logs.error(), alpha == 0 ? 0 : logs.count() - 1, alpha);
  }

  private static Ratio around(double shift, double variance, double freedom, double alpha) {
    if (freedom == 0) {
      return new Ratio(Math.exp(shift), Double.NaN, Double.NaN);
    }
    // Equal costs leave only rounding, and no degrees of freedom to speak of.
    double margin =
        variance > 1e-30
            ? new TDistribution(freedom).inverseCumulativeProbability(1 - alpha / 2)
                * Math.sqrt(variance)
            : 0;
    return new Ratio(Math.exp(shift), Math.exp(shift - margin), Math.exp(shift + margin));
  }
}
