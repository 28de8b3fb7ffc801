package dca.method.exact.covering;

import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Solves the covering LP by the revised simplex method, in plain Java.
 *
 * <p>Column generation solves one small LP hundreds of times, with a few more columns each time. A
 * general solver sets itself up anew for each solve, and keeps a sparse factorisation of a basis
 * that is not sparse: HiGHS took two to three times as long. An error here can cost a bound but
 * never make a false one, since a certificate's cap is found apart from the LP.
 *
 * <p>New columns are taken in by the primal method with Devex pricing, and a new right side by the
 * dual method with steepest edges. Both use Harris's ratio test (Mathematical Programming 5, 1973).
 * Only the most promising columns are <i>active</i>, and the others are looked at between runs,
 * which is known as sifting. A pivot costs O(rows²).
 *
 * <p>Every row starts on an artificial column of its own, which any pattern with that row
 * undercuts.
 */
public final class CoveringSimplex implements CoveringProgram {
  /** A reduced cost or a value this near 0 is rounding noise. */
  private static final double NOISE = 1e-9;

  /** A smaller pivot would magnify the inverse's errors too much. */
  private static final double LEAST_PIVOT = 1e-6;

  /** Each right side is raised by one or two times this, so that ties cannot make a cycle. */
  private static final double PERTURBATION = 1e-7;

  /** A pivot updates every active column. This many cost about as much as the inverse. */
  private static final int ACTIVE_PER_ROW = 2;

  /** Inverting afresh costs one pivot for each row, and clears the errors of this many. */
  private static final int PIVOTS_PER_ROW_BETWEEN_INVERSIONS = 20;

  /** A run takes a few pivots for each row. One that takes this many is going round in circles. */
  private static final int MAX_PIVOTS_PER_ROW = 200;

  /** Any cost above a pattern's 1 would do. */
  private static final double ARTIFICIAL_COST = 2;

  /** A column with {@code entry} in each of its rows. */
  private static final class Column {
    final int[] rows;

    /** -1 for a row's surplus, and else 1. */
    final double entry;

    final double cost;

    /** The caller's number for it, or -1. */
    final int number;

    double reducedCost;
    double devexWeight = 1;
    double pivotEntry;
    boolean basic;

    Column(int[] rows, double entry, double cost, int number) {
      this.rows = rows;
      this.entry = entry;
      this.cost = cost;
      this.number = number;
    }

    double times(double[] byRow) {
      double sum = 0;
      for (int row : rows) {
        sum += byRow[row];
      }
      return entry * sum;
    }
  }

  private final int size;
  private final double patternCost;
  private final BasisInverse inverse;
  private final List<Column> columns = new ArrayList<>();
  private final List<Column> active = new ArrayList<>();
  private final Column[] artificials;
  private final Column[] basis;
  private final double[] perturbations;
  private final double[] rightSide;
  private final double[] values;
  private final double[] duals;
  private final double[] mix;
  private final double[] shares;
  private int added;
  private long pivots;
  private long pivotsAtInversion;

  /** An LP with one row for each of {@code size} cells. */
  public CoveringSimplex(int size) {
    this(size, size, 1, ARTIFICIAL_COST);
  }

  /**
   * The LP of a fixed spectrum. Patterns are free, and a cell's artificial column is an unserved
   * call. One more row, which every pattern must have, holds the patterns to the number of
   * channels. Its artificial column is a channel that is left over.
   */
  static CoveringSimplex withChannelRow(int cells) {
    return new CoveringSimplex(cells + 1, cells, 0, 1);
  }

  private CoveringSimplex(int size, int cells, double patternCost, double artificialCost) {
    this.size = size;
    this.patternCost = patternCost;
    inverse = new BasisInverse(size);
    artificials = new Column[size];
    for (int row = 0; row < size; row++) {
      artificials[row] = new Column(new int[] {row}, 1, row < cells ? artificialCost : 0, -1);
      columns.add(artificials[row]);
      if (row < cells) {
        columns.add(new Column(new int[] {row}, -1, 0, -1));
      }
    }
    basis = artificials.clone();
    perturbations = new SplittableRandom(0).doubles(size, PERTURBATION, 2 * PERTURBATION).toArray();
    rightSide = new double[size];
    values = new double[size];
    duals = new double[size];
    mix = new double[size];
    shares = new double[size];
    restart();
  }

