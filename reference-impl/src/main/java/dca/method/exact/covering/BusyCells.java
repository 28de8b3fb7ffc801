package dca.method.exact.covering;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.Order;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the cells with the most demand around them: within one neighbourhood, and within two. Small
 * windows do best around the first kind and large ones around the second. On a large network this
 * takes seconds, so it can stop at a deadline and go on later.
 */
final class BusyCells {
  /** Well above the number of windows tried, since neighbouring cells share a hot spot. */
  private static final int CELLS_PER_KIND = 64;

  private final Network network;

  /** The demand, then its sums over each neighbourhood, then their sums. */
  private final long[][] sums = new long[3][];

  private int done;

  BusyCells(Network network, Demand demand) {
    this.network = network;
    Arrays.setAll(sums, unused -> new long[network.size()]);
    Arrays.setAll(sums[0], demand::at);
  }

  /** The cells, unless the deadline comes first. */
  Optional<int[]> find(Deadline deadline) {
    int size = network.size();
    for (; done < 2 * size; done++) {
      if (done % 256 == 0 && deadline.expired()) {
        return Optional.empty();
      }
      int pass = done / size;
      for (int other : network.geometry().neighbourhood(done % size)) {
        sums[pass + 1][done % size] += sums[pass][other];
      }
    }
    return Optional.of(IntStream.concat(highest(sums[1]), highest(sums[2])).distinct().toArray());
  }

  private static IntStream highest(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    long least = sorted[Math.max(0, sorted.length - CELLS_PER_KIND)];
    int[] high = IntStream.range(0, values.length).filter(cell -> values[cell] >= least).toArray();
    return Arrays.stream(Order.falling(high, cell -> values[cell])).limit(CELLS_PER_KIND);
  }
}
