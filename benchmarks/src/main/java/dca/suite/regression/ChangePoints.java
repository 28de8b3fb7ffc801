package dca.suite.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.moment.Variance;

/**
 * Splits a series into stretches of constant level.
 *
 * <p>It finds the split with the least squared error plus a penalty for each stretch, by dynamic
 * programming over the last change (optimal partitioning). That takes O(n²) time.
 */
final class ChangePoints {
  /** The median of |x − y| for two independent standard normal values. */
  private static final double MEDIAN_DIFFERENCE = 0.954;

  /** A difference of more than this many deviations is a step or a spike, and not noise. */
  private static final double OUTLYING = 3.5;

  private ChangePoints() {}

  /** The first index of each stretch after the first, rising. */
  static List<Integer> find(double[] series, double penalty) {
    double[] best = new double[series.length + 1];
    int[] lastStart = new int[series.length + 1];
    for (int end = 1; end <= series.length; end++) {
      best[end] = Double.POSITIVE_INFINITY;
      Variance stretch = new Variance(false);
      for (int start = end - 1; start >= 0; start--) {
        stretch.increment(series[start]);
        double cost = best[start] + penalty + stretch.getResult() * (end - start);
        if (cost <= best[end]) {
          best[end] = cost;
          lastStart[end] = start;
        }
      }
    }
    List<Integer> starts = new ArrayList<>();
    for (int start = lastStart[series.length]; start > 0; start = lastStart[start]) {
      starts.add(0, start);
    }
    return starts;
  }

  /** The series with each inner value replaced by the median of three, which drops lone spikes. */
  static double[] withoutSpikes(double[] series) {
    double[] smooth = series.clone();
    for (int k = 1; k + 1 < series.length; k++) {
      smooth[k] = StatUtils.percentile(series, k - 1, 3, 50);
    }
    return smooth;
  }

  /** The variance of a value about its level, from the differences between neighbours. */
  static double noise(double[] series) {
    double[] differences =
        IntStream.range(1, series.length)
            .mapToDouble(k -> Math.abs(series[k] - series[k - 1]))
            .toArray();
    double limit =
        OUTLYING * Math.sqrt(2) * StatUtils.percentile(differences, 50) / MEDIAN_DIFFERENCE;
    return Arrays.stream(differences)
        .filter(size -> size <= limit)
        .map(size -> size * size / 2)
        .average()
        .orElse(0);
  }
}
