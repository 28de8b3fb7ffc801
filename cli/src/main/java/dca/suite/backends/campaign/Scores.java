package dca.suite.backends.campaign;

import dca.mip.MipResult;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/** The formulas by which solvers are compared. */
public final class Scores {
  /** A smaller shift would let the jitter of a JVM count. */
  private static final double LEAST_SHIFT = 0.01;

  private Scores() {}

  /**
   * What is added to each time before its logarithm is taken, so that very short times do not
   * outweigh the rest. It is the greatest power of ten within a tenth of the median time, and so
   * hardly shrinks a usual ratio.
   */
  static double shift(double... seconds) {
    double median = seconds.length == 0 ? 0 : StatUtils.percentile(seconds, 50);
    return Math.max(LEAST_SHIFT, Math.pow(10, Math.floor(Math.log10(median)) - 1));
  }

  /** How far a value is above a reference, as a share of the value: 0 to 1, and 1 with no value. */
  static double gap(double value, double reference) {
    if (Double.isNaN(value)) {
      return 1;
    }
    return value <= reference ? 0 : (value - reference) / value;
  }

  /** Berthold's primal integral, over the limit: the mean in time of the incumbent's gap. */
  static double primalIntegral(List<MipResult.Incumbent> trace, double best, double limit) {
    double area = 0;
    double since = 0;
    double gap = 1;
    for (MipResult.Incumbent incumbent : trace) {
      double time = Math.min(limit, incumbent.seconds());
      area += gap * (time - since);
      since = time;
      gap = Math.min(gap, gap(incumbent.objective(), best));
    }
    return (area + gap * (limit - since)) / limit;
  }

  /** A performance profile at one factor: the share of ratios that are within it. */
  public static double shareWithin(double[] ratios, double factor) {
    return (double) Arrays.stream(ratios).filter(ratio -> ratio <= factor).count()
        / Math.max(1, ratios.length);
  }
}
