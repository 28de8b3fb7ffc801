package dca.simulation.internal;

import java.util.List;

/**
 * The calls that begin at one moment.
 *
 * @param time the moment, in steps or in mean holding times
 * @param calls the calls
 */
public record Arrivals(double time, List<Call> calls) {
  /**
   * One call.
   *
   * @param cell its cell
   * @param end the first moment at which it is over
   */
  public record Call(int cell, double end) {}
}
