package dca.mip.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import dca.mip.CoveringProgram;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Optional;

/** A covering LP that lives in one Gurobi model, which keeps its basis between solves. */
final class GurobiCoveringProgram implements CoveringProgram {
  private final GurobiSession session = new GurobiSession();
  private final GRBModel model = session.model;
  private final GRBConstr[] constraints;

  private GurobiCoveringProgram(int rows) throws GRBException {
    model.set(GRB.IntParam.Threads, 1);
    constraints = new GRBConstr[rows];
    for (int row = 0; row < rows; row++) {
      constraints[row] = model.addConstr(new GRBLinExpr(), GRB.GREATER_EQUAL, 0, "");
    }
    model.update();
  }

  static CoveringProgram open(int rows) {
    try {
      return new GurobiCoveringProgram(rows);
    } catch (GRBException e) {
      throw GurobiSession.translate(e);
    }
  }

  @Override
  public void addColumn(int[] rows) {
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    try {
      model.addVar(
          0,
          GRB.INFINITY,
          1,
          GRB.CONTINUOUS,
          Arrays.stream(rows).mapToObj(row -> constraints[row]).toArray(GRBConstr[]::new),
          ones,
          "");
    } catch (GRBException e) {
      throw GurobiSession.translate(e);
    }
  }

  @Override
  public Optional<Optimum> solve(int[] required, Deadline deadline) {
    try {
      model.set(
          GRB.DoubleAttr.RHS, constraints, Arrays.stream(required).asDoubleStream().toArray());
      if (session.optimize(deadline) != GRB.Status.OPTIMAL) {
        return Optional.empty();
      }
      return Optional.of(
          new Optimum(
              model.get(GRB.DoubleAttr.ObjVal),
              model.get(GRB.DoubleAttr.X, model.getVars()),
              model.get(GRB.DoubleAttr.Pi, constraints)));
    } catch (GRBException e) {
      throw GurobiSession.translate(e);
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
