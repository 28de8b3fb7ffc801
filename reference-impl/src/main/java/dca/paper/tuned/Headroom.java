package dca.paper.tuned;

import dca.network.Network;
import java.util.Arrays;

/**
 * Answers in constant time which cells could join a holder, in a network of at most 64 cells.
 *
 * <p>As a holder's interference rises it shuts out the other cells, strongest first. So the
 * possible answers form a short chain of bit sets, one for each distinct gain. A table by share of
 * the budget used says where in the chain to begin, and Eq. 3 itself settles the last step.
 */
final class Headroom {
  /** The table's slices of a budget: few hold two gains, and the table stays in the cache. */
  private static final int SHARES = 256;

  private final double budget;
  private final double[] strongest;
  private final long[] cells;
  private final double sharesPerUnit;
  private final byte[] firstLink = new byte[SHARES + 1];

  Headroom(Network network, int holder) {
    budget = network.budget(holder);
    long left = 0;
    for (int cell = 0; cell < network.size(); cell++) {
      left |= cell == holder || network.conflict(holder, cell) ? 0 : 1L << cell;
    }
    // The chain ends with the empty set, whose gain of 0 passes any test.
    strongest = new double[Long.bitCount(left) + 1];
    cells = new long[strongest.length];
    for (int link = 0; left != 0; link++) {
      cells[link] = left;
      long equals = 0;
      for (long rest = left; rest != 0; rest &= rest - 1) {
        double gain = network.gain(holder, Long.numberOfTrailingZeros(rest));
        if (gain > strongest[link]) {
          strongest[link] = gain;
          equals = 0;
        }
        equals |= gain == strongest[link] ? Long.lowestOneBit(rest) : 0;
      }
      left ^= equals;
    }
    sharesPerUnit = Math.min(SHARES / budget, Double.MAX_VALUE);
    for (int link = 0; strongest[link] > 0; link++) {
      // Rounding may put this a share too late, which costs a step, but never too early.
      int shutOutFrom = (int) ((budget - strongest[link]) * sharesPerUnit + 1.01);
      Arrays.fill(firstLink, Math.min(shutOutFrom, SHARES + 1), SHARES + 1, (byte) (link + 1));
    }
  }

  /**
   * The cells that do not conflict with the holder and that it could bear on top of {@code
   * interference}, which must be within its budget.
   */
  long admitted(double interference) {
    int link = firstLink[(int) (interference * sharesPerUnit)];
    while (interference + strongest[link] > budget) {
      link++;
    }
    return cells[link];
  }
}
