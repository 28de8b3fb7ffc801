package dca.method.exact;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap that the LP leaves: it finds a plan at the lower bound, or raises the bound by
 * one, or gives up for now.
 *
 * <p>Only the patterns of a {@link Shortlist} need be considered. With few channels, {@link
 * CoverSearch} tries them all, and its refusal is a proof that the checker can repeat. With many,
 * {@link BasisRounding} looks for a plan. Failing either, a MIP decides on the solver's word. The
 * work doubles from turn to turn.
 */
final class GapStage implements Stage {
  /**
   * A tilt of n multiplies each positive demand by n and adds 1, and 0 stands for no tilt. 30 is
   * slight, and keeps the duals nearly as strong; 6 spreads them wider.
   */
  private static final int[] TILTS = {0, 30, 6};

  private final Task task;
  private final Demand demand;
  private final Incumbent incumbent;
  private final WholeLp lp;
  private @Nullable Shortlist shortlist;
  private int turns;

  GapStage(Task task, WholeLp lp) {
    this.task = task;
    this.lp = lp;
    demand = task.demand();
    incumbent = task.incumbent();
  }

  @Override
  public boolean isReady() {
    return task.schedule().isSmall() || incumbent.hasLpBound();
  }

  @Override
  public boolean takeTurn(Deadline pause) {
    long effort = Schedule.effortOf(turns);
    Effort pricing = Schedule.pricing(effort, incumbent.deadline());
    if (!gatherCertificates(pricing, pause) && pause.expired() && !pricing.exhausted()) {
      // Only the pause stopped it, so the next turn goes on with the same effort.
      return false;
    }
    turns++;
    boolean moved = false;
    while (incumbent.isOpen() && incumbent.offer(decide(task.best(), effort))) {
      moved = true;
    }
    return moved;
  }

  /**
   * A hot spot's duals weigh few cells, and so strike out few patterns. Tilting the demand, a
   * little more for every cell, brings out duals that weigh the whole network and are nearly as
   * strong. Says whether it has them all.
   */
  private boolean gatherCertificates(Effort pricing, Deadline pause) {
    for (int count = lp.certificates().size(); count < TILTS.length; count++) {
      int parts = TILTS[count];
      int[] tilted =
          Arrays.stream(demand.toArray())
              .map(units -> units == 0 || parts == 0 ? units : units * parts + 1)
              .toArray();
      if (!lp.prove(Demand.of(tilted), 0, pricing, pause)) {
        return false;
      }
    }
    return true;
  }

  /** The solution with a plan at its bound, or with a higher bound, or unchanged. */
  private Solution decide(Solution known, long effort) {
    Schedule schedule = task.schedule();
    Deadline deadline = incumbent.deadline();
    int channels = known.lowerBound();
    if (shortlist == null || shortlist.channels() != channels) {
      int limit = schedule.shortlistLimit(Schedule.SHORTLIST_PATTERNS * effort);
      shortlist =
          Shortlist.of(task.network(), demand, channels, lp.certificates(), limit, deadline)
              .orElse(null);
    }
    Shortlist list = shortlist;
    if (list == null) {
      return known;
    }
    Optional<Solution> decided =
        channels <= Schedule.COVER_SEARCH_CHANNELS
            ? list.decideBySearch(
                demand, known, new Effort(Schedule.COVER_NODES * effort, deadline))
            : roundBasis(list, known, effort);
    return decided.orElseGet(
        () ->
            deadline.expired() || effort < Schedule.FIRST_MIP_EFFORT
                ? known
                : list.decideByMip(
                    task.network(), demand, known, task.backend(), schedule.forMip()));
  }

  private Optional<Solution> roundBasis(Shortlist list, Solution known, long attempts) {
    Deadline deadline = incumbent.deadline();
    for (long attempt = 0; attempt < attempts && !deadline.expired(); attempt++) {
      Optional<Solution> rounded =
          lp.get()
              .relax(demand, list.channels(), deadline)
              .flatMap(
                  relaxation ->
                      BasisRounding.round(demand, relaxation.uses(), list, lp.random(), deadline))
              .filter(plan -> PlanChecker.check(task.network(), demand, plan).valid())
              .map(known::improvedBy);
      if (rounded.isPresent()) {
        return rounded;
      }
    }
    return Optional.empty();
  }
}
