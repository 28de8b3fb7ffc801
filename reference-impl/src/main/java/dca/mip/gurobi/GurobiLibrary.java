package dca.mip.gurobi;

import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GurobiJni;
import java.nio.file.Path;

/** The calls through which all use of Gurobi begins. The tests put a stand-in in its place. */
class GurobiLibrary {
  /** An environment that has not started, and so holds no licence yet. */
  GRBEnv emptyEnvironment() throws GRBException {
    return new GRBEnv(true);
  }

  /** The file of the user's own parameters, which Gurobi reads when an environment starts. */
  Path parameterFile() {
    return Path.of("gurobi.env");
  }

  GRBModel emptyModel(GRBEnv environment) throws GRBException {
    return new GRBModel(environment);
  }

  /** The native library's own version. The compiler would copy GRB's constants from our jar. */
  String version() {
    int[] parts = new int[3];
    GurobiJni.version(parts);
    return parts[0] + "." + parts[1] + "." + parts[2];
  }
}
