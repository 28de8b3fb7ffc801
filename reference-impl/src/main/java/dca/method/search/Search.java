package dca.method.search;

import dca.plan.Plan;
import dca.time.Deadline;

/** A search for fewer channels, which can be stopped and taken up again. */
@FunctionalInterface
public interface Search {
  /**
   * Goes on for {@code iterations} more, or until the target or the deadline. Returns its best
   * valid plan. A run that the deadline does not touch repeats exactly.
   */
  Plan run(long iterations, int targetChannels, Deadline deadline);

  /** The best plan so far. */
  default Plan best() {
    return run(0, 0, Deadline.never());
  }
}
