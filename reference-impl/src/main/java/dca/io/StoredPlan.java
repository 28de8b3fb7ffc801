package dca.io;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.internal.json.Room;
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
import org.apache.commons.lang3.Validate;

/**
 * A plan file, key for key. docs/formats.md says what each key means. A key of type Object accepts
 * any value, as stored plans rely on.
 */
record StoredPlan(
    int formatVersion,
    Optional<Object> instance,
    Optional<Double> threshold,
    Optional<Integer> reader,
    Optional<String> model,
    Optional<List<String>> readWith,
    Optional<List<String>> ignores,
    Optional<Object> method,
    Optional<Object> backend,
    List<Step> steps) {
  static final int VERSION = 1;

  /** Beside its channels, a cell has a weight, its unserved calls and a share of the proofs. */
  private static final int FIELDS_A_CELL = 8;

  /** A step's own keys, and those of its proofs. */
  private static final int VALUES_A_STEP = 100;

  /** Room for a channel on a line of its own, indented as formatters do. */
  private static final int BYTES_A_FIELD = 32;

  /**
   * Room for any plan for an instance. A cell has a list of channels, and at most a kernel's row.
   */
  static Room roomFor(Instance instance) {
    long steps = instance.steps().size();
    long cells = steps * instance.network().size();
    long calls = instance.steps().stream().mapToLong(Demand::total).sum();
    return Room.forMore(
        calls + FIELDS_A_CELL * cells + VALUES_A_STEP * steps,
        2 * cells + VALUES_A_STEP * steps,
        BYTES_A_FIELD);
  }

  private static void requireFrom(int least, String key, Stream<Integer> values) {
    values.forEach(
        value -> Validate.isTrue(value >= least, "'%s' is at least %s, not %s", key, least, value));
  }

  enum Status {
    OPTIMAL,
    FEASIBLE
  }

  record Step(
      Optional<Integer> step,
      Optional<Integer> channels,
      Optional<Integer> lowerBound,
      Optional<Integer> spectrum,
      Optional<Integer> unserved,
      Optional<Integer> unservedBound,
      Optional<BoundBasis> boundBasis,
      Optional<Status> status,
      Optional<Object> reassignments,
      Optional<Object> reassignmentsBound,
      Optional<Object> locality,
      Optional<Object> rounds,
      Optional<Object> messages,
      Optional<List<Integer>> unservedByCell,
      Plan assignment,
      Optional<Proof> certificate) {
    Step {
      requireFrom(0, "step", step.stream());
      requireFrom(0, "channels", channels.stream());
      requireFrom(0, "lowerBound", lowerBound.stream());
      requireFrom(1, "spectrum", spectrum.stream());
      requireFrom(0, "unserved", unserved.stream());
      requireFrom(0, "unservedBound", unservedBound.stream());
      requireFrom(0, "unservedByCell", unservedByCell.stream().flatMap(List::stream));
      Validate.isTrue(
          Stream.of(spectrum, unserved, unservedBound, unservedByCell).allMatch(Optional::isEmpty)
              || (spectrum.isPresent() && unserved.isPresent() && lowerBound.isEmpty()),
          "a step on a fixed spectrum needs both 'spectrum' and 'unserved', and has no"
              + " 'lowerBound'");
    }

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
      int bound,
      Optional<Integer> searchedBound,
      long cap,
      long weightedDemand,
      List<Long> weights,
      Optional<List<List<Double>>> kernel,
      Optional<Search> search) {
    Proof {
      requireFrom(0, "bound", Stream.of(bound));
      requireFrom(0, "searchedBound", searchedBound.stream());
    }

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
      int bound,
      List<Integer> patternsLeft,
      List<Certificate> weightings,
      Optional<List<Integer>> cells) {
    Search {
      requireFrom(0, "bound", Stream.of(bound));
      requireFrom(0, "patternsLeft", patternsLeft.stream());
      requireFrom(0, "cells", cells.stream().flatMap(List::stream));
    }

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
