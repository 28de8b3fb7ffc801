package dca.method.exact;

import dca.demand.Demand;
import dca.formulation.pattern.PatternStack;
import dca.method.exact.Schedule.Fallback;
import dca.method.search.Search;
import dca.method.search.Searches;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Finds C_t*, the fewest channels, by covering the demand with the fewest patterns. A pattern is a
 * set of cells that can share a channel.
 *
 * <p>It has these stages, which take {@link Turns} until plan and bound meet. {@link Schedule}
 * gives each its work and its share of the time.
 *
 * <ol>
 *   <li>{@link SearchStage} looks for a better plan.
 *   <li>{@link WindowStage} bounds a large network by parts of it.
 *   <li>{@link DiveStage} solves the covering LP, in which a pattern may be used a fractional
 *       number of times, and rounds it to plans.
 *   <li>{@link GraphStage} has quicker proofs for a network in which only conflicts matter.
 *   <li>{@link GapStage} tries all patterns that are heavy enough for a plan at the bound.
 *   <li>{@link MipStage} is the last resort.
 * </ol>
 *
 * <p>Whenever it stops, the plan is valid and the bound says what it rests on. Given time, the last
 * stage settles any network whose model fits in memory. The paper has no such method; this one
 * adapts Mehrotra and Trick's for graph colouring (INFORMS Journal on Computing 8, 1996). The
 * problem is NP-hard, so the time is exponential at worst. Memory is bounded by the pool of
 * patterns, the shortlist and the limit on a model's size.
 */
public final class ExactSolver {
  private ExactSolver() {}

  /** The optimum, or at the deadline the best plan and bound. */
  public static Solution solve(
      Network network, Demand demand, Backend backend, SolveOptions options) {
    return solve(network, demand, backend, options, unheard -> {});
  }

  /** Solves in the same way, and {@code listener} hears the best solution whenever it changes. */
  public static Solution solve(
      Network network,
      Demand demand,
      Backend backend,
      SolveOptions options,
      Consumer<Solution> listener) {
    return solve(network, demand, backend, options, Fallback.USUAL, listener);
  }

  static Solution solve(
      Network network, Demand demand, Backend backend, SolveOptions options, Fallback fallback) {
    return solve(network, demand, backend, options, fallback, unheard -> {});
  }

  private static Solution solve(
      Network network,
      Demand demand,
      Backend backend,
      SolveOptions options,
      Fallback fallback,
      Consumer<Solution> listener) {
    // A deadline of its own, which ends when plan and bound meet.
    Deadline deadline = options.deadline().atMost(Double.POSITIVE_INFINITY);
    boolean sideBySide = Schedule.runsSideBySide(network, options);
    int threads = options.threads() - (sideBySide ? 1 : 0);
    Schedule schedule =
        new Schedule(
            network.size(), new SolveOptions(deadline, threads, options.seed(), null), fallback);
    SplittableRandom random = new SplittableRandom(options.seed());
    Certificate first = Searches.firstBound(network, demand);
    Search search =
        Searches.start(network, demand, first.bound(), random.nextLong(), threads, deadline);
    Incumbent incumbent = new Incumbent(Solution.of(search.best(), first), deadline, listener);
    if (incumbent.isOpen()) {
      Turns turns = new Turns(deadline);
      Task task = new Task(network, demand, backend, schedule, incumbent);
      addStages(turns, task, search, random);
      if (schedule.isSmall()) {
        turns.rotate();
      } else {
        turns.shareByProgress(sideBySide);
      }
    }
    return incumbent.best();
  }

  private static void addStages(Turns turns, Task task, Search search, SplittableRandom random) {
    Schedule schedule = task.schedule();
    turns.add(new SearchStage(task, search), schedule.searchShare());
    if (!schedule.isSmall()) {
      turns.add(new WindowStage(task, random.split()), Schedule.FULL_SHARE);
    }
    if (schedule.solvesLp()) {
      WholeLp lp = new WholeLp(task, random.split());
      turns.add(new DiveStage(task, lp), schedule.diveShare());

      if (new PatternStack(task.network(), task.demand().activeCells()).isPairwise()) {
        turns.add(new GraphStage(task), Schedule.HALF_SHARE);
      }
      // Beyond a small network a dive may be under way, on another thread or between its turns.
      WholeLp forGap = schedule.isSmall() ? lp : new WholeLp(task, random.split());
      turns.add(new GapStage(task, forGap), schedule.diveShare() / 2);
    }
    turns.add(new MipStage(task, turns::round), Schedule.SMALL_SHARE);
  }

  /** The optimum with a checked plan, however long it takes. Its bound says what it rests on. */
  public static Solution optimum(Network network, Demand demand, Backend backend) {
    Solution solution = solve(network, demand, backend, SolveOptions.until(Deadline.never()));
    PlanChecker.require(network, demand, solution.plan());
    return solution;
  }
}
