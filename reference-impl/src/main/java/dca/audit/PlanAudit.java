package dca.audit;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.PlanFile;
import dca.network.Network;
import dca.plan.BoundBasis;
import dca.plan.CertificateChecker;
import dca.plan.CertificateChecker.Verdict;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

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
  /** What an audit can find, from the worst to the best. */
  public enum Finding {
    /** The plan breaks a rule, or the file states something false. */
    INVALID,
    /** The plan keeps to its fixed spectrum and the threshold, but leaves demand unserved. */
    PARTIAL_PLAN,
    /** A partial plan, for which it is certified that no plan on that spectrum serves more. */
    BEST_PARTIAL_PLAN,
    /** The plan is valid, and nothing is confirmed of the bound. */
    VALID_PLAN,
    /** The plan is valid, and a bound under its channel count is certified. */
    BOUND_CERTIFIED,
    /** The plan is valid, and certified to use the fewest channels. */
    OPTIMALITY_CERTIFIED
  }

  /**
   * How far a step's proofs hold at one threshold.
   *
   * @param bound the highest bound confirmed; none if not even the certificate is
   * @param verdict the checker's verdict on the first proof that is not confirmed; SOUND if there
   *     is no such proof
   * @param reason why the file's bound is not reached, if it is not
   */
  private record Confirmed(Optional<Integer> bound, Verdict verdict, String reason) {}

  /**
   * Audits a step. The plan must hold at the instance's threshold, and the proofs at the one that
   * the file states. The deadline limits only the searches that confirm the proofs; a proof that
   * they do not finish is reported as not checked.
   */
  public static PlanAudit of(
      Instance instance, PlanFile file, PlanFile.Step step, Deadline deadline) {
    Network network = instance.network();
    Demand demand = instance.steps().get(step.step());
    Demand served = step.fixedSpectrum().isPresent() ? Recount.served(demand, step.plan()) : demand;
    PlanChecker.Report check = PlanChecker.check(network, served, step.plan());
    List<String> faults = new ArrayList<>(violations(instance, check, ""));
    faults.addAll(StepContradictions.of(step, demand));
    faults.addAll(StepContradictions.ofMoves(file, step));
    if (!faults.isEmpty()) {
      return invalid(faults, check);
    }
    Optional<String> mismatch = file.mismatch(instance);
    if (mismatch.isPresent()) {
      // A proof for another network is no fault, and counts if it holds for this one too.
      return valid(step, confirm(network, demand, step, deadline).bound(), mismatch.get(), check);
    }
    // A bound proven under some budgets holds under any smaller ones, so the larger budgets go
    // first. They are compared cell by cell, since a user's model may give any budgets.
    Network stated = network.withThreshold(file.threshold().orElse(network.threshold()));
    boolean stricter =
        IntStream.range(0, network.size())
            .anyMatch(cell -> stated.exactBudget(cell) < network.exactBudget(cell));
    Confirmed confirmed = confirm(stricter ? network : stated, demand, step, deadline);
    if (confirmed.verdict() != Verdict.UNSOUND) {
      return valid(step, confirmed.bound(), confirmed.reason(), check);
    }
    if (!stricter) {
      return invalid(unsound(confirmed), check);
    }
    Confirmed there = confirm(stated, demand, step, deadline);
    if (there.verdict() == Verdict.UNSOUND) {
      return invalid(unsound(there), check);
    }
    String threshold = BigDecimal.valueOf(stated.threshold()).stripTrailingZeros().toPlainString();
    PlanChecker.Report strictly = PlanChecker.check(stated, served, step.plan());
    if (!strictly.valid()) {
      return invalid(
          violations(instance, strictly, "at the file's threshold of " + threshold + ", "), check);
    }
    String reason = "its proof is for the stricter threshold " + threshold;
    return valid(step, confirmed.bound(), reason + ", which --threshold selects", check);
  }

  /**
   * The keys of the counts that a step states, and that no audit of this file can confirm: a
   * positive bound on reassignments, reassignments since a step that the file lacks, and the
   * figures that describe how a method ran.
   */
  public static List<String> uncheckable(PlanFile file, PlanFile.Step step) {
    Set<String> keys = new TreeSet<>(step.counts().keySet());
    if (step.step() == 0 || StepContradictions.planBefore(file, step).isPresent()) {
      keys.remove(StepContradictions.MOVES);
    }
    if (step.counts().getOrDefault(StepContradictions.MOVES_BOUND, 0.0) == 0) {
      keys.remove(StepContradictions.MOVES_BOUND);
    }
    return List.copyOf(keys);
  }

  /**
   * Whether this audit itself proves that no plan meets the demand with fewer channels, as {@code
   * dca check --require-optimal} asks. A bound that rests on a solver's word is no proof.
   */
  public boolean provesFewestChannels() {
    return finding == Finding.OPTIMALITY_CERTIFIED;
  }

  /**
   * Whether this audit itself proves that no plan on the step's spectrum serves more calls, as
   * {@code dca check --channels C --require-optimal} asks. A valid plan that serves all passes.
   */
  public boolean provesMostServed() {
    return finding != Finding.INVALID && finding != Finding.PARTIAL_PLAN;
  }

  private static Confirmed confirm(
      Network network, Demand demand, PlanFile.Step step, Deadline deadline) {
    if (step.proof().isEmpty()) {
      return new Confirmed(Optional.empty(), Verdict.SOUND, "it carries no certificate");
    }
    PlanFile.Proof proof = step.proof().get();
    CertificateChecker.Result result =
        CertificateChecker.check(network, demand, proof.certificate(), deadline);
    if (result.verdict() != Verdict.SOUND) {
      return new Confirmed(Optional.empty(), result.verdict(), result.reason());
    }
    int bound = proof.bound();
    if (proof.search().isPresent()) {
      result = CertificateChecker.check(network, demand, proof.search().get(), deadline);
      if (result.verdict() != Verdict.SOUND) {
        return new Confirmed(Optional.of(bound), result.verdict(), result.reason());
      }
      bound = proof.search().get().bound();
    }
    return new Confirmed(
        Optional.of(bound),
        Verdict.SOUND,
        step.basis().equals(Optional.of(BoundBasis.SOLVER))
            ? "it is a solver's word"
            : "the file holds no proof of it");
  }

  private static PlanAudit valid(
      PlanFile.Step step, Optional<Integer> bound, String reason, PlanChecker.Report check) {
    if (step.fixedSpectrum().isPresent()) {
      return FixedSpectrumAudit.of(step, bound, reason, check);
    }
    String claim =
        "the bound of " + step.lowerBound() + " is claimed, not checked (" + reason + ")";
    if (bound.isEmpty()) {
      String rest = step.lowerBound() > 0 ? "; " + claim : " (" + reason + ")";
      return new PlanAudit(Finding.VALID_PLAN, "valid plan only" + rest, List.of(), check);
    }
    if (bound.get() == step.channels()) {
      return new PlanAudit(Finding.OPTIMALITY_CERTIFIED, "optimality certified", List.of(), check);
    }
    String rest = step.lowerBound() > bound.get() ? "; " + claim : "";
    return new PlanAudit(
        Finding.BOUND_CERTIFIED, "bound " + bound.get() + " certified" + rest, List.of(), check);
  }

  private static List<String> violations(
      Instance instance, PlanChecker.Report check, String opening) {
    List<String> names = instance.map().names();
    return check.violations().stream()
        .map(fault -> opening + "cell " + names.get(fault.cell()) + " " + fault.detail())
        .toList();
  }

  private static List<String> unsound(Confirmed confirmed) {
    return List.of(
        "the certificate is altered, or is for another instance or other options: "
            + confirmed.reason());
  }

  private static PlanAudit invalid(List<String> faults, PlanChecker.Report check) {
    return new PlanAudit(Finding.INVALID, "INVALID", faults, check);
  }
}
