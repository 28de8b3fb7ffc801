package dca.io;

import dca.demand.Instance;
import dca.io.internal.text.JsonTree;
import dca.method.Method;
import dca.method.StepResult;
import dca.plan.BoundBasis;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.SearchProof;
import dca.plan.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A stored plan, as it was read: nothing in it has been checked.
 *
 * @param threshold the B that it was made for, if it says
 * @param steps its steps
 */
public record PlanFile(OptionalDouble threshold, List<Step> steps) {
  private static final int VERSION = 1;

  /**
   * What the file says of one step.
   *
   * @param step t
   * @param plan the assignment
   * @param channels the stated channel count
   * @param lowerBound the stated bound, or 0
   * @param optimal whether the status is "optimal"
   * @param proof the certificate, if there is one
   * @param basis what the bound is said to rest on, if the file says
   */
  public record Step(
      int step,
      Plan plan,
      int channels,
      int lowerBound,
      boolean optimal,
      Optional<Proof> proof,
      Optional<BoundBasis> basis) {
    /** A step that does not say what its bound rests on. */
    public Step(
        int step, Plan plan, int channels, int lowerBound, boolean optimal, Optional<Proof> proof) {
      this(step, plan, channels, lowerBound, optimal, proof, Optional.empty());
    }
  }

  /**
   * A stored certificate.
   *
   * @param certificate the weights and the cap
   * @param bound the bound that they are said to prove
   * @param searchedBound a higher bound, from our search or on a solver's word; otherwise the same
   * @param search what it takes to repeat our search, if the file has that
   */
  public record Proof(
      Certificate certificate, int bound, int searchedBound, Optional<SearchProof> search) {
    /** A certificate with no search to repeat. */
    public Proof(Certificate certificate, int bound, int searchedBound) {
      this(certificate, bound, searchedBound, Optional.empty());
    }
  }

  /** The file's text for these results. */
  public static String write(
      Instance instance, Method method, String backend, List<StepResult> results) {
    return writeNamed(instance, method.toString(), backend, results);
  }

  /** The same, for an assigner of your own under a name of your choice. */
  public static String writeNamed(
      Instance instance, String method, String backend, List<StepResult> results) {
    return Json.versioned(VERSION)
        .put("instance", instance.name())
        .put("threshold", instance.network().threshold())
        .put("method", method)
        .put("backend", backend)
        .put("steps", results.stream().map(PlanFile::json).toList())
        .toString();
  }

  private static Json json(StepResult result) {
    Solution solution = result.solution();
    Json step =
        new Json()
            .put("step", result.step())
            .put("channels", solution.channels())
            .put("lowerBound", solution.lowerBound())
            .put("boundBasis", solution.bound().basis())
            .put("status", solution.optimal() ? "optimal" : "feasible");
    result.reassignments().ifPresent(count -> step.put("reassignments", count));
    result.locality().ifPresent(size -> step.put("locality", size));
    return step.put("assignment", assignment(solution.plan()))
        .put("certificate", ProofJson.of(solution.bound()));
  }

  /** Reads a plan, and refuses one whose cells or steps are not the instance's. */
  public static PlanFile read(Path file, Instance instance) {
    JsonTree root =
        JsonTree.read(file)
            .requireVersion(VERSION)
            .allowOnly("formatVersion", "instance", "threshold", "method", "backend", "steps");
    List<Step> steps = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (JsonTree value : root.get("steps").elements().toList()) {
      Step step = step(value, steps.size(), instance);
      if (!seen.add(step.step())) {
        throw value.error("step " + step.step() + " comes twice");
      }
      steps.add(step);
    }
    if (steps.isEmpty()) {
      throw root.get("steps").error("the plan has no step");
    }
    return new PlanFile(
        root.find("threshold").stream()
            .mapToDouble(value -> threshold(value, instance))
            .findFirst(),
        steps);
  }

  private static double threshold(JsonTree value, Instance instance) {
    double threshold = value.number();
    try {
      return instance.network().withThreshold(threshold).threshold();
    } catch (IllegalArgumentException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
  }

  private static Step step(JsonTree value, int place, Instance instance) {
    value.allowOnly(
        "step",
        "channels",
        "lowerBound",
        "boundBasis",
        "status",
        "reassignments",
        "locality",
        "assignment",
        "certificate");
    int step = value.find("step").map(PlanFile::count).orElse(place);
    JsonTree cells = value.get("assignment");
    if (cells.size() != instance.network().size()) {
      throw cells.error(
          "this plan is for another instance: it has "
              + cells.size()
              + " cells, and the instance has "
              + instance.network().size());
    }
    if (step >= instance.steps().size()) {
      throw value.error(
          "this plan is for another instance: it has step "
              + step
              + ", and the instance ends at step "
              + (instance.steps().size() - 1));
    }
    Plan plan = plan(cells);
    return new Step(
        step,
        plan,
        value.find("channels").map(PlanFile::count).orElse(plan.channels()),
        value.find("lowerBound").map(PlanFile::count).orElse(0),
        value
            .find("status")
            .filter(status -> status.oneOf("optimal", "feasible").equals("optimal"))
            .isPresent(),
        value.find("certificate").map(ProofJson::read),
        value.find("boundBasis").map(PlanFile::basis));
  }

  private static BoundBasis basis(JsonTree value) {
    String[] words = Arrays.stream(BoundBasis.values()).map(String::valueOf).toArray(String[]::new);
    return BoundBasis.valueOf(value.oneOf(words).toUpperCase(Locale.ROOT));
  }

  /** A plan as {@link Json} stores it: a list of channels for each cell. */
  public static List<int[]> assignment(Plan plan) {
    return IntStream.range(0, plan.size()).mapToObj(plan::channelsOf).toList();
  }

  /** Reads what {@link #assignment} gave. The plan is not checked. */
  public static Plan plan(JsonValue assignment) {
    return plan(assignment.tree);
  }

  private static Plan plan(JsonTree assignment) {
    return Plan.ofAssignment(
        assignment
            .elements()
            .map(
                cell ->
                    cell.elements()
                        .mapToInt(channel -> channel.integer(1, Integer.MAX_VALUE))
                        .toArray())
            .toArray(int[][]::new));
  }

  static int count(JsonTree value) {
    return value.integer(0, Integer.MAX_VALUE);
  }
}
