package dca.method.search;

import java.util.SplittableRandom;

/**
 * The total penalty of the holders that a waiting cell may eject. An <i>eager</i> search sets no
 * limit, which is quick at first, and then churns. A <i>patient</i> one allows about the cell's own
 * penalty, which grows while it waits. That saves a quarter of a channel on grids of 14×14 and
 * 20×20.
 */
final class Allowance {
  /** The allowance of an eager search. */
  static final long ANY_COST = Ejection.TOO_DEAR - 1;

  /** What each penalty starts from in a patient search: the turns to wait for one more ejection. */
  static final long FIRST_PENALTY = 200;

  /** A first penalty so high that no search can double it, and so all cells cost about the same. */
  static final long TRADE_PENALTY = 1L << 40;

  /** At {@link #TRADE_PENALTY}, this allowance pays for one ejection and no more. */
  static final long ONE_EJECTION = 2 * TRADE_PENALTY - 1;

  /** The allowance passes the penalty by this share on average, so that equal cells can swap. */
  private static final double NOISE = 0.1;

  private Allowance() {}

  /** The allowance, in a patient search, of a cell with this penalty. */
  static long patient(long penalty, SplittableRandom random) {
    return (long) ((double) penalty * (1 + NOISE * random.nextExponential()));
  }
}
