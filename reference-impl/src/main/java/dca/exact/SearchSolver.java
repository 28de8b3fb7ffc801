package dca.exact;

import dca.demand.Demand;
import dca.heuristic.Policy;
import dca.network.Network;
import dca.plan.Solution;
import dca.search.LocalSearch;
import dca.time.Deadline;
import java.util.SplittableRandom;

/**
 * The local search, with a lower bound from windows around hot spots. It needs no native library.
 */
public final class SearchSolver {
  private static final long FIRST_ROUND = 2000;

  /** The share of the time left that one round of windows may take. */
  private static final double BOUND_SHARE = 0.15;

  private SearchSolver() {}

  /**
   * Improves the heuristic's plan until it meets the bound, or the iterations or the time run out.
   * A run that the deadline does not touch repeats exactly.
   */
  public static Solution solve(
      Network network, Demand demand, long iterations, long seed, Deadline deadline) {
    Solution best = HeuristicSolver.solve(network, demand, Policy.MEDIAN);
    LocalSearch search = new LocalSearch(network, best.plan(), seed);
    HotSpots hotSpots =
        new HotSpots(
            network,
            demand,
            PureJavaProgram.MAX_ROWS,
            PureJavaProgram::new,
            new SplittableRandom(seed));
    long left = iterations;
    do {
      best = best.improvedBy(search.run(Math.min(left, FIRST_ROUND), best.lowerBound(), deadline));
      left -= FIRST_ROUND;
      best = hotSpots.raise(best, deadline.atMost(BOUND_SHARE * deadline.remainingSeconds()));
    } while (!best.optimal() && left > 0 && !deadline.expired());
    return best;
  }
}
