package dca.network;

/**
 * The settings of the paper's {@link RadioModel}: the propagation of Eq. 2 and the threshold of Eq.
 * 3. Distances are in cell spacings.
 *
 * @param threshold B, the least carrier-to-interference ratio, as a plain ratio
 * @param pathLossExponent α
 * @param ownDistance how far a mobile is from its own transmitter; Eq. 2 leaves S(i,i) undefined
 */
public record Radio(double threshold, double pathLossExponent, double ownDistance) {
  /** The paper's B2, for clusters of side 2. */
  public static final double B2 = 27_234;

  /** The paper's B3, for clusters of side 3. */
  public static final double B3 = 125_000;

  /** The paper's settings, with our reading of S(i,i). */
  public static final Radio PAPER = new Radio(B2, 3.5, 0.1);

  /** Refuses values that are not positive and finite, or that give a budget that is not. */
  public Radio {
    requirePositive("the threshold", threshold);
    requirePositive("the path-loss exponent", pathLossExponent);
    requirePositive("the own distance", ownDistance);
    requirePositive(
        "the interference budget that these radio settings give",
        Math.pow(ownDistance, -pathLossExponent) / threshold);
  }

  static void requirePositive(String what, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new IllegalArgumentException(what + " must be positive and finite, but is " + value);
    }
  }

  /** Converts {@code decibels} to a power ratio. */
  public static double ofDecibels(double decibels) {
    return Math.pow(10, decibels / 10);
  }

  /** The same propagation under another threshold. */
  public Radio withThreshold(double other) {
    return new Radio(other, pathLossExponent, ownDistance);
  }

  /** S at a distance (Eq. 2), with the same bits on every platform. */
  double signal(double distance) {
    return StrictMath.pow(distance, -pathLossExponent);
  }

  /** The total interference a cell tolerates: S(i,i) / B. */
  public double budget() {
    return signal(ownDistance) / threshold;
  }

  /** r, the distance at which one interferer alone fills a cell's budget. */
  public double reuseDistance() {
    return StrictMath.pow(budget(), -1 / pathLossExponent);
  }

  /**
   * ρ, the side of the largest square of pairwise conflicting cells (Section 3.3). The paper's
   * formula rounds r/√2 up; its definition rounds down, and only then is L_r a bound.
   */
  public int clusterSide() {
    int diagonals = (int) Math.min(reuseDistance() / Math.sqrt(2), 1e6);
    boolean cornersConflict = signal(diagonals * Math.sqrt(2)) > budget() * Network.WIDENING;
    return cornersConflict ? diagonals + 1 : diagonals;
  }
}
