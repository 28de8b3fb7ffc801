package dca.paper.tuned;

import dca.demand.Demand;
import dca.network.Network;
import dca.paper.Heuristic;
import dca.paper.PlainHeuristic;
import dca.paper.Policy;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The heuristic of Section 4.1, tuned. Its plans are identical to {@link PlainHeuristic}'s, because
 * every sum is taken in the same order. A unit of demand costs O(cells).
 *
 * <p>An instance builds tables for its network and reuses its working arrays. Keep it for many
 * demands, and give each thread its own.
 */
public final class TunedHeuristic implements Heuristic {
  private final int size;
  private final Filler filler;

  /** Prepares the heuristic for one network. */
  public TunedHeuristic(Network network, Policy policy) {
    size = network.size();
    filler =
        size <= Long.SIZE ? new BitSetFiller(network, policy) : new ListFiller(network, policy);
  }

  /** The channels that are filled by the deadline. They are the first of {@link #plan}'s. */
  public Plan planUntil(Demand demand, Deadline deadline) {
    List<int[]> channels = new ArrayList<>();
    start(demand.toArray());
    while (filler.anyWaiting() && !deadline.expired()) {
      int count = filler.fillChannel();
      channels.add(Arrays.copyOf(filler.holders(), count));
    }
    return Plan.ofPatterns(size, channels);
  }

  private void start(int[] demand) {
    if (demand.length != size) {
      throw new IllegalArgumentException(
          "the network has " + size + " cells and the demand " + demand.length);
    }
    filler.start(demand);
  }

  /** Allocates nothing. */
  @Override
  public int assign(int[] demand, Listener listener) {
    start(demand);
    int channels = 0;
    while (filler.anyWaiting()) {
      listener.channel(filler.holders(), filler.fillChannel());
      channels++;
    }
    return channels;
  }
}
