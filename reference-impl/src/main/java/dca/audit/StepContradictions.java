package dca.audit;

import dca.demand.Demand;
import dca.io.PlanFile;
import dca.plan.BoundBasis;
import dca.plan.LowerBound;
import dca.plan.SearchProof;
import java.util.ArrayList;
import java.util.List;

/** The ways in which a stored step contradicts itself. They are found without the gains. */
final class StepContradictions {
  private StepContradictions() {}

  static List<String> of(PlanFile.Step step, Demand demand) {
    List<String> faults = new ArrayList<>();
    if (step.channels() != step.plan().channels()) {
      String text = "the file states %s channels, but the assignment uses %s";
      faults.add(text.formatted(step.channels(), step.plan().channels()));
    }
    PlanFile.Proof proof = step.proof().orElse(null);
    if (proof != null && proof.bound() != proof.certificate().bound()) {
      String text = "the certificate states a bound of %s, but its weights and cap give %s";
      faults.add(text.formatted(proof.bound(), proof.certificate().bound()));
    }
    if (step.fixedSpectrum().isPresent()) {
      faults.addAll(FixedSpectrumAudit.contradictions(step, demand));
      return faults;
    }
    if (step.lowerBound() > step.channels()) {
      String text = "the lower bound %s is above the plan's %s channels";
      faults.add(text.formatted(step.lowerBound(), step.channels()));
    }
    if (step.optimal() && step.lowerBound() < step.channels()) {
      faults.add("the status is optimal, but the lower bound is only " + step.lowerBound());
    }
    if (proof != null && proof.bound() == proof.certificate().bound()) {
      faults.addAll(of(step, proof));
    }
    return faults;
  }

  private static List<String> of(PlanFile.Step step, PlanFile.Proof proof) {
    int stated = Math.max(proof.bound(), proof.searchedBound());
    if (step.lowerBound() != stated) {
      return List.of(
          "the lower bound is " + step.lowerBound() + ", but its proof is for " + stated);
    }
    int searched = proof.search().map(SearchProof::bound).orElse(stated);
    if (proof.search().isPresent() && (searched <= proof.bound() || searched > stated)) {
      return List.of(
          "the search is for a bound of %s, which must be above the weights' %s and at most the lower bound %s"
              .formatted(searched, proof.bound(), stated));
    }
    return wrongBasis(step, new LowerBound(stated, proof.certificate(), proof.search()).basis());
  }

  static List<String> wrongBasis(PlanFile.Step step, BoundBasis basis) {
    return step.basis().filter(said -> said != basis).stream()
        .map(
            said ->
                "boundBasis is '" + said + "', but what the file holds makes it '" + basis + "'")
        .toList();
  }
}
