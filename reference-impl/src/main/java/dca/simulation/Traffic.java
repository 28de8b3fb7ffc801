package dca.simulation;

import org.apiguardian.api.API;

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
@API(status = API.Status.MAINTAINED)
public record Traffic(
    int onCalls, int offCalls, double offToOn, double onToOff, int minHold, int maxHold) {
  /** The paper's parameters. */
  public static final Traffic PAPER = new Traffic(2, 1, 0.45, 0.2, 1, 5);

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

  /** The mean holding time. */
  public double meanHold() {
    return (minHold + maxHold) / 2.0;
  }

  /**
   * Eq. 16: the demand at a time after the start of a mean on or off period. It climbs, holds and
   * is released. Taking the least of the three regimes also covers a period shorter than a call.
   */
  public double demandOfPeriod(boolean on, double time) {
    double period = meanPeriod(on);
    double overlap =
        Math.min(Math.min(time, period + meanHold() - time), Math.min(meanHold(), period));
    return (on ? onCalls : offCalls) * Math.max(0, overlap);
  }

  /** The mean length of an on or off period. */
  public double meanPeriod(boolean on) {
    return 1 / (on ? onToOff : offToOn);
  }

  /**
   * Eq. 18, which is Eq. 17 with the areas under Eq. 16 worked out: a variable cell's mean demand.
   */
  public double meanDemand() {
    return meanHold()
        * (offCalls * meanPeriod(false) + onCalls * meanPeriod(true))
        / (meanPeriod(false) + meanPeriod(true));
  }
}
