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
      faults.add(
          "the file states "
              + step.channels()
              + " channels, but the assignment uses "
              + step.plan().channels());
    }
    PlanFile.Proof proof = step.proof().orElse(null);
    if (proof != null && proof.bound() != proof.certificate().bound()) {
      faults.add(
          "the certificate states a bound of "
              + proof.bound()
              + ", but its weights and cap give "
              + proof.certificate().bound());
    }
    if (step.fixedSpectrum().isPresent()) {
      faults.addAll(FixedSpectrumAudit.contradictions(step, demand));
      return faults;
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
          "the search is for a bound of "
              + searched
              + ", which must be above the weights' "
              + proof.bound()
              + " and at most the lower bound "
              + stated);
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
