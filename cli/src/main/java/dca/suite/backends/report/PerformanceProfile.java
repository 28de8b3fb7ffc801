package dca.suite.backends.report;

import dca.formulation.Formulation;
import dca.suite.backends.campaign.Scores;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Dolan and Moré's chart: the share of attempts that each solver solves within a multiple of the
 * fastest one's time.
 */
final class PerformanceProfile {
  /** Our own back ends take the first colours, in this order, whether or not they ran. */
  private static final List<String> BUILT_IN = List.of("highs", "scip", "cbc", "cp-sat", "gurobi");

  /** The axis reaches twice this factor at least. */
  private static final double LEAST_FACTOR = 5;

  /** Room that gives a tick for each 20%. */
  private static final int TICK_PIXELS = 55;

  private PerformanceProfile() {}

  /** A solver's place in the palette. The others follow our back ends, in order of their names. */
  static int colourOf(String solver, Collection<String> all) {
    List<String> order = new ArrayList<>(BUILT_IN);
    all.stream().filter(name -> !BUILT_IN.contains(name)).sorted().forEach(order::add);
    return order.indexOf(solver);
  }

  /** The chart of each solver's performance ratios, in a campaign of {@code all} solvers. */
  static Picture of(Formulation formulation, Map<String, double[]> ratios, Collection<String> all) {
    Plot plot =
        new Plot(
                "profile-" + formulation,
                "Formulation: " + formulation,
                "time, as a multiple of the fastest solver's",
                "attempts solved (%)")
            .styled(
                style ->
                    style
                        .setYAxisMin(0.0)
                        .setYAxisMax(100.0)
                        .setYAxisTickMarkSpacingHint(TICK_PIXELS))
            .logarithmicX();
    double end =
        2
            * ratios.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .reduce(LEAST_FACTOR, Math::max);
    new TreeMap<>(ratios)
        .forEach(
            (solver, own) -> {
              double[] steps =
                  DoubleStream.concat(
                          DoubleStream.of(1, end), Arrays.stream(own).filter(Double::isFinite))
                      .distinct()
                      .sorted()
                      .toArray();
              double[] shares =
                  Arrays.stream(steps).map(step -> 100 * Scores.shareWithin(own, step)).toArray();
              plot.stairs(solver, colourOf(solver, all), steps, shares);
            });
    return plot.picture();
  }
}
