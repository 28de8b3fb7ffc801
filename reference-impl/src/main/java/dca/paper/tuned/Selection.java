package dca.paper.tuned;

import java.util.stream.IntStream;

/**
 * Finds the candidate that sorting by cost, with ties in cell order, would put at a given rank.
 *
 * <p>It is quickselect, which takes linear expected time. A long list is first narrowed in one pass
 * to the costs between two values drawn from a sample, as Floyd and Rivest proposed.
 */
final class Selection {
  /** Among fewer candidates, a sample would save less than it costs. */
  private static final int SAMPLED_FROM = 200;

  private final CellOrder order;
  private final double[] costs;
  private final int[] cells;
  private final int[] everyone;
  private final int[] shortlist;
  private final long[] keys;
  private final long[] spare;

  /** Selects from the caller's two arrays: each candidate's cost, and its cell. */
  Selection(CellOrder order, double[] costs, int[] cells) {
    this.order = order;
    this.costs = costs;
    this.cells = cells;
    everyone = IntStream.range(0, cells.length).toArray();
    shortlist = new int[cells.length];
    keys = new long[cells.length];
    spare = new long[cells.length];
  }

  /** The index of the candidate of rank {@code rank} among the first {@code count}. */
  int indexOfRank(int count, int rank) {
    if (rank == 0 || rank == count - 1) {
      return extreme(count, rank == 0 ? 1 : -1);
    }
    if (count < SAMPLED_FROM) {
      return amongFirst(count, rank, everyone);
    }
    int stride = (int) (2 * Math.cbrt(count));
    // Two standard deviations of a sample median's rank.
    int margin = (int) Math.sqrt((double) count / stride);
    return between(
        count,
        rank,
        sampled(count, stride, rank / stride - margin),
        sampled(count, stride, rank / stride + margin));
  }

  /** The first candidate if the direction is 1, the last if it is -1. */
  private int extreme(int count, int direction) {
    int best = 0;
    double least = direction * costs[0];
    for (int index = 1; index < count; index++) {
      double cost = direction * costs[index];
      if (cost <= least && (cost < least || direction * (placeOf(index) - placeOf(best)) < 0)) {
        best = index;
        least = cost;
      }
    }
    return best;
  }

  /** The key nearest to a rank in a sample of evenly spaced candidates. */
  private long sampled(int count, int stride, int rank) {
    int size = 0;
    for (int index = 0; index < count; index += stride) {
      keys[size++] = keyOf(index);
    }
    return quickselect(size, Math.max(0, Math.min(size - 1, rank)));
  }

  /** Looks among the keys from low to high and, if the sample misled, on the side that holds it. */
  private int between(int count, int rank, long low, long high) {
    int below = 0;
    int size = 0;
    for (int index = 0; index < count; index++) {
      int under = Branchless.less(keyOf(index), low);
      shortlist[size] = index;
      size += 1 - under - Branchless.less(high, keyOf(index));
      below += under;
    }
    if (rank < below) {
      return between(count, rank, 0, low);
    }
    if (rank >= below + size) {
      return between(count, rank, high, Long.MAX_VALUE);
    }
    return amongFirst(size, rank - below, shortlist);
  }

  /** The candidate at a rank among some: first its cost, then its place among equals. */
  private int amongFirst(int size, int rank, int[] indices) {
    for (int k = 0; k < size; k++) {
      keys[k] = keyOf(indices[k]);
    }
    long key = quickselect(size, rank);
    int cheaper = 0;
    int equal = 0;
    for (int k = 0; k < size; k++) {
      cheaper += Branchless.less(keyOf(indices[k]), key);
      if (keyOf(indices[k]) == key) {
        keys[equal++] = (long) placeOf(indices[k]) << Integer.SIZE | indices[k];
      }
    }
    return (int) quickselect(equal, rank - cheaper);
  }

  /** The value at a rank among the first {@code count} of {@link #keys}, which it overwrites. */
  private long quickselect(int count, int rank) {
    int size = count;
    int wanted = rank;
    while (size > 1) {
      long pivot = keys[size / 2];
      int below = 0;
      int above = 0;
      for (int k = 0; k < size; k++) {
        long key = keys[k];
        keys[below] = key;
        spare[above] = key;
        below += Branchless.less(key, pivot);
        above += Branchless.less(pivot, key);
      }
      if (wanted < below) {
        size = below;
      } else if (wanted >= size - above) {
        wanted -= size - above;
        size = above;
        System.arraycopy(spare, 0, keys, 0, size);
      } else {
        return pivot;
      }
    }
    return keys[0];
  }

  private long keyOf(int index) {
    return Branchless.key(costs[index]);
  }

  private int placeOf(int index) {
    return order.placeOf(cells[index]);
  }
}
