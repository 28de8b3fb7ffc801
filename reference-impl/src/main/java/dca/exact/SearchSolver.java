package dca.exact;

import dca.demand.Demand;
import dca.method.ChannelAssigner.Request;
import dca.method.SearchAssigner;
import dca.network.Network;
import dca.plan.Solution;
import dca.time.Deadline;
import org.apiguardian.api.API;

/**
 * The local search, with a lower bound from windows around hot spots.
 *
 * @deprecated use {@link SearchAssigner}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class SearchSolver {
  private SearchSolver() {}

  /** Searches until the plan meets the bound, or the iterations or the time run out. */
  public static Solution solve(
      Network network, Demand demand, long iterations, long seed, Deadline deadline) {
    return new SearchAssigner(Double.POSITIVE_INFINITY, iterations, seed)
        .assign(Request.of(network, demand, deadline))
        .solution();
  }
}
