package dca.mip.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import dca.mip.MipResult;
import dca.mip.MipResult.Incumbent;
import dca.mip.MipResult.Status;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.internal.Tuning;
import dca.time.Stopwatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** One MIP solve on Gurobi. As its callback, it records incumbents and watches the deadline. */
final class GurobiMip extends GRBCallback {
  private final Stopwatch clock = new Stopwatch();
  private final List<Incumbent> trace = new ArrayList<>();
  private final SolveOptions options;

  private GurobiMip(SolveOptions options) {
    this.options = options;
  }

  static MipResult solve(
      GurobiEnvironments environments, Model model, SolveOptions options, Tuning tuning) {
    try (GurobiSession session = new GurobiSession(environments)) {
      return session.call(gurobi -> new GurobiMip(options).run(gurobi, model, tuning));
    }
  }

  private MipResult run(GRBModel gurobi, Model model, Tuning tuning) throws GRBException {
    GRBVar[] variables = pass(gurobi, model);
    gurobi.set(GRB.IntParam.Threads, options.threads());
    gurobi.set(GRB.IntParam.Seed, options.seed());
    gurobi.set(GRB.DoubleParam.MIPGap, 0);
    tune(gurobi, tuning);
    if (options.start() != null) {
      gurobi.set(GRB.DoubleAttr.Start, variables, options.start());
    }
    gurobi.setCallback(this);
    int code = GurobiSession.optimize(gurobi, options.deadline());
    GurobiSession.reportIterations(gurobi, tuning);
    Optional<double[]> values =
        gurobi.get(GRB.IntAttr.SolCount) > 0
            ? Optional.of(gurobi.get(GRB.DoubleAttr.X, variables))
            : Optional.empty();
    Status status =
        switch (code) {
          case GRB.Status.OPTIMAL -> Status.OPTIMAL;
          // Our objectives are all bounded, so "infeasible or unbounded" can only be the former.
          case GRB.Status.INFEASIBLE, GRB.Status.INF_OR_UNBD -> Status.INFEASIBLE;
          // A gurobi.env file can set limits that we do not.
          case GRB.Status.TIME_LIMIT,
              GRB.Status.INTERRUPTED,
              GRB.Status.MEM_LIMIT,
              GRB.Status.WORK_LIMIT,
              GRB.Status.NODE_LIMIT,
              GRB.Status.ITERATION_LIMIT,
              GRB.Status.SOLUTION_LIMIT,
              GRB.Status.USER_OBJ_LIMIT,
              GRB.Status.CUTOFF,
              GRB.Status.NUMERIC,
              GRB.Status.SUBOPTIMAL ->
              Status.stopped(values.isPresent());
          default -> throw new IllegalStateException("Gurobi ended with status " + code);
        };
    // The checker can judge a plan from a troubled solve, but nothing can judge its bound. With a
    // cutoff, the bound describes only the part of the search under the cutoff.
    boolean doubtful =
        code == GRB.Status.NUMERIC || code == GRB.Status.SUBOPTIMAL || code == GRB.Status.CUTOFF;
    return new MipResult(
        status,
        values,
        doubtful ? Double.NEGATIVE_INFINITY : bound(gurobi),
        clock.seconds(),
        OptionalLong.of((long) gurobi.get(GRB.DoubleAttr.NodeCount)),
        List.copyOf(trace));
  }

  private static void tune(GRBModel gurobi, Tuning tuning) throws GRBException {
    if (tuning.log()) {
      gurobi.set(GRB.IntParam.OutputFlag, 1);
    }
    for (Map.Entry<String, String> parameter : tuning.parameters().entrySet()) {
      try {
        gurobi.set(parameter.getKey(), parameter.getValue());
      } catch (GRBException unknown) {
        throw Tuning.refusal(parameter.getKey(), parameter.getValue());
      }
    }
  }

  private static double bound(GRBModel gurobi) throws GRBException {
    try {
      double bound = gurobi.get(GRB.DoubleAttr.ObjBound);
      return bound <= -GRB.INFINITY ? Double.NEGATIVE_INFINITY : bound;
    } catch (GRBException e) {
      if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
        return Double.NEGATIVE_INFINITY;
      }
      throw e;
    }
  }

  private static GRBVar[] pass(GRBModel gurobi, Model model) throws GRBException {
    GRBVar[] variables = new GRBVar[model.variables().size()];
    for (int k = 0; k < variables.length; k++) {
      Model.Variable column = model.variables().get(k);
      variables[k] =
          gurobi.addVar(
              column.lower(),
              Math.min(GRB.INFINITY, column.upper()),
              column.cost(),
              GRB.INTEGER,
              column.name());
    }
    for (Model.Row row : model.rows()) {
      GRBLinExpr sum = new GRBLinExpr();
      sum.addTerms(
          row.coefficients(),
          Arrays.stream(row.variables()).mapToObj(k -> variables[k]).toArray(GRBVar[]::new));
      char sense =
          switch (row.sense()) {
            case AT_MOST -> GRB.LESS_EQUAL;
            case AT_LEAST -> GRB.GREATER_EQUAL;
            case EQUAL -> GRB.EQUAL;
          };
      gurobi.addConstr(sum, sense, row.rightSide(), "");
    }
    gurobi.update();
    return variables;
  }

  @Override
  protected void callback() {
    if (options.deadline().expired()) {
      abort();
    }
    if (where == GRB.CB_MIPSOL) {
      try {
        double objective = getDoubleInfo(GRB.CB_MIPSOL_OBJ);
        if (trace.isEmpty() || objective < trace.get(trace.size() - 1).objective()) {
          trace.add(new Incumbent(clock.seconds(), objective));
        }
      } catch (GRBException lost) {
        // The trace goes without this point. If the cause lasts, the solve itself reports it.
      }
    }
  }
}
