package dca.mip.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import dca.mip.BackendUnavailableException;
import dca.time.Deadline;

/** A silent Gurobi environment with one model. Environments are not shared between threads. */
final class GurobiSession implements AutoCloseable {
  final GRBModel model;
  private final GRBEnv environment;

  GurobiSession() throws GRBException {
    environment = new GRBEnv(true);
    try {
      environment.set(GRB.IntParam.OutputFlag, 0);
      environment.start();
      model = new GRBModel(environment);
    } catch (GRBException e) {
      environment.dispose();
      throw e;
    }
  }

  /** Starts an environment, which is what needs the licence. */
  static String version() {
    try {
      new GurobiSession().close();
    } catch (GRBException e) {
      throw e.getErrorCode() == GRB.Error.NO_LICENSE
          ? translate(e)
          : unavailable("it did not start: error " + e.getErrorCode());
    }
    return GRB.VERSION_MAJOR + "." + GRB.VERSION_MINOR + "." + GRB.VERSION_TECHNICAL;
  }

  /** Optimises until the deadline, and returns the status code. */
  int optimize(Deadline deadline) throws GRBException {
    model.set(GRB.DoubleParam.TimeLimit, Math.min(GRB.INFINITY, deadline.remainingSeconds()));
    model.optimize();
    return model.get(GRB.IntAttr.Status);
  }

  static RuntimeException translate(GRBException e) {
    return switch (e.getErrorCode()) {
      case GRB.Error.NO_LICENSE -> unavailable("no licence was found");
      case GRB.Error.SIZE_LIMIT_EXCEEDED -> unavailable("the licence is too small for this model");
      default -> new IllegalStateException("Gurobi failed with error " + e.getErrorCode(), e);
    };
  }

  private static RuntimeException unavailable(String reason) {
    return new BackendUnavailableException(GurobiBackend.NAME, reason, GurobiBackend.REMEDY);
  }

  @Override
  public void close() {
    model.dispose();
    try {
      environment.dispose();
    } catch (GRBException e) {
      throw translate(e);
    }
  }
}
