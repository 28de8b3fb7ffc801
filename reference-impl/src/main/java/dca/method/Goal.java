package dca.method;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.ChannelAssigner.Answer;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.time.Deadline;
import dca.time.Stopwatch;
import java.util.List;
import java.util.OptionalInt;

/**
 * The aim of a solve, for {@link Planner#goal(Goal)}. A goal is immutable.
 *
 * <p>Each goal is one subclass. A goal for a series puts a search of its own around any method. A
 * goal for one step changes what the method is asked and how its plan is checked, and {@link
 * Method#serves} says which methods take it.
 */
public abstract sealed class Goal
    permits Goal.FewestChannels, SpareChannels, NoReassignments, FixedSpectrum {
  /** The paper's goal. The defaults of {@link Goal}'s methods describe it. */
  static final class FewestChannels extends Goal {}

  /**
   * The series that a planner is about to solve.
   *
   * @param instance the network, and the demand of every step
   * @param options the planner's options
   * @param stop the deadline for all the work
   * @param began a clock that started before {@code alone} was solved
   * @param alone the method's checked solution of every step, if the goal has a {@link #shareAlone}
   */
  record Series(
      Instance instance, Options options, Deadline stop, Stopwatch began, List<Solution> alone) {}

  Goal() {}

  /** Meets each step's demand with the fewest channels, whatever calls that moves. */
  public static Goal fewestChannels() {
    return new FewestChannels();
  }

  /** Moves the fewest calls, with up to {@code extra} channels more than each step's best. */
  public static Goal spareChannels(int extra) {
    return new SpareChannels(atLeast(0, extra, "the spare channels"));
  }

  /** Plans the whole series so that no call moves, with few channels summed over the steps. */
  public static Goal noReassignments() {
    return new NoReassignments();
  }

  /**
   * Serves the most calls on the channels 1 to {@code channels}. Each result's {@link
   * Details#shortfall} counts the calls that are left unserved.
   */
  public static Goal mostServed(int channels) {
    return new FixedSpectrum(atLeast(1, channels, "the channels"));
  }

  private static int atLeast(int least, int value, String what) {
    if (value < least) {
      throw new IllegalArgumentException(what + " must be " + least + " or more, not " + value);
    }
    return value;
  }

  /** Whether this goal has a search of its own, which takes the seed. */
  boolean searches() {
    return false;
  }

  /** The share of a time limit with which the method must first solve each step alone; often 0. */
  double shareAlone() {
    return 0;
  }

  /** The assigner that pursues this goal over a series, with the method's help. */
  ChannelAssigner assigner(ChannelAssigner method, Series series) {
    return method;
  }

  /** The highest channel that a plan may use, if the goal sets one. */
  OptionalInt spectrum() {
    return OptionalInt.empty();
  }

  /** A plan with the bound that follows, for this goal, from a bound on the channels. */
  Answer answer(Demand demand, Plan plan, Certificate bound) {
    return Answer.of(Solution.of(plan, bound));
  }

  /** The demand that the checker holds a plan to. Throws if the answer breaks the goal's rules. */
  Demand demandToMeet(Demand demand, Plan plan, Details stated) {
    return demand;
  }
}
