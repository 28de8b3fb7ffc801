package dca.method.search;

import dca.demand.Demand;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A high demand, counted in blocks of several calls. A plan for the blocks takes that much less
 * time, and gives a plan for the calls once each of its channels is repeated. Rounding up to whole
 * blocks wastes some channels.
 *
 * @param demand the calls
 * @param block the calls in a block
 */
record CoarseDemand(Demand demand, int block) {
  /** Each cell's blocks. */
  Demand blocks() {
    return Demand.of(
        Arrays.stream(demand.toArray()).map(calls -> (calls + block - 1) / block).toArray());
  }

  /** The patterns of a plan for the calls, from a plan for the blocks. */
  List<int[]> repeated(Plan forBlocks) {
    int[] unmet = demand.toArray();
    List<int[]> patterns = new ArrayList<>();
    for (int[] pattern : forBlocks.patterns()) {
      int[] holders = pattern;
      for (int copy = 0; copy < block && holders.length > 0; copy++) {
        holders = Arrays.stream(holders).filter(cell -> unmet[cell]-- > 0).toArray();
        patterns.add(holders);
      }
    }
    return patterns;
  }

  /** A search for the calls, which a search for the blocks carries out. */
  Search through(Search forBlocks) {
    return new Search() {
      private @Nullable Plan best;
      private int fewestForBlocks = Integer.MAX_VALUE;

      @Override
      public Plan run(long iterations, int targetChannels, Deadline deadline) {
        Plan found = forBlocks.run(iterations, Math.max(1, targetChannels / block), deadline);
        if (best == null || found.channels() < fewestForBlocks) {
          fewestForBlocks = found.channels();
          Plan plan = Plan.ofPatterns(demand.size(), repeated(found));
          best = best == null || plan.channels() < best.channels() ? plan : best;
        }
        return best;
      }
    };
  }
}
