package dca.method.exact;

import dca.time.Deadline;

/**
 * One way to improve the {@link Incumbent}. {@link Turns} runs it a turn at a time, and never on
 * two threads at once.
 */
interface Stage {
  /** Whether a turn might help now. */
  boolean isReady();

  /**
   * Takes a turn, and says whether it improved the plan or the bound.
   *
   * @param pause when to hand back work that can be taken up again. Other work has a limit of its
   *     own, which doubles from turn to turn.
   */
  boolean takeTurn(Deadline pause);
}
