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
  /** The numbers that the search may hold at once, in its branches and its results: 80 MB. */
  private static final long MAX_NUMBERS = 20_000_000;

  /** The numbers that an array takes beside its entries. */
  private static final int ARRAY_OVERHEAD = 6;

  /** The search recurses once for each cell of a set, and this depth fits a thread's stack. */
  private static final int MAX_SET_SIZE = 2000;

  /** Up to this many cells the gains are kept in a table, which takes 8 MB. */
  private static final int MAX_TABULATED = 1000;

  private final int[] cells;
  private final Network network;
  private final double[][] table;
  private final double[] limits;
  private final long[] weights;
  private final Deadline deadline;
  private final long[] heaviestFrom;
  private final int[] chosen;
  private long numbersFound;
  private boolean outOfTime;
  private boolean tooLarge;

  /** A search among some cells. It takes the heaviest first, which is by far the quickest order. */
  SharingSets(Network network, int[] offered, List<Long> allWeights, Deadline deadline) {
    cells =
        Arrays.stream(offered)
            .boxed()
            .sorted(Comparator.comparingLong(cell -> -allWeights.get(cell)))
            .mapToInt(Integer::intValue)
            .toArray();
    this.deadline = deadline;
    this.network = network;
    table = new double[cells.length > MAX_TABULATED ? 0 : cells.length][];
    Arrays.setAll(
        table,
        at -> Arrays.stream(cells).mapToDouble(from -> network.gain(cells[at], from)).toArray());
    limits = Arrays.stream(cells).mapToDouble(cell -> Tolerance.limit(network, cell)).toArray();
    weights = Arrays.stream(cells).mapToLong(allWeights::get).toArray();
    heaviestFrom = new long[cells.length];
    chosen = new int[cells.length];
  }

  /** Whether a search was cut short, by the deadline or by its size, and may have missed sets. */
  boolean cutShort() {
    return outOfTime || tooLarge;
  }

  /** Whether a search was cut short because it would have taken too much memory. */
  boolean tooLarge() {
    return tooLarge;
  }

  /** The weight of the heaviest set, or of a set that passes the cap as soon as one is known. */
  long heaviest(long cap) {
    long heaviest = 0;
    for (int first = cells.length - 1; first >= 0 && heaviest <= cap && !cutShort(); first--) {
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
        k < open.length && !cutShort() && weight + Math.min(rest, heaviestFrom[open[k]]) > heaviest;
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
      numbersFound += count + ARRAY_OVERHEAD;
    }
    long rest = weigh(open);
    for (int k = 0; k < open.length && !cutShort() && found.size() <= limit; k++) {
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
    // Each chosen cell has a branch open, which holds up to one number for every cell.
    tooLarge |= count > MAX_SET_SIZE || numbersFound + (long) count * cells.length > MAX_NUMBERS;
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
    int count = received.length;
    // The cell takes the next place for now, so that an exact sum counts it.
    chosen[count] = cell;
    for (int k = count - 1; k >= 0; k--) {
      if (isOver(chosen[k], received[k] + gain(chosen[k], cell), count + 1)) {
        return false;
      }
    }
    return !isOver(cell, interference(cell, count), count + 1);
  }

  /** Whether the first {@code count} chosen cells, whose rounded sum is given, overload a cell. */
  private boolean isOver(int cell, double sum, int count) {
    if (!Tolerance.tooClose(sum, count, limits[cell])) {
      return sum > limits[cell];
    }
    IntStream others = Arrays.stream(chosen, 0, count).filter(other -> other != cell);
    return Tolerance.exactlyOver(others.mapToDouble(other -> gain(cell, other)), limits[cell]);
  }

  private double interference(int cell, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += chosen[k] == cell ? 0 : gain(cell, chosen[k]);
    }
    return sum;
  }

  private double gain(int at, int from) {
    return table.length > 0 ? table[at][from] : network.gain(cells[at], cells[from]);
  }
}
