package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.Lattice;
import dca.plan.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/**
 * A lower bound for even demand on a large grid, from weights that taper over a wide window. No
 * search could prove their cap, so a {@link Kernel} does.
 *
 * <p>The kernel gives each offset a number f, and F is their matrix, with f₀ on its diagonal. The
 * bound is about the mean demand times F's eigenvalue at the taper's frequency, over 1 + f₀. A
 * small LP chooses f at the short offsets to make that large. A poor choice only weakens the bound.
 * It takes a fraction of a second.
 */
final class KernelBound {

  /** The window's side in cells. On the paper's grid a larger one would gain under 1%. */
  private static final int SIDE = 200;

  /** The LP chooses f within this many reuse distances. Going further gains about 0.1%. */
  private static final double REACH = 1.7;

  /** Past a reach of this many cells the LP takes seconds. */
  private static final int LONGEST_REACH = 9;

  /** The frequencies, for each cell of reach, at which the LP keeps the eigenvalues positive. */
  private static final int FREQUENCIES_PER_STEP = 4;

  /** The least μ. The LP may all but ignore the budgets, and we divide by their multiplier. */
  private static final double LEAST_MULTIPLIER = 1e-3;

  /** Far more than so small an LP needs. One that gets here is cycling, and gives no bound. */
  private static final int MAX_PIVOTS = 3000;

  /** The largest weight, and the table's last digit. Rounding to them loses next to nothing. */
  private static final double HEAVIEST = 1e7;

  private static final double PARTS = 1e6;

  private final Network network;
  private final Lattice grid;
  private final int[] cells;
  private final Kernel.Window window;
  private final double[][] shares;
  private final List<Offset> chosen = new ArrayList<>();

  private record Offset(int x, int y, boolean conflict) {}

  private KernelBound(Network network, Lattice grid, double reach) {
    this.network = network;
    this.grid = grid;
    cells =
        IntStream.range(0, Math.min(SIDE, grid.rows()))
            .flatMap(
                row ->
                    IntStream.range(0, Math.min(SIDE, grid.columns()))
                        .map(column -> row * grid.columns() + column))
            .toArray();
    window = Kernel.Window.around(grid, cells);
    shares = Kernel.values(network, grid, window, List.of());
    for (int y = 0; y < window.height(); y++) {
      for (int x = 0; x < window.width() && grid.distance(x, y) <= reach; x++) {
        if (x + y > 0 && grid.isOffset(x, y)) {
          chosen.add(new Offset(x, y, network.conflict(0, grid.cellAt(x, y))));
        }
      }
    }
  }

  /** The bound, if the network is a grid whose reuse distance is short enough for the LP. */
  static Optional<Certificate> of(Network network, Demand demand) {
    if (!(network.placement().orElse(null) instanceof Lattice grid)) {
      return Optional.empty();
    }
    double reach = REACH * Math.pow(network.budget(0), -1 / grid.pathLossExponent());
    if (reach > LONGEST_REACH) {
      return Optional.empty();
    }
    KernelBound bound = new KernelBound(network, grid, reach);
    return bound
        .solve((int) Math.ceil(reach))
        .map(bound::table)
        .flatMap(table -> bound.certificate(demand, table));
  }

