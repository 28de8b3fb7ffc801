package dca.suite.common.inputs;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import java.util.List;

/** The paper's 7×7 network, and the demands on it. */
public final class PaperGrid {
  /** The grid at B2, the threshold of most of the paper. */
  public static final Network GRID = at(Radio.B2);

  /** The length of the paper's blocking simulation. */
  public static final int SIMULATED_STEPS = 30_000;

  private PaperGrid() {}

  /** The demand at every step of linear growth, layout by layout. */
  public static List<Demand> growthSteps(List<Layout> layouts) {
    return layouts.stream()
        .flatMap(layout -> layout.linearGrowth(PaperLayouts.STEPS).stream())
        .toList();
  }

  /** The grid at any threshold. */
  public static Network at(double threshold) {
    return Network.squareGrid(
        PaperLayouts.SIDE, PaperLayouts.SIDE, Radio.PAPER.withThreshold(threshold));
  }

  /** The grid with any budget, as another reading of a cell's own signal would give at B2. */
  public static Network withBudget(double budget) {
    return at(Radio.B2 * Radio.PAPER.budget() / budget);
  }
}
