package dca.method;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.Tiling;
import dca.plan.Solution;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The paper's upper bound U_ct (Section 3.4), with the bound L_r. It solves CIP_t again only near
 * the cells whose demand has changed, within a locality of growing size g, and holds the other
 * cells to their channels.
 *
 * <p>The plan is valid, but depends on how far the solver gets in its time. A step costs one
 * time-limited integer program for each g.
 */
public final class LocalityAssigner implements ChannelAssigner {
  private final Solver solver;
  private final double stepSeconds;
  private final double modelSeconds;
  private final int maxLocality;

  /**
   * The method with localities of size 0 to {@code maxLocality}.
   *
   * @param stepSeconds the time for each step, which may be infinite
   * @param modelSeconds the fixed part of each model's time; the paper's is 10
   */
  public LocalityAssigner(Solver solver, double stepSeconds, double modelSeconds, int maxLocality) {
    this.solver = solver;
    this.stepSeconds = stepSeconds;
    this.modelSeconds = modelSeconds;
    this.maxLocality = maxLocality;
  }

  @Override
  public boolean needsPreviousPlan() {
    return true;
  }

  @Override
  public Answer assign(Request request) {
    Method.LOCALITY.requireServes(request.goal());
    SolveOptions options = solver.options(request, stepSeconds);
    if (request.previous().isEmpty()) {
      return firstStep(request, options);
    }
    LocalitySolver.Step next =
        new LocalitySolver(request.network(), solver.backend(), options, modelSeconds, maxLocality)
            .next(request.previous().get(), request.demand(), true);
    return new Answer(
        request.answer(next.plan()).solution(),
        Optional.of(solver.backend().name()),
        OptionalInt.of(next.winner()),
        Details.NONE);
  }

  /** The paper runs CIP_0 for its time limit, and improves on it by the tiling. */
  private Answer firstStep(Request request, SolveOptions options) {
    Network network = request.network();
    Demand demand = request.demand();
    if (maxLocality > 0) {
      Formulation.PRINTED.requireFits(network, demand);
    }
    Solution start = HeuristicAssigner.start(request);
    if (demand.equals(Demand.uniform(network.size(), 1))) {
      start = Tiling.of(network).map(start::improvedBy).orElse(start);
    }
    if (maxLocality == 0) {
      return Answer.of(start);
    }
    Backend backend = solver.backend();
    return Answer.of(
        MipSolve.improve(
            network, demand, start, Formulation.PRINTED, backend, options.atMost(modelSeconds)),
        backend);
  }
}
