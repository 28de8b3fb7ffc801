package dca.suite.reproduction.study;

import dca.demand.Demand;
import dca.paper.Layout;
import dca.paper.Policy;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.system.Lazy;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.regression.SimpleRegression;

/** What the heuristic gives under one reading. Each part is computed when first needed. */
final class HeuristicStudy {
  /** The factors by which {@link #workSlope} scales every cell's demand. */
  private static final int[] SCALES = {1, 2, 4, 8, 16};

  /** The variable cells' demand before scaling: about the paper's mean. */
  private static final int UNSCALED_DEMAND = 5;

  final Lazy<List<Blocking>> blocking;

  /** The slope of log work on log demand, on layouts a to i. */
  final Lazy<Double> workSlope = new Lazy<>(this::measureWorkSlope);

  private final PaperReading reading;
  private final Layouts layouts;
  private final Map<Policy, Series> growth = new EnumMap<>(Policy.class);
  private final Map<Integer, Integer> uniform = new HashMap<>();

  HeuristicStudy(PaperReading reading, Layouts layouts) {
    this.layouts = layouts;
    this.reading = reading;
    blocking = new Lazy<>(() -> Blocking.simulate(reading, layouts.costly()));
  }

  /** H, the heuristic's channels, under linear growth. */
  synchronized Series growth(Policy policy) {
    return growth.computeIfAbsent(
        policy,
        unused ->
            Series.onThisThread(layouts.all(), new VariantHeuristic(reading, policy)::channels));
  }

  /** The heuristic's channels when every cell needs {@code units} of them. */
  synchronized int uniform(int units) {
    return uniform.computeIfAbsent(
        units,
        unused ->
            new VariantHeuristic(reading, Policy.MEDIAN)
                .channels(Demand.uniform(PaperGrid.GRID.size(), units)));
  }

  private double measureWorkSlope() {
    SimpleRegression line = new SimpleRegression();
    for (int scale : SCALES) {
      VariantHeuristic heuristic = new VariantHeuristic(reading, Policy.MEDIAN);
      for (Layout layout : layouts.nine()) {
        heuristic.assign(
            Arrays.stream(layout.demand(UNSCALED_DEMAND).toArray())
                .map(units -> units * scale)
                .toArray(),
            (holders, count) -> {});
      }
      line.addData(StrictMath.log(scale), StrictMath.log((double) heuristic.work()));
    }
    return line.getSlope();
  }
}
