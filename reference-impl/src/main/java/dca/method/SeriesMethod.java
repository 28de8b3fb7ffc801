package dca.method;

import dca.demand.Instance;
import dca.plan.InvalidPlanException;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** A way to plan every step of an instance, for an {@link Experiment}. Any thread may call it. */
@FunctionalInterface
public interface SeriesMethod {
  /** A plan for each step, in order. They have not been checked. */
  List<Plan> plan(Instance instance);

  /** Plans each instance with a new planner. */
  static SeriesMethod ofPlanner(Supplier<Planner> planners) {
    return instance -> {
      List<Plan> plans = new ArrayList<>();
      try {
        planners
            .get()
            .solve(
                instance,
                0,
                instance.steps().size() - 1,
                step -> plans.add(step.solution().plan()));
      } catch (InvalidPlanException invalid) {
        throw Attempt.atStep(plans.size(), invalid);
      }
      return plans;
    };
  }

  /** Plans each instance with a new assigner of yours, whose requests allow so many seconds. */
  static SeriesMethod of(Callable<? extends ChannelAssigner> assigners, double seconds) {
    return ofPlanner(() -> Planner.of(new GuestAssigner(assigners)).timeLimit(seconds));
  }
}
