package dca.suite.planning.report;

import dca.simulation.Performance;
import dca.simulation.SimulatedAssigner;
import dca.suite.common.command.MethodJars;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Plot;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;

/** Blocking against channels, for each assigner of a simulation. */
public final class BlockingChart {
  /** The most blocking that the chart shows, unless twice the target is more. */
  private static final double TOP = 0.3;

  /** The least blocking that the chart shows is the target divided by this. */
  private static final double BELOW_TARGET = 30;

  private BlockingChart() {}

  /** All the curves in one chart, with the floor and the target. */
  public static Picture of(String title, NamedCurves curves) {
    return of(
        title,
        curves,
        name ->
            MethodJars.ours(SimulatedAssigner.class, name)
                .map(BlockingChart::inWords)
                .orElse(name));
  }

  /** The same, with other words for each name in the legend. */
  public static Picture of(String title, NamedCurves curves, UnaryOperator<String> legend) {
    Plot plot =
        new Plot("blocking-by-assigner", title, "channels", "share of calls blocked")
            .logarithmicY();
    DoublePredicate shown =
        blocking ->
            blocking >= curves.target() / BELOW_TARGET
                && blocking <= Math.max(TOP, 2 * curves.target());
    NavigableMap<Integer, Double> across = new TreeMap<>();
    UnaryOperator<Map<Integer, Double>> inRange =
        points -> {
          Map<Integer, Double> kept = new TreeMap<>(points);
          // A curve with no point in that range keeps all its points that a log scale can show.
          kept.values()
              .removeIf(
                  points.values().stream().anyMatch(shown::test)
                      ? value -> !shown.test(value)
                      : value -> value <= 0);
          kept.keySet().forEach(channels -> across.put(channels, curves.target()));
          return kept;
        };
    for (String assigner : curves.curves().keySet()) {
      Map<Integer, Performance> curve = curves.curve(assigner).points();
      Map<Integer, Double> points = new TreeMap<>();
      curve.forEach((channels, point) -> points.put(channels, point.blocking().blocking()));
      Map<Integer, Double> kept = inRange.apply(points);
      plot.line(legend.apply(assigner), numbers(kept.keySet()), numbers(kept.values()));
    }
    Map<Integer, Double> floor = inRange.apply(curves.floor());
    plot.guide("the least possible", numbers(floor.keySet()), numbers(floor.values()));
    across.putIfAbsent(across.isEmpty() ? 1 : across.firstKey(), curves.target());
    return plot.limit("target", numbers(across.keySet()), numbers(across.values())).picture();
  }

  private static String inWords(SimulatedAssigner assigner) {
    return assigner
        + switch (assigner) {
          case HEURISTIC -> " (the paper's)";
          case SEARCH -> " (moves any call)";
          case ONLINE -> " (moves few calls)";
          case FIXED -> " (one static plan)";
          case DISTRIBUTED -> " (no planner)";
        };
  }

  private static double[] numbers(Collection<? extends Number> values) {
    return values.stream().mapToDouble(Number::doubleValue).toArray();
  }
}