  @Override
  public void addColumn(int[] rows) {
    columns.add(new Column(rows, 1, patternCost, added++));
  }

  /** The pivots of all solves so far. */
  public long pivots() {
    return pivots;
  }

  @Override
  public Optional<Optimum> solve(int[] required, Deadline deadline) {
    Arrays.setAll(rightSide, row -> required[row] + perturbations[row]);
    inverse.express(rightSide, values);
    if (!dualRun(deadline)) {
      restart();
    }
    long limit = pivots + (long) MAX_PIVOTS_PER_ROW * size;
    while (sift()) {
      if (!primalRun(limit, deadline)) {
        return Optional.empty();
      }
    }
    inverse.express(Arrays.stream(required).asDoubleStream().toArray(), mix);
    double objective = 0;
    double[] uses = new double[added];
    for (int slot = 0; slot < size; slot++) {
      objective += basis[slot].cost * mix[slot];
      if (basis[slot].number >= 0) {
        uses[basis[slot].number] = mix[slot];
      }
    }
    return Optional.of(new Optimum(objective, uses, duals.clone()));
  }

  /** Goes back to the artificial columns, a basis that is always feasible. */
  private void restart() {
    for (int slot = 0; slot < size; slot++) {
      basis[slot].basic = false;
    }
    for (int slot = 0; slot < size; slot++) {
      basis[slot] = artificials[slot];
      basis[slot].basic = true;
    }
    inverse.reset();
    inverse.express(rightSide, values);
  }

  /** Prices every column, and makes the cheapest active. Says whether any would improve the LP. */
  private boolean sift() {
    if (pivots - pivotsAtInversion > (long) PIVOTS_PER_ROW_BETWEEN_INVERSIONS * size) {
      invertAfresh();
    }
    inverse.prices(Arrays.stream(basis).mapToDouble(column -> column.cost).toArray(), duals);
    double[] costs = new double[columns.size()];
    boolean improving = false;
    for (int k = 0; k < costs.length; k++) {
      Column column = columns.get(k);
      column.reducedCost = column.basic ? 0 : column.cost - column.times(duals);
      column.devexWeight = 1;
      costs[k] = column.reducedCost;
      improving |= column.reducedCost < -NOISE;
    }
    Arrays.sort(costs);
    double most = costs.length > ACTIVE_PER_ROW * size ? costs[ACTIVE_PER_ROW * size] : 1;
    active.clear();
    for (Column column : columns) {
      if (column.basic || column.entry < 0 || column.reducedCost <= most) {
        active.add(column);
      }
    }
    return improving;
  }

  /** Gauss-Jordan elimination, with the largest entry of each basic column as its pivot. */
  private void invertAfresh() {
    pivotsAtInversion = pivots;
    Column[] before = basis.clone();
    // Surplus columns first, since each has but one slot that it can take.
    Arrays.sort(before, Comparator.comparingDouble(column -> column.entry < 0 ? -1 : column.cost));
    boolean[] taken = new boolean[size];
    inverse.reset();
    for (Column column : before) {
      inverse.express(column.rows, column.entry, mix);
      int best = -1;
      for (int slot = 0; slot < size; slot++) {
        if (!taken[slot] && (best < 0 || Math.abs(mix[slot]) > Math.abs(mix[best]))) {
          best = slot;
        }
      }
      if (Math.abs(mix[best]) < NOISE) {
        System.arraycopy(before, 0, basis, 0, size);
        restart();
        return;
      }
      taken[best] = true;
      basis[best] = column;
      inverse.replace(best, mix);
    }
    inverse.express(rightSide, values);
  }

