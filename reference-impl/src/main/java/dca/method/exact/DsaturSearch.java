package dca.method.exact;

import dca.demand.Demand;
import dca.formulation.pattern.Channel;
import dca.formulation.pattern.Effort;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.SearchProof;
import dca.plan.Solution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides by backtracking whether K channels are enough, where only conflicts matter and K is
 * small. It settles the graphs whose LP bound is far too low, such as Mycielski's.
 *
 * <p>It searches each part of the {@link Core}. The next call is of the cell with the fewest
 * channels to spare, and then with the most rivals waiting. This is the exact form of Brélaz's
 * DSATUR (Communications of the ACM 22, 1979). A refusal is a proof that the checker can repeat. A
 * node costs a unit of effort for each cell, and the nodes are exponential in the cells at worst.
 */
final class DsaturSearch {
  private final int[][] rivals;
  private final int[] waiting;
  private final int[] waitingRivals;

  /** By cell, as bits: the channels that it holds. */
  private final long[] held;

  private final Effort effort;

  private DsaturSearch(Network network, Demand demand, int[] part, Effort effort) {
    this.effort = effort;
    rivals = new int[part.length][];
    Arrays.setAll(
        rivals,
        cell ->
            IntStream.range(0, part.length)
                .filter(other -> network.conflict(part[cell], part[other]))
                .toArray());
    waiting = Arrays.stream(part).map(demand::at).toArray();
    waitingRivals = Arrays.stream(rivals).mapToInt(cells -> cells.length).toArray();
    held = new long[part.length];
  }

  /** The solution with a plan at its bound, or with a higher bound, or unchanged. */
  static Solution decide(Network network, Demand demand, Solution known, Effort effort) {
    int count = known.lowerBound();
    Core core = Core.of(network, demand, count);
    List<Channel> channels = Stream.generate(() -> new Channel(network)).limit(count).toList();
    for (int[] part :
        core.parts().stream().sorted(Comparator.comparingInt(cells -> cells.length)).toList()) {
      DsaturSearch search = new DsaturSearch(network, demand, part, effort);
      long[] free = new long[part.length];
      Arrays.fill(free, (1L << count) - 1);
      if (!search.serve(free, 0)) {
        List<Integer> cells = Arrays.stream(part).boxed().toList();
        return effort.exhausted()
            ? known
            : known.improvedBy(new SearchProof(count + 1, List.of(), List.of(), cells));
      }
      for (int place = 0; place < part.length; place++) {
        for (long bits = search.held[place]; bits != 0; bits &= bits - 1) {
          channels.get(Long.numberOfTrailingZeros(bits)).add(part[place]);
        }
      }
    }
    for (int cell : core.setAside()) {
      channels.stream()
          .filter(channel -> channel.admits(cell))
          .limit(demand.at(cell))
          .toList()
          .forEach(channel -> channel.add(cell));
    }
    return known.improvedBy(
        Plan.ofPatterns(network.size(), channels.stream().map(Channel::pattern).toList()));
  }

  /**
   * Serves the waiting calls, if it can.
   *
   * @param free by cell, as bits: the channels that it may still take
   * @param used the channels under this number have holders, and the others are all alike
   */
  private boolean serve(long[] free, int used) {
    int cell = mostSaturated(free);
    if (cell < 0) {
      return true;
    }
    while (Long.bitCount(free[cell]) >= waiting[cell] && effort.spend(free.length)) {
      int channel = Long.numberOfTrailingZeros(free[cell]);
      long bit = 1L << channel;
      free[cell] ^= bit;
      held[cell] ^= bit;
      long[] left = free.clone();
      int done = --waiting[cell] == 0 ? 1 : 0;
      for (int rival : rivals[cell]) {
        left[rival] &= ~bit;
        waitingRivals[rival] -= done;
      }
      if (serve(left, Math.max(used, channel + 1))) {
        return true;
      }
      for (int rival : rivals[cell]) {
        waitingRivals[rival] += done;
      }
      waiting[cell]++;
      held[cell] ^= bit;
      if (channel == used) {
        break;
      }
    }
    return false;
  }

  /** The waiting cell to serve next, or -1. */
  private int mostSaturated(long[] free) {
    int best = -1;
    long lowest = Long.MAX_VALUE;
    for (int cell = 0; cell < waiting.length; cell++) {
      if (waiting[cell] > 0) {
        long spare = (long) Long.bitCount(free[cell]) - waiting[cell];
        long rank = spare * waiting.length - waitingRivals[cell];
        if (rank < lowest) {
          best = cell;
          lowest = rank;
        }
      }
    }
    return best;
  }
}
