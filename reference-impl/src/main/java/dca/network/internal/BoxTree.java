package dca.network.internal;

import java.util.Arrays;

/**
 * Cells in nested boxes: a k-d tree, which halves each box across its longest side. Box 0 holds all
 * cells, and a box's cells are a range of {@link #cells}. Building takes O(n log n).
 */
public final class BoxTree {
  /** Testing this many cells one by one costs about as much as testing two more boxes. */
  private static final int LEAF = 8;

  private static final int AXES = Placement.AXES;

  private final Placement placement;
  private final int[] cells;

  /** Three numbers for each box: the start and the end of its range, and its second half. */
  private int[] links = new int[3];

  /** Six numbers for each box: the least and the greatest coordinate on each axis. */
  private double[] sides = new double[2 * AXES];

  private int boxes;

  /** Builds the tree. There must be at least one cell. */
  public BoxTree(Placement placement, int[] cells) {
    this.placement = placement;
    this.cells = cells.clone();
    build(0, cells.length);
  }

  private int build(int from, int to) {
    int box = boxes++;
    if (3 * boxes > links.length) {
      links = Arrays.copyOf(links, 2 * links.length);
      sides = Arrays.copyOf(sides, 2 * sides.length);
    }
    links[3 * box] = from;
    links[3 * box + 1] = to;
    int longest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      measure(box, axis);
      longest = length(box, axis) > length(box, longest) ? axis : longest;
    }
    int middle =
        to - from > LEAF
            ? partition(from, to, longest, low(box, longest) + length(box, longest) / 2)
            : from;
    if (from < middle && middle < to) {
      build(from, middle);
      int second = build(middle, to);
      links[3 * box + 2] = second;
    }
    return box;
  }

  private void measure(int box, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int place = from(box); place < to(box); place++) {
      double value = placement.coordinate(cells[place], axis);
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    sides[2 * (AXES * box + axis)] = low;
    sides[2 * (AXES * box + axis) + 1] = high;
  }

  private int partition(int from, int to, int axis, double cut) {
    int middle = from;
    for (int place = from; place < to; place++) {
      int cell = cells[place];
      if (placement.coordinate(cell, axis) < cut) {
        cells[place] = cells[middle];
        cells[middle++] = cell;
      }
    }
    return middle;
  }

  /** The number of boxes. A box's halves have higher numbers than it. */
  public int boxes() {
    return boxes;
  }

  /**
   * The cells, ordered so that near ones are mostly together. Callers must not change the array.
   */
  public int[] cells() {
    return cells;
  }

  /** The index in {@link #cells} of a box's first cell. */
  public int from(int box) {
    return links[3 * box];
  }

  /** The index just past a box's last cell. */
  public int to(int box) {
    return links[3 * box + 1];
  }

  /** Whether a box has no halves. */
  public boolean isLeaf(int box) {
    return secondHalf(box) == 0;
  }

  /** A box's first half. */
  public int firstHalf(int box) {
    return box + 1;
  }

  /** A box's second half, or 0 for a leaf. */
  public int secondHalf(int box) {
    return links[3 * box + 2];
  }

  /** A box's least coordinate. */
  public double low(int box, int axis) {
    return sides[2 * (AXES * box + axis)];
  }

  private double high(int box, int axis) {
    return sides[2 * (AXES * box + axis) + 1];
  }

  /** A box's extent along an axis. */
  public double length(int box, int axis) {
    return high(box, axis) - low(box, axis);
  }

  /** The square of the distance from a point to the nearest point of a box. */
  public double gapSquared(int box, double[] point) {
    double sum = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double under = low(box, axis) - point[axis];
      double over = point[axis] - high(box, axis);
      double gap = under > 0 ? under : over > 0 ? over : 0;
      sum += gap * gap;
    }
    return sum;
  }

  /** A cell's coordinates. */
  public static double[] pointOf(Placement placement, int cell) {
    return new double[] {
      placement.coordinate(cell, 0), placement.coordinate(cell, 1), placement.coordinate(cell, 2)
    };
  }
}
