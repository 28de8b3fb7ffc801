package dca.exact;

import dca.bounds.ClusterBound;
import dca.demand.Demand;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.network.Network;
import dca.plan.Solution;

/** The paper's heuristic with the paper's bound L_r: where every other method starts. */
public final class HeuristicSolver {
  private HeuristicSolver() {}

  /** H_t with L_r. */
  public static Solution solve(Network network, Demand demand, Policy policy) {
    return Solution.of(
        new Heuristic(network, policy).plan(demand), ClusterBound.of(network, demand));
  }
}
