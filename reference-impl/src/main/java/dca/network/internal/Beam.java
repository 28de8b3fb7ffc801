package dca.network.internal;

/**
 * An antenna's horizontal pattern, from 3GPP TR 38.901, Table 7.3-1. At θ degrees off its azimuth
 * its gain is −min(12 (θ / width)², 30) dB.
 *
 * @param azimuth where it points, in degrees clockwise from north, which is +y. If it sends all
 *     round, where a cell's edge points begin.
 * @param width the degrees between the two directions in which it is 3 dB weaker
 */
public record Beam(double azimuth, double width) {
  /** The usual width of a sector's antenna. */
  public static final double USUAL_WIDTH = 65;

  static final double LOSS_AT_WIDTH_DB = 12;
  static final double GREATEST_LOSS_DB = 30;

  /** An antenna that sends alike in all directions, where true north has this bearing. */
  public static Beam allRound(double north) {
    return new Beam(north, Double.POSITIVE_INFINITY);
  }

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
