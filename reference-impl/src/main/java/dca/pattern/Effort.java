package dca.pattern;

import dca.time.Deadline;

/**
 * A budget of search nodes and time. Nodes make a search repeatable; the deadline makes it stop.
 */
public final class Effort {
  private final Deadline deadline;
  private long nodes;

  /** Allows this many nodes, until the deadline. */
  public Effort(long nodes, Deadline deadline) {
    this.nodes = nodes;
    this.deadline = deadline;
  }

  /** Takes one node from the budget, and says whether there was one. */
  boolean spend() {
    if (nodes % 1024 == 0 && deadline.expired()) {
      nodes = 0;
    }
    return --nodes >= 0;
  }

  /** Whether a search was cut short. */
  public boolean exhausted() {
    return nodes < 0;
  }
}
