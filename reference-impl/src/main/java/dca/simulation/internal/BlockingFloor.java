package dca.simulation.internal;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.method.exact.covering.ShortfallLp;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A lower bound on blocking: no assigner goes under it, however many calls it moves.
 *
 * <p>A certificate's weights and cap hold for any demand and any number of channels C. So {@link
 * ShortfallLp} is solved for a sample of the steps, and each step of the simulation then takes the
 * best bound that any of those certificates gives it. That is a proof for the simulated demand, and
 * a little weaker than solving every step's LP.
 *
 * <p>Where blocked calls are lost, the demand depends on the assigner. The same bound then holds
 * for the mean loads, in the long run. It ignores how the demand fluctuates, and so is far weaker.
 */
public final class BlockingFloor {
  /** The steps whose LP is solved for each C. Ten times as many raise the floor by a twentieth. */
  private static final int SAMPLED_STEPS = 10;

  /** With more cells the LPs would take longer than the simulation. */
  private static final int MAX_CELLS = 64;

  /** The search nodes that exact pricing may visit for one LP. */
  private static final long NODES = 20_000_000;

  /** The LP takes whole numbers, so mean loads are multiplied by this. */
  private static final int SCALE = 100;

  private final Network network;
  private final List<Integer> counts;
  private final List<Weighting> weightings = new ArrayList<>();

  private BlockingFloor(Network network, List<Integer> counts) {
    this.network = network;
    this.counts = counts;
  }

  /** Why there is no floor for a network, if there is none. */
  public static Optional<String> whyNone(Network network) {
    return network.size() > MAX_CELLS
        ? Optional.of("it is computed for up to " + MAX_CELLS + " cells")
        : Optional.empty();
  }

  /** The floor for each of these numbers of channels. */
  public static NavigableMap<Integer, Double> of(
      Network network, CallSource source, Collection<Integer> counts) {
    BlockingFloor floor = new BlockingFloor(network, List.copyOf(new TreeSet<>(counts)));
    if (source instanceof MarkovCalls steps) {
      floor.gather(
          IntStream.range(0, Runs.COUNT)
              .boxed()
              .flatMap(run -> steps.demands(run).limit(SAMPLED_STEPS))
              .toList(),
          1);
      return floor.over(IntStream.range(0, Runs.COUNT).boxed().flatMap(steps::demands), 1);
    }
    // Rounded down, since less demand is never harder to serve.
    int[] loads =
        IntStream.range(0, network.size())
            .map(cell -> (int) (SCALE * source.meanDemand(cell)))
            .toArray();
    floor.gather(List.of(loads), SCALE);
    double share =
        Arrays.stream(loads).sum()
            / (SCALE * IntStream.range(0, network.size()).mapToDouble(source::meanDemand).sum());
    NavigableMap<Integer, Double> floors = floor.over(Stream.of(loads), SCALE);
    floors.replaceAll((channels, blocking) -> blocking * share);
    return floors;
  }

  /**
   * Collects certificates. Each C draws its own steps from the sample, since a certificate found
   * for one C serves all.
   *
   * @param scale the factor by which the demands have been multiplied
   */
  private void gather(List<int[]> sample, int scale) {
    Demand ones = Demand.uniform(network.size(), 1);
    Plan start = new TunedHeuristic(network, Policy.MEDIAN).plan(ones);
    SplittableRandom random = new SplittableRandom(0);
    Set<Certificate> seen = new HashSet<>();
    ShortfallLp lp = new ShortfallLp(network, ones, start, random);
    for (int channels : counts) {
      for (int k = 0; k < Math.min(SAMPLED_STEPS, sample.size()); k++) {
        Demand demand = Demand.of(sample.get(random.nextInt(sample.size())));
        lp.prove(demand, scale * channels, new Effort(NODES, Deadline.never()), Deadline.never())
            .filter(seen::add)
            .map(Weighting::of)
            .ifPresent(weightings::add);
      }
    }
  }

  private NavigableMap<Integer, Double> over(Stream<int[]> demands, int scale) {
    long[] unserved = new long[counts.size()];
    long offered = 0;
    for (Iterator<int[]> steps = demands.iterator(); steps.hasNext(); ) {
      int[] demand = steps.next();
      long[] most = new long[counts.size()];
      for (Weighting weighting : weightings) {
        long weighted = weighting.weigh(demand);
        for (int k = 0; k < most.length; k++) {
          long excess = weighted - (long) scale * counts.get(k) * weighting.cap();
          // A step leaves whole calls unserved, and a mean load need not.
          most[k] = Math.max(most[k], weighting.calls(excess, scale == 1));
        }
      }
      Arrays.setAll(unserved, k -> unserved[k] + most[k]);
      offered += Arrays.stream(demand).sum();
    }
    NavigableMap<Integer, Double> floors = new TreeMap<>();
    for (int k = 0; k < unserved.length; k++) {
      floors.put(counts.get(k), (double) unserved[k] / (double) Math.max(1, offered));
    }
    return floors;
  }

  /**
   * A certificate as {@link dca.plan.Shortfall#provenBy} uses it, for a hot loop and any demand.
   */
  private record Weighting(long[] weights, long cap, long heaviest) {
    static Weighting of(Certificate certificate) {
      return new Weighting(
          certificate.weightArray(), certificate.cap(), Collections.max(certificate.weights()));
    }

    long weigh(int[] demand) {
      long sum = 0;
      for (int cell = 0; cell < demand.length; cell++) {
        sum += weights[cell] * demand[cell];
      }
      return sum;
    }

    /** The fewest calls whose weights can add up to {@code weight}. */
    long calls(long weight, boolean roundUp) {
      return weight <= 0 ? 0 : (weight + (roundUp ? heaviest - 1 : 0)) / heaviest;
    }
  }
}
