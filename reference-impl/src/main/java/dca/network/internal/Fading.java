package dca.network.internal;

/** Eq. 2 for a squared distance, where speed matters more than the last bit. */
public final class Fading {
  private Fading() {}

  /**
   * d<sup>−α</sup>. For the most usual exponents square roots are enough, and five times as quick
   * as a power.
   */
  public static double of(double squaredDistance, double alpha) {
    double distance = Math.sqrt(squaredDistance);
    if (alpha == 3.5) {
      return 1 / (squaredDistance * distance * Math.sqrt(distance));
    } else if (alpha == 3) {
      return 1 / (squaredDistance * distance);
    } else if (alpha == 4) {
      return 1 / (squaredDistance * squaredDistance);
    }
    return Math.pow(squaredDistance, -alpha / 2);
  }
}
