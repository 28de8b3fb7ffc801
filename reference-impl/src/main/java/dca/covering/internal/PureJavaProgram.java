package dca.covering.internal;

import dca.mip.CoveringProgram;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/**
 * A small covering LP with no native library. It solves the dual, which is all that a bound needs,
 * and so reports no column values.
 */
public final class PureJavaProgram implements CoveringProgram {

  /** Far more than a window's LP needs. A solve that gets here is cycling, and gives no bound. */
  private static final int MAX_PIVOTS = 2000;

  private final int rows;
  private final List<LinearConstraint> patterns = new ArrayList<>();

  /** An LP with one row for each of {@code rows} cells, and no pattern yet. */
  public PureJavaProgram(int rows) {
    this.rows = rows;
  }

  @Override
  public void addColumn(int[] cells) {
    double[] ones = new double[rows];
    for (int cell : cells) {
      ones[cell] = 1;
    }
    patterns.add(new LinearConstraint(ones, Relationship.LEQ, 1));
  }

  @Override
  public Optional<Optimum> solve(int[] required, Deadline deadline) {
    try {
      PointValuePair best =
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(
                      Arrays.stream(required).asDoubleStream().toArray(), 0),
                  new LinearConstraintSet(patterns),
                  GoalType.MAXIMIZE,
                  new NonNegativeConstraint(true),
                  new MaxIter(MAX_PIVOTS));
      return Optional.of(new Optimum(best.getValue(), new double[0], best.getPoint()));
    } catch (MathRuntimeException cycled) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {}
}
