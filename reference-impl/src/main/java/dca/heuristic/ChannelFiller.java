package dca.heuristic;

import dca.network.Network;
import java.util.Arrays;

/**
 * Fills one channel, keeping each candidate's interference and cost up to date as holders join.
 *
 * <p>A cell that cannot join never can again, so the candidate list only shrinks. Each holder
 * remembers a ceiling on what any candidate could add to it, and the list is tested against that
 * holder again only once its slack falls under the ceiling.
 */
final class ChannelFiller {
  private final Network network;
  private final Policy policy;
  private final Selection selection;
  private final int[] holders;
  private final double[] holderInterference;
  private final double[] ceiling;
  private final int[] candidates;
  private final double[] interference;
  private final double[] cost;
  private int held;
  private int open;

  ChannelFiller(Network network, Policy policy) {
    this.network = network;
    this.policy = policy;
    int size = network.size();
    selection = new Selection(size);
    holders = new int[size];
    holderInterference = new double[size];
    ceiling = new double[size];
    candidates = new int[size];
    interference = new double[size];
    cost = new double[size];
  }

  /** Gives the channel to {@code waiting[first]} and then by policy. Returns the holder count. */
  int fill(int[] waiting, int count, int first) {
    System.arraycopy(waiting, 0, candidates, 0, count);
    Arrays.fill(interference, 0, count, 0);
    Arrays.fill(cost, 0, count, 0);
    open = count;
    held = 0;
    join(first);
    while (open > 0) {
      join(selection.indexOfRank(cost, open, policy.rank(open)));
    }
    return held;
  }

  int[] holders() {
    return holders;
  }

  private void join(int place) {
    int cell = candidates[place];
    double own = interference[place];
    double budget = network.budget(cell);
    double strongest = 0;
    int kept = 0;
    for (int k = 0; k < open; k++) {
      int other = candidates[k];
      double added = network.gain(cell, other);
      double received = interference[k] + network.gain(other, cell);
      if (k != place && own + added <= budget && received <= network.budget(other)) {
        candidates[kept] = other;
        interference[kept] = received;
        cost[kept++] = cost[k] + added * added;
        if (added > strongest) {
          strongest = added;
        }
      }
    }
    open = kept;
    for (int h = 0; h < held && open > 0; h++) {
      holderInterference[h] += network.gain(holders[h], cell);
      if (holderInterference[h] + ceiling[h] > network.budget(holders[h])) {
        dropThoseOverloading(h);
      }
    }
    holders[held] = cell;
    holderInterference[held] = own;
    ceiling[held++] = strongest;
  }

  private void dropThoseOverloading(int h) {
    int holder = holders[h];
    double budget = network.budget(holder);
    double strongest = 0;
    int kept = 0;
    for (int k = 0; k < open; k++) {
      double added = network.gain(holder, candidates[k]);
      if (holderInterference[h] + added <= budget) {
        candidates[kept] = candidates[k];
        interference[kept] = interference[k];
        cost[kept++] = cost[k];
        if (added > strongest) {
          strongest = added;
        }
      }
    }
    open = kept;
    ceiling[h] = strongest;
  }
}
