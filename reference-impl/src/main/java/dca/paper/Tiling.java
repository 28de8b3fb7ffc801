package dca.paper;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.SquareGrid;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import java.util.Arrays;
import java.util.Optional;

/** The plan behind U_c0 (Section 3.6.1): a block of (ρ + 1)² channels, repeated across the grid. */
public final class Tiling {
  private Tiling() {}

  /** The tiling, one channel a cell, if the network is a square grid on which it is valid. */
  public static Optional<Plan> of(Network network) {
    if (!(network.geometry() instanceof SquareGrid grid)) {
      return Optional.empty();
    }
    int height = Math.min(grid.rows(), grid.clusterSide() + 1);
    int width = Math.min(grid.columns(), grid.clusterSide() + 1);
    int[][] assignment = new int[network.size()][];
    Arrays.setAll(
        assignment,
        cell ->
            new int[] {cell / grid.columns() % height * width + cell % grid.columns() % width + 1});
    return Optional.of(Plan.ofAssignment(assignment))
        .filter(
            plan -> PlanChecker.check(network, Demand.uniform(network.size(), 1), plan).valid());
  }
}
