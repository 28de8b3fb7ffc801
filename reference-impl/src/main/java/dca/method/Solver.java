package dca.method;

import dca.method.ChannelAssigner.Request;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import org.apiguardian.api.API;

/**
 * A MIP back end, and how an assigner runs it.
 *
 * @param backend the back end
 * @param threads its threads
 * @param seed its random seed, not negative
 */
@API(status = API.Status.MAINTAINED)
public record Solver(Backend backend, int threads, int seed) {
  static Solver from(Settings settings) {
    return new Solver(
        settings.backend.or(Backends.named(Backends.AUTO, settings::notice)),
        settings.threads.or(1),
        settings.seed.or(0));
  }

  /** The options for one step. */
  SolveOptions options(Request request, double seconds) {
    return new SolveOptions(request.deadline().atMost(seconds), threads, seed, null);
  }
}
