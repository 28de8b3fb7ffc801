package dca.io;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.network.Network;
import dca.plan.CertificateChecker;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * What can be confirmed of one stored step, trusting nothing in the file and using no solver.
 *
 * @param finding the strongest thing confirmed
 * @param detail the finding in words, with its numbers
 * @param faults what is wrong, if the finding is {@link Finding#INVALID}
 * @param check the plan checker's report
 */
public record PlanAudit(
    Finding finding, String detail, List<String> faults, PlanChecker.Report check) {
  /** From the worst to the best. */
  public enum Finding {
    /** The plan breaks a rule, or the file states something false. */
    INVALID,
    /** The plan is valid, and nothing is confirmed of the bound. */
    VALID_PLAN,
    /** The plan is valid, and a bound under its channel count is certified. */
    BOUND_CERTIFIED,
    /** The plan is valid, and certified to use the fewest channels. */
    OPTIMALITY_CERTIFIED
  }

  /** Audits a step. The deadline limits the certificate's search alone. */
  public static PlanAudit of(
      Instance instance, PlanFile file, PlanFile.Step step, Deadline deadline) {
    Network network = instance.network();
    Demand demand = instance.steps().get(step.step());
    PlanChecker.Report check = PlanChecker.check(network, demand, step.plan());
    List<String> faults = new ArrayList<>();
    check
        .violations()
        .forEach(
            violation ->
                faults.add(
                    "cell "
                        + instance.map().names().get(violation.cell())
                        + " "
                        + violation.detail()));
    faults.addAll(contradictions(step));
    if (!faults.isEmpty()) {
      return invalid(faults, check);
    }
    if (step.proof().isEmpty()) {
      return planOnly("it carries no certificate", check);
    }
    PlanFile.Proof proof = step.proof().get();
    CertificateChecker.Result result =
        CertificateChecker.check(network, demand, proof.certificate(), deadline);
    double madeFor = file.threshold().orElse(network.threshold());
    if (result.verdict() == CertificateChecker.Verdict.UNSOUND && madeFor > network.threshold()) {
      return planOnly(
          "its bound is for the stricter threshold "
              + BigDecimal.valueOf(madeFor).stripTrailingZeros().toPlainString()
              + ", which --threshold selects",
          check);
    }
    return switch (result.verdict()) {
      case UNSOUND ->
          invalid(
              List.of("the certificate is altered, or is for another instance: " + result.reason()),
              check);
      case OUT_OF_TIME -> planOnly("it has a certificate, but " + result.reason(), check);
      case SOUND ->
          proof.bound() == step.channels()
              ? new PlanAudit(
                  Finding.OPTIMALITY_CERTIFIED, "optimality certified", List.of(), check)
              : new PlanAudit(
                  Finding.BOUND_CERTIFIED,
                  "bound "
                      + proof.bound()
                      + " certified"
                      + (step.lowerBound() > proof.bound()
                          ? "; the last step, to "
                              + step.lowerBound()
                              + ", rests on the solver's search"
                          : ""),
                  List.of(),
                  check);
    };
  }

  private static List<String> contradictions(PlanFile.Step step) {
    List<String> faults = new ArrayList<>();
    if (step.channels() != step.plan().channels()) {
      faults.add(
          "the file states "
              + step.channels()
              + " channels, but the assignment uses "
              + step.plan().channels());
    }
    if (step.lowerBound() > step.channels()) {
      faults.add(
          "the lower bound "
              + step.lowerBound()
              + " is above the plan's "
              + step.channels()
              + " channels");
    }
    if (step.optimal() && step.lowerBound() < step.channels()) {
      faults.add("the status is optimal, but the lower bound is only " + step.lowerBound());
    }
    step.proof()
        .ifPresent(
            proof -> {
              if (proof.bound() != proof.certificate().bound()) {
                faults.add(
                    "the certificate states a bound of "
                        + proof.bound()
                        + ", but its weights and cap give "
                        + proof.certificate().bound());
              }
              if (step.lowerBound() != Math.max(proof.bound(), proof.searchedBound())) {
                faults.add(
                    "the lower bound is "
                        + step.lowerBound()
                        + ", but its proof is for "
                        + Math.max(proof.bound(), proof.searchedBound()));
              }
            });
    return faults;
  }

  private static PlanAudit invalid(List<String> faults, PlanChecker.Report check) {
    return new PlanAudit(Finding.INVALID, "INVALID", faults, check);
  }

  private static PlanAudit planOnly(String reason, PlanChecker.Report check) {
    return new PlanAudit(Finding.VALID_PLAN, "valid plan only (" + reason + ")", List.of(), check);
  }
}
