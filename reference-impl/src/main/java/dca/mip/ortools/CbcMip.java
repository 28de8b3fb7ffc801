package dca.mip.ortools;

import com.sun.jna.Memory;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dca.mip.MipResult;
import dca.mip.MipResult.Status;
import dca.mip.Model;
import dca.mip.Model.Row;
import dca.mip.Model.Variable;
import dca.mip.internal.Tuning;
import dca.time.Deadline;
import dca.time.Stopwatch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;

/**
 * One solve on CBC through its C API. Only there can its time limit be put on the wall clock:
 * through MPSolver it counts the process's CPU time.
 */
final class CbcMip {
  /** CBC reads its options through global variables, so solves take turns. */
  private static final Lock TURN = new ReentrantLock(true);

  /** CBC reports a bound that it does not have as a huge number of either sign. */
  private static final double NO_BOUND = 1e19;

  /** CBC's status for a solve that a limit stopped. */
  private static final int STOPPED_AT_LIMIT = 1;

  /** Its secondary status for a solve that reached its gap, which it also calls optimal. */
  private static final int STOPPED_AT_GAP = 2;

  private final Model model;
  private final Deadline deadline;
  private final Tuning tuning;
  private final Stopwatch clock = new Stopwatch();

  CbcMip(Model model, Deadline deadline, Tuning tuning) {
    this.tuning = tuning;
    this.model = model;
    this.deadline = deadline;
  }

  /** Whether this route can take a model. The C API treats one with no column as an LP. */
  static boolean takes(Model model) {
    return Platform.isLinux() && !model.variables().isEmpty();
  }

  MipResult solve() {
    if (!awaitTurn()) {
      return result(Status.NO_SOLUTION, Optional.empty(), Double.NEGATIVE_INFINITY, 0);
    }
    Pointer cbc = CbcApi.newModel();
    try {
      pass(cbc);
      CbcApi.setLogLevel(cbc, tuning.log() ? 1 : 0);
      CbcApi.setParameter(cbc, "log", tuning.log() ? "1" : "0");
      CbcApi.setParameter(cbc, "ratioGap", "0");
      CbcApi.setParameter(cbc, "timeMode", "elapsed");
      if (Double.isFinite(deadline.remainingSeconds())) {
        CbcApi.setParameter(cbc, "seconds", Double.toString(deadline.remainingSeconds()));
      }
      // CBC only complains of an unknown one in its log.
      tuning.parameters().forEach((name, value) -> CbcApi.setParameter(cbc, name, value));
      CbcApi.solve(cbc);
      return read(cbc);
    } finally {
      CbcApi.deleteModel(cbc);
      TURN.unlock();
    }
  }

  private boolean awaitTurn() {
    try {
      return TURN.tryLock((long) (1e9 * deadline.remainingSeconds()), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private MipResult read(Pointer cbc) {
    Optional<double[]> values =
        Optional.ofNullable(CbcApi.bestSolution(cbc))
            .map(best -> best.getDoubleArray(0, model.variables().size()));
    int nodes = CbcApi.getNodeCount(cbc);
    // CBC can take the end of its time for the end of its search, so a late proof is none.
    boolean inTime = !deadline.expired() && CbcApi.isSecondsLimitReached(cbc) == 0;
    boolean atGap = CbcApi.secondaryStatus(cbc) == STOPPED_AT_GAP;
    if (inTime && !atGap && CbcApi.isProvenOptimal(cbc) != 0 && values.isPresent()) {
      return result(Status.OPTIMAL, values, model.objective(values.get()), nodes);
    }
    if (inTime && CbcApi.isProvenInfeasible(cbc) != 0) {
      return result(Status.INFEASIBLE, Optional.empty(), Double.NEGATIVE_INFINITY, nodes);
    }
    double bound = CbcApi.getBestPossibleObjValue(cbc);
    boolean hasBound =
        (atGap || CbcApi.status(cbc) == STOPPED_AT_LIMIT) && Math.abs(bound) < NO_BOUND;
    return result(
        Status.stopped(values.isPresent()),
        values,
        hasBound ? bound : Double.NEGATIVE_INFINITY,
        nodes);
  }

  private MipResult result(Status status, Optional<double[]> values, double bound, int nodes) {
    return new MipResult(status, values, bound, clock.seconds(), OptionalLong.of(nodes), List.of());
  }

  /** CBC takes its matrix column by column. */
  private void pass(Pointer cbc) {
    List<Variable> columns = model.variables();
    List<Row> rows = model.rows();
    int[] starts = new int[columns.size() + 1];
    for (Row row : rows) {
      for (int column : row.variables()) {
        starts[column + 1]++;
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    // The matrix is written straight to native memory, of which JNA wants at least a byte.
    long entries = starts[columns.size()] + 1L;
    try (Memory indices = new Memory(entries * Integer.BYTES);
        Memory values = new Memory(entries * Double.BYTES)) {
      int[] next = starts.clone();
      for (int index = 0; index < rows.size(); index++) {
        Row row = rows.get(index);
        for (int k = 0; k < row.variables().length; k++) {
          long place = next[row.variables()[k]]++;
          indices.setInt(place * Integer.BYTES, index);
          values.setDouble(place * Double.BYTES, row.coefficients()[k]);
        }
      }
      CbcApi.loadProblem(
          cbc,
          columns.size(),
          rows.size(),
          starts,
          indices,
          values,
          columns.stream().mapToDouble(Variable::lower).toArray(),
          columns.stream().mapToDouble(Variable::upper).toArray(),
          columns.stream().mapToDouble(Variable::cost).toArray(),
          rows.stream().mapToDouble(Row::lower).toArray(),
          rows.stream().mapToDouble(Row::upper).toArray());
    }
    IntStream.range(0, columns.size()).forEach(column -> CbcApi.setInteger(cbc, column));
  }
}
