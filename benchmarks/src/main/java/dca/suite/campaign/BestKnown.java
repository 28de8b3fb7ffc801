package dca.suite.campaign;

import dca.exact.ExactSolver;
import dca.mip.SolveOptions;
import dca.mip.highs.HighsBackend;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;

/**
 * What the covering solver knows of a problem, against which the back ends are checked.
 *
 * @param channels the best plan's channels
 * @param bound a lower bound that rests on no solver's word
 */
public record BestKnown(int channels, int bound) {
  private static final double SECONDS = 30;

  /** Solves a problem for at most half a minute. */
  public static BestKnown of(Problem problem) {
    Solution solution =
        ExactSolver.solve(
            problem.network(),
            problem.demand(),
            new HighsBackend(),
            SolveOptions.until(Deadline.after(SECONDS)));
    return new BestKnown(
        PlanChecker.require(problem.network(), problem.demand(), solution.plan()).channels(),
        solution.bound().proven());
  }
}
