package dca.method;

import dca.method.ChannelAssigner.Request;
import dca.mip.Backend;
import dca.mip.SolveOptions;

/**
 * A MIP back end, and how an assigner runs it.
 *
 * @param backend the back end
 * @param threads its threads
 * @param seed its random seed, not negative
 */
public record Solver(Backend backend, int threads, int seed) {

  /** The options for one step. */
  SolveOptions options(Request request, double seconds) {
    return new SolveOptions(request.deadline().atMost(seconds), threads, seed, null);
  }
}
