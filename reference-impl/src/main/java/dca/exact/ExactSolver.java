package dca.exact;

import dca.bounds.internal.KernelBound;
import dca.covering.internal.ColumnGeneration;
import dca.covering.internal.HotSpots;
import dca.demand.Demand;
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
import dca.search.internal.Searches;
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
 * stages, each a method below:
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
  /** The local search's iterations at effort 1: few, since the LP often settles the matter. */
  private static final long SEARCH_ITERATIONS = 1000;

  /** An iteration tries every channel, so beyond this many it gets fewer and dives get the time. */
  private static final int CHANNELS_PER_SHARE = 32;

  /** A fraction of a second on any network. */
  private static final long SLICE = 20_000;

  /**
   * Beyond this many cells a proof is unlikely, so the plan gets most of the time, and each stage
   * of bounding a limit.
   */
  private static final int WIDE = 200;

  /**
   * The other stages grow far faster with size than the search. So beyond a small network, each
   * round first brings the search up to a share of the time spent.
   */
  private static final double SEARCH_SHARE = 0.15;

  private static final double WIDE_SEARCH_SHARE = 0.75;

  /** Enough for the small windows, which give most of a bound. */
  private static final double MIN_BOUND_SECONDS = 0.5;

  /** Exact pricing's nodes at effort 1. Running out costs only a wait for the next round. */
  private static final long PRICING_NODES = 4_000_000;

  /**
   * A tilt adds one part in so many to each cell's demand. The first is slight, and keeps the duals
   * nearly as strong; the second spreads them wider.
   */
  private static final int[] TILTS = {30, 6};

  /** A solver given less than this hardly gets past loading its model. */
  private static final double MIN_MIP_SECONDS = 0.3;

  /** Effort doubles no more often, so that the budgets fit a long. */
  private static final int MAX_DOUBLINGS = 30;

  /**
   * Up to this many cells the LP of the whole network is quick, and windows are not worth trying.
   */
  private static final int SMALL = 64;

  /**
   * When the method turns from its own searches to the compact model.
   *
   * @param maxPatterns the longest shortlist, which bounds its memory
   * @param lastResortRound the round from which the compact model gets a share of the time
   */
  record Patience(int maxPatterns, int lastResortRound) {
    /** Some megabytes of patterns, and 255 times the first effort spent on our own searches. */
    static final Patience USUAL = new Patience(100_000, 8);
  }

  private final Network network;
  private final Demand demand;
  private final Backend backend;
  private final SolveOptions options;
  private final Patience patience;
  private final SplittableRandom random;
  private final Stopwatch clock = new Stopwatch();
  private @Nullable ColumnGeneration master;
  private final List<Certificate> duals = new ArrayList<>();
  private final Search search;
  private final Consumer<Solution> listener;
  private final HotSpots hotSpots;
  private final GapCloser gapCloser;
  private Solution best;

  /** When the present stages' work on the whole LP must end. */
  private Deadline stage = Deadline.never();

  private double searchSeconds;

  private ExactSolver(
      Network network,
      Demand demand,
      Backend backend,
      SolveOptions options,
      Patience patience,
      Consumer<Solution> listener) {
    this.listener = listener;
    this.patience = patience;
    this.network = network;
    this.demand = demand;
    this.backend = backend;
    this.options = options;
    random = new SplittableRandom(options.seed());
    Certificate first = KernelBound.orClusterBound(network, demand);
    search = Searches.start(network, demand, first.bound(), random.nextLong(), options.threads());
    best = Solution.of(search.best(), first);
    // A window of more than two thirds of the cells costs nearly as much as the whole LP.
    hotSpots =
        new HotSpots(network, demand, network.size() * 2 / 3, backend::coveringProgram, random);
    gapCloser =
        new GapCloser(network, demand, backend, random, patience.maxPatterns(), this::shareOfTime);
  }

  /**
   * The optimum, or at the deadline the best plan and a valid bound. The back end must give duals.
   */
  public static Solution solve(
      Network network, Demand demand, Backend backend, SolveOptions options) {
    return solve(network, demand, backend, options, Patience.USUAL);
  }

  /** The same, and a listener hears of the best so far after every stage. */
  public static Solution solve(
      Network network,
      Demand demand,
      Backend backend,
      SolveOptions options,
      Consumer<Solution> listener) {
    return solve(new ExactSolver(network, demand, backend, options, Patience.USUAL, listener));
  }

  static Solution solve(
      Network network, Demand demand, Backend backend, SolveOptions options, Patience patience) {
    return solve(new ExactSolver(network, demand, backend, options, patience, unheard -> {}));
  }

  private static Solution solve(ExactSolver solver) {
    try {
      solver.run();
      return solver.best;
    } finally {
      if (solver.master != null) {
        solver.master.close();
      }
    }
  }

  /** The optimum with a checked plan, however long it takes. Its bound says what it rests on. */
  public static Solution optimum(Network network, Demand demand, Backend backend) {
    Solution solution = solve(network, demand, backend, SolveOptions.until(Deadline.never()));
    PlanChecker.require(network, demand, solution.plan());
    return solution;
  }

  /**
   * This method as a function of a network and its demand, as {@link dca.bounds.WindowBound} takes
   * it.
   */
  public static BiFunction<Network, Demand, Solution> until(Deadline deadline, Backend backend) {
    return (network, demand) -> solve(network, demand, backend, SolveOptions.until(deadline));
  }

  private void run() {
    for (int round = 0; open(); round++) {
      searchForPlan(effortOf(round));
      boundByHotSpots();
      int lpRound = round - firstLpRound();
      if (open() && lpRound >= 0) {
        long effort = effortOf(lpRound);
        startStage(WIDE);
        boundByLp(new Effort(PRICING_NODES * effort, stage));
        dive(effort);
        startStage(SMALL);
        gatherDuals(new Effort(PRICING_NODES * effort, stage));
        closeGap(effort);
      }
      if (open() && lpRound >= patience.lastResortRound()) {
        lastResort();
      }
    }
  }

  private void searchForPlan(long effort) {
    long iterations =
        SEARCH_ITERATIONS * effort / Math.max(1, best.channels() / CHANNELS_PER_SHARE);
    search(iterations, options.deadline());
    if (network.size() > SMALL) {
      double share = isWide() ? WIDE_SEARCH_SHARE : SEARCH_SHARE;
      search(
          Long.MAX_VALUE,
          options.deadline().atMost(Math.max(0, share * clock.seconds() - searchSeconds)));
    }
  }

  /** In slices, so that the listener hears of a plan soon. */
  private void search(long iterations, Deadline deadline) {
    Stopwatch spent = new Stopwatch();
    for (long left = iterations; left > 0 && open() && !deadline.expired(); left -= SLICE) {
      best = best.improvedBy(search.run(Math.min(left, SLICE), best.lowerBound(), deadline));
    }
    searchSeconds += spent.seconds();
  }

  /** The windows of one size may take a quarter of the time left. */
  private void boundByHotSpots() {
    if (network.size() > SMALL) {
      double seconds = options.deadline().remainingSeconds() / 4;
      best =
          hotSpots.raise(
              best,
              options.deadline().atMost(isWide() ? Math.min(seconds, timeForBounds()) : seconds));
    }
  }

  /** Stops early if the LP cannot raise the bound, since a dive may then finish the job. */
  private void boundByLp(Effort pricing) {
    if (duals.isEmpty() && network.size() <= SMALL) {
      prove(demand, best.lowerBound(), pricing);
    } else if (duals.isEmpty()) {
      for (int known = 0; open() && known < best.lowerBound(); ) {
        known = best.lowerBound();
        best = lp().raise(known, pricing, stage).map(best::improvedBy).orElse(best);
      }
    }
  }

  private void dive(long dives) {
    Diving diving = new Diving(network, demand, lp(), random, stage);
    for (int dive = 0; dive < dives && open() && !stage.expired(); dive++) {
      best = diving.dive(best.lowerBound()).map(best::improvedBy).orElse(best);
    }
  }

  /**
   * A hot spot's duals weigh few cells, and so strike out few patterns. Tilting the demand, a
   * little more for every cell, brings out duals that weigh the whole network and are nearly as
   * strong.
   */
  private void gatherDuals(Effort pricing) {
    if (open() && duals.isEmpty()) {
      prove(demand, 0, pricing);
    }
    for (int parts : TILTS) {
      if (open() && !duals.isEmpty() && duals.size() <= TILTS.length) {
        int[] tilted =
            Arrays.stream(demand.toArray())
                .map(units -> units == 0 ? 0 : units * parts + 1)
                .toArray();
        prove(Demand.of(tilted), 0, pricing);
      }
    }
  }

  /** Goes on for as long as each try raises the bound. */
  private void closeGap(long effort) {
    int tried = -1;
    while (open() && tried < best.lowerBound()) {
      tried = best.lowerBound();
      best = gapCloser.decide(best, lp(), duals, effort, stage);
    }
  }

  private void lastResort() {
    if (Formulation.fits(network.size(), best.channels())) {
      best =
          MipSolve.improve(network, demand, best, Formulation.STRENGTHENED, backend, shareOfTime());
    }
  }

  /** Limits the next stages' time, if the network has more than so many cells. */
  private void startStage(int cells) {
    stage =
        network.size() > cells ? options.deadline().atMost(timeForBounds()) : options.deadline();
  }

  private boolean isWide() {
    return network.size() > WIDE;
  }

  private double timeForBounds() {
    return Math.max(MIN_BOUND_SECONDS, (1 - WIDE_SEARCH_SHARE) * clock.seconds());
  }

  private boolean open() {
    listener.accept(best);
    return !best.optimal() && !options.deadline().expired();
  }

  private static long effortOf(int round) {
    return 1L << Math.min(round, MAX_DOUBLINGS);
  }

  /**
   * The LP's cost climbs steeply with size, so the search gets a lead on a large network: two
   * rounds, and three more for each doubling of the cells, as suits a cubic cost.
   */
  private int firstLpRound() {
    return network.size() <= SMALL
        ? 0
        : (int) Math.ceil(2 + 3 * Math.log((double) network.size() / SMALL) / Math.log(2));
  }

  /** The covering LP of the whole network, begun from the best plan when it is first needed. */
  private ColumnGeneration lp() {
    if (master == null) {
      master = new ColumnGeneration(network, demand, best.plan(), backend::coveringProgram, random);
    }
    return master;
  }

  /** A MIP may run for a third of the time spent so far, so that one hard model starves nothing. */
  private SolveOptions shareOfTime() {
    return options.atMost(Math.max(MIN_MIP_SECONDS, clock.seconds() / 3));
  }

  private void prove(Demand required, int known, Effort pricing) {
    lp().prove(required, known, pricing, stage)
        .ifPresent(
            certificate -> {
              duals.add(0, certificate);
              best = best.improvedBy(certificate);
            });
  }
}
