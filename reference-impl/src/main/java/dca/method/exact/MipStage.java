package dca.method.exact;

import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.time.Deadline;
import java.util.function.IntSupplier;

/**
 * The last resort: hands the strengthened integer program to the back end. Given time, it settles
 * any network whose model fits in memory, on the solver's word.
 */
final class MipStage implements Stage {
  private final Task task;
  private final IntSupplier round;

  /** On a small network the stage waits for a late {@link Turns#round round}. */
  MipStage(Task task, IntSupplier round) {
    this.task = task;
    this.round = round;
  }

  @Override
  public boolean isReady() {
    return task.schedule().isTimeForLastResort(round.getAsInt())
        && Formulation.fits(task.network().size(), task.best().channels());
  }

  @Override
  public boolean takeTurn(Deadline pause) {
    return task.incumbent()
        .offer(
            MipSolve.improve(
                task.network(),
                task.demand(),
                task.best(),
                Formulation.STRENGTHENED,
                task.backend(),
                task.schedule().forMip()));
  }
}
