package dca.simulation;

import dca.paper.MarkovDemand;

/**
 * On-off Markov arrivals with uniform holding times.
 *
 * @param onCalls D_on, the new calls per step in the on state
 * @param offCalls D_off, the new calls per step in the off state
 * @param offToOn p_01, the chance per step of switching on
 * @param onToOff p_10, the chance per step of switching off
 * @param minHold τ_min, the shortest call, in steps
 * @param maxHold τ_max, the longest call
 */
public record Traffic(
    int onCalls, int offCalls, double offToOn, double onToOff, int minHold, int maxHold) {
  /** The paper's parameters. */
  public static final Traffic PAPER = of(MarkovDemand.PAPER);

  private static final int MAX_DEMAND = 10_000;

  /** Refuses parameters that describe no such process. */
  public Traffic {
    if (!(offToOn > 0 && offToOn <= 1 && onToOff > 0 && onToOff <= 1)) {
      throw new IllegalArgumentException(
          "transition probabilities must be above 0 and at most 1, but are "
              + offToOn
              + " and "
              + onToOff);
    }
    if (onCalls < 0 || offCalls < 0) {
      throw new IllegalArgumentException("the number of new calls cannot be negative");
    }
    if (minHold < 1 || maxHold < minHold) {
      throw new IllegalArgumentException(
          "holding times must run upwards from 1 or more, but run from "
              + minHold
              + " to "
              + maxHold);
    }
    if ((long) Math.max(1, Math.max(onCalls, offCalls)) * maxHold > MAX_DEMAND) {
      throw new IllegalArgumentException(
          "new calls times the longest holding time passes the limit of "
              + MAX_DEMAND
              + " channels a cell");
    }
  }

  private static Traffic of(MarkovDemand chain) {
    return new Traffic(
        chain.onCalls(),
        chain.offCalls(),
        chain.offToOn(),
        chain.onToOff(),
        chain.minHold(),
        chain.maxHold());
  }

  /** The same parameters, with the paper's equations. */
  public MarkovDemand markov() {
    return new MarkovDemand(onCalls, offCalls, offToOn, onToOff, minHold, maxHold);
  }
}
