package dca.suite.campaign;

import dca.io.Json;
import dca.io.JsonValue;
import dca.io.PlanFile;
import dca.mip.MipResult;
import dca.mip.MipResult.Incumbent;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * How one solve ended.
 *
 * @param status the result
 * @param note the cause of a failure
 * @param plan the incumbent, if there is one
 * @param objective the solver's own value for it; NaN if there is none
 * @param bound the solver's bound; NaN if there is none
 * @param buildSeconds the time to build the model
 * @param solveSeconds the time in the back end
 * @param nodes the nodes searched; NaN where the back end does not tell
 * @param megabytes the process's peak memory, the JVM included; NaN where the system does not tell
 * @param trace the incumbents, timed from the start of building
 */
public record Outcome(
    Status status,
    String note,
    Optional<Plan> plan,
    double objective,
    double bound,
    double buildSeconds,
    double solveSeconds,
    double nodes,
    double megabytes,
    List<Incumbent> trace) {
  /** The first four are {@link MipResult.Status}'s. */
  public enum Status {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    NO_SOLUTION,
    /** The solver's plan did not pass the checker. */
    INVALID_PLAN,
    /** The model passes a size limit. */
    TOO_LARGE,
    /** The process crashed, hung or ran out of memory. A rerun tries again. */
    FAILED
  }

  static Outcome without(Status status, String note) {
    return new Outcome(
        status,
        note,
        Optional.empty(),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        List.of());
  }

  /** This outcome if its plan passes the checker; otherwise one with no plan. */
  Outcome checked(Problem problem) {
    boolean valid =
        plan.map(
                found ->
                    found.size() == problem.network().size()
                        && PlanChecker.check(problem.network(), problem.demand(), found).valid())
            .orElse(true);
    return valid
        ? this
        : new Outcome(
            Status.INVALID_PLAN,
            "its plan fails the checker",
            Optional.empty(),
            objective,
            bound,
            buildSeconds,
            solveSeconds,
            nodes,
            megabytes,
            List.of());
  }

  /** The channels of the plan; NaN if there is none. */
  double channels() {
    return plan.map(found -> (double) found.channels()).orElse(Double.NaN);
  }

  /** The bound, rounded up to whole channels; 0 if there is none. */
  int wholeBound() {
    return MipResult.countBound(bound);
  }

  Json json() {
    return new Json()
        .put("status", status.name().toLowerCase(Locale.ROOT))
        .put("note", note)
        .put("objective", objective)
        .put("bound", bound)
        .put("buildSeconds", buildSeconds)
        .put("solveSeconds", solveSeconds)
        .put("nodes", nodes)
        .put("peakMemoryMb", megabytes)
        .put(
            "trace",
            trace.stream().map(point -> List.of(point.seconds(), point.objective())).toList())
        .put("assignment", plan.map(PlanFile::assignment).orElse(null));
  }

  static Outcome of(JsonValue value) {
    ToDoubleFunction<String> number =
        key -> value.find(key).map(JsonValue::number).orElse(Double.NaN);
    return new Outcome(
        Status.valueOf(
            value
                .get("status")
                .oneOf(Arrays.stream(Status.values()).map(Enum::name).toArray(String[]::new))),
        value.get("note").text(),
        value.find("assignment").map(PlanFile::plan),
        number.applyAsDouble("objective"),
        number.applyAsDouble("bound"),
        number.applyAsDouble("buildSeconds"),
        number.applyAsDouble("solveSeconds"),
        number.applyAsDouble("nodes"),
        number.applyAsDouble("peakMemoryMb"),
        value.get("trace").elements().map(Outcome::incumbent).toList());
  }

  private static Incumbent incumbent(JsonValue point) {
    double[] pair = point.elements().mapToDouble(JsonValue::number).toArray();
    if (pair.length != 2) {
      throw point.error("a point of a trace needs a time and a value");
    }
    return new Incumbent(pair[0], pair[1]);
  }
}
