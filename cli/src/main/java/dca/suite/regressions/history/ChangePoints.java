package dca.suite.regressions.history;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.descriptive.moment.Variance;

/**
 * Splits a series into stretches of constant level.
 *
 * <p>It finds the split with the least squared error plus a penalty for each stretch, by dynamic
 * programming over the last change (optimal partitioning). That takes O(n²) time.
 */
final class ChangePoints {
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
      double low = Math.min(series[k - 1], series[k + 1]);
      double high = Math.max(series[k - 1], series[k + 1]);
      smooth[k] = Math.max(low, Math.min(high, series[k]));
    }
    return smooth;
  }
}
