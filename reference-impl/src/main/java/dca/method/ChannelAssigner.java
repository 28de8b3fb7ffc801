package dca.method;

import dca.demand.Demand;
import dca.mip.Backend;
import dca.network.Network;
import dca.paper.ClusterBound;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * A way to assign channels for one step of demand. Every method is one, and so can yours be: give
 * it to {@link Planner#of}, which checks each plan and runs the series.
 *
 * <p>An assigner returns a plan that meets the demand under Eq. 3, with a true lower bound. At the
 * request's deadline it returns the best that it has. It may number its channels as it likes. If
 * the request has a fixed spectrum, the plan keeps within those channels and may leave demand
 * unserved.
 */
@FunctionalInterface
public interface ChannelAssigner {
  /** Solves one step. The plan has not been checked yet. */
  Answer assign(Request request);

  /** Whether each step builds on the one before, so that a series must be solved from its start. */
  default boolean needsPreviousPlan() {
    return false;
  }

  /** Whether its channel numbers go on from the plan before. If not, the planner renumbers. */
  default boolean numbersChannels() {
    return false;
  }

  /** Hears a step's progress. It gets counts alone, since the plan is not checked yet. */
  @FunctionalInterface
  interface Progress {
    /** The channels of the best plan so far, and the best lower bound. */
    void reached(int channels, int lowerBound);
  }

  /**
   * One step to solve.
   *
   * @param network the cells and their gains
   * @param demand the channels that each cell needs
   * @param previous the checked plan of the step before, if that was solved
   * @param deadline when to stop
   * @param notices who hears of anything that the user should know
   * @param spectrum C, if only the channels 1 to C may be used
   * @param progress who hears of the best so far
   */
  record Request(
      Network network,
      Demand demand,
      Optional<Plan> previous,
      Deadline deadline,
      Consumer<String> notices,
      OptionalInt spectrum,
      Progress progress) {
    /** A step on its own, with nobody listening. */
    public static Request of(Network network, Demand demand, Deadline deadline) {
      return new Request(
          network,
          demand,
          Optional.empty(),
          deadline,
          notice -> {},
          OptionalInt.empty(),
          (channels, bound) -> {});
    }

    /** Passes the channels and the bound of a solution to {@link #progress}. */
    public void report(Solution solution) {
      progress.reached(solution.channels(), solution.lowerBound());
    }

    /** The answer of an assigner that has no bound of its own: the plan with L_r. */
    public Answer answer(Plan plan) {
      return goal().answer(demand, plan, ClusterBound.of(network, demand));
    }

    /** The goal of this one step. */
    Goal goal() {
      return spectrum.isPresent() ? new FixedSpectrum(spectrum.getAsInt()) : Goal.fewestChannels();
    }

    Request with(Plan before, Deadline end) {
      return new Request(network, demand, Optional.of(before), end, notices, spectrum, progress);
    }
  }

  /**
   * What an assigner found.
   *
   * @param solution the plan and the bound
   * @param backend the MIP back end that served, if one did
   * @param locality the winning g, for the locality method
   * @param details the figures that only some goals and methods have
   */
  record Answer(
      Solution solution, Optional<String> backend, OptionalInt locality, Details details) {
    /** A plan with no bound at all. */
    public static Answer of(Plan plan) {
      return of(Solution.of(plan, new Certificate(List.of(), 1, 0)));
    }

    /** A plan on a fixed spectrum. Its bound is in the shortfall, and not in the solution. */
    public static Answer of(Plan plan, Shortfall shortfall) {
      return of(plan)
          .with(new Details(Optional.of(shortfall), OptionalInt.empty(), Optional.empty()));
    }

    /** A solution that was found without a MIP back end. */
    public static Answer of(Solution solution) {
      return new Answer(solution, Optional.empty(), OptionalInt.empty(), Details.NONE);
    }

    /** A solution that was found with the help of {@code backend}. */
    public static Answer of(Solution solution, Backend backend) {
      return new Answer(solution, Optional.of(backend.name()), OptionalInt.empty(), Details.NONE);
    }

    Answer with(Details other) {
      return new Answer(solution, backend, locality, other);
    }

    /** Another plan for the whole demand under the same bound, even if it has more channels. */
    Answer with(Plan plan) {
      Solution judged = solution.improvedBy(plan);
      return new Answer(
          new Solution(plan, judged.bound(), judged.solverRefuted()), backend, locality, details);
    }
  }
}
