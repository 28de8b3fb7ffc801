package dca.paper;

import dca.demand.Demand;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A heuristic of Section 4.1's kind: it fills one channel after another, and never looks ahead. */
@FunctionalInterface
public interface Heuristic {
  /** Told of each channel as it is filled. */
  interface Listener {
    /**
     * The next channel goes to the first {@code count} cells. The array may be reused afterwards.
     */
    void channel(int[] holders, int count);
  }

  /** Meets the demand, given cell by cell, and returns the number of channels. */
  int assign(int[] demand, Listener listener);

  /** A plan that meets all demand. It has not been checked. */
  default Plan plan(Demand demand) {
    List<int[]> channels = new ArrayList<>();
    assign(demand.toArray(), (holders, count) -> channels.add(Arrays.copyOf(holders, count)));
    return Plan.ofPatterns(demand.size(), channels);
  }
}
