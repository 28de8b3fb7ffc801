package dca.exact;

import dca.bounds.ClusterBound;
import dca.covering.internal.ColumnGeneration.Relaxation;
import dca.covering.internal.ColumnGeneration.Use;
import dca.covering.internal.HotSpots;
import dca.covering.internal.ShortfallLp;
import dca.demand.Demand;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.pattern.Effort;
import dca.plan.Certificate;
import dca.plan.LowerBound;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.plan.Solution;
import dca.plan.internal.ReusePattern;
import dca.search.internal.MostServed;
import dca.search.internal.Search;
import dca.search.internal.Searches;
import dca.search.internal.Spectrum;
import dca.search.internal.large.NearSpectrum;
import dca.time.Deadline;
import dca.time.internal.Stopwatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plan that serves the most demand on C channels.
 *
 * <p>Like {@link ExactSolver} it works in rounds of doubling effort, until plan and bound meet. It
 * searches, bounds by {@link ShortfallLp}, dives, and last hands a {@link Shortlist} of patterns to
 * the back end. If the LP serves everything, the question is whether C channels are enough, and
 * goes to {@link ExactSolver}. A network too large for the LP gets the search, and a hot spot's
 * bound.
 *
 * <p>Whenever it stops, the plan is valid and the bound says what it rests on. The paper has no
 * such method. The time is exponential at worst.
 */
@API(status = API.Status.INTERNAL)
public final class SpectrumSolver {
  /** The search's steps at effort 1: few, since a dive often settles the matter. */
  private static final long SEARCH_STEPS = 2000;

  /** Exact pricing's nodes at effort 1. Running out costs only a wait for the next round. */
  private static final long PRICING_NODES = 4_000_000;

  /** Our own searches go first, since a MIP is slower and proves nothing checkable. */
  private static final long FIRST_MIP_EFFORT = 4;

  /** The shortlist allowed for each unit of effort, and at most. */
  private static final int PATTERNS = 5000;

  private static final int MAX_PATTERNS = 100_000;

  /** Effort doubles no further, so that the budgets fit a long. */
  private static final long MAX_EFFORT = 1 << 30;

  /** A solver given less than this hardly gets past loading its model. */
  private static final double MIN_SECONDS = 1;

  /** The share of the time left that hot spots may take, since their bound is weak here. */
  private static final double WINDOW_SHARE = 0.1;

  /** The noise on a pattern's use, which sends each dive down another path. */
  private static final double NOISE = 0.3;

  /**
   * What was found.
   *
   * @param plan a plan within the spectrum
   * @param shortfall what it leaves out, with the bound
   */
  public record Result(Plan plan, Shortfall shortfall) {}

  private final Network network;
  private final Demand demand;
  private final int channels;
  private final Backend backend;
  private final SolveOptions options;
  private final Deadline deadline;
  private final SplittableRandom random;
  private final Stopwatch clock = new Stopwatch();
  private final Search fitting;
  private final Solution start;
  private @Nullable Certificate duals;
  private Plan plan;
  private LowerBound proof;
  private int solversWord;

  private SpectrumSolver(
      Network network, Demand demand, int channels, Backend backend, SolveOptions options) {
    this.network = network;
    this.demand = demand;
    this.channels = channels;
    this.backend = backend;
    this.options = options;
    deadline = options.deadline();
    random = new SplittableRandom(options.seed());
    Certificate cluster = ClusterBound.of(network, demand);
    fitting = Searches.start(network, demand, cluster.bound(), options.seed(), 1);
    start = Solution.of(fitting.best(), cluster);
    plan = start.plan().within(channels);
    proof = start.bound();
  }

  /**
   * The optimum, or at the deadline the best plan and a valid bound. The back end must give duals.
   */
  public static Result solve(
      Network network, Demand demand, int channels, Backend backend, SolveOptions options) {
    SpectrumSolver solver = new SpectrumSolver(network, demand, channels, backend, options);
    if (Searches.suitsNearSearch(network, demand)) {
      solver.searchNear();
    } else if (network.size() > ShortfallLp.MAX_CELLS) {
      solver.searchAlone();
    } else if (solver.open()) {
      solver.run();
    }
    return new Result(solver.plan, solver.shortfall());
  }

  private HotSpots hotSpots() {
    return new HotSpots(network, demand, network.size(), backend::coveringProgram, random);
  }

  private Deadline endOfWindows() {
    return deadline.atMost(WINDOW_SHARE * deadline.remainingSeconds());
  }

  private void searchNear() {
    if (open()) {
      offer(hotSpots().raiseByAll(start, endOfWindows()).bound());
      offer(
          new NearSpectrum(network, demand, channels, options.seed())
              .serve(fitting, Long.MAX_VALUE, shortfall().bound(), deadline));
    }
  }

