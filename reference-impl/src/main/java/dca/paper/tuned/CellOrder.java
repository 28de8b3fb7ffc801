package dca.paper.tuned;

import dca.network.Network;
import java.util.stream.IntStream;

/**
 * The order that breaks the heuristic's ties: the scan order, sorted stably by falling mean demand
 * in each cell's neighbourhood. The sort is a merge sort that allocates nothing.
 */
final class CellOrder {
  private final int[] scanOrder;
  private final int[][] neighbourhoods;
  private final long[] density;
  private final int[] cells;
  private final int[] spare;
  private final int[] places;

  CellOrder(Network network) {
    int size = network.size();
    scanOrder = network.geometry().scanOrder();
    neighbourhoods =
        IntStream.range(0, size).mapToObj(network.geometry()::neighbourhood).toArray(int[][]::new);
    density = new long[size];
    cells = new int[size];
    spare = new int[size];
    places = new int[size];
  }

  int[] neighbourhood(int cell) {
    return neighbourhoods[cell];
  }

  int placeOf(int cell) {
    return places[cell];
  }

  int cellAt(int place) {
    return cells[place];
  }

  /** A cell's claim to a new channel. The greatest has most demand nearby, then the first place. */
  long claim(int cell, int nearby) {
    return (long) nearby << Integer.SIZE | (Integer.MAX_VALUE - places[cell]);
  }

  int claimant(long claim) {
    return cells[Integer.MAX_VALUE - (int) claim];
  }

  /** Orders the cells for a demand, and writes each neighbourhood's total into {@code nearby}. */
  void sort(int[] demand, int[] nearby) {
    for (int cell = 0; cell < cells.length; cell++) {
      int sum = 0;
      for (int neighbour : neighbourhoods[cell]) {
        sum += demand[neighbour];
      }
      nearby[cell] = sum;
      density[cell] = Branchless.key((double) sum / neighbourhoods[cell].length);
    }
    System.arraycopy(scanOrder, 0, cells, 0, cells.length);
    for (int run = 1; run < cells.length; run *= 2) {
      System.arraycopy(cells, 0, spare, 0, cells.length);
      for (int start = 0; start + run < cells.length; start += 2 * run) {
        merge(start, start + run, Math.min(cells.length, start + 2 * run));
      }
    }
    for (int place = 0; place < cells.length; place++) {
      places[cells[place]] = place;
    }
  }

  private void merge(int start, int middle, int end) {
    int left = start;
    int right = middle;
    int out = start;
    while (left < middle && right < end) {
      int takeRight = Branchless.less(density[spare[left]], density[spare[right]]);
      cells[out++] = spare[left + (right - left) * takeRight];
      right += takeRight;
      left += 1 - takeRight;
    }
    while (left < middle) {
      cells[out++] = spare[left++];
    }
  }
}
