package dca.mip.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import dca.mip.internal.NativeOutput;
import dca.mip.internal.Tuning;
import dca.time.Deadline;

/** One silent Gurobi model, on a borrowed environment. */
final class GurobiSession implements AutoCloseable {
  /** Work on the model. */
  interface Call<T> {
    T on(GRBModel model) throws GRBException;
  }

  private final GurobiEnvironments environments;
  private final GRBEnv environment;
  private final GRBModel model;

  /** Whether the environment has lost its licence or its server. */
  private boolean lost;

  GurobiSession(GurobiEnvironments environments) {
    this.environments = environments;
    environment = environments.borrow();
    try {
      model = environments.library.emptyModel(environment);
    } catch (GRBException e) {
      RuntimeException failure = failure(e);
      release();
      throw failure;
    }
  }

  /** Does the work, with Gurobi's errors turned into ours. */
  <T> T call(Call<T> work) {
    return NativeOutput.diverted(
        () -> {
          try {
            return work.on(model);
          } catch (GRBException e) {
            throw failure(e);
          }
        });
  }

  private RuntimeException failure(GRBException e) {
    lost |= GurobiErrors.meansUnavailable(e);
    return GurobiErrors.translate(e);
  }

  private void release() {
    if (lost) {
      GurobiEnvironments.dispose(environment);
    } else {
      environments.giveBack(environment);
    }
  }

  /** Optimises until the deadline, and returns the status code. */
  static int optimize(GRBModel model, Deadline deadline) throws GRBException {
    model.set(GRB.DoubleParam.TimeLimit, Math.min(GRB.INFINITY, deadline.remainingSeconds()));
    model.optimize();
    return model.get(GRB.IntAttr.Status);
  }

  /** Tells the tuning's listener the simplex iterations of the model's last solve. */
  static void reportIterations(GRBModel model, Tuning tuning) {
    tuning.reportIterations(
        () -> {
          try {
            return (long) model.get(GRB.DoubleAttr.IterCount);
          } catch (GRBException noCount) {
            // A missing count must not fail the solve.
            return -1;
          }
        });
  }

  @Override
  public void close() {
    model.dispose();
    release();
  }
}
