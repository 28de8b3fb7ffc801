package dca.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The paper's geometry. Squares that would overhang the grid are clipped.
 *
 * @param rows the height in cells
 * @param columns the width in cells
 * @param clusterSide ρ
 */
public record SquareGrid(int rows, int columns, int clusterSide) implements Geometry {
  @Override
  public int[] heaviestCluster(int[] weights) {
    int bestTop = 0;
    int bestLeft = 0;
    long most = Long.MIN_VALUE;
    for (int top = 0; top <= Math.max(0, rows - clusterSide); top++) {
      for (int left = 0; left <= Math.max(0, columns - clusterSide); left++) {
        long weight = 0;
        for (int row = top; row < Math.min(rows, top + clusterSide); row++) {
          for (int column = left; column < Math.min(columns, left + clusterSide); column++) {
            weight += weights[row * columns + column];
          }
        }
        if (weight > most) {
          most = weight;
          bestTop = top;
          bestLeft = left;
        }
      }
    }
    return square(bestTop, bestLeft, clusterSide);
  }

  @Override
  public List<int[]> windows() {
    return squares(clusterSide + 1).toList();
  }

  /**
   * The square of side ρ + 1 about the cell; an even side reaches further down and to the right.
   */
  @Override
  public int[] neighbourhood(int cell) {
    return square(
        cell / columns - clusterSide / 2, cell % columns - clusterSide / 2, clusterSide + 1);
  }

  /** A locality of size g reaches a distance of g√2 (Section 3.4). */
  @Override
  public int[] localitySizes(int[] centres) {
    int[] sizes = new int[rows * columns];
    for (int cell = 0; cell < sizes.length; cell++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int centre : centres) {
        int down = cell / columns - centre / columns;
        int across = cell % columns - centre % columns;
        nearest = Math.min(nearest, (double) down * down + (double) across * across);
      }
      sizes[cell] = (int) Math.ceil(Math.sqrt(nearest / 2.0));
    }
    return sizes;
  }

  /** Column order (Section 4.1). */
  @Override
  public int[] scanOrder() {
    return IntStream.range(0, rows * columns)
        .map(index -> index % rows * columns + index / rows)
        .toArray();
  }

  private Stream<int[]> squares(int side) {
    int down = Math.max(1, rows - side + 1);
    int across = Math.max(1, columns - side + 1);
    return IntStream.range(0, down * across)
        .mapToObj(index -> square(index / across, index % across, side));
  }

  private int[] square(int top, int left, int side) {
    int firstRow = Math.max(0, top);
    int firstColumn = Math.max(0, left);
    int width = Math.min(columns, left + side) - firstColumn;
    int[] cells = new int[(Math.min(rows, top + side) - firstRow) * width];
    Arrays.setAll(
        cells, index -> (firstRow + index / width) * columns + firstColumn + index % width);
    return cells;
  }
}
