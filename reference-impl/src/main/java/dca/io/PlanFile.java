package dca.io;

import dca.demand.Assumptions;
import dca.demand.Instance;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.JsonText;
import dca.method.Method;
import dca.method.StepResult;
import dca.plan.BoundBasis;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.SearchProof;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A stored plan, as it was read: nothing in it has been checked.
 *
 * @param threshold the least C/I (B) for which the plan was made, if the file says
 * @param steps the steps, in the file's order
 * @param assumptions the radio model and the rows for which the plan was made, if the file says
 */
public record PlanFile(OptionalDouble threshold, List<Step> steps, Assumptions assumptions) {
  /**
   * What the file says of one step.
   *
   * @param step the step's number, from 0
   * @param plan the assignment
   * @param channels the stated channel count
   * @param lowerBound the stated lower bound on channels, or 0
   * @param optimal whether the status is "optimal"
   * @param proof the certificate, if there is one
   * @param basis what the bound is said to rest on, if the file says
   * @param fixedSpectrum what the file says of unserved calls, if the plan is for a fixed spectrum.
   *     {@code optimal} and {@code basis} then refer to the bound on unserved calls.
   * @param counts the other numbers that the step states, by their keys, such as "reassignments"
   */
  public record Step(
      int step,
      Plan plan,
      int channels,
      int lowerBound,
      boolean optimal,
      Optional<Proof> proof,
      Optional<BoundBasis> basis,
      Optional<FixedSpectrum> fixedSpectrum,
      Map<String, Double> counts) {}

  /**
   * What a step on a fixed spectrum states.
   *
   * @param channels the size of the spectrum, C
   * @param unserved the calls with no channel
   * @param unservedBound the stated lower bound on unserved calls, or 0
   * @param unservedByCell each cell's unserved calls, if the file says
   */
  public record FixedSpectrum(
      int channels, int unserved, int unservedBound, Optional<List<Integer>> unservedByCell) {}

  /**
   * A stored certificate.
   *
   * @param certificate the weights and the cap
   * @param bound the bound that the certificate is said to prove
   * @param searchedBound a higher bound, from our search or on a solver's word; {@code bound} if
   *     there is none
   * @param search the data with which an audit repeats our search, if the file has them
   */
  public record Proof(
      Certificate certificate, int bound, int searchedBound, Optional<SearchProof> search) {}

  /** What a plan file of these results would state, so that an audit of a solve needs no file. */
  public static PlanFile of(Instance instance, List<StepResult> results) {
    return new PlanFile(
        OptionalDouble.of(instance.network().threshold()),
        results.stream()
            .map(result -> StoredPlan.Step.of(result, instance).read(result.step()))
            .toList(),
        instance.assumptions());
  }

  /** The text of a plan file for a named method's results. */
  public static String write(
      Instance instance, Method method, String backend, List<StepResult> results) {
    return writeNamed(instance, method.toString(), backend, results);
  }

  /** The text of a plan file for your own assigner, whose name is {@code method}. */
  public static String writeNamed(
      Instance instance, String method, String backend, List<StepResult> results) {
    Assumptions assumptions = instance.assumptions();
    StoredPlan stored =
        new StoredPlan(
            StoredPlan.VERSION,
            Optional.of(instance.name()),
            Optional.of(instance.network().threshold()),
            Optional.of(PlanOrigin.READER),
            assumptions.model(),
            Optional.of(assumptions.options()).filter(options -> !options.isEmpty()),
            Optional.of(assumptions.ignored()).filter(ignored -> !ignored.isEmpty()),
            Optional.of(method),
            Optional.of(backend),
            results.stream().map(result -> StoredPlan.Step.of(result, instance)).toList());
    return JsonText.of(stored);
  }

  /**
   * Reads a plan. It refuses one whose cells or steps are not the instance's, and one that was made
   * with a reading option that the instance was read without.
   */
  public static PlanFile read(Path file, Instance instance) {
    return read(file, instance, false);
  }

  /**
   * As above, but if {@code asIs}, a plan that was made with other options is read all the same.
   */
  public static PlanFile read(Path file, Instance instance, boolean asIs) {
    StoredPlan stored =
        JsonFiles.read(file, StoredPlan.class, StoredPlan.VERSION, StoredPlan.roomFor(instance));
    Assumptions made =
        new PlanOrigin(
                stored.reader(),
                stored.model(),
                stored.readWith(),
                stored.ignores(),
                stored.method())
            .assumptions(file, instance.assumptions(), asIs);
    List<Step> steps = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (StoredPlan.Step keys : stored.steps()) {
      String place = "at steps[" + steps.size() + "]";
      Step step = keys.read(steps.size());
      requireFits(step, instance, file, place);
      if (!seen.add(step.step())) {
        throw new InputException(file, place, "step " + step.step() + " comes twice");
      }
      steps.add(step);
    }
    if (steps.isEmpty()) {
      throw new InputException(file, "at steps", "the plan has no step");
    }
    return new PlanFile(
        stored.threshold().stream().mapToDouble(value -> usable(value, instance, file)).findFirst(),
        steps,
        made);
  }

  /**
   * Says how the plan was made and how the instance was read, if the file names another model or
   * other options. The plan can still be checked then, but its proofs may be for another network.
   */
  public Optional<String> mismatch(Instance instance) {
    return PlanOrigin.mismatch(assumptions, instance.assumptions());
  }

  private static double usable(double threshold, Instance instance, Path file) {
    try {
      return instance.network().withThreshold(threshold).threshold();
    } catch (IllegalArgumentException e) {
      throw new InputException(file, "at threshold", String.valueOf(e.getMessage()));
    }
  }

  private static void requireFits(Step step, Instance instance, Path file, String place) {
    if (step.plan().size() != instance.network().size()) {
      throw new InputException(
          file,
          place + ".assignment",
          "this plan is for another instance: it has "
              + step.plan().size()
              + " cells, and the instance has "
              + instance.network().size());
    }
    if (step.step() >= instance.steps().size()) {
      throw new InputException(
          file,
          place,
          "this plan is for another instance: it has step "
              + step.step()
              + ", and the instance ends at step "
              + (instance.steps().size() - 1));
    }
  }
}
