package dca.method;

import dca.bounds.ClusterBound;
import dca.demand.Demand;
import dca.mip.Backend;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * A way to assign channels for one step of demand. Every method is one, and so can yours be: give
 * it to {@link Planner#of}, which checks each plan and runs the series.
 *
 * <p>An assigner returns a plan that meets the demand under Eq. 3, with a true lower bound. At the
 * request's deadline it returns the best that it has. It may number its channels as it likes.
 */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface ChannelAssigner {
  /** Solves one step. The plan has not been checked yet. */
  Answer assign(Request request);

  /** Whether each step builds on the one before, so that a series must be solved from its start. */
  default boolean needsPreviousPlan() {
    return false;
  }

  /**
   * One step to solve.
   *
   * @param network the cells and their gains
   * @param demand the channels that each cell needs
   * @param previous the checked plan of the step before, if that was solved
   * @param deadline when to stop
   * @param notices who hears of anything that the user should know
   */
  record Request(
      Network network,
      Demand demand,
      Optional<Plan> previous,
      Deadline deadline,
      Consumer<String> notices) {
    /** A step on its own, with nobody listening. */
    public static Request of(Network network, Demand demand, Deadline deadline) {
      return new Request(network, demand, Optional.empty(), deadline, notice -> {});
    }

    /** The answer of an assigner that has no bound of its own: the plan with L_r. */
    public Answer answer(Plan plan) {
      return Answer.of(Solution.of(plan, ClusterBound.of(network, demand)));
    }
  }

  /**
   * What an assigner found.
   *
   * @param solution the plan and the bound
   * @param backend the MIP back end that served, if one did
   * @param locality the winning g, for the locality method
   */
  record Answer(Solution solution, Optional<String> backend, OptionalInt locality) {
    /** A solution that took no back end. */
    public static Answer of(Solution solution) {
      return new Answer(solution, Optional.empty(), OptionalInt.empty());
    }

    /** A solution that took this back end. */
    public static Answer of(Solution solution, Backend backend) {
      return new Answer(solution, Optional.of(backend.name()), OptionalInt.empty());
    }
  }
}
