package dca.suite.backends.campaign;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dca.io.internal.json.OrNaN;
import dca.io.internal.json.Room;
import dca.io.internal.text.Limits;
import dca.mip.MipResult;
import dca.mip.MipResult.Incumbent;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.suite.common.system.Redaction;
import java.util.List;
import java.util.Optional;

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
 * @param trace the incumbents, timed from the start of building. Each is stored as a time and a
 *     value.
 */
public record Outcome(
    Status status,
    String note,
    @JsonProperty("assignment") @JsonInclude Optional<Plan> plan,
    @OrNaN double objective,
    @OrNaN double bound,
    @OrNaN double buildSeconds,
    @OrNaN double solveSeconds,
    @OrNaN double nodes,
    @JsonProperty("peakMemoryMb") @OrNaN double megabytes,
    @JsonFormat(shape = JsonFormat.Shape.ARRAY) List<Incumbent> trace) {
  /**
   * Room for a plan of the most calls, each a channel of up to eight digits, a comma and a space.
   */
  static final Room ROOM = Room.forMore(Limits.VOLUME, 0, 10);

  /** The first four constants mean the same as in {@link MipResult.Status}. */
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

  /** Takes what is private out of the note, also one that an earlier release stored. */
  public Outcome {
    note = Redaction.text(note);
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

  /**
   * Whether the solver's own bound meets its plan. A solver's status cannot tell that, since under
   * a gap setting it calls a plan optimal sooner.
   */
  boolean boundMeetsPlan() {
    return plan.isPresent() && wholeBound() >= channels();
  }

  /** The status, with optimal and feasible told apart by {@link #boundMeetsPlan}. */
  Status judgedStatus() {
    if (status != Status.OPTIMAL && status != Status.FEASIBLE) {
      return status;
    }
    return boundMeetsPlan() ? Status.OPTIMAL : Status.FEASIBLE;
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
}
