package dca.method.exact;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.method.exact.covering.ColumnGeneration.Relaxation;
import dca.method.exact.covering.ColumnGeneration.Use;
import dca.method.exact.covering.CoveringSimplex;
import dca.method.exact.covering.HotSpots;
import dca.method.exact.covering.ShortfallLp;
import dca.method.search.Search;
import dca.method.search.Searches;
import dca.method.search.SpectrumSearch;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.ClusterBound;
import dca.plan.Certificate;
import dca.plan.LowerBound;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.plan.Solution;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plan that serves the most demand on C channels.
 *
 * <p>Like {@link ExactSolver} it works in the rounds of a {@link Schedule}, until plan and bound
 * meet. It searches, bounds by {@link ShortfallLp}, dives, and last hands a {@link Shortlist} of
 * patterns to the back end. If the LP serves everything, the question is whether C channels are
 * enough, and goes to {@link ExactSolver}. A network too large for the LP gets the search, and a
 * hot spot's bound.
 *
 * <p>Whenever it stops, the plan is valid and the bound says what it rests on. The paper has no
 * such method. The time is exponential at worst.
 */
public final class SpectrumSolver {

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
  private final Deadline deadline;
  private final SplittableRandom random;
  private final Schedule schedule;
  private final SpectrumSearch search;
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
    schedule = new Schedule(network.size(), options, Schedule.Fallback.USUAL);
    deadline = options.deadline();
    random = new SplittableRandom(options.seed());
    Certificate cluster = ClusterBound.of(network, demand);
    Search fitting = Searches.start(network, demand, cluster.bound(), options.seed(), 1, deadline);
    search = new SpectrumSearch(network, demand, channels, fitting);
    start = Solution.of(fitting.best(), cluster);
    plan = start.plan().within(channels);
    proof = start.bound();
  }

  /** The optimum, or at the deadline the best plan and bound. */
  public static Result solve(
      Network network, Demand demand, int channels, Backend backend, SolveOptions options) {
    SpectrumSolver solver = new SpectrumSolver(network, demand, channels, backend, options);
    if (solver.open()) {
      solver.run(options.seed());
    }
    return new Result(solver.plan, solver.shortfall());
  }

  private void run(int seed) {
    HotSpots hotSpots = new HotSpots(network, demand, network.size(), CoveringSimplex::new, random);
    if (!search.resumes()) {
      offer(hotSpots.raiseByAll(start, schedule.forSpectrumWindows()).bound());
      searchFrom(plan, Long.MAX_VALUE, new SplittableRandom(seed));
    } else if (schedule.solvesSpectrumLp()) {
      roundsWithLp();
    } else {
      roundsWithHotSpots(hotSpots);
    }
  }

  private void roundsWithHotSpots(HotSpots hotSpots) {
    Solution bounded = start;
    for (int round = 0; open(); round++) {
      searchFrom(plan, Schedule.effortOf(round) * demand.total(), random);
      bounded = hotSpots.raise(bounded, schedule.forSpectrumWindows());
      offer(bounded.bound());
    }
  }

  private void roundsWithLp() {
    ShortfallLp lp = new ShortfallLp(network, demand, start.plan(), random);
    for (int round = 0; open(); round++) {
      long effort = Schedule.effortOf(round);
      searchFrom(plan, Schedule.SPECTRUM_SEARCH_STEPS * effort, random);
      if (open() && duals == null) {
        bound(lp, Schedule.pricing(effort, deadline));
      }
      for (int dive = 0; dive < effort && open(); dive++) {
        searchFrom(dive(lp), Schedule.SPECTRUM_SEARCH_STEPS, random);
      }
      if (open() && duals != null && effort >= Schedule.FIRST_MIP_EFFORT) {
        decideByMip(duals, schedule.shortlistLimit(Schedule.SPECTRUM_SHORTLIST_PATTERNS * effort));
      }
    }
  }

  private void searchFrom(Plan from, long steps, SplittableRandom draws) {
    offer(search.improve(from, steps, shortfall().bound(), draws, deadline));
  }

  private void bound(ShortfallLp lp, Effort pricing) {
    duals = lp.prove(demand, channels, pricing, deadline).orElse(null);
    if (duals != null) {
      offer(LowerBound.of(duals));
    } else if (!pricing.exhausted() && open()) {
      Solution whole = ExactSolver.solve(network, demand, backend, schedule.forSpectrumMip());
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
      Diving.fixNext(fixed, uses, NOISE, random);
    }
    return ReusePattern.toPlan(fixed, demand);
  }

  /** Asks for a plan that serves one call more. The weight that it must carry prunes the list. */
  private void decideByMip(Certificate weights, int limit) {
    int most = shortfall().unserved() - 1;
    long carried = weights.weightedDemand() - most * Collections.max(weights.weights());
    Certificate lighter = new Certificate(weights.weights(), weights.cap(), carried);
    Shortlist.of(network, demand, channels, List.of(lighter), limit, deadline)
        .ifPresent(list -> decideByMip(list.patterns(), most));
  }

  private void decideByMip(List<ReusePattern> patterns, int most) {
    ShortfallModel cover = new ShortfallModel(demand, patterns, channels, most);
    MipResult result = backend.solve(cover.model(), schedule.forSpectrumMip());
    result
        .values()
        .map(cover::decode)
        .filter(found -> found.highestChannel() <= channels)
        .ifPresent(this::offer);
    solversWord = Math.max(solversWord, Math.min(most + 1, result.countBound()));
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
