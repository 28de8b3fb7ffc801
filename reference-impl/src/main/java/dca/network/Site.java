package dca.network;

/**
 * A transmitter.
 *
 * @param position where it stands, in cell spacings
 * @param power its power, in any linear unit that all sites share
 * @param pathLossExponent the paper's α_i
 */
public record Site(Point position, double power, double pathLossExponent) {
  /** Refuses a power or an exponent that is not positive and finite. */
  public Site {
    Radio.requirePositive("a site's power", power);
    Radio.requirePositive("a site's path-loss exponent", pathLossExponent);
  }
}
