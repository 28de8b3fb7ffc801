package dca.method.exact;

import dca.method.exact.covering.HeavyCells;
import dca.method.exact.covering.HotSpots;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a large network by the covering LP of parts of it: first of windows around its {@link
 * HotSpots}, and then of its {@link HeavyCells}.
 */
final class WindowStage implements Stage {
  private final Task task;
  private final SplittableRandom random;
  private final HotSpots hotSpots;
  private @Nullable HeavyCells heavyCells;
  private boolean coversAllCells;

  WindowStage(Task task, SplittableRandom random) {
    this.task = task;
    this.random = random;
    hotSpots =
        new HotSpots(
            task.network(),
            task.demand(),
            task.schedule().maxWindowCells(),
            task.programs(),
            random);
  }

  @Override
  public boolean isReady() {
    return !task.incumbent().hasLpBound() && (heavyCells == null || !heavyCells.isFinished());
  }

  @Override
  public boolean takeTurn(Deadline pause) {
    Incumbent incumbent = task.incumbent();
    if (!hotSpots.isFinished()) {
      return incumbent.offer(hotSpots.raise(task.best(), task.schedule().forWindows()));
    }
    HeavyCells parts = heavyCells();
    boolean moved =
        parts
            .raise(task.best().lowerBound(), pause, incumbent.deadline())
            .map(incumbent::offer)
            .orElse(false);
    if (parts.isFinished() && coversAllCells) {
      incumbent.lpNeedsAtMost(task.best().lowerBound());
    }
    return moved;
  }

  private HeavyCells heavyCells() {
    if (heavyCells == null) {
      int[] active = task.demand().activeCells();
      coversAllCells = active.length <= Schedule.HEAVY_CELLS;
      heavyCells =
          new HeavyCells(
              task.network(),
              task.demand(),
              coversAllCells ? active : hotSpots.busiestCells(Schedule.HEAVY_CELLS),
              ReusePattern.allOf(task.best().plan().patterns()),
              task.programs(),
              random);
    }
    return heavyCells;
  }
}
