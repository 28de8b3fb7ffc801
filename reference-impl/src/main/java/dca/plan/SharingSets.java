package dca.plan;

import dca.network.Network;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The checkers' own search among the sets of cells that can share a channel. It is exact in the
 * weights, sums interference exactly wherever rounding could matter, and uses no code of any
 * method.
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

  /** The clock is read once in this many sets, since reading it costs more than a set does. */
  private static final int SETS_PER_LOOK_AT_THE_CLOCK = 256;

  private final int[] cells;
  private final Network network;
  private final double[][] table;
  private final double[] limits;
  private final long[] weights;
  private final Deadline deadline;
  private final long[] heaviestFrom;
  private final int[] chosen;

  /** By cell: the later cells that it could share a channel with alone. Made on first use. */
  private final BitSet[] partners;

  /**
   * By the number of cells chosen: the later cells in conflict with none, and what each receives.
   */
  private final List<BitSet> candidates = new ArrayList<>();

  private final List<double[]> received = new ArrayList<>();
  private long numbersHeld;
  private long visited;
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
    chosen = new int[cells.length + 1];
    partners = new BitSet[cells.length];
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
    return heaviestAbove(0, cap);
  }

  /** The cap, or the weight of a set that passes it. This is quicker than {@link #heaviest}. */
  long capOrHeavier(long cap) {
    return heaviestAbove(cap, cap);
  }

  /** The cap, or the weight of the heaviest set if that passes it. */
  long capOrHeaviest(long cap) {
    return heaviestAbove(cap, Long.MAX_VALUE);
  }

  /**
   * For the first quarter of the cells, which cost the most, sets up to {@code floor} are ignored.
   */
  private long heaviestAbove(long floor, long cap) {
    long heaviest = 0;
    for (int first = cells.length - 1; first >= 0 && heaviest <= cap && !cutShort(); first--) {
      heaviest = first <= cells.length / 4 ? Math.max(heaviest, floor) : heaviest;
      if (choose(0, first)) {
        heaviest = heaviestExtension(1, weights[first], heaviest);
      }
      heaviestFrom[first] = heaviest;
    }
    return heaviest;
  }

  private long heaviestExtension(int count, long weight, long known) {
    long heaviest = Math.max(known, weight);
    BitSet open = candidates.get(count);
    int last = lastThatMightAdd(open, heaviest - weight);
    for (int cell = open.nextSetBit(0);
        cell >= 0 && cell <= last && !cutShort() && weight + heaviestFrom[cell] > heaviest;
        cell = open.nextSetBit(cell + 1)) {
      if (choose(count, cell)) {
        heaviest = heaviestExtension(count + 1, weight + weights[cell], heaviest);
      }
    }
    return heaviest;
  }

  /** The last candidate that weighs more than {@code gap} with all candidates after it, or -1. */
  private int lastThatMightAdd(BitSet open, long gap) {
    int cell = cells.length;
    for (long sum = 0; sum <= gap && cell >= 0; ) {
      cell = open.previousSetBit(cell - 1);
      sum += cell < 0 ? 0 : weights[cell];
    }
    return cell;
  }

  /**
   * The sets that weigh at least {@code least}, and that no further cell can join. It stops once it
   * has more than {@code limit}. {@link #heaviest} or {@link #capOrHeaviest} must have run to its
   * end.
   */
  List<int[]> maximal(long least, int limit) {
    List<int[]> found = new ArrayList<>();
    makeRoomFor(0);
    collect(0, least, limit, found);
    return found;
  }

  private void collect(int count, long lacking, int limit, List<int[]> found) {
    BitSet open = candidates.get(count);
    boolean extended = false;
    for (int cell = open.nextSetBit(0);
        cell >= 0 && !cutShort() && found.size() <= limit && heaviestFrom[cell] >= lacking;
        cell = open.nextSetBit(cell + 1)) {
      if (choose(count, cell)) {
        extended = true;
        collect(count + 1, lacking - weights[cell], limit, found);
      }
    }
    if (!extended && lacking <= 0 && !cutShort() && isMaximal(count)) {
      found.add(Arrays.stream(chosen, 0, count).map(place -> cells[place]).toArray());
      hold(count);
    }
  }

  private boolean isMaximal(int count) {
    makeRoomFor(count + 1);
    // The chosen cells are in rising order.
    return IntStream.range(0, cells.length)
        .noneMatch(cell -> Arrays.binarySearch(chosen, 0, count, cell) < 0 && fits(count, cell));
  }

  /** Adds a cell to the first {@code count} chosen cells, if they can all share a channel. */
  private boolean choose(int count, int cell) {
    makeRoomFor(count + 1);
    if (!fits(count, cell)) {
      return false;
    }
    outOfTime |= visited++ % SETS_PER_LOOK_AT_THE_CLOCK == 0 && deadline.expired();
    BitSet next = candidates.get(count + 1);
    next.clear();
    next.or(partnersOf(cell));
    next.and(candidates.get(count));
    return true;
  }

  private void makeRoomFor(int count) {
    while (candidates.size() <= count) {
      BitSet all = new BitSet();
      all.set(0, cells.length);
      candidates.add(all);
      received.add(new double[received.size()]);
      hold(cells.length / Integer.SIZE + 2 * received.size());
      tooLarge |= count > MAX_SET_SIZE;
    }
  }

  private BitSet partnersOf(int cell) {
    if (partners[cell] == null) {
      partners[cell] = new BitSet();
      for (int other = cells.length - 1; other > cell; other--) {
        if (gain(cell, other) <= limits[cell] && gain(other, cell) <= limits[other]) {
          partners[cell].set(other);
        }
      }
      hold(partners[cell].size() / Integer.SIZE);
    }
    return partners[cell];
  }

  private void hold(int numbers) {
    numbersHeld += numbers + ARRAY_OVERHEAD;
    tooLarge |= numbersHeld > MAX_NUMBERS;
  }

  /**
   * Whether a cell could join the first {@code count} chosen cells. It notes what each receives.
   */
  private boolean fits(int count, int cell) {
    double[] before = received.get(count);
    double[] after = received.get(count + 1);
    // The cell takes the next place for now, so that an exact sum counts it.
    chosen[count] = cell;
    double own = 0;
    for (int k = count - 1; k >= 0; k--) {
      own += gain(cell, chosen[k]);
      after[k] = before[k] + gain(chosen[k], cell);
      if (isOver(chosen[k], after[k], count + 1)) {
        return false;
      }
    }
    after[count] = own;
    return !isOver(cell, own, count + 1);
  }

  /** Whether the first {@code count} chosen cells, whose rounded sum is given, overload a cell. */
  private boolean isOver(int cell, double sum, int count) {
    if (!Tolerance.tooClose(sum, count, limits[cell])) {
      return sum > limits[cell];
    }
    IntStream others = Arrays.stream(chosen, 0, count).filter(other -> other != cell);
    return Tolerance.exactlyOver(others.mapToDouble(other -> gain(cell, other)), limits[cell]);
  }

  private double gain(int at, int from) {
    return table.length > 0 ? table[at][from] : network.gain(cells[at], cells[from]);
  }
}
