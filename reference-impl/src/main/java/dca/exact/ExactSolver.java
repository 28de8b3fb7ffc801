package dca.exact;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.heuristic.Policy;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.pattern.Effort;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.SearchProof;
import dca.plan.Solution;
import dca.search.LocalSearch;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds C_t* by covering the demand with the fewest reuse patterns.
 *
 * <p>It works in rounds of doubling effort, and stops when plan and bound meet. A round runs the
 * local search, raises the bound by the covering LP (on windows first, if the network is large),
 * dives for a plan, and tries to close what gap is left on the patterns that reduced-cost fixing
 * leaves, by an exhaustive search, exact rounding or a MIP. If that leaves too many patterns, the
 * strengthened compact model takes over, which makes the method complete.
 */
public final class ExactSolver {
  private static final long SEARCH_ITERATIONS = 1000;
  private static final long PRICING_NODES = 4_000_000;
  private static final long TAIL_ITERATIONS = 8000;
  private static final long COVER_NODES = 20_000_000;

  /** A tilt adds one part in so many to each cell's demand. */
  private static final int[] TILTS = {30, 6};

  private static final double MIN_MIP_SECONDS = 0.3;
  private static final int CLOSING_PATTERNS = 20_000;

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
    static final Patience USUAL = new Patience(100_000, 8);
  }

  private final Network network;
  private final Demand demand;
  private final Backend backend;
  private final SolveOptions options;
  private final Patience patience;
  private final SplittableRandom random;
  private final Deadline clock = Deadline.never();
  private @Nullable ColumnGeneration master;
  private final List<Certificate> duals = new ArrayList<>();
  private @Nullable Shortlist shortlist;
  private Solution best;

  private ExactSolver(
      Network network, Demand demand, Backend backend, SolveOptions options, Patience patience) {
    this.patience = patience;
    this.network = network;
    this.demand = demand;
    this.backend = backend;
    this.options = options;
    random = new SplittableRandom(options.seed());
    best = HeuristicSolver.solve(network, demand, Policy.MEDIAN);
  }

  /**
   * The optimum, or at the deadline the best plan and a valid bound. The back end must give duals.
   */
  public static Solution solve(
      Network network, Demand demand, Backend backend, SolveOptions options) {
    return solve(network, demand, backend, options, Patience.USUAL);
  }

  static Solution solve(
      Network network, Demand demand, Backend backend, SolveOptions options, Patience patience) {
    ExactSolver solver = new ExactSolver(network, demand, backend, options, patience);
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

  private boolean open() {
    return !best.optimal() && !options.deadline().expired();
  }

  private void run() {
    Deadline deadline = options.deadline();
    LocalSearch search = new LocalSearch(network, best.plan(), random.nextLong());
    HotSpots hotSpots =
        new HotSpots(network, demand, network.size() * 2 / 3, backend::coveringProgram, random);
    for (int round = 0; open(); round++) {
      long effort = 1L << Math.min(round, 30);
      // An iteration tries every channel, so at high demand the time is better spent on dives.
      long iterations = SEARCH_ITERATIONS * effort / Math.max(1, best.channels() / 32);
      best = best.improvedBy(search.run(iterations, best.lowerBound(), deadline));
      if (network.size() > SMALL) {
        best = hotSpots.raise(best, deadline.atMost(deadline.remainingSeconds() / 4));
      }
      if (open() && round >= firstWholeRound()) {
        attackWholeNetwork(1L << Math.min(round - firstWholeRound(), 30));
      }
      if (open()
          && round >= firstWholeRound() + patience.lastResortRound()
          && Formulation.fits(network.size(), best.channels())) {
        best =
            MipSolve.improve(
                network, demand, best, Formulation.STRENGTHENED, backend, shareOfTime());
      }
    }
  }

  /**
   * The LP's cost climbs steeply with size, so the search gets a longer lead on larger networks.
   */
  private int firstWholeRound() {
    return network.size() <= SMALL
        ? 0
        : (int) Math.ceil(2 + 3 * Math.log((double) network.size() / SMALL) / Math.log(2));
  }

  private void attackWholeNetwork(long effort) {
    Deadline deadline = options.deadline();
    if (master == null) {
      master = new ColumnGeneration(network, demand, best.plan(), backend::coveringProgram, random);
    }
    Effort pricing = new Effort(PRICING_NODES * effort, deadline);
    if (duals.isEmpty()) {
      prove(master, demand, best.lowerBound(), pricing);
    }
    Diving diving = new Diving(network, demand, master, random, deadline);
    for (int dive = 0; dive < effort && open(); dive++) {
      diving
          .dive(best.lowerBound(), TAIL_ITERATIONS)
          .ifPresent(plan -> best = best.improvedBy(plan));
    }
    if (open() && duals.isEmpty()) {
      prove(master, demand, 0, pricing);
    }
    addTiltedDuals(master, pricing);
    int bound = -1;
    while (open() && bound < best.lowerBound()) {
      bound = best.lowerBound();
      decide(master, bound, effort);
    }
  }

  /**
   * A hot spot's duals weigh few cells, and so strike out few patterns. Tilting the demand brings
   * out the duals that weigh the whole network and are nearly as strong.
   */
  private void addTiltedDuals(ColumnGeneration lp, Effort pricing) {
    for (int parts : TILTS) {
      if (open() && !duals.isEmpty() && duals.size() <= TILTS.length) {
        int[] tilted =
            Arrays.stream(demand.toArray())
                .map(units -> units == 0 ? 0 : units * parts + 1)
                .toArray();
        prove(lp, Demand.of(tilted), 0, pricing);
      }
    }
  }

  /** Tries to find a plan of so many channels, or to show that there is none. */
  private void decide(ColumnGeneration lp, int channels, long effort) {
    if (shortlist == null || shortlist.channels() != channels) {
      shortlist =
          Shortlist.of(
                  network,
                  demand,
                  channels,
                  duals,
                  (int) Math.min(patience.maxPatterns(), CLOSING_PATTERNS * effort),
                  options.deadline())
              .orElse(null);
    }
    if (shortlist == null) {
      return;
    }
    if (channels <= CoverSearch.MAX_CHANNELS) {
      Effort nodes = new Effort(COVER_NODES * effort, options.deadline());
      Optional<List<int[]>> cover = CoverSearch.find(shortlist, demand, channels, nodes);
      if (!nodes.exhausted()) {
        SearchProof proof = shortlist.proof();
        best =
            cover
                .map(
                    patterns ->
                        best.improvedBy(
                            Plan.ofPatterns(network.size(), patterns).trimmedTo(demand)))
                .orElseGet(() -> best.improvedBy(proof));
        return;
      }
    } else {
      Shortlist list = shortlist;
      for (int attempt = 0; attempt < effort && open(); attempt++) {
        lp.relax(demand, channels, options.deadline())
            .flatMap(relaxation -> BasisRounding.round(demand, relaxation.uses(), list, random))
            .filter(plan -> PlanChecker.check(network, demand, plan).valid())
            .ifPresent(plan -> best = best.improvedBy(plan));
      }
    }
    if (open() && effort > 2) {
      best = shortlist.decideByMip(network, demand, best, backend, shareOfTime());
    }
  }

  /** A MIP may run for a share of the time spent so far, so that one hard model starves nothing. */
  private SolveOptions shareOfTime() {
    return options.atMost(Math.max(MIN_MIP_SECONDS, clock.elapsedSeconds() / 3));
  }

  private void prove(ColumnGeneration lp, Demand required, int known, Effort pricing) {
    lp.prove(required, known, pricing, options.deadline())
        .ifPresent(
            certificate -> {
              duals.add(0, certificate);
              best = best.improvedBy(certificate);
            });
  }
}
