package dca.suite.backends.report;

import dca.formulation.Formulation;
import dca.suite.backends.campaign.Ranking;
import dca.suite.backends.campaign.Scoreboard;
import dca.suite.backends.campaign.Scores;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Plot;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A campaign's charts. A solver has one colour in all of them, and in those of other campaigns. */
final class CampaignCharts {
  /** Our own back ends take the first colours, in this order, whether or not they ran. */
  private static final List<String> BUILT_IN = List.of("highs", "scip", "cbc", "cp-sat", "gurobi");

  /** A performance profile's axis reaches twice this factor at least. */
  private static final double LEAST_FACTOR = 5;

  private final Scoreboard board;

  CampaignCharts(Scoreboard board) {
    this.board = board;
  }

  /** A solver's place in the palette. The others follow our back ends, in order of their names. */
  static int colourOf(String solver, Collection<String> all) {
    List<String> order = new ArrayList<>(BUILT_IN);
    all.stream().filter(name -> !BUILT_IN.contains(name)).sorted().forEach(order::add);
    return order.indexOf(solver);
  }

  Picture solvedOverTime(Ranking ranking) {
    double limit = board.settings().seconds();
    Plot plot = percentages("solved-over-time", "Solved over time", "time (s)");
    addSolvers(plot, ranking.solvedTimes(), 0, limit);
    ranking
        .virtualBestTimes()
        .ifPresent(
            times -> {
              double[] steps = steps(times, 0, limit);
              plot.referenceStairs("the virtual best", steps, shares(times, steps), false);
            });
    ranking
        .exactTimes()
        .ifPresent(
            times -> {
              double[] steps = steps(times, 0, limit);
              plot.referenceStairs(
                  Text.format(
                      "our exact method, on other problems: %s, with no formulation",
                      Text.count(times.length, "instance")),
                  steps,
                  shares(times, steps),
                  true);
            });
    return plot.picture();
  }

  Picture profile(Formulation formulation, Map<String, double[]> ratios) {
    Plot plot =
        percentages(
                "profile-" + formulation,
                "Formulation: " + formulation,
                "time, as a multiple of the fastest solver's")
            .logarithmicX();

    double largest =
        ratios.values().stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .reduce(LEAST_FACTOR, Math::max);
    addSolvers(plot, ratios, 1, 2 * largest);
    return plot.picture();
  }

  private static Plot percentages(String name, String title, String horizontal) {
    return new Plot(name, title, horizontal, "attempts solved (%)")
        .styled(style -> style.setYAxisMin(0.0).setYAxisMax(100.0));
  }

  private void addSolvers(Plot plot, Map<String, double[]> values, double from, double to) {
    Collection<String> all = board.settings().backends().keySet();
    Map<Integer, String> byColour = new TreeMap<>();
    values.keySet().forEach(solver -> byColour.put(colourOf(solver, all), solver));
    byColour.forEach(
        (colour, solver) -> {
          double[] own = values.getOrDefault(solver, new double[0]);
          double[] steps = steps(own, from, to);
          plot.stairs(solver, colour, steps, shares(own, steps));
        });
  }

  /** Where the share of some values that are at most x changes, from one x to another. */
  private static double[] steps(double[] values, double from, double to) {
    return DoubleStream.concat(
            DoubleStream.of(from, to), Arrays.stream(values).filter(value -> value <= to))
        .distinct()
        .sorted()
        .toArray();
  }

  private static double[] shares(double[] values, double[] steps) {
    return Arrays.stream(steps).map(step -> 100 * Scores.shareWithin(values, step)).toArray();
  }
}
