package dca.mip.highs;

import static dca.mip.highs.HighsSession.API;
import static dca.mip.highs.HighsSession.check;

import dca.mip.CoveringProgram;
import dca.mip.internal.Tuning;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Optional;

/** A covering LP that lives in one HiGHS object, which keeps its basis between solves. */
final class HighsCoveringProgram implements CoveringProgram {
  private static final int DUAL_SIMPLEX = 1;
  private static final int PRIMAL_SIMPLEX = 4;

  private final HighsSession session = new HighsSession(1);
  private final int[] rightSide;
  private final Tuning tuning;
  private int columns;

  /** Of the tuning, only the listener applies. Its parameters and log are for MIP solves. */
  HighsCoveringProgram(int rows, Tuning tuning) {
    this.tuning = tuning;
    rightSide = new int[rows];
    session.set("presolve", "off");
    for (int row = 0; row < rows; row++) {
      check(API.addRow(session.handle, 0, Double.POSITIVE_INFINITY, 0, null, null), "add a row");
    }
  }

  @Override
  public void addColumn(int[] rows) {
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    addColumn(1, rows, ones);
  }

  @Override
  public void addColumn(double cost, int[] rows, double[] coefficients) {
    check(
        API.addCol(
            session.handle, cost, 0, Double.POSITIVE_INFINITY, rows.length, rows, coefficients),
        "add a column");
    columns++;
  }

  @Override
  public Optional<Optimum> solve(int[] required, Deadline deadline) {
    // New columns leave the basis primal feasible; a new right side leaves it dual feasible.
    session.set(
        "simplex_strategy", Arrays.equals(required, rightSide) ? PRIMAL_SIMPLEX : DUAL_SIMPLEX);
    for (int row = 0; row < rightSide.length; row++) {
      if (rightSide[row] != required[row]) {
        rightSide[row] = required[row];
        check(
            API.changeRowBounds(session.handle, row, required[row], Double.POSITIVE_INFINITY),
            "change a row");
      }
    }
    int status = session.run(deadline);
    tuning.reportIterations(session::simplexIterations);
    if (status != HighsApi.MODEL_OPTIMAL) {
      return Optional.empty();
    }
    double[] values = new double[columns];
    double[] duals = new double[rightSide.length];
    check(API.getSolution(session.handle, values, null, null, duals), "return its solution");
    return Optional.of(new Optimum(API.getObjectiveValue(session.handle), values, duals));
  }

  @Override
  public void close() {
    session.close();
  }
}
