package dca.exact;

import dca.demand.Demand;
import dca.heuristic.Policy;
import dca.method.ChannelAssigner.Request;
import dca.method.HeuristicAssigner;
import dca.network.Network;
import dca.plan.Solution;
import dca.time.Deadline;
import org.apiguardian.api.API;

/**
 * The paper's heuristic with the paper's bound L_r.
 *
 * @deprecated use {@link HeuristicAssigner}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class HeuristicSolver {
  private HeuristicSolver() {}

  /** H_t with L_r. */
  public static Solution solve(Network network, Demand demand, Policy policy) {
    return new HeuristicAssigner(policy)
        .assign(Request.of(network, demand, Deadline.never()))
        .solution();
  }
}
