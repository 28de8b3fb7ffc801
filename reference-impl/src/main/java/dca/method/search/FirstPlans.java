package dca.method.search;

import dca.demand.Demand;
import dca.formulation.pattern.Channel;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.time.Deadline;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Makes a first plan in the time that there is. A method must have some plan to return, so what the
 * time leaves undone is done by a quicker rule, with more channels.
 */
public final class FirstPlans {
  /** Work that takes no longer than this is always finished, so that small cases repeat exactly. */
  private static final double BRIEF_SECONDS = 0.1;

  /** The heuristic is not even begun if its usual time is this many times the time left. */
  private static final double HOPELESS = 4;

  /**
   * The near search's usual time for one call of its first plan, for each call of the mean cell.
   */
  private static final double NEAR_SECONDS = 15e-6;

  /** The share of the time left that a search's first plan is meant to take. */
  private static final double SHARE = 0.3;

  /** The near search keeps this many blocks in the mean cell, so that rounding wastes little. */
  private static final int LEAST_BLOCKS = 2;

  /**
   * A network is crowded if a cell is near more than this share of all. First fit, which leaves a
   * channel at its first conflict, is then the quicker.
   */
  private static final double CROWDED = 0.1;

  /** The cells from which that share is estimated, in milliseconds. */
  private static final int SAMPLED_CELLS = 16;

  /**
   * The heuristic that each thread used last. Its tables cost as much as several plans of a small
   * network. The reference is weak, so that no network is kept alive.
   */
  private static final ThreadLocal<WeakReference<Prepared>> LAST =
      ThreadLocal.withInitial(() -> new WeakReference<>(null));

  private record Prepared(Network network, Policy policy, TunedHeuristic heuristic) {}

  private FirstPlans() {}

  private static TunedHeuristic heuristic(Network network, Policy policy) {
    Prepared last = LAST.get().get();
    if (last == null || !last.network().equals(network) || last.policy() != policy) {
      last = new Prepared(network, policy, new TunedHeuristic(network, policy));
      LAST.set(new WeakReference<>(last));
    }
    return last.heuristic();
  }

  /** The calls in each block of a {@link CoarseDemand} whose first plan fits the time; often 1. */
  static int block(Network network, Demand demand, Deadline deadline) {
    double allowed = allowedSeconds(deadline);
    double mean = (double) demand.total() / network.size();
    double block =
        Searches.suitsNearSearch(network, demand)
            ? Math.sqrt(NEAR_SECONDS * demand.total() * mean / allowed)
            : heuristicSeconds(network, demand) / allowed;
    return (int) Math.max(1, Math.min(block, mean / LEAST_BLOCKS));
  }

  private static double allowedSeconds(Deadline deadline) {
    return Math.max(BRIEF_SECONDS, SHARE * deadline.remainingSeconds());
  }

  /** For each call, the heuristic uses a gain of every cell. */
  private static double heuristicSeconds(Network network, Demand demand) {
    return WorkTime.secondsPerGain(network) * network.size() * demand.total();
  }

  /**
   * The channels that the paper's heuristic fills by the deadline. They may leave calls unserved.
   */
  public static Plan byHeuristic(Network network, Policy policy, Demand demand, Deadline deadline) {
    double seconds = heuristicSeconds(network, demand);
    if (seconds <= BRIEF_SECONDS) {
      return heuristic(network, policy).plan(demand);
    }
    return seconds > HOPELESS * deadline.remainingSeconds()
        ? Plan.ofPatterns(network.size(), List.of())
        : heuristic(network, policy).planUntil(demand, deadline);
  }

  /** The median policy's plan, {@linkplain #completed completed} if the deadline cut it short. */
  public static Plan of(Network network, Demand demand, Deadline deadline) {
    return completed(
        network, demand, byHeuristic(network, Policy.MEDIAN, demand, deadline), deadline);
  }

  /** A valid plan, with new channels added for the calls that it leaves unserved. */
  public static Plan completed(Network network, Demand demand, Plan begun, Deadline deadline) {
    if (Shortfall.unserved(demand, begun) == 0) {
      return begun;
    }
    Demand rest =
        Demand.of(Shortfall.byCell(demand, begun).stream().mapToInt(Integer::intValue).toArray());
    Plan added = quickly(network, rest, deadline);
    int highest = begun.highestChannel();
    int[][] assignment = new int[network.size()][];
    Arrays.setAll(
        assignment,
        cell ->
            IntStream.concat(
                    Arrays.stream(begun.channelsOf(cell)),
                    Arrays.stream(added.channelsOf(cell)).map(number -> highest + number))
                .toArray());
    return Plan.ofAssignment(assignment);
  }

  /** A plan in blocks as large as the time demands, up to a cell's whole demand. */
  private static Plan quickly(Network network, Demand demand, Deadline deadline) {
    int largest = Arrays.stream(demand.toArray()).max().orElseThrow();
    double overrun = heuristicSeconds(network, demand) / allowedSeconds(deadline);
    boolean large = Searches.isLarge(network) && overrun > largest;
    CoarseDemand coarse = new CoarseDemand(demand, (int) Math.max(1, Math.min(overrun, largest)));
    Demand blocks = coarse.blocks();
    Plan plan =
        large
            ? LatticePlans.best(network, blocks, Integer.MAX_VALUE)
                .or(() -> ifCrowded(network, blocks, deadline))
                .orElseGet(() -> NearSearch.fromNothing(network, blocks, 1, 0, 1).best())
            : network
                .graph()
                .flatMap(graph -> CallGraph.of(network, blocks))
                .map(calls -> Plan.ofPatterns(network.size(), calls.classes(Dsatur.colours(calls))))
                .orElseGet(() -> new TunedHeuristic(network, Policy.MEDIAN).plan(blocks));
    return Plan.ofPatterns(network.size(), coarse.repeated(plan));
  }

  /**
   * First fit's plan, if a large network is {@linkplain #CROWDED crowded} and the near search would
   * not make its own in time.
   */
  static Optional<Plan> ifCrowded(Network network, Demand demand, Deadline deadline) {
    IntFunction<int[]> near = network.neighbours().coupledBy(NearAssignment.NEAR);
    double share =
        new SplittableRandom(0)
                .ints(SAMPLED_CELLS, 0, network.size())
                .map(cell -> near.apply(cell).length)
                .average()
                .orElseThrow()
            / network.size();
    // The near search takes two gains for each pair of near calls.
    double seconds = 2 * share * Math.pow(demand.total(), 2) * WorkTime.secondsPerGain(network);
    return share > CROWDED && seconds > Math.max(BRIEF_SECONDS, deadline.remainingSeconds())
        ? Optional.of(firstFit(network, demand))
        : Optional.empty();
  }

  /** Gives each call, in a random order, the lowest channel that admits it. */
  private static Plan firstFit(Network network, Demand demand) {
    int[] cells = Shuffle.of(new Spectrum(network, 0).waiting(demand), new SplittableRandom(0));
    return Channel.mended(network, cells, new int[cells.length]);
  }
}
