package dca.method;

import dca.mip.Backend;
import java.util.Optional;

/** The exact method under a time limit, or the search where no back end loads. */
final class AutoAssigner implements ChannelAssigner {
  private final Backend backend;
  private final ExactAssigner exact;
  private final SearchAssigner search;

  AutoAssigner(Settings settings) {
    Solver solver = Solver.from(settings);
    double seconds = settings.secondsPerStep(SearchAssigner.DEFAULT_SECONDS);
    backend = solver.backend();
    exact = new ExactAssigner(solver, seconds);
    // Only the fallback takes the iterations, so they stay reported as ignored.
    search =
        new SearchAssigner(
            seconds,
            settings.iterations.peek().orElse(Long.MAX_VALUE),
            solver.seed(),
            solver.threads());
  }

  @Override
  public Answer assign(Request request) {
    Optional<String> reason = Backends.whyUnavailable(backend);
    reason.ifPresent(
        why ->
            request
                .notices()
                .accept("Using the search alone: no MIP back end is available (" + why + ")."));
    return (reason.isEmpty() ? exact : search).assign(request);
  }
}
