package dca.heuristic;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The heuristic of Section 4.1, tuned. Its plans are identical to {@link PlainHeuristic}'s, because
 * every sum is taken in the same order. A unit of demand costs O(cells).
 *
 * <p>An instance builds tables for its network and reuses its working arrays. Keep it for many
 * demands, and give each thread its own.
 */
@API(status = API.Status.INTERNAL)
public final class Heuristic {
  private final int size;
  private final Filler filler;

  /** Prepares the heuristic for one network. */
  public Heuristic(Network network, Policy policy) {
    size = network.size();
    filler =
        size <= Long.SIZE ? new BitSetFiller(network, policy) : new ListFiller(network, policy);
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
    return Plan.ofPatterns(size, channels);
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

  /** Meets the demand, given cell by cell, without allocating. Returns the number of channels. */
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
