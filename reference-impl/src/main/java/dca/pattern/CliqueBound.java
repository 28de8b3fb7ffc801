package dca.pattern;

import dca.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bounds a pattern's weight by the heaviest cell of each clique of a greedy partition. */
final class CliqueBound {
  private final Network network;
  private final long[] weights;
  private final long[][] conflicts;
  private final List<long[]> joinable = new ArrayList<>();
  private final long[] heaviest;

  CliqueBound(Network network, long[] weights) {
    this.network = network;
    this.weights = weights;
    this.conflicts = new long[network.size()][];
    this.heaviest = new long[network.size()];
  }

  /** Sets {@code bound[k]} for the cells from place k on; past {@code enough} it stops counting. */
  void suffixBounds(int[] cells, int count, long enough, long[] bound) {
    int cliques = 0;
    long total = 0;
    int k = count - 1;
    for (; k >= 0 && total < enough; k--) {
      int cell = cells[k];
      if (weights[cell] > 0) {
        int clique = cliques - 1;
        while (clique >= 0 && (joinable.get(clique)[cell >> 6] >>> cell & 1) == 0) {
          clique--;
        }
        long[] adjacent = conflictsOf(cell);
        if (clique < 0) {
          clique = cliques++;
          if (joinable.size() < cliques) {
            joinable.add(new long[adjacent.length]);
          }
          Arrays.fill(joinable.get(clique), -1);
          heaviest[clique] = 0;
        }
        long[] common = joinable.get(clique);
        for (int word = 0; word < common.length; word++) {
          common[word] &= adjacent[word];
        }
        total += Math.max(0, weights[cell] - heaviest[clique]);
        heaviest[clique] = Math.max(heaviest[clique], weights[cell]);
      }
      bound[k] = total;
    }
    Arrays.fill(bound, 0, k + 1, Long.MAX_VALUE);
  }

  private long[] conflictsOf(int cell) {
    if (conflicts[cell] == null) {
      long[] bits = new long[(network.size() + 63) / 64];
      for (int other = 0; other < network.size(); other++) {
        bits[other >> 6] |= network.conflict(cell, other) ? 1L << other : 0;
      }
      conflicts[cell] = bits;
    }
    return conflicts[cell];
  }
}
