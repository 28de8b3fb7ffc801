package dca.exact;

import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.time.Deadline;

/**
 * The last resort: hands the strengthened integer program to the back end. Given time, it settles
 * any network whose model fits in memory, on the solver's word.
 */
final class MipStage implements Stage {
  private final Task task;

  /** In a rotation, the stage is asked once a round. */
  private int timesAsked;

  MipStage(Task task) {
    this.task = task;
  }

  @Override
  public boolean isReady() {
    return task.schedule().isTimeForLastResort(timesAsked++)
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