  private void searchAlone() {
    HotSpots hotSpots = hotSpots();
    Solution bounded = start;
    for (long effort = 1; open(); effort = Math.min(MAX_EFFORT, 2 * effort)) {
      search(plan, effort * demand.total());
      bounded = hotSpots.raise(bounded, endOfWindows());
      offer(bounded.bound());
    }
  }

  private void run() {
    try (ShortfallLp lp = new ShortfallLp(network, demand, start.plan(), random)) {
      for (long effort = 1; open(); effort = Math.min(MAX_EFFORT, 2 * effort)) {
        search(plan, SEARCH_STEPS * effort);
        if (open() && duals == null) {
          bound(lp, new Effort(PRICING_NODES * effort, deadline));
        }
        for (int dive = 0; dive < effort && open(); dive++) {
          search(dive(lp), SEARCH_STEPS);
        }
        if (open() && duals != null && effort >= FIRST_MIP_EFFORT) {
          decideByMip(duals, (int) Math.min(MAX_PATTERNS, PATTERNS * effort));
        }
      }
    }
  }

  private void search(Plan start, long steps) {
    Spectrum spectrum = Spectrum.of(network, channels, start);
    MostServed.improve(spectrum, demand, steps, shortfall().bound(), random, deadline);
    offer(spectrum.plan());
  }

  private void bound(ShortfallLp lp, Effort pricing) {
    duals = lp.prove(demand, channels, pricing, deadline).orElse(null);
    if (duals != null) {
      offer(LowerBound.of(duals));
    } else if (!pricing.exhausted() && open()) {
      Solution whole = ExactSolver.solve(network, demand, backend, shareOfTime());
      offer(whole.plan().within(channels));
      offer(whole.bound());
      duals = whole.optimal() ? whole.certificate() : null;
    }
  }

  /** Fixes the LP's whole channels, or else its fullest pattern, and goes on with what is left. */
  private Plan dive(ShortfallLp lp) {
    List<ReusePattern> fixed = new ArrayList<>();
    while (fixed.size() < channels) {
      Demand left = Diving.leftAfter(fixed, demand);
      List<Use> uses =
          lp.relax(left, channels - fixed.size(), shortfall().bound(), deadline)
              .map(Relaxation::uses)
              .orElse(List.of());
      if (uses.isEmpty()) {
        break;
      }
      int before = fixed.size();
      uses.forEach(use -> fixed.addAll(Collections.nCopies(use.wholeChannels(), use.pattern())));
      if (fixed.size() == before) {
        fixed.add(Diving.largest(uses, NOISE, random));
      }
    }
    return ReusePattern.toPlan(fixed, demand);
  }

  /**
   * Asks for a better plan than the best. Its channels must carry all but so much of the weight.
   */
  private void decideByMip(Certificate weights, int limit) {
    int most = shortfall().unserved() - 1;
    long carried = weights.weightedDemand() - most * Collections.max(weights.weights());
    Certificate lighter = new Certificate(weights.weights(), weights.cap(), carried);
    Shortlist.of(network, demand, channels, List.of(lighter), limit, deadline)
        .ifPresent(list -> decideByMip(list.patterns(), most));
  }

  private void decideByMip(List<ReusePattern> patterns, int most) {
    ShortfallModel cover = new ShortfallModel(demand, patterns, channels, most);
    MipResult result = backend.solve(cover.model(), shareOfTime());
    result
        .values()
        .map(cover::decode)
        .filter(found -> found.highestChannel() <= channels)
        .ifPresent(this::offer);
    solversWord = Math.max(solversWord, Math.min(most + 1, result.countBound()));
  }

  /** As much again as has been spent, so that one hard model starves nothing. */
  private SolveOptions shareOfTime() {
    return options.atMost(Math.max(MIN_SECONDS, clock.seconds()));
  }

  private void offer(Plan other) {
    if (Shortfall.unserved(demand, other) <= Shortfall.unserved(demand, plan)) {
      plan = other;
    }
  }

  private void offer(LowerBound other) {
    Shortfall offered = Shortfall.of(channels, demand, plan, other);
    solversWord = Math.max(solversWord, offered.bound());
    if (offered.proven() > shortfall().proven()) {
      proof = other;
    }
  }

  /** A solver's word that the plan disproves is dropped. */
  private Shortfall shortfall() {
    int unserved = Shortfall.unserved(demand, plan);
    int proven = new Shortfall(channels, unserved, 0, proof).proven();
    return new Shortfall(
        channels, unserved, Math.max(proven, solversWord > unserved ? 0 : solversWord), proof);
  }

  private boolean open() {
    return !shortfall().optimal() && !deadline.expired();
  }
}
