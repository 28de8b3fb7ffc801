package dca.io;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.internal.json.Between;
import dca.method.Details;
import dca.method.StepResult;
import dca.plan.BoundBasis;
import dca.plan.Certificate;
import dca.plan.LowerBound;
import dca.plan.Plan;
import dca.plan.SearchProof;
import dca.plan.Shortfall;
import dca.plan.Solution;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A plan file, key for key. docs/formats.md says what each key means. A key of type Object accepts
 * any value, as stored plans rely on.
 */
record StoredPlan(
    int formatVersion,
    Optional<Object> instance,
    Optional<Double> threshold,
    Optional<String> model,
    Optional<List<String>> readWith,
    Optional<List<String>> ignores,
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
      @Between(least = 1) Optional<Integer> spectrum,
      @Between(least = 0) Optional<Integer> unserved,
      @Between(least = 0) Optional<Integer> unservedBound,
      Optional<BoundBasis> boundBasis,
      Optional<Status> status,
      Optional<Object> reassignments,
      Optional<Object> reassignmentsBound,
      Optional<Object> locality,
      Optional<Object> rounds,
      Optional<Object> messages,
      @Between(least = 0) Optional<List<Integer>> unservedByCell,
      Plan assignment,
      Optional<Proof> certificate) {
    static Step of(StepResult result, Instance instance) {
      Demand demand = instance.steps().get(result.step());
      Solution solution = result.solution();
      Details details = result.details();
      Optional<Shortfall> shortfall = details.shortfall();
      return new Step(
          Optional.of(result.step()),
          Optional.of(solution.channels()),
          shortfall.isPresent() ? Optional.empty() : Optional.of(solution.lowerBound()),
          shortfall.map(Shortfall::spectrum),
          shortfall.map(Shortfall::unserved),
          shortfall.map(Shortfall::bound),
          Optional.of(shortfall.map(Shortfall::basis).orElse(solution.bound().basis())),
          Optional.of(
              shortfall.map(Shortfall::optimal).orElse(solution.optimal())
                  ? Status.OPTIMAL
                  : Status.FEASIBLE),
          boxed(result.reassignments()),
          boxed(details.reassignmentBound()),
          boxed(result.locality()),
          details.signalling().map(Details.Signalling::rounds),
          details.signalling().map(Details.Signalling::messages),
          shortfall.map(unused -> Shortfall.byCell(demand, solution.plan())),
          solution.plan(),
          Optional.of(Proof.of(shortfall.map(Shortfall::proof).orElse(solution.bound()))));
    }

    private static Optional<Object> boxed(OptionalInt value) {
      return value.stream().<Object>mapToObj(number -> number).findFirst();
    }

    /** The fault, if a step on a fixed spectrum lacks one of its keys or has a lowerBound. */
    Optional<String> mixedKeys() {
      boolean partial =
          Stream.of(spectrum, unserved, unservedBound, unservedByCell)
              .anyMatch(Optional::isPresent);
      return partial && (spectrum.isEmpty() || unserved.isEmpty() || lowerBound.isPresent())
          ? Optional.of(
              "a step on a fixed spectrum needs both 'spectrum' and 'unserved', and has no"
                  + " 'lowerBound'")
          : Optional.empty();
    }

    /** This step with the defaults filled in. A step that states no number gets {@code place}. */
    PlanFile.Step read(int place) {
      return new PlanFile.Step(
          step.orElse(place),
          assignment,
          channels.orElse(assignment.channels()),
          lowerBound.orElse(0),
          status.equals(Optional.of(Status.OPTIMAL)),
          certificate.map(Proof::read),
          boundBasis,
          spectrum.map(
              size ->
                  new PlanFile.FixedSpectrum(
                      size, unserved.orElseThrow(), unservedBound.orElse(0), unservedByCell)),
          counts());
    }

    private Map<String, Double> counts() {
      Map<String, Double> counts = new HashMap<>();
      Map.of(
              "reassignments",
              reassignments,
              "reassignmentsBound",
              reassignmentsBound,
              "locality",
              locality,
              "rounds",
              rounds,
              "messages",
              messages)
          .forEach(
              (key, value) ->
                  value.flatMap(Step::number).ifPresent(count -> counts.put(key, count)));
      return Map.copyOf(counts);
    }

    /** A number, also one in quotes. Any other value states no count. */
    private static Optional<Double> number(Object value) {
      try {
        return Optional.of(new BigDecimal(value.toString().strip()).doubleValue());
      } catch (NumberFormatException text) {
        return Optional.empty();
      }
    }
  }

  record Proof(
      @Between(least = 0) int bound,
      @Between(least = 0) Optional<Integer> searchedBound,
      long cap,
      long weightedDemand,
      List<Long> weights,
      Optional<List<List<Double>>> kernel,
      Optional<Search> search) {
    static Proof of(LowerBound bound) {
      Certificate certificate = bound.certificate();
      return new Proof(
          certificate.bound(),
          Optional.of(bound.channels()).filter(channels -> channels > certificate.bound()),
          certificate.cap(),
          certificate.weightedDemand(),
          certificate.weights(),
          certificate.kernel(),
          bound.search().map(Search::of));
    }

    PlanFile.Proof read() {
      return new PlanFile.Proof(
          new Certificate(weights, cap, weightedDemand, kernel),
          bound,
          searchedBound.orElse(bound),
          search.map(Search::read));
    }
  }

  record Search(
      @Between(least = 0) int bound,
      @Between(least = 0) List<Integer> patternsLeft,
      List<Certificate> weightings,
      @Between(least = 0) Optional<List<Integer>> cells) {
    static Search of(SearchProof proof) {
      return new Search(
          proof.bound(),
          proof.patternsLeft(),
          proof.weightings(),
          Optional.of(proof.cells()).filter(cells -> !cells.isEmpty()));
    }

    SearchProof read() {
      return new SearchProof(bound, weightings, patternsLeft, cells.orElse(List.of()));
    }
  }
}
