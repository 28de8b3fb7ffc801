package dca.method.exact;

import dca.time.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Solves the covering LP of the whole network, and rounds it to plans by {@link Diving}.
 *
 * <p>On a small network the LP also gives its certificate here. On a large one that is left to
 * {@link WindowStage}.
 */
final class DiveStage implements Stage {
  private final Task task;
  private final Incumbent incumbent;
  private final WholeLp lp;
  private @Nullable Diving dive;
  private boolean solved;
  private int turns;

  DiveStage(Task task, WholeLp lp) {
    this.task = task;
    this.lp = lp;
    incumbent = task.incumbent();
  }

  /**
   * No dive beats the LP. So if the LP needs the plan's channels, only a certificate is lacking.
   */
  @Override
  public boolean isReady() {
    return incumbent.lpChannels() < task.best().channels()
        || incumbent.lpChannels() == Incumbent.UNKNOWN;
  }

  @Override
  public boolean takeTurn(Deadline pause) {
    return task.schedule().isSmall() ? proveAndDive(pause) : diveUntil(pause);
  }

  /** A large network's turn, which the next one takes up where the pause stopped it. */
  private boolean diveUntil(Deadline pause) {
    return solve(task.best().lowerBound(), pause)
        && isReady()
        && dive(incumbent.lpChannels(), pause);
  }

  /** A small network's turn, which has twice as many whole dives as the last. */
  private boolean proveAndDive(Deadline pause) {
    int known = task.best().lowerBound();
    long effort = Schedule.effortOf(turns++);
    if (lp.certificates().isEmpty()) {
      // It stops early if the LP cannot raise the bound, since a dive may then finish the job.
      lp.prove(task.demand(), known, Schedule.pricing(effort, pause), pause);
    }
    boolean moved = task.best().lowerBound() > known;
    for (long count = 0; count < effort && !pause.expired(); count++) {
      moved |= dive(0, pause);
    }
    return moved;
  }

  private boolean solve(int known, Deadline pause) {
    if (!solved) {
      lp.get()
          .relax(task.demand(), known, pause)
          .ifPresent(
              relaxation -> {
                solved = true;
                incumbent.lpNeedsAtMost(relaxation.channels());
              });
    }
    return solved;
  }

  /** Goes on with the present dive, or starts one. Says whether it ended in a better plan. */
  private boolean dive(int leastTarget, Deadline pause) {
    if (dive == null) {
      int target = Math.max(task.best().lowerBound(), leastTarget);
      dive = new Diving(task, lp.get(), target, lp.random());
    }
    return dive.advance(pause)
        .map(
            plan -> {
              dive = null;
              return incumbent.offer(plan);
            })
        .orElse(false);
  }
}
