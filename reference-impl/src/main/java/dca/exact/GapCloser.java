package dca.exact;

import dca.covering.internal.ColumnGeneration;
import dca.demand.Demand;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.pattern.Effort;
import dca.plan.Certificate;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the lower bound can be met: it finds a plan of that many channels, or raises the
 * bound by one, or gives up for now.
 *
 * <p>Only the patterns of a {@link Shortlist} need be considered. With few channels, {@link
 * CoverSearch} tries them all, and its refusal is a proof that the checker can repeat. With many,
 * {@link BasisRounding} looks for a plan. Failing either, a MIP decides on the solver's word. The
 * work of a call is in proportion to its effort.
 */
final class GapCloser {
  /** The shortlist allowed at effort 1. A longer one is seldom decided in an early round. */
  private static final int PATTERNS = 20_000;

  /** The exhaustive search's budget at effort 1, counted in patterns looked at. */
  private static final long COVER_NODES = 20_000_000;

  /** Our own searches get two rounds first, since a MIP is slower and proves nothing checkable. */
  private static final long FIRST_MIP_EFFORT = 4;

  private final Network network;
  private final Demand demand;
  private final Backend backend;
  private final SplittableRandom random;
  private final int maxPatterns;
  private final Supplier<SolveOptions> mipOptions;
  private @Nullable Shortlist shortlist;

  GapCloser(
      Network network,
      Demand demand,
      Backend backend,
      SplittableRandom random,
      int maxPatterns,
      Supplier<SolveOptions> mipOptions) {
    this.network = network;
    this.demand = demand;
    this.backend = backend;
    this.random = random;
    this.maxPatterns = maxPatterns;
    this.mipOptions = mipOptions;
  }

  /** The solution with a plan at its bound, or with a higher bound, or unchanged. */
  Solution decide(
      Solution known,
      ColumnGeneration lp,
      List<Certificate> duals,
      long effort,
      Deadline deadline) {
    int channels = known.lowerBound();
    if (shortlist == null || shortlist.channels() != channels) {
      int limit = (int) Math.min(maxPatterns, PATTERNS * effort);
      shortlist = Shortlist.of(network, demand, channels, duals, limit, deadline).orElse(null);
    }
    Shortlist list = shortlist;
    if (list == null) {
      return known;
    }
    Solution best = known;
    if (channels <= CoverSearch.MAX_CHANNELS) {
      Effort nodes = new Effort(COVER_NODES * effort, deadline);
      Optional<List<ReusePattern>> cover = CoverSearch.find(list, demand, channels, nodes);
      if (!nodes.exhausted()) {
        return cover.isPresent()
            ? known.improvedBy(ReusePattern.toPlan(cover.get(), demand))
            : known.improvedBy(list.proof());
      }
    } else {
      for (int attempt = 0; attempt < effort && !best.optimal() && !deadline.expired(); attempt++) {
        best =
            lp.relax(demand, channels, deadline)
                .flatMap(relaxation -> BasisRounding.round(demand, relaxation.uses(), list, random))
                .filter(plan -> PlanChecker.check(network, demand, plan).valid())
                .map(best::improvedBy)
                .orElse(best);
      }
    }
    return best.optimal() || deadline.expired() || effort < FIRST_MIP_EFFORT
        ? best
        : list.decideByMip(network, demand, best, backend, mipOptions.get());
  }
}
