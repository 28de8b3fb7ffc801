package dca.simulation.internal;

import dca.method.ChannelAssigner;
import dca.method.DistributedAssigner;
import dca.method.search.MostServed;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.simulation.Performance;
import dca.simulation.SimulatedAssigner;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * Makes and measures each {@link SimulatedAssigner}.
 *
 * @param network the cells
 * @param source their calls
 * @param policy the heuristic's policy
 * @param moves how many calls the online assigner may move for one arrival
 * @param seed the seed of the assigners' random choices
 */
public record Assigners(Network network, CallSource source, Policy policy, int moves, long seed) {
  /** The search's steps at a decision that leaves a call waiting: a fifth of a millisecond. */
  private static final long FIRST_STEPS = 100;

  /**
   * If at most this many calls still wait, all may well fit, and the search gets {@link
   * #FURTHER_STEPS}. Calls that arrive one by one never get them, since every blocked call would.
   */
  private static final int FEW_WAITING = 3;

  private static final long FURTHER_STEPS = 600;

  /** The three constants above suit the paper's grid. They are multiplied by cells / this. */
  private static final int CELLS_PER_SHARE = 50;

  /** Simulates all runs on {@code channels} channels, and checks the first {@code checkedRuns}. */
  public Performance measure(SimulatedAssigner assigner, int channels, int checkedRuns) {
    if (assigner == SimulatedAssigner.FIXED && source instanceof PoissonCalls poisson) {
      Plan owned = StaticPlan.of(network, source, channels, seed);
      return SimulationRun.measure(
          network, source, run -> fixed(owned), channels, checkedRuns, poisson.erlangB(owned));
    }
    return SimulationRun.measure(
        network, source, byRun(assigner, channels), channels, checkedRuns, Double.NaN);
  }

  /** Makes the assigner of a run, given the run's number. All runs share one static plan. */
  public IntFunction<ChannelAssigner> byRun(SimulatedAssigner assigner, int channels) {
    // The complement, since the traffic draws from the seed itself.
    IntFunction<SplittableRandom> random = run -> Runs.random(~seed, run);
    return switch (assigner) {
      case HEURISTIC -> run -> heuristic(new TunedHeuristic(network, policy), channels);
      case SEARCH -> run -> search(source.callsWait() ? FEW_WAITING : 0, random.apply(run));
      case ONLINE -> run -> new OnlineAssigner(moves, random.apply(run));
      case FIXED -> {
        Plan owned = StaticPlan.of(network, source, channels, seed);
        yield run -> fixed(owned);
      }
      case DISTRIBUTED -> run -> new DistributedAssigner(random.apply(run).nextLong());
    };
  }

  private static ChannelAssigner heuristic(TunedHeuristic heuristic, int channels) {
    return request -> {
      List<int[]> patterns = new ArrayList<>();
      heuristic.assign(
          request.demand().toArray(),
          (holders, count) -> patterns.add(Arrays.copyOf(holders, count)));
      return ChannelAssigner.Answer.of(
          Plan.ofPatterns(
              request.demand().size(), patterns.subList(0, Math.min(channels, patterns.size()))));
    };
  }

  private static IncrementalAssigner search(int fewWaiting, SplittableRandom random) {
    return (spectrum, demand) -> {
      int shares = Math.max(1, demand.size() / CELLS_PER_SHARE);
      int waiting =
          MostServed.improve(spectrum, demand, shares * FIRST_STEPS, 0, random, Deadline.never());
      if (waiting > 0 && waiting <= shares * fewWaiting) {
        MostServed.improve(spectrum, demand, shares * FURTHER_STEPS, 0, random, Deadline.never());
      }
    };
  }

  private static IncrementalAssigner fixed(Plan owned) {
    return (spectrum, demand) -> {
      for (int cell : spectrum.waiting(demand)) {
        for (int number : owned.channelsOf(cell)) {
          if (!spectrum.holds(cell, number - 1)) {
            spectrum.change(cell, number - 1);
            break;
          }
        }
      }
    };
  }
}
