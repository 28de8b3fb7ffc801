package dca.method;

import dca.demand.Demand;
import dca.method.exact.ExactSolver;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.WindowBound;
import dca.paper.tuned.TunedHeuristic;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Computes L_c by the exact method. It costs a solve for each different window that the heuristic
 * cannot fit into the bound so far.
 */
public final class WindowSolver {
  private WindowSolver() {}

  /** L_c, or at the deadline a bound under it. */
  public static WindowBound bound(
      Network network, Demand demand, Backend backend, Deadline deadline) {
    Set<List<Double>> solved = new HashSet<>();
    return WindowBound.of(
        network,
        demand,
        (window, load, known) ->
            new TunedHeuristic(window, Policy.MEDIAN).plan(load).channels() > known
                    && solved.add(signature(window, load))
                ? Optional.of(
                    ExactSolver.solve(window, load, backend, SolveOptions.until(deadline)))
                : Optional.empty());
  }

  /** Windows with the same gains, budgets and demand have the same optimum; on a grid many do. */
  private static List<Double> signature(Network window, Demand load) {
    List<Double> numbers = new ArrayList<>();
    for (int at = 0; at < window.size(); at++) {
      numbers.add((double) load.at(at));
      numbers.add(window.exactBudget(at));
      for (int from = 0; from < window.size(); from++) {
        numbers.add(window.gain(at, from));
      }
    }
    return numbers;
  }
}
