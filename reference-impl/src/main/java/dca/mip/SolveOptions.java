package dca.mip;

import dca.time.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * How a back end should solve a model.
 *
 * @param deadline when to stop and return the incumbent
 * @param threads how many threads to use
 * @param seed the solver's random seed, not negative
 * @param start a feasible value for every variable, if one is known
 */
public record SolveOptions(Deadline deadline, int threads, int seed, double @Nullable [] start) {
  /** One thread, seed 0 and a cold start. */
  public static SolveOptions until(Deadline deadline) {
    return new SolveOptions(deadline, 1, 0, null);
  }

  /** These options with a starting point. */
  public SolveOptions startingFrom(double[] values) {
    return new SolveOptions(deadline, threads, seed, values);
  }

  /** These options with a time limit from now, if that is sooner than their deadline. */
  public SolveOptions atMost(double seconds) {
    return new SolveOptions(deadline.atMost(seconds), threads, seed, start);
  }
}
