package dca.suite.regression;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * New cost over old, with a confidence interval. Above 1 is worse.
 *
 * @param estimate the ratio of the geometric means of the forks
 * @param low the interval's lower end; NaN with fewer than two forks on a side
 * @param high its upper end
 */
public record Ratio(double estimate, double low, double high) {
  /** Where there is nothing to compare. */
  static final Ratio UNKNOWN = new Ratio(Double.NaN, Double.NaN, Double.NaN);

  /** Welch's interval on the logarithms of positive costs, which misses with probability alpha. */
  static Ratio of(double[] before, double[] after, double alpha) {
    double[] a = Arrays.stream(before).map(Math::log).toArray();
    double[] b = Arrays.stream(after).map(Math::log).toArray();
    double shift = StatUtils.mean(b) - StatUtils.mean(a);
    if (a.length < 2 || b.length < 2) {
      return new Ratio(Math.exp(shift), Double.NaN, Double.NaN);
    }
    double errorA = StatUtils.variance(a) / a.length;
    double errorB = StatUtils.variance(b) / b.length;
    double variance = errorA + errorB;
    double margin = 0;
    if (variance > 1e-30) {
      double freedom =
          variance
              * variance
              / (errorA * errorA / (a.length - 1) + errorB * errorB / (b.length - 1));
      margin =
          new TDistribution(freedom).inverseCumulativeProbability(1 - alpha / 2)
              * Math.sqrt(variance);
    }
    return new Ratio(Math.exp(shift), Math.exp(shift - margin), Math.exp(shift + margin));
  }
}
