package dca.plan;

import dca.network.Network;
import dca.network.internal.Lattice;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * The checker's own computation of the cap that a certificate's kernel proves. The kernel gives
 * each offset between two cells a number f.
 *
 * <p>The <i>window</i> is the smallest rectangle around the weighted cells. F is the matrix of the
 * kernel's numbers f between the window's cells, and the <i>taper</i> v is half a sine wave across
 * the window in each direction.
 *
 * <ol>
 *   <li>Let g(i,j) be the share of a budget that cell i takes from cell j. Each f is at most g,
 *       unless the two cells conflict.
 *   <li>Take a pattern of weight W, and let y be the square roots of its cells' weights, and 0
 *       elsewhere. Since y_i y_j ≤ (y_i² + y_j²) / 2, Eq. 3 gives Σ f(i,j) y_i y_j ≤ W over pairs i
 *       ≠ j.
 *   <li>With f₀ on the diagonal of F, y′Fy ≤ (1 + f₀) W. F's Fourier transform gives an f₀ that
 *       makes F positive semidefinite.
 *   <li>Let λ be the least of (Fv)_i / √weight_i. Then y′Fv ≥ λW.
 *   <li>By Cauchy and Schwarz, λ²W² ≤ (y′Fy)(v′Fv). So W ≤ (1 + f₀) v′Fv / λ², which is the cap.
 * </ol>
 *
 * <p>So every table of numbers gives a true cap. It takes O(side³).
 */
final class KernelProof {
  /** The longest side of a window, in steps of x or y, at which a proof takes about a second. */
  private static final int LONGEST_SIDE = 512;

  /** A sum over rows and then columns is off by under a hundredth of this share of its terms. */
  private static final double ROUNDING = 1e-10;

  private final Network network;
  private final Lattice grid;
  private final int[] cells;
  private final int left;
  private final int top;
  private final int width;
  private final int height;

  /** The proof for the weighted cells, of which there must be at least one. */
  KernelProof(Network network, Lattice grid, int[] cells) {
    this.network = network;
    this.grid = grid;
    this.cells = cells;
    IntSummaryStatistics xs = Arrays.stream(cells).map(grid::across).summaryStatistics();
    IntSummaryStatistics ys = Arrays.stream(cells).map(grid::down).summaryStatistics();
    left = xs.getMin();
    top = ys.getMin();
    width = xs.getMax() - left + 1;
    height = ys.getMax() - top + 1;
  }

  boolean tooLarge() {
    return Math.max(width, height) > LONGEST_SIDE;
  }

  /** A weight that no set of cells able to share a channel exceeds. It may be infinite. */
  double cap(List<List<Double>> table, List<Long> weights) {
    double[][] f = numbers(table);
    // Each entry stands for up to four offsets, by their signs.
    double size = 1 + 4 * Arrays.stream(f).flatMapToDouble(Arrays::stream).map(Math::abs).sum();
    double error = ROUNDING * size;
    double leastEigenvalue = Double.POSITIVE_INFINITY;
    for (double[] row : transformed(cosines(height), f, cosines(width))) {
      leastEigenvalue = Math.min(leastEigenvalue, Arrays.stream(row).min().orElseThrow());
    }
    f[0][0] = error - leastEigenvalue;
    double[][] fv = transformed(tapersByOffset(height), f, tapersByOffset(width));
    double vfv = 0;
    for (int cell = 0; cell < network.size(); cell++) {
      int x = grid.across(cell) - left;
      int y = grid.down(cell) - top;
      if (x >= 0 && x < width && y >= 0 && y < height) {
        vfv += taper(x, width) * taper(y, height) * (fv[y][x] + error);
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int cell : cells) {
      double response = fv[grid.down(cell) - top][grid.across(cell) - left] - error;
      least = Math.min(least, response / Math.sqrt((double) weights.get(cell)));
    }
    double cap = (1 + f[0][0]) * vfv / (least * least) * (1 + ROUNDING);
    return least > 0 && cap > 0 ? cap : Double.POSITIVE_INFINITY;
  }

  /**
   * f by y and x. Cell 0 stands at the origin, so each other cell's place is an offset. Where two
   * cells could share a channel, f is at most the share of a limit that one takes from the other.
   */
  private double[][] numbers(List<List<Double>> table) {
    double[][] f = new double[height][width];
    double limit = Tolerance.limit(network, 0);
    for (int cell = 1; cell < network.size(); cell++) {
      int x = grid.across(cell);
      int y = grid.down(cell);
      if (x < width && y < height) {
        double gain = network.gain(0, cell);
        boolean listed = y < table.size() && x < table.get(y).size();
        double stated = listed ? table.get(y).get(x) : gain / limit;
        f[y][x] = gain > limit ? stated : Math.min(stated, gain / limit);
      }
    }
    return f;
  }

  /**
   * F is part of a matrix that wraps round at twice the window, whose eigenvalues are Fourier sums
   * of f. This has each frequency's coefficient of each offset, taken with both signs.
   */
  private static double[][] cosines(int side) {
    double[][] rows = new double[side + 1][side];
    for (int turns = 0; turns <= side; turns++) {
      for (int offset = 1 - side; offset < side; offset++) {
        rows[turns][Math.abs(offset)] += StrictMath.cos(Math.PI * turns * offset / side);
      }
    }
    return rows;
  }

  /** For each place and offset, the sum of the taper at that offset on both sides. */
  private static double[][] tapersByOffset(int side) {
    double[][] rows = new double[side][side];
    for (int other = 0; other < side; other++) {
      double taper = taper(other, side);
      for (int place = 0; place < side; place++) {
        rows[place][Math.abs(other - place)] += taper;
      }
    }
    return rows;
  }

  private static double taper(int place, int side) {
    return StrictMath.sin(Math.PI * (place + 1) / (side + 1));
  }

  /** At [p][q], the sum over y and x of down[p][y] × f[y][x] × across[q][x]. */
  private static double[][] transformed(double[][] down, double[][] f, double[][] across) {
    return rowProducts(down, rowProducts(across, f));
  }

  /** At [i][j], the dot product of row i of the first matrix and row j of the second. */
  private static double[][] rowProducts(double[][] first, double[][] second) {
    double[][] products = new double[first.length][second.length];
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < second.length; j++) {
        double sum = 0;
        for (int k = 0; k < first[i].length; k++) {
          sum += first[i][k] * second[j][k];
        }
        products[i][j] = sum;
      }
    }
    return products;
  }
}
