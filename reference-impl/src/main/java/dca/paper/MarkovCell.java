package dca.paper;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/** The demand of one variable cell, step by step. It is stationary from the first step. */
public final class MarkovCell {
  private final MarkovDemand traffic;
  private final SplittableRandom random;

  /** A ring of the calls that end at each coming step. The present step is at {@link #slot}. */
  private final int[] ending;

  private boolean on;
  private int slot;
  private int demand;

  /**
   * Draws the state from the chain's stationary law, and runs for the longest holding time, so that
   * calls of every age are in progress.
   */
  public MarkovCell(MarkovDemand traffic, SplittableRandom random) {
    this.traffic = traffic;
    this.random = random;
    ending = new int[traffic.maxHold()];
    on = random.nextDouble() < traffic.offToOn() / (traffic.offToOn() + traffic.onToOff());
    for (int step = 0; step < traffic.maxHold(); step++) {
      next();
    }
  }

  /** Moves on a step, and returns the calls in progress. */
  public int next() {
    return next(hold -> {});
  }

  /** Gives {@code holds} the steps left to each call in progress, the present step included. */
  public void inProgress(IntConsumer holds) {
    for (int hold = 1; hold <= ending.length; hold++) {
      for (int call = ending[(slot + hold) % ending.length]; call > 0; call--) {
        holds.accept(hold);
      }
    }
  }

  /** {@link #next()}, which also gives {@code holds} each new call's length in steps. */
  public int next(IntConsumer holds) {
    slot = (slot + 1) % ending.length;
    demand -= ending[slot];
    ending[slot] = 0;
    on ^= random.nextDouble() < (on ? traffic.onToOff() : traffic.offToOn());
    for (int call = on ? traffic.onCalls() : traffic.offCalls(); call > 0; call--) {
      int hold = random.nextInt(traffic.minHold(), traffic.maxHold() + 1);
      ending[(slot + hold) % ending.length]++;
      holds.accept(hold);
      demand++;
    }
    return demand;
  }
}