  /**
   * The LP's first variable is the multiplier μ of Eq. 3, with 1 − μ on the diagonal. Each other is
   * f at an offset in conflict, or else how far f lies under μ times the share.
   */
  private Optional<double[]> solve(int reach) {
    int down = FREQUENCIES_PER_STEP * (reach + 2);
    int across = grid.hexagonal() ? 2 * down : down;
    // Among hexagons the upper half of the frequencies in y repeats the lower.
    DoubleStream inY =
        IntStream.rangeClosed(0, grid.hexagonal() ? down / 2 : down)
            .mapToDouble(k -> Math.PI * k / down);
    DoubleStream inX = IntStream.rangeClosed(0, across).mapToDouble(k -> Math.PI * k / across);
    List<LinearConstraint> constraints = new ArrayList<>();
    for (double[] row : eigenvalueRows(inY, inX)) {
      constraints.add(new LinearConstraint(row, Relationship.GEQ, -1));
    }
    double[] aim =
        eigenvalueRows(
                DoubleStream.of(Math.PI / (window.height() + reach)),
                DoubleStream.of(Math.PI / (window.width() + reach)))
            .get(0);
    try {
      return Optional.of(
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(aim, 0),
                  new LinearConstraintSet(constraints),
                  GoalType.MAXIMIZE,
                  new NonNegativeConstraint(true),
                  new MaxIter(MAX_PIVOTS))
              .getPoint());
    } catch (MathRuntimeException cycledOrUnbounded) {
      return Optional.empty();
    }
  }

  /** For each pair of frequencies, what each variable adds to an eigenvalue of 1. */
  private List<double[]> eigenvalueRows(DoubleStream inY, DoubleStream inX) {
    double[][] down =
        inY.mapToObj(each -> Kernel.wave(each, window.height())).toArray(double[][]::new);
    double[][] across =
        inX.mapToObj(each -> Kernel.wave(each, window.width())).toArray(double[][]::new);
    double[][] bearable = Arrays.stream(shares).map(double[]::clone).toArray(double[][]::new);
    chosen.stream()
        .filter(Offset::conflict)
        .forEach(offset -> bearable[offset.y()][offset.x()] = 0);
    double[][] sums = Kernel.product(down, bearable, across);
    List<double[]> rows = new ArrayList<>();
    for (int p = 0; p < down.length; p++) {
      for (int q = 0; q < across.length; q++) {
        double[] row = new double[1 + chosen.size()];
        row[0] = sums[p][q] - 1;
        for (int k = 0; k < chosen.size(); k++) {
          Offset offset = chosen.get(k);
          row[k + 1] = (offset.conflict() ? 1 : -1) * down[p][offset.y()] * across[q][offset.x()];
        }
        rows.add(row);
      }
    }
    return rows;
  }

  private List<List<Double>> table(double[] solution) {
    double multiplier = Math.max(LEAST_MULTIPLIER, solution[0]);
    List<List<Double>> table = new ArrayList<>();
    for (int k = 0; k < chosen.size(); k++) {
      Offset offset = chosen.get(k);
      while (table.size() <= offset.y()) {
        table.add(new ArrayList<>());
      }
      List<Double> row = table.get(offset.y());
      row.addAll(Collections.nCopies(offset.x() - row.size(), 0.0));
      double value = solution[k + 1] / multiplier;
      row.add(
          Math.floor(PARTS * (offset.conflict() ? value : shares[offset.y()][offset.x()] - value))
              / PARTS);
    }
    return table;
  }

  private Optional<Certificate> certificate(Demand demand, List<List<Double>> table) {
    Kernel kernel = new Kernel(network, grid, window, table);
    if (!Arrays.stream(cells).allMatch(cell -> kernel.response(cell) > 0)) {
      return Optional.empty();
    }
    double peak = Arrays.stream(cells).mapToDouble(kernel::response).max().orElseThrow();
    // Rounded down, since one weight too high would raise the whole cap. None is 0, which keeps the
    // window.
    IntToLongFunction weight =
        cell -> Math.max(1, (long) (HEAVIEST * Math.pow(kernel.response(cell) / peak, 2)));
    double cap = kernel.cap(cells, weight::applyAsLong);
    Certificate plain =
        Certificate.on(
            demand, cells, Arrays.stream(cells).mapToLong(weight).toArray(), (long) cap + 1);
    return cap < (double) plain.weightedDemand()
        ? Optional.of(
            new Certificate(
                plain.weights(), plain.cap(), plain.weightedDemand(), Optional.of(table)))
        : Optional.empty();
  }
}
