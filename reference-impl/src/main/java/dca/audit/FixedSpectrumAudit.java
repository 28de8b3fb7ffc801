package dca.audit;

import dca.audit.PlanAudit.Finding;
import dca.demand.Demand;
import dca.io.PlanFile;
import dca.plan.Certificate;
import dca.plan.PlanChecker;
import dca.plan.SearchProof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What is particular to a stored step on a fixed spectrum, whose bound is on unserved calls. */
final class FixedSpectrumAudit {
  private FixedSpectrumAudit() {}

  /** The ways in which the step contradicts itself or the demand. */
  static List<String> contradictions(PlanFile.Step step, Demand demand) {
    PlanFile.FixedSpectrum said = step.fixedSpectrum().orElseThrow();
    List<String> faults = new ArrayList<>();
    int highest = Recount.highestChannel(step.plan());
    if (highest > said.channels()) {
      faults.add("channel " + highest + " is outside the spectrum of " + said.channels());
    }
    int[] byCell = Recount.unserved(demand, step.plan());
    int unserved = Arrays.stream(byCell).sum();
    if (said.unserved() != unserved) {
      String text = "the file states %s unserved calls, but the assignment leaves %s";
      faults.add(text.formatted(said.unserved(), unserved));
    }
    if (said.unservedByCell().stream()
        .anyMatch(list -> !list.equals(Arrays.stream(byCell).boxed().toList()))) {
      faults.add("unservedByCell is not what the assignment leaves");
    }
    if (said.unservedBound() > unserved) {
      String text = "the bound of %s is above the plan's %s unserved calls";
      faults.add(text.formatted(said.unservedBound(), unserved));
    }
    if (step.optimal() && said.unservedBound() < unserved) {
      faults.add(
          "the status is optimal, but the bound on unserved calls is only " + said.unservedBound());
    }
    step.proof().ifPresent(proof -> faults.addAll(contradictions(step, said, proof)));
    return faults;
  }

  private static List<String> contradictions(
      PlanFile.Step step, PlanFile.FixedSpectrum said, PlanFile.Proof proof) {
    int searched = proof.search().map(SearchProof::bound).orElse(proof.bound());
    if (proof.searchedBound() != searched || searched < proof.bound()) {
      return List.of(
          "searchedBound is " + proof.searchedBound() + ", but the proofs are for " + searched);
    }
    int byWeights = Recount.unservedProven(proof.certificate(), said.channels());
    int bySearch = Math.max(byWeights, searched > said.channels() ? 1 : 0);
    return StepContradictions.wrongBasis(step, said.unservedBound(), byWeights, bySearch);
  }

  /**
   * The finding for a step with nothing false in it.
   *
   * @param channels the confirmed lower bound on the channels for the whole demand; empty if the
   *     certificate is not confirmed
   * @param reason why no higher bound is confirmed
   */
  static PlanAudit of(
      PlanFile.Step step, Optional<Integer> channels, String reason, PlanChecker.Report check) {
    PlanFile.FixedSpectrum said = step.fixedSpectrum().orElseThrow();
    if (said.unserved() == 0) {
      String detail = "serves all demand within its spectrum of " + said.channels();
      return new PlanAudit(Finding.VALID_PLAN, detail, List.of(), check);
    }
    int proven = 0;
    if (channels.orElse(0) > said.channels()) {
      Certificate certificate = step.proof().orElseThrow().certificate();
      proven = Math.max(1, Recount.unservedProven(certificate, said.channels()));
    }
    String opening =
        "PARTIAL plan, " + said.unserved() + " unserved on a spectrum of " + said.channels() + "; ";
    if (proven == said.unserved()) {
      return new PlanAudit(
          Finding.BEST_PARTIAL_PLAN, opening + "certified to be the fewest", List.of(), check);
    }
    String claim =
        said.unservedBound() > proven
            ? "; the bound of " + said.unservedBound() + " is claimed, not checked (" + reason + ")"
            : "";
    return new PlanAudit(
        Finding.PARTIAL_PLAN,
        opening + (proven > 0 ? "at least " + proven + " certified" : "no bound certified") + claim,
        List.of(),
        check);
  }
}
