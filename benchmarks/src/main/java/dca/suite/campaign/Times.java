package dca.suite.campaign;

import dca.suite.text.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * One entrant's times, with a value for each instance: the mean of ln(time + shift) over its
 * formulations and seeds. Seeds of one instance are much alike, so the instances are the
 * observations.
 *
 * @param logs the values, by instance
 */
record Times(Map<String, Double> logs) {
  /** The chance that an interval misses, or any of those that are judged together. */
  private static final double RISK = 0.05;

  /**
   * An estimate with Student's interval. That is NaN for one instance.
   *
   * @param value the estimate
   * @param low the interval's lower end
   * @param high its upper end
   */
  record Estimate(double value, double low, double high) {
    Estimate map(DoubleUnaryOperator rising) {
      return new Estimate(
          rising.applyAsDouble(value), rising.applyAsDouble(low), rising.applyAsDouble(high));
    }

    @Override
    public String toString() {
      return Double.isNaN(low)
          ? Text.format("%.2f", value)
          : Text.format("%.2f (%.2f to %.2f)", value, low, high);
    }
  }

  static Times of(List<Solve> solves, ToDoubleFunction<Solve> seconds) {
    return new Times(
        solves.stream()
            .collect(
                Collectors.groupingBy(
                    solve -> solve.job().problem(),
                    LinkedHashMap::new,
                    Collectors.averagingDouble(
                        solve -> Math.log(seconds.applyAsDouble(solve) + Scores.SHIFT_SECONDS)))));
  }

  /** The shifted geometric mean, which lies between 0 and the time limit. */
  Estimate mean(double limit) {
    return estimate(logs.values().stream().mapToDouble(Double::doubleValue).toArray(), 1)
        .map(log -> Math.max(0, Math.min(limit, Math.exp(log) - Scores.SHIFT_SECONDS)));
  }

  /**
   * The ratio of shifted times to another's, instance by instance, as one of so many comparisons.
   */
  Estimate over(Times other, int comparisons) {
    return estimate(differences(other), comparisons).map(Math::exp);
  }

  /** The instances on which this shifted time is under a share of the other's. */
  long wins(Times other, double share) {
    return Arrays.stream(differences(other))
        .filter(difference -> difference < Math.log(share))
        .count();
  }

  private double[] differences(Times other) {
    return logs.entrySet().stream()
        .mapToDouble(own -> own.getValue() - other.logs.getOrDefault(own.getKey(), Double.NaN))
        .filter(Double::isFinite)
        .toArray();
  }

  private static Estimate estimate(double[] values, int comparisons) {
    double mean = StatUtils.mean(values);
    double half =
        values.length < 2
            ? Double.NaN
            : new TDistribution(values.length - 1)
                    .inverseCumulativeProbability(1 - RISK / 2 / Math.max(1, comparisons))
                * Math.sqrt(StatUtils.variance(values) / values.length);
    return new Estimate(mean, mean - half, mean + half);
  }
}
