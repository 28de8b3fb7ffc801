package dca.bounds;

import dca.demand.Demand;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.network.Network;
import dca.network.internal.Order;
import dca.plan.BoundBasis;
import dca.plan.Solution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * L_c (Eq. 14): the most channels that any window, a small block of cells, needs on its own.
 *
 * <p>No part of a network needs more channels than the whole, so this bounds C_t*. It costs an
 * exact solve for each different window that the heuristic cannot fit into the bound so far.
 *
 * @param channels a lower bound on C_t*, at least L_r
 * @param complete whether every window was settled, which makes it L_c itself
 * @param basis what the bound of the window that set it rests on
 */
@API(status = API.Status.MAINTAINED)
public record WindowBound(int channels, boolean complete, BoundBasis basis) {
  /**
   * Computes the bound. A window that is not settled contributes its bound, never its plan.
   *
   * @param solver solves a window, as {@code ExactSolver.until(deadline, backend)} does
   */
  public static WindowBound of(
      Network network, Demand demand, BiFunction<Network, Demand, Solution> solver) {
    int bound = ClusterBound.of(network, demand).bound();
    BoundBasis basis = BoundBasis.CERTIFICATE;
    boolean complete = true;
    List<int[]> windows = network.geometry().windows();
    int[] totals = windows.stream().mapToInt(demand::total).toArray();
    Set<List<Double>> solved = new HashSet<>();
    for (int index : Order.falling(IntStream.range(0, totals.length).toArray(), k -> totals[k])) {
      if (totals[index] <= bound) {
        break;
      }
      Network part = network.restrictedTo(windows.get(index));
      Demand load = demand.restrictedTo(windows.get(index));
      if (new Heuristic(part, Policy.MEDIAN).plan(load).channels() > bound
          && solved.add(signature(part, load))) {
        Solution solution = solver.apply(part, load);
        if (solution.lowerBound() > bound) {
          bound = solution.lowerBound();
          basis = solution.bound().basis();
        }
        complete &= solution.channels() <= bound;
      }
    }
    return new WindowBound(bound, complete, basis);
  }

  /** Windows with the same gains, budgets and demand have the same optimum; on a grid many do. */
  private static List<Double> signature(Network part, Demand load) {
    List<Double> numbers = new ArrayList<>();
    for (int at = 0; at < part.size(); at++) {
      numbers.add((double) load.at(at));
      numbers.add(part.exactBudget(at));
      for (int from = 0; from < part.size(); from++) {
        numbers.add(part.gain(at, from));
      }
    }
    return numbers;
  }
}
