package dca.method;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.ModelTooLargeException;
import dca.plan.InvalidPlanException;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;

/**
 * What one method made of one instance.
 *
 * @param instance the instance
 * @param plans a checked plan for each step, numbered to keep the most calls where they were; none
 *     after a failure
 * @param failure why there are no plans
 */
public record Attempt(Instance instance, List<Plan> plans, Optional<Failure> failure) {
  /**
   * Why a method has no plans for an instance.
   *
   * @param invalid whether it gave a plan that the checker refuses, and did not merely give none
   * @param cause what happened, as a clause
   */
  public record Failure(boolean invalid, String cause) {}

  /** Runs a method, and checks each plan against the instance's own gains and budgets. */
  public static Attempt of(SeriesMethod method, Instance instance) {
    Failure failure;
    try {
      return new Attempt(instance, checked(instance, method.plan(instance)), Optional.empty());
    } catch (InvalidPlanException invalid) {
      failure = new Failure(true, invalid.fault());
    } catch (MethodFailure | ModelTooLargeException failed) {
      failure = new Failure(false, String.valueOf(failed.getMessage()));
    }
    return new Attempt(instance, List.of(), Optional.of(failure));
  }

  /** Runs a method on some instances, on all cores. Any thread may call {@code afterEach}. */
  public static List<Attempt> ofAll(
      SeriesMethod method, List<Instance> instances, Runnable afterEach) {
    // A task for each, since a parallel stream would leave a core idle behind a hard instance.
    List<ForkJoinTask<Attempt>> tasks = new ArrayList<>();
    for (Instance instance : instances) {
      tasks.add(
          ForkJoinTask.adapt(
              () -> {
                Attempt attempt = of(method, instance);
                afterEach.run();
                return attempt;
              }));
    }
    return ForkJoinTask.invokeAll(tasks).stream().map(ForkJoinTask::join).toList();
  }

  private static List<Plan> checked(Instance instance, List<Plan> given) {
    if (given.size() != instance.steps().size()) {
      throw new InvalidPlanException(
          "it has " + given.size() + " steps, and the instance has " + instance.steps().size());
    }
    List<Plan> plans = new ArrayList<>();
    for (Demand demand : instance.steps()) {
      try {
        Plan plan =
            PlanChecker.require(
                instance.network(),
                demand,
                GuestAssigner.numberedFromOne(given.get(plans.size()), demand));
        plans.add(plans.isEmpty() ? plan : following(plans.get(plans.size() - 1), plan));
      } catch (InvalidPlanException invalid) {
        throw atStep(plans.size(), invalid);
      }
    }
    return List.copyOf(plans);
  }

  static InvalidPlanException atStep(int step, InvalidPlanException invalid) {
    return new InvalidPlanException("at step " + step + ", " + invalid.fault());
  }

  /** A plan under its own numbers, unless others move fewer calls. */
  private static Plan following(Plan before, Plan plan) {
    Plan renumbered = Relabelling.closestWithin(before, plan, plan.highestChannel());
    return Relabelling.reassignments(before, renumbered) < Relabelling.reassignments(before, plan)
        ? renumbered
        : plan;
  }

  /** Whether every step has a checked plan. */
  public boolean finished() {
    return failure.isEmpty();
  }

  /** The channels, summed over the steps. */
  public int channels() {
    return plans.stream().mapToInt(Plan::channels).sum();
  }

  /** The calls that change channel, from each step to the next. */
  public int reassignments() {
    return IntStream.range(1, plans.size())
        .map(step -> Relabelling.reassignments(plans.get(step - 1), plans.get(step)))
        .sum();
  }

  /** The paper's reuse rate: demand over channels at each step, and then the mean. */
  public double reuse() {
    return IntStream.range(0, plans.size())
        .mapToDouble(step -> plans.get(step).reuse(instance.steps().get(step)))
        .average()
        .orElse(Double.NaN);
  }
}
