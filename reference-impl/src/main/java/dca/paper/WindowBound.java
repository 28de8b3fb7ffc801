package dca.paper;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.Order;
import dca.plan.BoundBasis;
import dca.plan.Solution;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * L_c (Eq. 14): the most channels that any window, a small block of cells, needs on its own. No
 * part of a network needs more channels than the whole, so this bounds C_t*.
 *
 * @param channels a lower bound on C_t*, at least L_r
 * @param complete whether every window was settled, which makes it L_c itself
 * @param basis what the bound of the window that set it rests on
 */
public record WindowBound(int channels, boolean complete, BoundBasis basis) {
  /** Solves CIP_t for a window. Ours is {@link dca.method.WindowSolver}. */
  @FunctionalInterface
  public interface Solver {
    /** A plan and a bound; or nothing, if the window cannot raise the bound above {@code known}. */
    Optional<Solution> solve(Network window, Demand load, int known);
  }

  /** Computes the bound. A window that is not settled contributes its bound, never its plan. */
  public static WindowBound of(Network network, Demand demand, Solver solver) {
    int bound = ClusterBound.of(network, demand).bound();
    BoundBasis basis = BoundBasis.CERTIFICATE;
    boolean complete = true;
    List<int[]> windows = network.geometry().windows();
    int[] totals = windows.stream().mapToInt(demand::total).toArray();
    for (int index : Order.falling(IntStream.range(0, totals.length).toArray(), k -> totals[k])) {
      // No window needs more than a channel for each call.
      if (totals[index] <= bound) {
        break;
      }
      int[] window = windows.get(index);
      Solution solution =
          solver
              .solve(network.restrictedTo(window), demand.restrictedTo(window), bound)
              .orElse(null);
      if (solution != null && solution.lowerBound() > bound) {
        bound = solution.lowerBound();
        basis = solution.bound().basis();
      }
      complete &= solution == null || solution.channels() <= bound;
    }
    return new WindowBound(bound, complete, basis);
  }
}
