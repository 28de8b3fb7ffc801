package dca.formulation;

import dca.demand.Demand;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import java.util.Optional;

/** Improves a solution by handing a formulation to a back end. */
public final class MipSolve {
  private MipSolve() {}

  /** Solves from the known plan. The solver's plan replaces it only if the checker passes it. */
  public static Solution improve(
      Network network,
      Demand demand,
      Solution known,
      Formulation formulation,
      Backend backend,
      SolveOptions options) {
    if (known.optimal() || options.deadline().expired()) {
      return known;
    }
    Encoding encoding = formulation.build(network, demand, known.channels());
    MipResult result =
        backend.solve(encoding.model(), options.startingFrom(encoding.encode(known.plan())));
    return checkedPlan(network, demand, encoding, result)
        .map(known::improvedBy)
        .orElse(known)
        .provenAtLeast(result.countBound());
  }

  /** The incumbent as a plan, if there is one and the checker passes it. */
  public static Optional<Plan> checkedPlan(
      Network network, Demand demand, Encoding encoding, MipResult result) {
    return result
        .values()
        .map(encoding::decode)
        .filter(plan -> PlanChecker.check(network, demand, plan).valid());
  }
}
