package dca.method.exact.covering;

import java.util.Arrays;

/**
 * The inverse of a simplex basis, as a dense matrix. A basis has one column in each <i>slot</i>,
 * and as many slots as rows. Bases of patterns have dense inverses anyway, and plain loops over
 * arrays are ones that the JVM turns into vector instructions.
 */
final class BasisInverse {
  /** By row of the program, then by slot. */
  private final double[][] entries;

  /** The inverse of the identity. */
  BasisInverse(int size) {
    entries = new double[size][size];
    reset();
  }

  void reset() {
    for (int row = 0; row < entries.length; row++) {
      Arrays.fill(entries[row], 0);
      entries[row][row] = 1;
    }
  }

  /** Writes, by slot, the mix of basic columns that equals {@code value} in each of some rows. */
  void express(int[] rows, double value, double[] mix) {
    Arrays.fill(mix, 0);
    for (int row : rows) {
      add(mix, value, entries[row]);
    }
  }

  /** Writes, by slot, the mix of basic columns that equals any column. */
  void express(double[] column, double[] mix) {
    Arrays.fill(mix, 0);
    for (int row = 0; row < entries.length; row++) {
      add(mix, column[row], entries[row]);
    }
  }

  /** Writes, by row, what a unit in that row adds to one slot. */
  void sharesOf(int slot, double[] shares) {
    for (int row = 0; row < entries.length; row++) {
      shares[row] = entries[row][slot];
    }
  }

  /** Writes, by row, the price at which every basic column is worth its cost. */
  void prices(double[] costs, double[] prices) {
    for (int row = 0; row < entries.length; row++) {
      double price = 0;
      for (int slot = 0; slot < costs.length; slot++) {
        price += costs[slot] * entries[row][slot];
      }
      prices[row] = price;
    }
  }

  /** Writes, by slot, the squared length of what {@link #sharesOf} gives. */
  void squaredLengths(double[] lengths) {
    Arrays.fill(lengths, 0);
    for (double[] row : entries) {
      for (int slot = 0; slot < lengths.length; slot++) {
        lengths[slot] += row[slot] * row[slot];
      }
    }
  }

  /** Puts the column with this mix in the place of a slot's column. */
  void replace(int slot, double[] mix) {
    for (double[] row : entries) {
      double share = row[slot] / mix[slot];
      if (share != 0) {
        add(row, -share, mix);
        row[slot] = share;
      }
    }
  }

  /** Adds a multiple of one vector to another. */
  static void add(double[] sum, double factor, double[] vector) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * vector[k];
    }
  }
}
