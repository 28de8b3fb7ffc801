package dca.method.search;

import dca.network.Network;
import dca.network.internal.Lattice;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;

/**
 * Works out the weights and the cap that a kernel gives on a window of a grid, where there are far
 * too many patterns to search. The checker repeats the proof with code of its own. {@code
 * KernelProof} has the argument in full.
 *
 * <p>A kernel gives each offset between two cells a number f. Unless the cells conflict, f is at
 * most the share of a budget that one takes from the other. So under Eq. 3, with y the square roots
 * of a pattern's weights, y'Fy ≤ (1 + f₀) y'y, where the matrix F has f₀ on its diagonal. We take
 * the least f₀ that makes F positive semidefinite, and the Cauchy–Schwarz inequality then bounds
 * the weight y'y.
 *
 * <p>The idea is that of Delsarte's bound on codes, and of Hoffman's on colourings. Every table of
 * numbers gives a true cap. It takes O(side³), and allows more for rounding than the checker does.
 */
final class Kernel {
  /** A sum of a million terms is off by far less than this share of their absolute sum. */
  private static final double ROUNDING = 1e-9;

  private final Lattice grid;
  private final Window window;
  private final double diagonal;
  private final double allowance;

  /** Fv, where the taper v is half a sine wave across the window in each direction. */
  private final double[][] response;

  /** v'Fv. */
  private double energy;

  /**
   * A rectangle in the coordinates of a {@link Lattice}.
   *
   * @param left its least x
   * @param top its least y
   * @param width its steps in x
   * @param height its steps in y
   */
  record Window(int left, int top, int width, int height) {
    /** The smallest window around the cells, of which there must be at least one. */
    static Window around(Lattice grid, int[] cells) {
      IntSummaryStatistics across = Arrays.stream(cells).map(grid::across).summaryStatistics();
      IntSummaryStatistics down = Arrays.stream(cells).map(grid::down).summaryStatistics();
      return new Window(
          across.getMin(),
          down.getMin(),
          across.getMax() - across.getMin() + 1,
          down.getMax() - down.getMin() + 1);
    }
  }

  /**
   * A kernel on a window.
   *
   * @param table f at the short offsets, by y and then x. At all others f is the share itself.
   */
  Kernel(Network network, Lattice grid, Window window, List<List<Double>> table) {
    this.grid = grid;
    this.window = window;
    double[][] values = values(network, grid, window, table);
    allowance =
        ROUNDING
            * (1 + 4 * Arrays.stream(values).flatMapToDouble(Arrays::stream).map(Math::abs).sum());
    // F is part of a matrix that wraps round at twice the window, whose eigenvalues are these sums.
    double[][] eigenvalues = product(waves(window.height()), values, waves(window.width()));
    diagonal =
        allowance - Arrays.stream(eigenvalues).flatMapToDouble(Arrays::stream).min().orElseThrow();
    values[0][0] = diagonal;
    response = product(shiftedTapers(window.height()), values, shiftedTapers(window.width()));
    for (int y = 0; y < window.height(); y++) {
      for (int x = 0; x < window.width(); x++) {
        if (grid.isOffset(window.left() + x, window.top() + y)) {
          energy +=
              taper(y, window.height()) * taper(x, window.width()) * (response[y][x] + allowance);
        }
      }
    }
  }

  /**
   * f by y and x, with 0 for a cell and itself. The table may lower a share, and never raises one.
   */
  static double[][] values(Network network, Lattice grid, Window window, List<List<Double>> table) {
    double[][] values = new double[window.height()][window.width()];
    for (int y = 0; y < window.height(); y++) {
      for (int x = 0; x < window.width(); x++) {
        if (x + y > 0 && grid.isOffset(x, y)) {
          int other = grid.cellAt(x, y);
          double share = network.gain(0, other) / network.budget(0);
          double stated = y < table.size() && x < table.get(y).size() ? table.get(y).get(x) : share;
          values[y][x] = network.conflict(0, other) ? stated : Math.min(stated, share);
        }
      }
    }
    return values;
  }

  /**
   * A row for each frequency of the wrapped matrix. Each offset but 0 stands for its negative too.
   */
  private static double[][] waves(int side) {
    return IntStream.rangeClosed(0, side)
        .mapToObj(turns -> wave(Math.PI * turns / side, side))
        .toArray(double[][]::new);
  }

  /** For each offset k under {@code side}, what k and −k add to a Fourier sum at a frequency. */
  static double[] wave(double frequency, int side) {
    return IntStream.range(0, side)
        .mapToDouble(offset -> offset == 0 ? 1 : 2 * StrictMath.cos(frequency * offset))
        .toArray();
  }

  /** For each place and offset, the taper at that offset on both sides. */
  private static double[][] shiftedTapers(int side) {
    double[][] rows = new double[side][side];
    for (int place = 0; place < side; place++) {
      for (int other = 0; other < side; other++) {
        rows[place][Math.abs(place - other)] += taper(other, side);
      }
    }
    return rows;
  }

  private static double taper(int place, int side) {
    return StrictMath.sin(Math.PI * (place + 1) / (side + 1));
  }

  /** The first matrix times the second, times the transpose of the third. */
  static double[][] product(double[][] down, double[][] values, double[][] across) {
    return new Array2DRowRealMatrix(down, false)
        .multiply(new Array2DRowRealMatrix(values, false))
        .multiplyTransposed(new Array2DRowRealMatrix(across, false))
        .getData();
  }

  /** A lower bound on Fv at a cell of the window. The best weights are its squares. */
  double response(int cell) {
    return response[grid.down(cell) - window.top()][grid.across(cell) - window.left()] - allowance;
  }

  /**
   * A weight that no pattern exceeds, given positive weights on cells of the window. May be
   * infinite.
   */
  double cap(int[] cells, IntToDoubleFunction weight) {
    double least =
        Arrays.stream(cells)
            .mapToDouble(cell -> response(cell) / Math.sqrt(weight.applyAsDouble(cell)))
            .min()
            .orElseThrow();
    double cap = (1 + diagonal) * energy / (least * least) * (1 + ROUNDING);
    return least > 0 && cap > 0 ? cap : Double.POSITIVE_INFINITY;
  }
}
