package dca.mip.highs;

import static dca.mip.highs.HighsSession.API;
import static dca.mip.highs.HighsSession.check;

import com.sun.jna.Pointer;
import dca.mip.MipResult;
import dca.mip.MipResult.Incumbent;
import dca.mip.MipResult.Status;
import dca.mip.Model;
import dca.mip.Model.Row;
import dca.mip.Model.Variable;
import dca.mip.SolveOptions;
import dca.mip.internal.Tuning;
import dca.time.Stopwatch;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** One MIP solve on HiGHS. */
final class HighsMip {
  /** With this many more columns than rows, presolve runs far past any time limit. */
  private static final int MANY_COLUMNS = 10_000;

  private HighsMip() {}

  static MipResult solve(Model model, SolveOptions options, Tuning tuning) {
    Stopwatch clock = new Stopwatch();
    List<Incumbent> trace = Collections.synchronizedList(new ArrayList<>());
    HighsApi.Listener listener =
        (type, message, out, in, userData) -> {
          if (type == HighsApi.ON_IMPROVING_SOLUTION) {
            trace.add(
                new Incumbent(
                    clock.seconds(),
                    API.getCallbackDataOutItem(out, "objective_function_value").getDouble(0)));
          } else {
            in.setInt(0, options.deadline().expired() ? 1 : 0);
          }
        };
    try (HighsSession session = new HighsSession(options.threads())) {
      Pointer highs = session.handle;
      session.set("random_seed", options.seed());
      session.set("mip_rel_gap", 0);
      if (model.variables().size() > MANY_COLUMNS + model.rows().size()) {
        session.set("presolve", "off");
      }
      session.tune(tuning);
      pass(highs, model);
      double[] start = options.start();
      if (start != null && start.length > 0) {
        check(API.setSolution(highs, start, null, null, null), "take the start");
      }
      check(API.setCallback(highs, listener, null), "take a callback");
      check(API.startCallback(highs, HighsApi.ON_IMPROVING_SOLUTION), "report incumbents");
      check(API.startCallback(highs, HighsApi.ON_MIP_INTERRUPT), "poll for interrupts");
      int code = session.run(options.deadline());
      tuning.reportIterations(session::simplexIterations);
      if (code == HighsApi.MODEL_EMPTY) {
        // With no column, HiGHS does not look at the rows.
        Optional<double[]> nothing = Optional.of(new double[0]).filter(model::accepts);
        return new MipResult(
            nothing.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
            nothing,
            0,
            clock.seconds(),
            OptionalLong.of(0),
            List.of());
      }
      Optional<double[]> values = incumbent(highs, model.variables().size());
      double[] bound = new double[1];
      long[] nodes = new long[1];
      boolean searched =
          API.getInt64InfoValue(highs, "mip_node_count", nodes) == 0
              && nodes[0] >= 0
              && API.getDoubleInfoValue(highs, "mip_dual_bound", bound) == 0;
      return new MipResult(
          status(code, values.isPresent()),
          values,
          searched ? bound[0] : Double.NEGATIVE_INFINITY,
          clock.seconds(),
          OptionalLong.of(Math.max(0, nodes[0])),
          List.copyOf(trace));
    } finally {
      // Native code holds the only other reference to the callback.
      Reference.reachabilityFence(listener);
    }
  }

  private static Status status(int code, boolean hasIncumbent) {
    if (code >= HighsApi.FIRST_MODEL_LIMIT
        && code <= HighsApi.LAST_MODEL_LIMIT
        && code != HighsApi.MODEL_UNKNOWN) {
      return Status.stopped(hasIncumbent);
    }
    return switch (code) {
      case HighsApi.MODEL_OPTIMAL -> Status.OPTIMAL;
      case HighsApi.MODEL_INFEASIBLE -> Status.INFEASIBLE;
      default -> throw new IllegalStateException("HiGHS ended with model status " + code);
    };
  }

  private static Optional<double[]> incumbent(Pointer highs, int columns) {
    int[] state = new int[1];
    if (API.getIntInfoValue(highs, "primal_solution_status", state) != 0
        || state[0] != HighsApi.FEASIBLE_SOLUTION) {
      return Optional.empty();
    }
    double[] values = new double[columns];
    check(API.getSolution(highs, values, null, null, null), "return its solution");
    return Optional.of(values);
  }

  private static void pass(Pointer highs, Model model) {
    List<Variable> columns = model.variables();
    List<Row> rows = model.rows();
    int[] starts = new int[rows.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      starts[row + 1] = starts[row] + rows.get(row).variables().length;
    }
    int nonzeros = starts[rows.size()];
    int[] indices = new int[nonzeros];
    double[] values = new double[nonzeros];
    for (int row = 0; row < rows.size(); row++) {
      System.arraycopy(
          rows.get(row).variables(), 0, indices, starts[row], starts[row + 1] - starts[row]);
      System.arraycopy(
          rows.get(row).coefficients(), 0, values, starts[row], starts[row + 1] - starts[row]);
    }
    check(
        API.passMip(
            highs,
            columns.size(),
            rows.size(),
            nonzeros,
            HighsApi.ROW_WISE,
            HighsApi.MINIMISE,
            0,
            columns.stream().mapToDouble(Variable::cost).toArray(),
            columns.stream().mapToDouble(Variable::lower).toArray(),
            columns.stream().mapToDouble(Variable::upper).toArray(),
            rows.stream().mapToDouble(Row::lower).toArray(),
            rows.stream().mapToDouble(Row::upper).toArray(),
            starts,
            indices,
            values,
            columns.stream().mapToInt(column -> HighsApi.INTEGER).toArray()),
        "take the model");
  }
}
