package dca.network.internal;

import java.util.Arrays;

/**
 * The edges of a network that is a graph, so that work on it can grow with them and not with the
 * pairs of cells.
 */
public final class Graph {
  private final int[][] neighbours;

  /**
   * The graph whose edge k joins {@code ends[2k]} and {@code ends[2k + 1]}. Loops and repeats count
   * for nothing.
   */
  public Graph(int size, int[] ends) {
    int[] left = new int[size];
    for (int end : ends) {
      left[end]++;
    }
    neighbours = new int[size][];
    Arrays.setAll(neighbours, cell -> new int[left[cell]]);
    for (int place = 0; place < ends.length; place++) {
      neighbours[ends[place]][--left[ends[place]]] = ends[place ^ 1];
    }
    Arrays.setAll(neighbours, cell -> tidied(cell, neighbours[cell]));
  }

  private static int[] tidied(int cell, int[] listed) {
    Arrays.sort(listed);
    int kept = 0;
    for (int other : listed) {
      if (other != cell && (kept == 0 || other != listed[kept - 1])) {
        listed[kept++] = other;
      }
    }
    return Arrays.copyOf(listed, kept);
  }

  /** The cells that are joined to one, in rising order. Nobody may change the array. */
  public int[] neighbours(int cell) {
    return neighbours[cell];
  }

  /** Whether an edge joins two cells. */
  public boolean joins(int a, int b) {
    return Arrays.binarySearch(neighbours[a], b) >= 0;
  }

  /** The share of all pairs of cells that are joined. */
  public double density() {
    return Arrays.stream(neighbours).mapToDouble(own -> own.length).sum()
        / Math.max(1, neighbours.length * (neighbours.length - 1.0));
  }
}
