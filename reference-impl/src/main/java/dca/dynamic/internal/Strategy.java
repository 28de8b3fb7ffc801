package dca.dynamic.internal;

import dca.demand.Demand;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.method.ChannelAssigner;
import dca.method.DistributedAssigner;
import dca.network.Network;
import dca.plan.Plan;
import dca.search.internal.MostServed;
import dca.search.internal.Spectrum;
import dca.simulation.internal.Runs;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** The assigners that can be simulated by name. */
public enum Strategy {
  /** The paper's heuristic, which plans all calls afresh and stops when the channels run out. */
  HEURISTIC,
  /** {@link MostServed}, from the calls in progress. It may move any, and cut some off. */
  SEARCH,
  /** {@link OnlineAssigner}. */
  ONLINE,
  /** One {@link StaticPlan}: a call takes a free channel of its own cell's. */
  FIXED,
  /** {@link Negotiation}, in which no call moves. */
  DISTRIBUTED;

  /** The search's steps at a decision that leaves a call waiting: a fifth of a millisecond. */
  private static final long FIRST_STEPS = 100;

  /**
   * If so few calls still wait, all may well fit, and that is worth a longer search. Calls that
   * come one by one do not get it, since every blocked one would.
   */
  private static final int NEARLY_ALL = 3;

  private static final long FURTHER_STEPS = 600;

  /** Those three are for each so many cells, about the paper's grid. */
  private static final int CELLS_A_SHARE = 50;

  /**
   * What some of the assigners take.
   *
   * @param policy the heuristic's
   * @param moves how many calls the online assigner may move for an arrival
   * @param seed of their random choices
   */
  public record Options(Policy policy, int moves, long seed) {}

  /** Makes an assigner for each run of this traffic on C channels. */
  public IntFunction<ChannelAssigner> assigners(
      Network network, Offer offer, int channels, Options options) {
    // The traffic takes the seed's own streams.
    IntFunction<SplittableRandom> random = run -> Runs.random(~options.seed(), run);
    return switch (this) {
      case HEURISTIC -> run -> heuristic(new Heuristic(network, options.policy()), channels);
      case SEARCH -> run -> search(offer.callsWait() ? NEARLY_ALL : 0, random.apply(run));
      case ONLINE -> run -> new OnlineAssigner(options.moves(), random.apply(run));
      case FIXED -> {
        Plan owned = StaticPlan.of(network, offer, channels, options.seed());
        yield run -> fixed(owned);
      }
      case DISTRIBUTED -> run -> new DistributedAssigner(random.apply(run).nextLong());
    };
  }

  private static ChannelAssigner heuristic(Heuristic heuristic, int channels) {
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

  private static ChannelAssigner search(int worthMore, SplittableRandom random) {
    return new Incremental() {
      @Override
      void serve(Spectrum spectrum, Demand demand) {
        int shares = Math.max(1, demand.size() / CELLS_A_SHARE);
        int waiting =
            MostServed.improve(spectrum, demand, shares * FIRST_STEPS, 0, random, Deadline.never());
        if (waiting > 0 && waiting <= shares * worthMore) {
          MostServed.improve(spectrum, demand, shares * FURTHER_STEPS, 0, random, Deadline.never());
        }
      }
    };
  }

  private static ChannelAssigner fixed(Plan owned) {
    return new Incremental() {
      @Override
      void serve(Spectrum spectrum, Demand demand) {
        for (int cell : spectrum.waiting(demand)) {
          for (int number : owned.channelsOf(cell)) {
            if (!spectrum.holds(cell, number - 1)) {
              spectrum.change(cell, number - 1);
              break;
            }
          }
        }
      }
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
