package dca.suite.reproduction.study;

import dca.mip.Backend;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.simulation.AssignerComparison;
import dca.simulation.SimulatedAssigner;
import dca.simulation.Simulation;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.system.Progress;
import java.util.List;

/**
 * Our own studies of dynamic assignment. No claim rests on them, so only a full run has them.
 *
 * @param tradeOff channels against reassignments
 * @param assigners blocking by assigner on layout b, which the docs' examples use
 * @param steps the steps for which each assigner was simulated
 */
public record DynamicStudies(TradeOff tradeOff, AssignerComparison assigners, int steps) {
  /** Plans {@code layouts} in every way, and simulates layout b under Figure 3's demand. */
  public static DynamicStudies measure(Backend backend, List<Layout> layouts, int steps) {
    TradeOff tradeOff = TradeOff.measure(backend, layouts);
    List<SimulatedAssigner> all = List.of(SimulatedAssigner.values());
    Simulation simulation =
        Simulation.ofLayout(PaperGrid.GRID, PaperLayouts.first(2).get(1), steps, Blocking.SEED + 1);
    try (Progress progress = new Progress("Assigners", all.size())) {
      return new DynamicStudies(tradeOff, simulation.compare(all, progress::step), steps);
    }
  }
}
