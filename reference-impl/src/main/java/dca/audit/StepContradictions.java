package dca.audit;

import dca.demand.Demand;
import dca.io.PlanFile;
import dca.plan.BoundBasis;
import dca.plan.Plan;
import dca.plan.SearchProof;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** The ways in which a stored step contradicts itself. They are found without the gains. */
final class StepContradictions {
  static final String MOVES = "reassignments";
  static final String MOVES_BOUND = "reassignmentsBound";

  private StepContradictions() {}

  static List<String> of(PlanFile.Step step, Demand demand) {
    List<String> faults = new ArrayList<>();
    long used = Recount.channels(step.plan());
    if (step.channels() != used) {
      String text = "the file states %s channels, but the assignment uses %s";
      faults.add(text.formatted(step.channels(), used));
    }
    PlanFile.Proof proof = step.proof().orElse(null);
    int proven = proof == null ? 0 : Recount.channelsProven(proof.certificate());
    if (proof != null && proof.bound() != proven) {
      String text = "the certificate states a bound of %s, but its weights and cap give %s";
      faults.add(text.formatted(proof.bound(), proven));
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
    if (proof != null && proof.bound() == proven) {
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
    return wrongBasis(
        step, stated, proof.bound(), proof.search().isPresent() ? searched : proof.bound());
  }

  /** What is false in a step's reassignments and their bound. */
  static List<String> ofMoves(PlanFile file, PlanFile.Step step) {
    List<String> faults = new ArrayList<>();
    new TreeMap<>(step.counts())
        .forEach(
            (key, count) -> {
              if (count < 0 || count % 1 != 0) {
                faults.add(key + " is " + count + ", which is no count");
              }
            });
    Optional<Long> moved =
        step.step() == 0
            ? Optional.of(0L)
            : planBefore(file, step).map(before -> Recount.reassignments(before, step.plan()));
    Optional<Long> stated = Optional.ofNullable(step.counts().get(MOVES)).map(Double::longValue);
    if (stated.isPresent() && moved.isPresent() && !stated.equals(moved)) {
      String text = "the file states %s reassignments, but the assignments make %s";
      faults.add(text.formatted(stated.get(), moved.get()));
    }
    long bound = step.counts().getOrDefault(MOVES_BOUND, 0.0).longValue();
    moved
        .or(() -> stated)
        .filter(count -> bound > count)
        .ifPresent(
            count ->
                faults.add(
                    "the bound of " + bound + " is above the plan's " + count + " reassignments"));
    return faults;
  }

  /** The plan of the step before, if the file has it. */
  static Optional<Plan> planBefore(PlanFile file, PlanFile.Step step) {
    return file.steps().stream()
        .filter(other -> other.step() == step.step() - 1)
        .map(PlanFile.Step::plan)
        .findFirst();
  }

  /**
   * The fault, if a step names another basis than its bound has.
   *
   * @param byWeights the bound that the certificate alone is for
   * @param bySearch the bound that the certificate and any search together are for
   */
  static List<String> wrongBasis(PlanFile.Step step, int bound, int byWeights, int bySearch) {
    BoundBasis proven = bound > byWeights ? BoundBasis.SEARCH : BoundBasis.CERTIFICATE;
    BoundBasis basis = bound > bySearch ? BoundBasis.SOLVER : proven;
    return step.basis().filter(said -> said != basis).stream()
        .map(
            said ->
                "boundBasis is '" + said + "', but what the file holds makes it '" + basis + "'")
        .toList();
  }
}
