package dca.suite.campaign;

import dca.mip.MipResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The formulas by which solvers are compared. */
public final class Scores {
  /** The shift. Mittelmann uses 10 s with limits of hours; ours are seconds. */
  public static final double SHIFT_SECONDS = 1;

  private Scores() {}

  /** exp(mean of ln(t + shift)) − shift, which keeps very short times from deciding the mean. */
  static double shiftedGeometricMean(double[] seconds, double shift) {
    return Math.exp(
            Arrays.stream(seconds).map(time -> Math.log(time + shift)).average().orElse(Double.NaN))
        - shift;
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
    return Arrays.stream(secondsBySolver)
        .map(
            own ->
                IntStream.range(0, own.length)
                    .mapToDouble(
                        problem ->
                            Double.isInfinite(own[problem])
                                ? own[problem]
                                : own[problem]
                                    / Arrays.stream(secondsBySolver)
                                        .mapToDouble(other -> other[problem])
                                        .min()
                                        .orElseThrow())
                    .toArray())
        .toArray(double[][]::new);
  }

  /** A performance profile at one factor: the share of ratios that are within it. */
  public static double shareWithin(double[] ratios, double factor) {
    return (double) Arrays.stream(ratios).filter(ratio -> ratio <= factor).count()
        / Math.max(1, ratios.length);
  }

  /**
   * Names the entrant with the lowest mean score, if its worst seed beats every other's best.
   *
   * @param scoresBySeed each entrant's score under each seed; lower is better
   */
  static String winner(Map<String, double[]> scoresBySeed) {
    List<Map.Entry<String, double[]>> ranked =
        scoresBySeed.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> StatUtils.mean(entry.getValue())))
            .toList();
    if (ranked.size() < 2) {
      return "nothing to compare";
    }
    Map.Entry<String, double[]> leader = ranked.get(0);
    if (leader.getValue().length < 2) {
      return "no clear winner, since one seed shows no spread (" + leader.getKey() + " leads)";
    }
    List<String> close =
        ranked.stream()
            .filter(entry -> StatUtils.min(entry.getValue()) <= StatUtils.max(leader.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    return close.size() == 1
        ? leader.getKey() + ", on every seed"
        : "no clear winner, since the seeds overlap for " + String.join(", ", close);
  }
}
