package dca.method.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/**
 * Colours a {@link CallGraph} by Brélaz's DSATUR (Communications of the ACM 22, 1979). The next
 * call is the one whose neighbours have the most different colours, and it gets the lowest colour
 * that they lack. A tie goes to the most uncoloured neighbours, and then to the first call.
 *
 * <p>A tournament tree holds the calls' claims, so it takes O(edges × log calls).
 */
final class Dsatur {
  /** A claim is the colours, and below them this many bits for the uncoloured neighbours. */
  private static final int DEGREE_BITS = 32;

  private static final long COLOURED = -1;

  private final long[] claims;

  /** Node k has the children 2k and 2k + 1, and holds the call with the greatest claim under it. */
  private final int[] winners;

  private Dsatur(int[][] adjacent) {
    claims = Arrays.stream(adjacent).mapToLong(own -> own.length).toArray();
    winners = new int[2 * claims.length];
    for (int node = winners.length - 1; node > 0; node--) {
      winners[node] = node >= claims.length ? node - claims.length : winnerAt(node);
    }
  }

  /** Each call's colour, from 0. */
  static int[] colours(CallGraph graph) {
    Dsatur queue = new Dsatur(graph.adjacent());
    BitSet[] taken = Stream.generate(BitSet::new).limit(graph.size()).toArray(BitSet[]::new);
    int[] colours = new int[graph.size()];
    for (int done = 0; done < colours.length; done++) {
      int call = queue.winners[1];
      int colour = taken[call].nextClearBit(0);
      colours[call] = colour;
      queue.set(call, COLOURED);
      for (int other : graph.adjacent()[call]) {
        if (queue.claims[other] != COLOURED) {
          queue.set(
              other, queue.claims[other] - 1 + (taken[other].get(colour) ? 0 : 1L << DEGREE_BITS));
          taken[other].set(colour);
        }
      }
    }
    return colours;
  }

  private void set(int call, long claim) {
    claims[call] = claim;
    for (int node = (claims.length + call) / 2; node > 0; node /= 2) {
      int before = winners[node];
      winners[node] = winnerAt(node);
      if (before != call && winners[node] != call) {
        return;
      }
    }
  }

  private int winnerAt(int node) {
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    return claims[left] == claims[right]
        ? Math.min(left, right)
        : claims[left] > claims[right] ? left : right;
  }
}
