package dca.mip;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a back end found.
 *
 * @param status how the solve ended
 * @param values the incumbent, if there is one
 * @param bound the solver's bound on the objective; minus infinity if there is none yet
 * @param seconds wall time, handing the model over included
 * @param nodes branch-and-bound nodes, where the back end tells them
 * @param trace the incumbents over time, where the back end reports them
 */
public record MipResult(
    Status status,
    Optional<double[]> values,
    double bound,
    double seconds,
    OptionalLong nodes,
    List<Incumbent> trace) {
  /** How far a solver's tolerances may lift its bound above the true one. */
  private static final double TOLERANCE = 1e-4;

  /** How a solve ended. */
  public enum Status {
    /** The solver's bound meets its incumbent. */
    OPTIMAL,
    /** Stopped early, with an incumbent. */
    FEASIBLE,
    /** Proven to have no solution. */
    INFEASIBLE,
    /** Stopped early, with no incumbent. */
    NO_SOLUTION;

    /**
     * The status of a solve that the solver calls optimal. Under a gap setting it says so before
     * its bound has met its incumbent. Our objectives take whole values.
     */
    static Status finished(double objective, double bound) {
      return Math.ceil(bound - TOLERANCE) >= Math.rint(objective) ? OPTIMAL : FEASIBLE;
    }

    /** The status of a solve that was stopped early. */
    public static Status stopped(boolean hasIncumbent) {
      return hasIncumbent ? FEASIBLE : NO_SOLUTION;
    }
  }

  /**
   * An improving solution.
   *
   * @param seconds when it was found
   * @param objective its value
   */
  public record Incumbent(double seconds, double objective) {}

  /** This result, but only feasible if it is called optimal and its bound does not show that. */
  public MipResult heldToItsBound(Model model) {
    if (status != Status.OPTIMAL || values.isEmpty()) {
      return this;
    }
    Status held = Status.finished(model.objective(values.get()), bound);
    return new MipResult(held, values, bound, seconds, nodes, trace);
  }

  /** This result's bound on a count; huge if the model is infeasible. */
  public int countBound() {
    return status == Status.INFEASIBLE ? Integer.MAX_VALUE : countBound(bound);
  }

  /** A solver's bound on a count, rounded up with allowance for its tolerances; 0 for NaN. */
  public static int countBound(double bound) {
    return (int) Math.max(0, Math.ceil(bound - TOLERANCE));
  }
}
