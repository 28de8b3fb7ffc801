package dca.plan;

import dca.network.Network;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/**
 * The checker's one rule for Eq. 3, for plans and for proofs alike: a cell bears some interferers
 * if the exact sum of their gains is at most its <i>limit</i>. The order of a sum therefore never
 * decides, and a set of cells that is valid in a plan also counts against every cap.
 */
final class Tolerance {
  /** The checker's own copy of the factor by which the methods widen a budget. */
  private static final double WIDENING = 1 + 1e-9 + 1.234e-13;

  private Tolerance() {}

  /** The most interference that a cell bears. */
  static double limit(Network network, int cell) {
    return network.exactBudget(cell) * WIDENING;
  }

  /**
   * Whether a floating-point sum of {@code terms} gains is so near a limit that its rounding may
   * have put it on the wrong side. Only {@link #exactlyOver} can then tell.
   */
  static boolean tooClose(double sum, int terms, double limit) {
    return Math.abs(sum - limit) <= 2.0 * terms * Math.ulp(limit);
  }

  /** Whether the exact sum of some finite gains passes a limit. */
  static boolean exactlyOver(DoubleStream gains, double limit) {
    BigDecimal sum = gains.mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    return sum.compareTo(new BigDecimal(limit)) > 0;
  }
}
