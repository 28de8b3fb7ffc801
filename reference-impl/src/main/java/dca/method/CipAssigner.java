package dca.method;

import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.mip.SolveOptions;
import dca.plan.Solution;

/**
 * Hands the paper's integer program CIP_t (Eqs. 6 to 9), or another formulation of it, to a back
 * end, starting from the heuristic's plan.
 *
 * <p>The plan is never worse than the heuristic's. A bound above L_r is the solver's word. The
 * printed model has O(cells² × channels) coefficients, and solving takes exponential time at worst.
 */
public final class CipAssigner implements ChannelAssigner {

  private final Solver solver;
  private final double seconds;
  private final Formulation formulation;

  /** Solves {@code formulation}, with a time limit of {@code seconds} for each step. */
  public CipAssigner(Solver solver, double seconds, Formulation formulation) {
    this.solver = solver;
    this.seconds = seconds;
    this.formulation = formulation;
  }

  @Override
  public Answer assign(Request request) {
    Method.CIP.requireServes(request.goal());
    SolveOptions options = solver.options(request, seconds);
    formulation.requireFits(request.network(), request.demand());
    Solution solution =
        MipSolve.improve(
            request.network(),
            request.demand(),
            HeuristicAssigner.start(request),
            formulation,
            solver.backend(),
            options);
    return Answer.of(solution, solver.backend());
  }
}
