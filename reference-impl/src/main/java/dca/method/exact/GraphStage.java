package dca.method.exact;

import dca.formulation.pattern.Effort;
import dca.method.exact.covering.Prices;
import dca.plan.Certificate;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.List;
import java.util.Optional;

/**
 * Proofs that need no LP, and that pay only where conflicts alone matter.
 *
 * <p>Give every cell a weight of 1. The cap is then the size of the largest pattern, and on a dense
 * graph that certificate proves far more than a clique. Where it leaves little to spare, as on a
 * queen graph, its shortlist is short. And with few channels, {@link DsaturSearch} can try every
 * assignment.
 */
final class GraphStage implements Stage {
  private final Task task;
  private boolean hasWeighed;
  private int turns;

  GraphStage(Task task) {
    this.task = task;
  }

  @Override
  public boolean isReady() {
    return !hasWeighed || hasFewChannels();
  }

  @Override
  public boolean takeTurn(Deadline pause) {
    long effort = Schedule.effortOf(turns++);
    boolean moved = !hasWeighed && weighEvenly(effort);
    return backtrack(effort) || moved;
  }

  private boolean weighEvenly(long effort) {
    Incumbent incumbent = task.incumbent();
    Effort pricing = new Effort(Schedule.EVEN_PRICING_NODES * effort, incumbent.deadline());
    Certificate even = Prices.evenCertificate(task.network(), task.demand(), pricing).orElse(null);
    if (even == null) {
      return false;
    }
    hasWeighed = true;
    boolean moved = incumbent.offer(even);
    return searchShortlist(even).map(incumbent::offer).orElse(false) || moved;
  }

  private Optional<Solution> searchShortlist(Certificate even) {
    Solution known = task.best();
    Deadline end = task.incumbent().deadline();
    if (end.expired() || known.lowerBound() > Schedule.COVER_SEARCH_CHANNELS) {
      return Optional.empty();
    }
    int limit = task.schedule().shortlistLimit(Schedule.EVEN_SHORTLIST_PATTERNS);
    Effort nodes = new Effort(Schedule.EVEN_COVER_NODES, end);
    return Shortlist.of(
            task.network(), task.demand(), known.lowerBound(), List.of(even), limit, end)
        .flatMap(list -> list.decideBySearch(task.demand(), known, nodes));
  }

  /** Goes on for as long as each search raises the bound. */
  private boolean backtrack(long effort) {
    Incumbent incumbent = task.incumbent();
    Effort work = new Effort(Schedule.DSATUR_CELLS * effort, incumbent.deadline());
    boolean moved = false;
    while (incumbent.isOpen() && hasFewChannels() && !work.exhausted()) {
      moved |=
          incumbent.offer(DsaturSearch.decide(task.network(), task.demand(), task.best(), work));
    }
    return moved;
  }

  private boolean hasFewChannels() {
    return task.best().channels() <= Schedule.DSATUR_CHANNELS
        && task.demand().total() <= Schedule.DSATUR_CALLS;
  }
}
