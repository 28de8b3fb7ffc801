package dca.method.exact;

import dca.method.search.Search;
import dca.plan.Solution;
import dca.time.Deadline;

/** Searches for a better plan. */
final class SearchStage implements Stage {
  /** The search's iterations between two reports: a fraction of a second on any network. */
  private static final long SLICE = 20_000;

  private final Task task;
  private final Search search;
  private int turns;

  SearchStage(Task task, Search search) {
    this.task = task;
    this.search = search;
  }

  @Override
  public boolean isReady() {
    return true;
  }

  @Override
  public boolean takeTurn(Deadline pause) {
    long iterations =
        task.schedule().searchIterations(Schedule.effortOf(turns++), task.best().channels());
    boolean moved = false;
    for (long left = iterations; left > 0 && !pause.expired(); left -= SLICE) {
      Solution best = task.best();
      moved |= task.incumbent().offer(search.run(Math.min(left, SLICE), best.lowerBound(), pause));
    }
    return moved;
  }
}
