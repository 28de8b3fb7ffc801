package dca.exact;

import dca.bounds.ClusterBound;
import dca.demand.Demand;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.BoundBasis;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** L_c (Eq. 14): the most channels that any window needs on its own. */
public final class WindowBound {
  private WindowBound() {}

  /**
   * The bound, and whether every window was settled in time.
   *
   * @param channels a lower bound on C_t*, at least L_r
   * @param complete whether it is L_c itself
   */
  public record Result(int channels, boolean complete) {}

  /**
   * A result, with what its bound rests on.
   *
   * @param result the bound
   * @param basis that of the window that set it
   */
  public record Explained(Result result, BoundBasis basis) {}

  /** A window that is not solved by the deadline contributes its bound, never its plan. */
  public static Result of(Network network, Demand demand, Backend backend, Deadline deadline) {
    return explained(network, demand, backend, deadline).result();
  }

  /** As {@link #of}, with the bound's basis. */
  public static Explained explained(
      Network network, Demand demand, Backend backend, Deadline deadline) {
    int bound = ClusterBound.of(network, demand).bound();
    BoundBasis basis = BoundBasis.CERTIFICATE;
    boolean complete = true;
    List<int[]> windows = new ArrayList<>(network.geometry().windows());
    windows.sort(Comparator.comparingInt(window -> -demand.total(window)));
    Set<List<Double>> solved = new HashSet<>();
    for (int[] window : windows) {
      Network part = network.restrictedTo(window);
      Demand load = demand.restrictedTo(window);
      if (load.total() > bound
          && new Heuristic(part, Policy.MEDIAN).plan(load).channels() > bound
          && solved.add(signature(part, load))) {
        Solution solution = ExactSolver.solve(part, load, backend, SolveOptions.until(deadline));
        if (solution.lowerBound() > bound) {
          bound = solution.lowerBound();
          basis = solution.bound().basis();
        }
        complete &= solution.channels() <= bound;
      }
    }
    return new Explained(new Result(bound, complete), basis);
  }

  /** Windows with the same gains and demand have the same optimum; on a grid many do. */
  private static List<Double> signature(Network part, Demand load) {
    List<Double> numbers = new ArrayList<>();
    for (int at = 0; at < part.size(); at++) {
      numbers.add((double) load.at(at));
      for (int from = 0; from < part.size(); from++) {
        numbers.add(part.gain(at, from));
      }
    }
    return numbers;
  }
}
