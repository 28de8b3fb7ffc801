package dca.plan.internal;

import dca.demand.Demand;
import dca.plan.Plan;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of cells that can share one channel under Eq. 3. A plan is a list of these, one for each
 * channel. The released API and the innermost loops hold the bare array.
 *
 * @param cells the cells in rising order; callers must not change the array
 */
public record ReusePattern(int[] cells) {
  /** Each array as a pattern. */
  public static List<ReusePattern> allOf(List<int[]> arrays) {
    return arrays.stream().map(ReusePattern::new).toList();
  }

  /** Each pattern's cells. */
  public static List<int[]> cellsOf(List<ReusePattern> patterns) {
    return patterns.stream().map(ReusePattern::cells).toList();
  }

  /** The plan with a channel for each pattern, less what the demand does not need. */
  public static Plan toPlan(List<ReusePattern> patterns, Demand demand) {
    return Plan.ofPatterns(demand.size(), cellsOf(patterns)).trimmedTo(demand);
  }

  /** The sum of its cells' weights. */
  public long weight(long[] weights) {
    long sum = 0;
    for (int cell : cells) {
      sum += weights[cell];
    }
    return sum;
  }

  /** This pattern in the network of some cells alone, which are given in rising order. */
  public ReusePattern within(int[] part) {
    return new ReusePattern(
        Arrays.stream(cells)
            .map(cell -> Arrays.binarySearch(part, cell))
            .filter(place -> place >= 0)
            .toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReusePattern pattern && Arrays.equals(cells, pattern.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }

  @Override
  public String toString() {
    return Arrays.toString(cells);
  }
}
