package dca.method.search;

import dca.demand.Demand;
import dca.time.Deadline;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Serves the most calls that it can on a fixed spectrum, by two kinds of {@link EjectionChain} in
 * turn. A <i>trading</i> chain ejects one call at most for each that it places, which suits a
 * spectrum that is far too small. A <i>free</i> chain ejects any number, which suits one that is
 * nearly enough.
 *
 * <p>The spectrum is left at the last of its best states, which is never worse than the first.
 */
public final class MostServed {

  /** A cell's first price in a free chain: one more ejection weighs as much as 8 placements. */
  private static final long FREE_PRICE = 8;

  /** The steps of the first two chains. Each later two are a little longer. */
  private static final int FIRST_CHAIN = 100;

  private MostServed() {}

  /** The calls left unserved after {@code steps} steps. It stops early at {@code enough}. */
  public static int improve(
      Spectrum spectrum,
      Demand demand,
      long steps,
      int enough,
      SplittableRandom random,
      Deadline deadline) {
    spectrum.trimTo(demand);
    fill(spectrum, demand, random);
    spectrum.settle();
    EjectionChain chain = new EjectionChain(spectrum, demand, new BitSet[0], random);
    chain.restart(1, 0);
    int fewest = chain.waiting();
    long left = steps;
    for (int turn = 0; left > 0 && fewest > enough && !deadline.expired(); turn++) {
      boolean trading = turn % 2 == 0;
      chain.restart(trading ? Allowance.TRADE_PENALTY : FREE_PRICE, 0);
      long end = Math.max(0, left - (long) FIRST_CHAIN * (1 + turn / 2) - fewest);
      for (; left > end && fewest > enough && (left % 64 != 0 || !deadline.expired()); left--) {
        chain.step(trading ? Allowance.ONE_EJECTION : EjectionChain.NO_LIMIT);
        if (chain.waiting() <= fewest) {
          fewest = chain.waiting();
          spectrum.settle();
        }
      }
      spectrum.undoTo(0);
    }
    return fewest - fill(spectrum, demand, random);
  }

  /**
   * Puts each waiting call on the lowest channel that admits it, if any. Returns how many. The
   * order is random, since the cells' own would pack one corner so tightly that no channel could
   * bear another holder anywhere.
   */
  private static int fill(Spectrum spectrum, Demand demand, SplittableRandom random) {
    int placed = 0;
    // A channel that has refused a cell only fills up further, so it is not asked again.
    int[] lowest = new int[demand.size()];
    for (int cell : Shuffle.of(spectrum.waiting(demand), random)) {
      lowest[cell] = spectrum.addFrom(lowest[cell], cell);
      placed += lowest[cell] < spectrum.size() ? 1 : 0;
    }
    return placed;
  }
}
