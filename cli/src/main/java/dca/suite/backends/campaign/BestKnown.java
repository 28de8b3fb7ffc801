package dca.suite.backends.campaign;

import dca.method.exact.ExactSolver;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.mip.highs.HighsBackend;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;

/**
 * What is known of a problem without the entrants, against which they are checked.
 *
 * @param channels the best plan's channels
 * @param bound a lower bound that rests on no solver's word
 * @param exactSeconds our exact method's time for a proof: infinite if it found none, and NaN if it
 *     was not run
 */
public record BestKnown(int channels, int bound, double exactSeconds) {
  /** The exact method's least time limit for a problem that comes with no plan and bound. */
  private static final double LEAST_SECONDS = 30;

  /**
   * Runs the exact method, unless the problem fixes channels in advance, which that method cannot
   * do.
   */
  static BestKnown of(Problem problem, double limit) {
    if (problem.held().isPresent()) {
      return problem.known().orElseThrow();
    }
    Backend highs = new HighsBackend();
    highs.version();
    Deadline deadline =
        Deadline.after(problem.known().isPresent() ? limit : Math.max(limit, LEAST_SECONDS));
    Solution solution =
        ExactSolver.solve(problem.network(), problem.demand(), highs, SolveOptions.until(deadline));
    double seconds = solution.optimal() ? deadline.elapsedSeconds() : Double.POSITIVE_INFINITY;
    int channels =
        PlanChecker.require(problem.network(), problem.demand(), solution.plan()).channels();
    BestKnown given = problem.known().orElse(new BestKnown(channels, 0, seconds));
    return new BestKnown(
        Math.min(channels, given.channels()),
        Math.max(solution.bound().proven(), given.bound()),
        seconds);
  }
}
