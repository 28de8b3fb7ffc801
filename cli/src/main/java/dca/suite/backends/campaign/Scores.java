package dca.suite.backends.campaign;

import dca.mip.MipResult;
import java.util.Arrays;
import java.util.List;

/** The formulas by which solvers are compared. */
public final class Scores {
  /**
   * What is added to each time before taking its logarithm. Mittelmann uses 10 s with limits of
   * hours; ours are seconds.
   */
  public static final double SHIFT_SECONDS = 1;

  private Scores() {}

  /**
   * ln(seconds + shift). The mean of these gives the <em>shifted geometric mean</em>, in which very
   * short times do not outweigh the rest.
   */
  static double logTime(double seconds) {
    return Math.log(seconds + SHIFT_SECONDS);
  }

  /** The inverse of {@link #logTime}. */
  static double seconds(double logTime) {
    return Math.exp(logTime) - SHIFT_SECONDS;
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

  /**
   * Dolan and Moré's ratios: each solver's time on each problem over the best. Unsolved is
   * infinite.
   */
  static double[][] performanceRatios(double[][] secondsBySolver) {
    double[][] ratios = new double[secondsBySolver.length][];
    for (int solver = 0; solver < ratios.length; solver++) {
      double[] own = secondsBySolver[solver].clone();
      Arrays.setAll(
          own, k -> Double.isInfinite(own[k]) ? own[k] : own[k] / least(secondsBySolver, k));
      ratios[solver] = own;
    }
    return ratios;
  }

  private static double least(double[][] secondsBySolver, int problem) {
    return Arrays.stream(secondsBySolver).mapToDouble(own -> own[problem]).min().orElseThrow();
  }

  /** A performance profile at one factor: the share of ratios that are within it. */
  public static double shareWithin(double[] ratios, double factor) {
    return (double) Arrays.stream(ratios).filter(ratio -> ratio <= factor).count()
        / Math.max(1, ratios.length);
  }
}
