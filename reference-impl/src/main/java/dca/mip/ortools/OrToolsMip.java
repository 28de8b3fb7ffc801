package dca.mip.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dca.mip.Backend.Capability;
import dca.mip.MipResult;
import dca.mip.MipResult.Status;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.internal.NativeCache;
import dca.mip.internal.Tuning;
import dca.time.Deadline;
import dca.time.Stopwatch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** One solve through MPSolver. */
final class OrToolsMip {
  /** Soon enough for Ctrl-C to feel immediate. */
  private static final long POLL_MILLISECONDS = 50;

  /**
   * Looks at the deadlines of all solves. A thread for each would make a short solve wait for it.
   */
  private static final ScheduledExecutorService WATCHER =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "or-tools deadlines");
            thread.setDaemon(true);
            return thread;
          });

  private static final boolean LOADED_FROM_CACHE =
      NativeCache.load(
              "libjniortools.so",
              false,
              file -> {
                System.load(file.toString());
                return file;
              })
          .isPresent();

  private OrToolsMip() {}

  /** On Linux the loader hides a failure, which then shows here as an UnsatisfiedLinkError. */
  static String version(String solverId) {
    if (!LOADED_FROM_CACHE) {
      Loader.loadNativeLibraries();
    }
    MPSolver solver = MPSolver.createSolver(solverId);
    try {
      return solver.solverVersion().replaceAll("^\\D*([\\d.]+).*$", "$1");
    } finally {
      solver.delete();
    }
  }

  static MipResult solve(
      String solverId,
      String parameters,
      Tuning tuning,
      Set<Capability> capabilities,
      Model model,
      SolveOptions options) {
    Stopwatch clock = new Stopwatch();
    MPSolver solver = MPSolver.createSolver(solverId);
    try {
      MPVariable[] variables = pass(solver, model);
      if (!parameters.isEmpty() && !solver.setSolverSpecificParametersAsString(parameters)) {
        throw new IllegalStateException(solverId + " refused " + parameters);
      }
      tune(solver, solverId, parameters, tuning);
      if (capabilities.contains(Capability.THREADS)) {
        solver.setNumThreads(options.threads());
      }
      if (capabilities.contains(Capability.HINTS) && options.start() != null) {
        solver.setHint(variables, options.start());
      }
      // CBC counts the CPU time of every thread, so its time may be up well before ours.
      int threads =
          solverId.equals(OrToolsBackend.CBC) ? Runtime.getRuntime().availableProcessors() : 1;
      Deadline earliestEnd =
          options.deadline().atMost(options.deadline().remainingSeconds() / threads);
      Status status =
          status(
              run(solver, options.deadline(), capabilities.contains(Capability.INTERRUPT)),
              earliestEnd,
              tuning);
      // CP-SAT's adapter gives no iterations. CBC leaves out those of its heuristics, and so can
      // answer 0 after hundreds.
      if (solverId.equals(OrToolsBackend.SCIP)) {
        tuning.reportIterations(solver::iterations);
      }
      // CP-SAT's adapter answers 0 whatever it did.
      OptionalLong nodes =
          capabilities.contains(Capability.NODES) && solver.nodes() >= 0
              ? OptionalLong.of(solver.nodes())
              : OptionalLong.empty();
      if (status == Status.INFEASIBLE || status == Status.NO_SOLUTION) {
        // MPSolver gives no bound without an incumbent.
        return new MipResult(
            status, Optional.empty(), Double.NEGATIVE_INFINITY, clock.seconds(), nodes, List.of());
      }
      double bound = solver.objective().bestBound();
      return new MipResult(
          status,
          Optional.of(Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray()),
          bound > -1e19 ? bound : Double.NEGATIVE_INFINITY,
          clock.seconds(),
          nodes,
          List.of());
    } finally {
      solver.delete();
    }
  }

  /** Each parameter is tried alone, so that a refusal can name it. */
  private static void tune(MPSolver solver, String solverId, String own, Tuning tuning) {
    if (tuning.log()) {
      solver.enableOutput();
    }
    StringBuilder all = new StringBuilder(own);
    tuning
        .parameters()
        .forEach(
            (name, value) -> {
              String line = "\n" + name + (solverId.equals("SAT") ? ":" : " = ") + value + "\n";
              all.append(line);
              if (!solver.setSolverSpecificParametersAsString(line)
                  || !solver.setSolverSpecificParametersAsString(all.toString())) {
                throw Tuning.refusal(name, value);
              }
            });
  }

  private static MPSolver.ResultStatus run(
      MPSolver solver, Deadline deadline, boolean interruptible) {
    if (Double.isFinite(deadline.remainingSeconds())) {
      // A limit of 0 would mean none.
      solver.setTimeLimit(Math.max(1, (long) Math.ceil(1000 * deadline.remainingSeconds())));
    }
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    AtomicBoolean solving = new AtomicBoolean(interruptible);
    Runnable watch =
        () -> {
          synchronized (solving) {
            if (solving.get() && deadline.expired()) {
              solver.interruptSolve();
            }
          }
        };
    Future<?> watching =
        WATCHER.scheduleWithFixedDelay(
            watch, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    try {
      // The solve stays on this thread. On a new one it would also start on new native memory.
      return solver.solve(exact);
    } finally {
      watching.cancel(false);
      // The solver must not be deleted while the watcher may still call it.
      synchronized (solving) {
        solving.set(false);
      }
      exact.delete();
    }
  }

  private static Status status(MPSolver.ResultStatus status, Deadline deadline, Tuning tuning) {
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      return Status.OPTIMAL;
    }
    if (status == MPSolver.ResultStatus.FEASIBLE) {
      return Status.FEASIBLE;
    }
    // CBC can say "infeasible" when its time runs out, so that counts as a proof only before then.
    if (status == MPSolver.ResultStatus.NOT_SOLVED || deadline.expired()) {
      return Status.NO_SOLUTION;
    }
    if (status == MPSolver.ResultStatus.INFEASIBLE) {
      return Status.INFEASIBLE;
    }
    // When SCIP has no incumbent at a limit other than time, MPSolver calls that abnormal.
    if (status == MPSolver.ResultStatus.ABNORMAL
        && tuning.parameters().keySet().stream().anyMatch(name -> name.startsWith("limits/"))) {
      return Status.NO_SOLUTION;
    }
    throw new IllegalStateException("OR-Tools ended with status " + status);
  }

  private static MPVariable[] pass(MPSolver solver, Model model) {
    MPVariable[] variables = new MPVariable[model.variables().size()];
    for (int k = 0; k < variables.length; k++) {
      Model.Variable column = model.variables().get(k);
      variables[k] = solver.makeIntVar(column.lower(), column.upper(), column.name());
      if (column.cost() != 0) {
        solver.objective().setCoefficient(variables[k], column.cost());
      }
    }
    solver.objective().setMinimization();
    for (Model.Row row : model.rows()) {
      MPConstraint constraint = solver.makeConstraint(row.lower(), row.upper());
      for (int k = 0; k < row.variables().length; k++) {
        constraint.setCoefficient(variables[row.variables()[k]], row.coefficients()[k]);
      }
    }
    return variables;
  }
}
