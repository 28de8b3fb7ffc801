package dca.mip.gurobi;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.mockito.Mockito;

/**
 * Takes the place of Gurobi's native library, and ends each solve as a test tells it to. It solves
 * nothing: it shows how the adapter answers what Gurobi's manual describes, not that Gurobi runs.
 */
final class StandIn extends GurobiLibrary {
  /** What a test does to each new environment or model, after the defaults are set. */
  interface Script<T> {
    void apply(T mock) throws GRBException;
  }

  static final double[] INCUMBENT = {2, 1};
  static final double BOUND = 9.5;

  final List<GRBEnv> environments = new CopyOnWriteArrayList<>();
  final GurobiEnvironments pool = new GurobiEnvironments(this);
  Script<GRBEnv> onEnvironment = environment -> {};
  Script<GRBModel> onModel = model -> {};
  Path parameters = Path.of("no such file");

  GurobiBackend backend() {
    return new GurobiBackend(() -> pool);
  }

  void failingToStart(int code, String message) {
    onEnvironment =
        environment -> Mockito.doThrow(new GRBException(message, code)).when(environment).start();
  }

  void failingToSolve(int code, String message) {
    onModel = model -> Mockito.doThrow(new GRBException(message, code)).when(model).optimize();
  }

  void endingWith(int status) {
    onModel = model -> when(model.get(GRB.IntAttr.Status)).thenReturn(status);
  }

  @Override
  GRBEnv emptyEnvironment() throws GRBException {
    GRBEnv environment = mock(GRBEnv.class);
    onEnvironment.apply(environment);
    environments.add(environment);
    return environment;
  }

  @Override
  Path parameterFile() {
    return parameters;
  }

  @Override
  GRBModel emptyModel(GRBEnv environment) throws GRBException {
    GRBModel model = mock(GRBModel.class, Mockito.RETURNS_MOCKS);
    when(model.get(GRB.IntAttr.Status)).thenReturn(GRB.Status.OPTIMAL);
    when(model.get(GRB.IntAttr.SolCount)).thenReturn(1);
    when(model.get(GRB.DoubleAttr.ObjBound)).thenReturn(BOUND);
    when(model.get(eq(GRB.DoubleAttr.X), any(GRBVar[].class))).thenReturn(INCUMBENT);
    onModel.apply(model);
    return model;
  }

  @Override
  String version() {
    return "13.1.4";
  }
}
