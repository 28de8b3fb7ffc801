package dca.exact;

import dca.covering.internal.ColumnGeneration;
import dca.covering.internal.HotSpots;
import dca.demand.Demand;
import dca.exact.Schedule.Fallback;
import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.pattern.Effort;
import dca.plan.Certificate;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.search.internal.Search;
import dca.search.internal.fewchannels.Searches;
import dca.time.Deadline;
import dca.time.internal.Stopwatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Finds C_t*, the fewest channels, by covering the demand with the fewest patterns. A pattern is a
 * set of cells that can share a channel.
 *
 * <p>It works in rounds of doubling effort, and stops when plan and bound meet. A round has these
 * stages, each a method below, and {@link Schedule} gives each its work and time:
 *
 * <ol>
 *   <li>Search for a better plan, as {@link Searches} chooses.
 *   <li>On a large network, bound by its hot spots.
 *   <li>Bound by the covering LP, in which a pattern may be used a fractional number of times.
 *   <li>Dive: round that LP to a plan, a few channels at a time.
 *   <li>Gather duals: weights for the cells, under which only heavy patterns can serve.
 *   <li>Close the gap on the shortlist of such patterns.
 *   <li>As a last resort, hand the strengthened integer program to the back end.
 * </ol>
 *
 * <p>Whenever it stops, the plan is valid and the bound says what it rests on. Given time, the last
 * stage settles any network whose model fits in memory. The paper has no such method; this one
 * adapts Mehrotra and Trick's for graph colouring (INFORMS Journal on Computing 8, 1996). The
 * problem is NP-hard, so the time is exponential at worst. Memory is bounded by the pool of
 * patterns, the shortlist and the limit on a model's size.
 */
@API(status = API.Status.INTERNAL)
public final class ExactSolver {

  /** The search's iterations between two reports: a fraction of a second on any network. */
  private static final long SLICE = 20_000;

  /**
   * A tilt of n multiplies each positive demand by n and adds 1. The first is slight, and keeps the
   * duals nearly as strong; the second spreads them wider.
   */
  private static final int[] TILTS = {30, 6};

  private final Network network;
  private final Demand demand;
  private final Backend backend;
  private final SolveOptions options;
  private final SplittableRandom random;
  private final Schedule schedule;
  private @Nullable ColumnGeneration master;
  private final List<Certificate> duals = new ArrayList<>();
  private final Search search;
  private final Consumer<Solution> listener;
  private final HotSpots hotSpots;
  private final GapCloser gapCloser;
  private Solution best;

  private ExactSolver(
      Network network,
      Demand demand,
      Backend backend,
      SolveOptions options,
      Fallback fallback,
      Consumer<Solution> listener) {
    this.listener = listener;
    this.network = network;
    this.demand = demand;
    this.backend = backend;
    this.options = options;
    schedule = new Schedule(network.size(), options, fallback);
    random = new SplittableRandom(options.seed());
    Certificate first = Searches.firstBound(network, demand);
    search =
        Searches.start(
            network,
            demand,
            first.bound(),
            random.nextLong(),
            options.threads(),
            options.deadline());
    best = Solution.of(search.best(), first);
    hotSpots =
        new HotSpots(network, demand, schedule.maxWindowCells(), backend::coveringProgram, random);
    gapCloser = new GapCloser(network, demand, backend, random, schedule);
  }

  /** The optimum, or at the deadline the best plan and bound. The back end must give duals. */
  public static Solution solve(
      Network network, Demand demand, Backend backend, SolveOptions options) {
    return solve(network, demand, backend, options, unheard -> {});
  }

  /** Solves in the same way, and {@code listener} hears the best solution after every stage. */
  public static Solution solve(
      Network network,
      Demand demand,
      Backend backend,
      SolveOptions options,
      Consumer<Solution> listener) {
    return new ExactSolver(network, demand, backend, options, Fallback.USUAL, listener).solve();
  }

  static Solution solve(
      Network network, Demand demand, Backend backend, SolveOptions options, Fallback fallback) {
    return new ExactSolver(network, demand, backend, options, fallback, unheard -> {}).solve();
  }

  private Solution solve() {
    try {
      run();
      return best;
    } finally {
      if (master != null) {
        master.close();
      }
    }
  }

  /** The optimum with a checked plan, however long it takes. Its bound says what it rests on. */
  public static Solution optimum(Network network, Demand demand, Backend backend) {
    Solution solution = solve(network, demand, backend, SolveOptions.until(Deadline.never()));
    PlanChecker.require(network, demand, solution.plan());
    return solution;
  }

