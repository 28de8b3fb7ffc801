package dca.heuristic;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The heuristic of Section 4.1, tuned. Its plans are identical to {@link PlainHeuristic}'s, because
 * every sum is taken in the same order. A unit of demand costs O(cells).
 *
 * <p>An instance reuses its working arrays, so give each thread its own.
 */
public final class Heuristic {
  private final int[][] neighbourhoods;
  private final int[][] watchers;
  private final CellOrder order;
  private final ChannelFiller filler;
  private final int[] unsatisfied;
  private final int[] nearby;
  private final int[] waiting;

  /** Prepares the heuristic for one network. */
  public Heuristic(Network network, Policy policy) {
    int size = network.size();
    neighbourhoods =
        IntStream.range(0, size).mapToObj(network.geometry()::neighbourhood).toArray(int[][]::new);
    watchers = transposed(neighbourhoods);
    order = new CellOrder(network.geometry().scanOrder(), neighbourhoods);
    filler = new ChannelFiller(network, policy);
    unsatisfied = new int[size];
    nearby = new int[size];
    waiting = new int[size];
  }

  /** For each cell, the cells whose neighbourhood holds it. */
  private static int[][] transposed(int[][] groups) {
    int[] counts = new int[groups.length];
    for (int[] group : groups) {
      for (int cell : group) {
        counts[cell]++;
      }
    }
    int[][] result = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int owner = 0; owner < groups.length; owner++) {
      for (int cell : groups[owner]) {
        result[cell][--counts[cell]] = owner;
      }
    }
    return result;
  }

  /** Told of each channel as it is filled. */
  public interface Listener {
    /** The next channel goes to the first {@code count} cells. The array is reused afterwards. */
    void channel(int[] holders, int count);
  }

  /** A plan that meets all demand. */
  public Plan plan(Demand demand) {
    List<int[]> channels = new ArrayList<>();
    assign(demand.toArray(), (holders, count) -> channels.add(Arrays.copyOf(holders, count)));
    return Plan.ofPatterns(unsatisfied.length, channels);
  }

  /** Meets the demand, given cell by cell, without allocating. Returns the number of channels. */
  public int assign(int[] demand, Listener listener) {
    if (demand.length != unsatisfied.length) {
      throw new IllegalArgumentException(
          "the network has " + unsatisfied.length + " cells and the demand " + demand.length);
    }
    for (int cell = 0; cell < demand.length; cell++) {
      unsatisfied[cell] = demand[cell];
      int sum = 0;
      for (int neighbour : neighbourhoods[cell]) {
        sum += demand[neighbour];
      }
      nearby[cell] = sum;
    }
    order.sort(nearby, waiting);
    int channels = 0;
    for (int count = dropSatisfied(waiting.length); count > 0; count = dropSatisfied(count)) {
      int held = filler.fill(waiting, count, firstHolder(count));
      int[] holders = filler.holders();
      for (int k = 0; k < held; k++) {
        unsatisfied[holders[k]]--;
        for (int watcher : watchers[holders[k]]) {
          nearby[watcher]--;
        }
      }
      listener.channel(holders, held);
      channels++;
    }
    return channels;
  }

  private int dropSatisfied(int count) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int cell = waiting[k];
      waiting[kept] = cell;
      kept += -unsatisfied[cell] >>> 31;
    }
    return kept;
  }

  /** The place in {@link #waiting} of the first cell with the most demand nearby. */
  private int firstHolder(int count) {
    long best = 0;
    for (int k = 0; k < count; k++) {
      best = Math.max(best, (long) nearby[waiting[k]] << 32 | (Integer.MAX_VALUE - k));
    }
    return Integer.MAX_VALUE - (int) best;
  }
}
