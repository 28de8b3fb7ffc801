package dca.io;

import dca.io.internal.json.Between;
import dca.method.StepResult;
import dca.plan.BoundBasis;
import dca.plan.Certificate;
import dca.plan.LowerBound;
import dca.plan.Plan;
import dca.plan.SearchProof;
import dca.plan.Solution;
import java.util.List;
import java.util.Optional;

/**
 * A plan file, key for key. docs/formats.md says what each key means. A key of type Object only
 * informs the reader of the file, so whatever another program has put there is accepted.
 */
record StoredPlan(
    int formatVersion,
    Optional<Object> instance,
    Optional<Double> threshold,
    Optional<Object> method,
    Optional<Object> backend,
    List<Step> steps) {
  static final int VERSION = 1;

  enum Status {
    OPTIMAL,
    FEASIBLE
  }

  record Step(
      @Between(least = 0) Optional<Integer> step,
      @Between(least = 0) Optional<Integer> channels,
      @Between(least = 0) Optional<Integer> lowerBound,
      Optional<BoundBasis> boundBasis,
      Optional<Status> status,
      Optional<Object> reassignments,
      Optional<Object> locality,
      Plan assignment,
      Optional<Proof> certificate) {
    static Step of(StepResult result) {
      Solution solution = result.solution();
      return new Step(
          Optional.of(result.step()),
          Optional.of(solution.channels()),
          Optional.of(solution.lowerBound()),
          Optional.of(solution.bound().basis()),
          Optional.of(solution.optimal() ? Status.OPTIMAL : Status.FEASIBLE),
          result.reassignments().stream().<Object>mapToObj(count -> count).findFirst(),
          result.locality().stream().<Object>mapToObj(size -> size).findFirst(),
          solution.plan(),
          Optional.of(Proof.of(solution.bound())));
    }

    /** This step with the defaults filled in. {@code place} is its place in the file's list. */
    PlanFile.Step read(int place) {
      return new PlanFile.Step(
          step.orElse(place),
          assignment,
          channels.orElse(assignment.channels()),
          lowerBound.orElse(0),
          status.equals(Optional.of(Status.OPTIMAL)),
          certificate.map(Proof::read),
          boundBasis);
    }
  }

  record Proof(
      @Between(least = 0) int bound,
      @Between(least = 0) Optional<Integer> searchedBound,
      long cap,
      long weightedDemand,
      List<Long> weights,
      Optional<Search> search) {
    static Proof of(LowerBound bound) {
      Certificate certificate = bound.certificate();
      return new Proof(
          certificate.bound(),
          Optional.of(bound.channels()).filter(channels -> channels > certificate.bound()),
          certificate.cap(),
          certificate.weightedDemand(),
          certificate.weights(),
          bound.search().map(Search::of));
    }

    PlanFile.Proof read() {
      return new PlanFile.Proof(
          new Certificate(weights, cap, weightedDemand),
          bound,
          searchedBound.orElse(bound),
          search.map(Search::read));
    }
  }

  record Search(
      @Between(least = 0) int bound,
      @Between(least = 0) List<Integer> patternsLeft,
      List<Certificate> weightings) {
    static Search of(SearchProof proof) {
      return new Search(proof.bound(), proof.patternsLeft(), proof.weightings());
    }

    SearchProof read() {
      return new SearchProof(bound, weightings, patternsLeft);
    }
  }
}