  /** This method in the form that {@link dca.bounds.WindowBound} takes, to solve its windows. */
  public static BiFunction<Network, Demand, Solution> until(Deadline deadline, Backend backend) {
    return (network, demand) -> solve(network, demand, backend, SolveOptions.until(deadline));
  }

  private void run() {
    listener.accept(best);
    for (int round = 0; open(); round++) {
      searchForPlan(Schedule.effortOf(round));
      if (!schedule.isSmall()) {
        advanceTo(hotSpots.raise(best, schedule.forWindows()));
      }
      int lpRound = round - schedule.firstLpRound();
      if (open() && lpRound >= 0) {
        long effort = Schedule.effortOf(lpRound);
        Deadline endOfLp = schedule.forLp();
        boundByLp(Schedule.pricing(effort, endOfLp), endOfLp);
        dive(effort, endOfLp);
        Deadline endOfProof = schedule.forProof();
        gatherDuals(Schedule.pricing(effort, endOfProof), endOfProof);
        closeGap(effort, endOfProof);
      }
      if (open() && round >= schedule.lastResortRound()) {
        lastResort();
      }
    }
  }

  private void searchForPlan(long effort) {
    search(Schedule.searchIterations(effort, best.channels()), options.deadline());
    if (!schedule.isSmall()) {
      search(Long.MAX_VALUE, schedule.forSearch());
    }
  }

  /** Searches in slices, so that the listener hears of a plan soon. */
  private void search(long iterations, Deadline deadline) {
    Stopwatch spent = new Stopwatch();
    for (long left = iterations; left > 0 && open() && !deadline.expired(); left -= SLICE) {
      advanceTo(best.improvedBy(search.run(Math.min(left, SLICE), best.lowerBound(), deadline)));
    }
    schedule.searched(spent.seconds());
  }

  /** Stops early if the LP cannot raise the bound, since a dive may then finish the job. */
  private void boundByLp(Effort pricing, Deadline deadline) {
    if (duals.isEmpty() && schedule.isSmall()) {
      prove(demand, best.lowerBound(), pricing, deadline);
    } else if (duals.isEmpty()) {
      for (int known = 0; open() && known < best.lowerBound(); ) {
        known = best.lowerBound();
        lp().raise(known, pricing, deadline).map(best::improvedBy).ifPresent(this::advanceTo);
      }
    }
  }

  private void dive(long dives, Deadline deadline) {
    Diving diving = new Diving(network, demand, lp(), random, deadline);
    for (int dive = 0; dive < dives && open() && !deadline.expired(); dive++) {
      diving
          .dive(best.lowerBound(), schedule.tailIterations())
          .map(best::improvedBy)
          .ifPresent(this::advanceTo);
    }
  }

  /**
   * A hot spot's duals weigh few cells, and so strike out few patterns. Tilting the demand, a
   * little more for every cell, brings out duals that weigh the whole network and are nearly as
   * strong.
   */
  private void gatherDuals(Effort pricing, Deadline deadline) {
    if (open() && duals.isEmpty()) {
      prove(demand, 0, pricing, deadline);
    }
    for (int parts : TILTS) {
      if (open() && !duals.isEmpty() && duals.size() <= TILTS.length) {
        int[] tilted =
            Arrays.stream(demand.toArray())
                .map(units -> units == 0 ? 0 : units * parts + 1)
                .toArray();
        prove(Demand.of(tilted), 0, pricing, deadline);
      }
    }
  }

  /** Goes on for as long as each try raises the bound. */
  private void closeGap(long effort, Deadline deadline) {
    int tried = -1;
    while (open() && tried < best.lowerBound()) {
      tried = best.lowerBound();
      advanceTo(gapCloser.decide(best, lp(), duals, effort, deadline));
    }
  }

  private void lastResort() {
    if (Formulation.fits(network.size(), best.channels())) {
      advanceTo(
          MipSolve.improve(
              network, demand, best, Formulation.STRENGTHENED, backend, schedule.forMip()));
    }
  }

  /** Takes a stage's result, which is never worse than what the stage was given. */
  private void advanceTo(Solution found) {
    best = found;
    listener.accept(best);
  }

  private boolean open() {
    return !best.optimal() && !options.deadline().expired();
  }

  /** The covering LP of the whole network, begun from the best plan when it is first needed. */
  private ColumnGeneration lp() {
    if (master == null) {
      master = new ColumnGeneration(network, demand, best.plan(), backend::coveringProgram, random);
    }
    return master;
  }

  private void prove(Demand required, int known, Effort pricing, Deadline deadline) {
    lp().prove(required, known, pricing, deadline)
        .ifPresent(
            certificate -> {
              duals.add(0, certificate);
              advanceTo(best.improvedBy(certificate));
            });
  }
}
