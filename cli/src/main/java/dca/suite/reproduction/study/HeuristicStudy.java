package dca.suite.reproduction.study;

import dca.demand.Demand;
import dca.network.Network;
import dca.paper.Layout;
import dca.paper.Policy;
import dca.suite.common.system.Lazy;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the heuristic gives under one reading. Each part is computed when first needed. */
final class HeuristicStudy {
  /** The factors by which {@link #work} scales every cell's demand. */
  private static final int[] SCALES = {1, 2, 4, 8, 16};

  /** The variable cells' demand before scaling: about the paper's mean. */
  private static final int UNSCALED_DEMAND = 5;

  final Lazy<List<Blocking>> blocking;

  /** By each factor, the work on layouts a to i. */
  final Lazy<Map<Integer, Long>> work = new Lazy<>(this::measureWork);

  private final PaperReading reading;
  private final Network network;
  private final Layouts layouts;
  private final Map<Policy, Series> growth = new EnumMap<>(Policy.class);
  private final Map<Integer, Integer> uniform = new HashMap<>();

  /** If {@code atFullLength}, the first nine layouts get the paper's length of simulation. */
  HeuristicStudy(PaperReading reading, Network network, Layouts layouts, boolean atFullLength) {
    this.network = network;
    this.layouts = layouts;
    this.reading = reading;
    blocking =
        new Lazy<>(() -> Blocking.simulate(reading, network, layouts.costly(), atFullLength));
  }

  /** H, the heuristic's channels, under linear growth. */
  synchronized Series growth(Policy policy) {
    return growth.computeIfAbsent(
        policy,
        unused ->
            Series.onThisThread(
                layouts.all(), new VariantHeuristic(reading, network, policy)::channels));
  }

  /** The heuristic's channels when every cell needs {@code units} of them. */
  synchronized int uniform(int units) {
    return uniform.computeIfAbsent(
        units,
        unused ->
            new VariantHeuristic(reading, network, Policy.MEDIAN)
                .channels(Demand.uniform(network.size(), units)));
  }

  private Map<Integer, Long> measureWork() {
    Map<Integer, Long> byScale = new TreeMap<>();
    for (int scale : SCALES) {
      VariantHeuristic heuristic = new VariantHeuristic(reading, network, Policy.MEDIAN);
      for (Layout layout : layouts.nine()) {
        heuristic.assign(
            Arrays.stream(layout.demand(UNSCALED_DEMAND).toArray())
                .map(units -> units * scale)
                .toArray(),
            (holders, count) -> {});
      }
      byScale.put(scale, heuristic.work());
    }
    return byScale;
  }
}
