package dca.network.internal;

/**
 * An antenna's horizontal pattern, from 3GPP TR 38.901, Table 7.3-1. At θ degrees off its azimuth
 * its gain is −min(12 (θ / width)², 30) dB.
 *
 * @param azimuth where it points, in degrees clockwise from north, which is +y
 * @param width the degrees between the two directions in which it is 3 dB weaker
 */
public record Beam(double azimuth, double width) {
  /** An antenna that sends alike in all directions. */
  public static final Beam ALL_ROUND = new Beam(0, Double.POSITIVE_INFINITY);

  /** The usual width of a sector's antenna. */
  public static final double USUAL_WIDTH = 65;

  static final double LOSS_AT_WIDTH_DB = 12;
  static final double GREATEST_LOSS_DB = 30;

  /** Whether the direction matters. */
  public boolean isDirectional() {
    return Double.isFinite(width);
  }

  /** The gain, as a plain ratio, towards a bearing in degrees. */
  public double gainTowards(double bearing) {
    double off = (bearing - azimuth - 360 * Math.rint((bearing - azimuth) / 360)) / width;
    return Math.pow(10, -Math.min(LOSS_AT_WIDTH_DB * off * off, GREATEST_LOSS_DB) / 10);
  }
}