  /** Pivots until no active column improves the LP. Says whether it got there. */
  private boolean primalRun(long limit, Deadline deadline) {
    while (pivots < limit && !deadline.expired()) {
      Column entering = null;
      double steepest = 0;
      for (Column column : active) {
        double cost = column.reducedCost;
        if (cost < -NOISE && cost * cost > steepest * column.devexWeight) {
          entering = column;
          steepest = cost * cost / column.devexWeight;
        }
      }
      if (entering == null) {
        return true;
      }
      inverse.express(entering.rows, entering.entry, mix);
      int slot = firstToReachZero();
      if (slot < 0) {
        return false;
      }
      values[slot] = Math.max(0, values[slot]);
      findPivotEntries(slot);
      pivot(entering, slot);
    }
    return false;
  }

  /** Of the slots that the entering column empties about first, the one with the largest pivot. */
  private int firstToReachZero() {
    double step = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < size; slot++) {
      if (mix[slot] > LEAST_PIVOT) {
        step = Math.min(step, (Math.max(0, values[slot]) + NOISE) / mix[slot]);
      }
    }
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int slot = 0; slot < size; slot++) {
      if (mix[slot] > largest && values[slot] <= step * mix[slot]) {
        best = slot;
        largest = mix[slot];
      }
    }
    return best;
  }

  /** Pivots until no value is negative. Says whether it got there sooner than a restart would. */
  private boolean dualRun(Deadline deadline) {
    for (int count = 0; count < 2 * size && !deadline.expired(); count++) {
      int slot = steepestNegative();
      if (slot < 0) {
        return true;
      }
      findPivotEntries(slot);
      double step = Double.POSITIVE_INFINITY;
      for (Column column : active) {
        if (column.pivotEntry < -LEAST_PIVOT) {
          step = Math.min(step, (Math.max(0, column.reducedCost) + NOISE) / -column.pivotEntry);
        }
      }
      Column entering = null;
      double lowest = -LEAST_PIVOT;
      for (Column column : active) {
        if (column.pivotEntry < lowest && column.reducedCost <= step * -column.pivotEntry) {
          entering = column;
          lowest = column.pivotEntry;
        }
      }
      if (entering == null) {
        return false;
      }
      inverse.express(entering.rows, entering.entry, mix);
      pivot(entering, slot);
    }
    return false;
  }

  /**
   * The slot whose value is most negative for the length of its edge, or -1 if none is negative.
   */
  private int steepestNegative() {
    inverse.squaredLengths(shares);
    int best = -1;
    double steepest = 0;
    for (int slot = 0; slot < size; slot++) {
      double value = values[slot];
      if (value <= -PERTURBATION && value * value > steepest * shares[slot]) {
        best = slot;
        steepest = value * value / shares[slot];
      }
    }
    return best;
  }

  /** Gives each active column its entry in one slot's row of the simplex tableau. */
  private void findPivotEntries(int slot) {
    inverse.sharesOf(slot, shares);
    for (Column column : active) {
      column.pivotEntry = column.basic ? 0 : column.times(shares);
    }
    basis[slot].pivotEntry = 1;
  }

  /** Swaps a column into a slot. {@link #mix} and the pivot entries must be those of this swap. */
  private void pivot(Column entering, int slot) {
    double cost = entering.reducedCost;
    double weight = entering.devexWeight;
    double scale = 1 / mix[slot];
    basis[slot].devexWeight = 1;
    for (Column column : active) {
      double ratio = column.pivotEntry * scale;
      column.reducedCost -= ratio * cost;
      double through = ratio * ratio * weight;
      column.devexWeight = through > column.devexWeight ? through : column.devexWeight;
    }
    double step = values[slot] * scale;
    BasisInverse.add(values, -step, mix);
    values[slot] = step;
    inverse.replace(slot, mix);
    basis[slot].basic = false;
    basis[slot] = entering;
    entering.basic = true;
    entering.reducedCost = 0;
    pivots++;
  }
}
