package dca.mip.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import dca.mip.CoveringProgram;
import dca.mip.internal.Tuning;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Optional;

/** A covering LP that lives in one Gurobi model, which keeps its basis between solves. */
final class GurobiCoveringProgram implements CoveringProgram {
  private final GurobiSession session;
  private final GRBConstr[] constraints;
  private final Tuning tuning;

  /** Of the tuning, only the listener applies. Its parameters and log are for MIP solves. */
  GurobiCoveringProgram(GurobiEnvironments environments, int rows, Tuning tuning) {
    this.tuning = tuning;
    session = new GurobiSession(environments);
    try {
      constraints = session.call(model -> emptyRows(model, rows));
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  private static GRBConstr[] emptyRows(GRBModel model, int count) throws GRBException {
    model.set(GRB.IntParam.Threads, 1);
    GRBConstr[] rows = new GRBConstr[count];
    for (int row = 0; row < count; row++) {
      rows[row] = model.addConstr(new GRBLinExpr(), GRB.GREATER_EQUAL, 0, "");
    }
    model.update();
    return rows;
  }

  @Override
  public void addColumn(int[] rows) {
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    addColumn(1, rows, ones);
  }

  @Override
  public void addColumn(double cost, int[] rows, double[] entries) {
    GRBConstr[] covered =
        Arrays.stream(rows).mapToObj(row -> constraints[row]).toArray(GRBConstr[]::new);
    session.call(
        model -> model.addVar(0, GRB.INFINITY, cost, GRB.CONTINUOUS, covered, entries, ""));
  }

  @Override
  public Optional<Optimum> solve(int[] required, Deadline deadline) {
    return session.call(
        model -> {
          model.set(
              GRB.DoubleAttr.RHS, constraints, Arrays.stream(required).asDoubleStream().toArray());
          int status = GurobiSession.optimize(model, deadline);
          GurobiSession.reportIterations(model, tuning);
          if (status != GRB.Status.OPTIMAL) {
            return Optional.empty();
          }
          return Optional.of(
              new Optimum(
                  model.get(GRB.DoubleAttr.ObjVal),
                  model.get(GRB.DoubleAttr.X, model.getVars()),
                  model.get(GRB.DoubleAttr.Pi, constraints)));
        });
  }

  @Override
  public void close() {
    session.close();
  }
}
