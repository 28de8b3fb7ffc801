package dca.method;

import dca.exact.ExactSolver;
import dca.exact.SpectrumSolver;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import org.apiguardian.api.API;

/**
 * The fewest channels, with a proof; or at the time limit the best plan and bound so far. {@link
 * ExactSolver} gives the method, its source and its cost. On a fixed spectrum, {@link
 * SpectrumSolver} serves the most demand instead. Not thread-safe.
 */
@API(status = API.Status.MAINTAINED)
public final class ExactAssigner implements ChannelAssigner {
  private final Solver solver;
  private final double seconds;
  private Backend backend;

  /** The exact method with a time limit of {@code seconds} a step, which may be infinite. */
  public ExactAssigner(Solver solver, double seconds) {
    this.solver = solver;
    this.seconds = seconds;
    backend = solver.backend();
  }

  static ExactAssigner from(Settings settings) {
    return new ExactAssigner(
        Solver.from(settings), settings.secondsPerStep(Double.POSITIVE_INFINITY));
  }

  @Override
  public Answer assign(Request request) {
    SolveOptions options = solver.options(request, seconds);
    if (request.goal() instanceof FixedSpectrum spectrum) {
      // Kept, so that a series hears only once that another back end solves the LPs.
      backend = Backends.withDuals(backend, request.notices());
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
