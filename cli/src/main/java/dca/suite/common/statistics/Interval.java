package dca.suite.common.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * An estimate with a two-sided confidence interval: Student's for one sample, or Welch's for two.
 *
 * <p>The <em>risk</em> is the chance that an interval misses the true value. For several intervals
 * to hold together, give each an equal part of the risk (Bonferroni's correction).
 *
 * @param estimate the mean, or the difference of two means
 * @param low the lower end; NaN with a sample of one, or at a risk of 0
 * @param high the upper end, likewise
 */
public record Interval(double estimate, double low, double high) {
  /** Equal values leave a squared error below this, which is only rounding. */
  private static final double ROUNDING = 1e-30;

  /**
   * A summary of independent observations.
   *
   * @param mean their mean
   * @param variance their sample variance
   * @param count how many there are
   */
  public record Sample(double mean, double variance, int count) {
    /** Summarises the observations. */
    public static Sample of(double... values) {
      return new Sample(StatUtils.mean(values), StatUtils.variance(values), values.length);
    }

    /** Summarises the logarithms of positive observations. */
    public static Sample ofLogs(double... values) {
      return of(Arrays.stream(values).map(Math::log).toArray());
    }

    /** The variance of the mean. */
    public double squaredError() {
      return variance / count;
    }
  }

  /** Student's interval for the mean. For pairs, pass the sample of their differences. */
  public static Interval student(Sample sample, double risk) {
    return sample.count < 2
        ? unbounded(sample.mean)
        : around(sample.mean, sample.squaredError(), sample.count - 1, risk);
  }

  /** Welch's interval for the mean of {@code after} less the mean of {@code before}. */
  public static Interval welch(Sample before, Sample after, double risk) {
    double shift = after.mean - before.mean;
    if (Math.min(before.count, after.count) < 2) {
      return unbounded(shift);
    }
    double first = before.squaredError();
    double second = after.squaredError();
    double both = first + second;
    double freedom =
        both * both / (first * first / (before.count - 1) + second * second / (after.count - 1));
    return around(shift, both, freedom, risk);
  }

  /** The value that Student's t stays under with a probability, at some degrees of freedom. */
  public static double quantile(double freedom, double probability) {
    return new TDistribution(freedom).inverseCumulativeProbability(probability);
  }

  /** An estimate whose error is unknown. */
  public static Interval unbounded(double estimate) {
    return new Interval(estimate, Double.NaN, Double.NaN);
  }

  private static Interval around(double mean, double squaredError, double freedom, double risk) {
    if (risk == 0) {
      return unbounded(mean);
    }
    double margin =
        squaredError > ROUNDING ? quantile(freedom, 1 - risk / 2) * Math.sqrt(squaredError) : 0;
    return new Interval(mean, mean - margin, mean + margin);
  }

  /** The same interval on another scale, given by a function that never falls. */
  public Interval map(DoubleUnaryOperator rising) {
    return new Interval(
        rising.applyAsDouble(estimate), rising.applyAsDouble(low), rising.applyAsDouble(high));
  }
}
