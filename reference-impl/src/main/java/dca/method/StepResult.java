package dca.method;

import dca.plan.PlanChecker;
import dca.plan.Solution;
import java.util.OptionalInt;

/**
 * One step's answer. Its plan has passed the checker.
 *
 * @param step t, the step's number from 0
 * @param solution the plan, with the bound and its proof
 * @param check the checker's report, with each cell's C/I margin
 * @param reassignments the calls that changed channel since the step before, if that was solved
 * @param locality the winning g, for the locality method
 * @param details the figures that only some goals and methods have. On a fixed spectrum, the
 *     checker's report is of the demand that is served.
 */
public record StepResult(
    int step,
    Solution solution,
    PlanChecker.Report check,
    OptionalInt reassignments,
    OptionalInt locality,
    Details details) {
  /** Whether it is proven that no plan within this step's channels moves fewer calls. */
  public boolean fewestReassignments() {
    return reassignments.isPresent()
        && reassignments.getAsInt() == details.reassignmentBound().orElse(0);
  }
}
