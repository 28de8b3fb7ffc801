package dca.formulation.pattern;

import dca.time.Deadline;

/** A limit on search nodes, which makes a search repeatable, and a deadline to stop it. */
public final class Effort {
  private final Deadline deadline;
  private long nodes;

  /** Allows {@code nodes} nodes, until the deadline. */
  public Effort(long nodes, Deadline deadline) {
    this.nodes = nodes;
    this.deadline = deadline;
  }

  /** Takes nodes from the budget, and says whether it had them. */
  public boolean spend(int count) {
    // The clock is read each time the budget passes a multiple of 4,096.
    boolean late = nodes >> 12 != (nodes - count) >> 12 && deadline.expired();
    nodes = late ? -1 : nodes - count;
    return nodes >= 0;
  }

  /** Whether a search was cut short. */
  public boolean exhausted() {
    return nodes < 0;
  }
}
