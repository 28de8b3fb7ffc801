package dca.network.internal;

import java.util.stream.IntStream;

/**
 * {@link Math#atan2}, to within a few units in its last place. Commons Math's arctangent took two
 * fifths of the time to plan a large network of sectors.
 */
public final class Arctangent {
  /** With this many tabulated slopes, the first term that the series leaves out is under 1e-19. */
  private static final int SLOPES = 64;

  private static final double[] ANGLES =
      IntStream.rangeClosed(0, SLOPES).mapToDouble(k -> Math.atan((double) k / SLOPES)).toArray();

  private Arctangent() {}

  /** The angle of the point (x, y) from the x axis, from −π to π. The point must not be (0, 0). */
  public static double of(double y, double x) {
    double across = Math.abs(x);
    double up = Math.abs(y);
    boolean steep = up > across;
    double slope = steep ? across / up : up / across;
    int nearest = (int) (slope * SLOPES + 0.5);
    double tabulated = (double) nearest / SLOPES;
    // The tangent of what is left of the angle, and then Gregory's series.
    double rest = (slope - tabulated) / (1 + slope * tabulated);
    double square = rest * rest;
    double angle =
        ANGLES[nearest] + rest * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
    angle = steep ? Math.PI / 2 - angle : angle;
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }
}
