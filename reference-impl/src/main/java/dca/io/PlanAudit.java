package dca.io;

import dca.demand.Instance;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What can be confirmed of one stored step.
 *
 * @param finding the strongest thing confirmed
 * @param detail the finding in words, with its numbers
 * @param faults what is wrong, if the finding is {@link Finding#INVALID}
 * @param check the plan checker's report
 * @deprecated use {@link dca.audit.PlanAudit}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public record PlanAudit(
    Finding finding, String detail, List<String> faults, PlanChecker.Report check) {
  /** As {@link dca.audit.PlanAudit.Finding}. */
  public enum Finding {
    INVALID,
    VALID_PLAN,
    BOUND_CERTIFIED,
    OPTIMALITY_CERTIFIED
  }

  /** Audits a step. */
  public static PlanAudit of(
      Instance instance, PlanFile file, PlanFile.Step step, Deadline deadline) {
    // These findings have no word for a partial plan, so it is held to the whole demand.
    PlanFile.Step whole =
        step.fixedSpectrum().isEmpty()
            ? step
            : new PlanFile.Step(
                step.step(),
                step.plan(),
                step.channels(),
                0,
                false,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of());
    var audit = dca.audit.PlanAudit.of(instance, file, whole, deadline);
    return new PlanAudit(
        Finding.valueOf(audit.finding().name()), audit.detail(), audit.faults(), audit.check());
  }
}
