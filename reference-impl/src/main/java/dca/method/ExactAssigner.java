package dca.method;

import dca.method.exact.ExactSolver;
import dca.method.exact.SpectrumSolver;
import dca.mip.Backend;
import dca.mip.SolveOptions;

/**
 * The fewest channels, with a proof; or at the time limit the best plan and bound so far. {@link
 * ExactSolver} gives the method, its source and its cost. On a fixed spectrum, {@link
 * SpectrumSolver} serves the most demand instead.
 */
public final class ExactAssigner implements ChannelAssigner {
  private final Solver solver;
  private final double seconds;

  /** The exact method with a time limit of {@code seconds} a step, which may be infinite. */
  public ExactAssigner(Solver solver, double seconds) {
    this.solver = solver;
    this.seconds = seconds;
  }

  @Override
  public Answer assign(Request request) {
    Backend backend = solver.backend();
    SolveOptions options = solver.options(request, seconds);
    if (request.goal() instanceof FixedSpectrum spectrum) {

      SpectrumSolver.Result result =
          SpectrumSolver.solve(
              request.network(), request.demand(), spectrum.channels, backend, options);
      Answer partial = Answer.of(result.plan(), result.shortfall());
      return Answer.of(partial.solution(), backend).with(partial.details());
    }
    return Answer.of(
        ExactSolver.solve(request.network(), request.demand(), backend, options, request::report),
        backend);
  }
}
