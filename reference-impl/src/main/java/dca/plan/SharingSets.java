package dca.plan;

import dca.network.Network;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The checkers' own search among the sets of cells that can share a channel. It is exact in the
 * weights, sums interference afresh for each set, and uses no code of any method.
 *
 * <p>It finds the heaviest set among the last cell, then among the last two, and so on. Each answer
 * bounds the searches after it (Russian doll search, as in Östergård's clique algorithm).
 */
final class SharingSets {
  private final int[] cells;
  private final Network network;
  private final long[] weights;
  private final Deadline deadline;
  private final long[] heaviestFrom;
  private final int[] chosen;
  private boolean outOfTime;

  /** A search among some cells. It takes the heaviest first, which is by far the quickest order. */
  SharingSets(Network whole, int[] offered, List<Long> allWeights, Deadline deadline) {
    cells =
        Arrays.stream(offered)
            .boxed()
            .sorted(Comparator.comparingLong(cell -> -allWeights.get(cell)))
            .mapToInt(Integer::intValue)
            .toArray();
    this.deadline = deadline;
    network = whole.restrictedTo(cells);
    weights = Arrays.stream(cells).mapToLong(allWeights::get).toArray();
    heaviestFrom = new long[cells.length];
    chosen = new int[cells.length];
  }

  /** Whether the deadline cut a search short, so that it may have missed sets. */
  boolean outOfTime() {
    return outOfTime;
  }

  /** The weight of the heaviest set, or of a set that passes the cap as soon as one is known. */
  long heaviest(long cap) {
    long heaviest = 0;
    for (int first = cells.length - 1; first >= 0 && heaviest <= cap && !outOfTime; first--) {
      chosen[0] = first;
      int[] later = IntStream.range(first + 1, cells.length).toArray();
      heaviest = heaviestExtension(1, weights[first], joining(1, later, 0), heaviest);
      heaviestFrom[first] = heaviest;
    }
    return heaviest;
  }

  private long heaviestExtension(int count, long weight, int[] open, long known) {
    long heaviest = Math.max(known, weight);
    long rest = weigh(open);
    for (int k = 0;
        k < open.length && !outOfTime && weight + Math.min(rest, heaviestFrom[open[k]]) > heaviest;
        k++) {
      chosen[count] = open[k];
      int[] next = joining(count + 1, open, k + 1);
      heaviest = heaviestExtension(count + 1, weight + weights[open[k]], next, heaviest);
      rest -= weights[open[k]];
    }
    return heaviest;
  }

  /**
   * The sets that weigh at least {@code least}, and that no further cell can join. It stops once it
   * has more than {@code limit}. {@link #heaviest} must have run to its end.
   */
  List<int[]> maximal(long least, int limit) {
    List<int[]> found = new ArrayList<>();
    collect(0, least, IntStream.range(0, cells.length).toArray(), limit, found);
    return found;
  }

  private void collect(int count, long lacking, int[] open, int limit, List<int[]> found) {
    if (open.length == 0 && lacking <= 0 && isMaximal(count)) {
      found.add(Arrays.stream(chosen, 0, count).map(place -> cells[place]).toArray());
    }
    long rest = weigh(open);
    for (int k = 0; k < open.length && !outOfTime && found.size() <= limit; k++) {
      if (Math.min(rest, heaviestFrom[open[k]]) < lacking) {
        return;
      }
      chosen[count] = open[k];
      collect(count + 1, lacking - weights[open[k]], joining(count + 1, open, k + 1), limit, found);
      rest -= weights[open[k]];
    }
  }

  private boolean isMaximal(int count) {
    // The chosen cells are in rising order.
    int[] others =
        IntStream.range(0, cells.length)
            .filter(cell -> Arrays.binarySearch(chosen, 0, count, cell) < 0)
            .toArray();
    return joining(count, others, 0).length == 0;
  }

  private long weigh(int[] some) {
    long sum = 0;
    for (int cell : some) {
      sum += weights[cell];
    }
    return sum;
  }

  /**
   * The offered cells, from index {@code from} on, that could each join the first {@code count}
   * chosen cells.
   */
  private int[] joining(int count, int[] offered, int from) {
    outOfTime |= deadline.expired();
    double[] received = new double[count];
    Arrays.setAll(received, k -> interference(chosen[k], count));
    int[] open = new int[offered.length - from];
    int size = 0;
    for (int k = from; k < offered.length; k++) {
      if (fits(offered[k], received)) {
        open[size++] = offered[k];
      }
    }
    return Arrays.copyOf(open, size);
  }

  private boolean fits(int cell, double[] received) {
    for (int k = received.length - 1; k >= 0; k--) {
      if (received[k] + network.gain(chosen[k], cell) > network.budget(chosen[k])) {
        return false;
      }
    }
    return interference(cell, received.length) <= network.budget(cell);
  }

  private double interference(int cell, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += chosen[k] == cell ? 0 : network.gain(cell, chosen[k]);
    }
    return sum;
  }
}
