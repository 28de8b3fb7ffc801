package dca.exact;

import dca.covering.internal.ColumnGeneration;
import dca.demand.Demand;
import dca.mip.Backend;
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

  private final Network network;
  private final Demand demand;
  private final Backend backend;
  private final SplittableRandom random;
  private final Schedule schedule;
  private @Nullable Shortlist shortlist;

  GapCloser(
      Network network, Demand demand, Backend backend, SplittableRandom random, Schedule schedule) {
    this.network = network;
    this.demand = demand;
    this.backend = backend;
    this.random = random;
    this.schedule = schedule;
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
      int limit = schedule.shortlistLimit(Schedule.SHORTLIST_PATTERNS * effort);
      shortlist = Shortlist.of(network, demand, channels, duals, limit, deadline).orElse(null);
    }
    Shortlist list = shortlist;
    if (list == null) {
      return known;
    }
    Solution best = known;
    if (channels <= Schedule.COVER_SEARCH_CHANNELS) {
      Effort nodes = new Effort(Schedule.COVER_NODES * effort, deadline);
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
                .flatMap(
                    relaxation ->
                        BasisRounding.round(demand, relaxation.uses(), list, random, deadline))
                .filter(plan -> PlanChecker.check(network, demand, plan).valid())
                .map(best::improvedBy)
                .orElse(best);
      }
    }
    return best.optimal() || deadline.expired() || effort < Schedule.FIRST_MIP_EFFORT
        ? best
        : list.decideByMip(network, demand, best, backend, schedule.forMip());
  }
}
