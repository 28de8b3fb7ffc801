package dca.paper;

import java.util.function.IntUnaryOperator;

/**
 * The random demand of a variable cell (Section 4.2.2). A Markov chain switches the cell on and off
 * (Eq. 15), and each new call lasts a uniformly drawn number of steps.
 *
 * @param onCalls D_on, the new calls per step in the on state
 * @param offCalls D_off, the new calls per step in the off state
 * @param offToOn p_01, the chance per step of switching on
 * @param onToOff p_10, the chance per step of switching off
 * @param minHold τ_min, the shortest call, in steps
 * @param maxHold τ_max, the longest call
 */
public record MarkovDemand(
    int onCalls, int offCalls, double offToOn, double onToOff, int minHold, int maxHold) {
  /** The paper's parameters. */
  public static final MarkovDemand PAPER = new MarkovDemand(2, 1, 0.45, 0.2, 1, 5);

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

  /**
   * C_avg: the channels when every variable cell is at the mean demand. Demand is whole, so this
   * interpolates between the whole numbers on either side: at 5.08, between 5 and 6.
   *
   * @param channels the channels needed when each variable cell has a given demand
   */
  public double atMeanDemand(IntUnaryOperator channels) {
    int below = (int) meanDemand();
    double share = meanDemand() - below;
    return (1 - share) * channels.applyAsInt(below) + share * channels.applyAsInt(below + 1);
  }
}
