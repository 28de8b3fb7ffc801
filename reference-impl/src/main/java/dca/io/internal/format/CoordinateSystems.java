package dca.io.internal.format;

import dca.network.Point;
import java.util.List;

/**
 * Tells degrees from a projected map, by the name of a coordinate reference system. The datum does
 * not matter: two datums shift a whole network alike.
 */
final class CoordinateSystems {
  private static final String WGS84 = "(?is).*(CRS:?84|\\b4326|\\b4979)";

  /** EPSG numbers projections alone in these ranges. In between, it numbers both kinds. */
  private static final String PROJECTED = "(?s)(.*\\D)?([23]\\d{3}|[23]\\d{4}|900913)";

  private static final String NUMBERED = "(?is).*(CRS:?(83|27)|\\d{4,6}|GEOGCS.*|longlat.*)";

  private CoordinateSystems() {}

  /**
   * Whether points are in degrees. We hold no register of systems, and need none: in metres, no
   * real network lies within 180 of its projection's origin.
   */
  static boolean isGeographic(String name, List<Point> points) {
    return name.matches(WGS84)
        || (name.matches(NUMBERED) && !name.matches(PROJECTED) && couldBeDegrees(points));
  }

  static boolean couldBeDegrees(List<Point> points) {
    return points.stream().allMatch(at -> Math.abs(at.x()) <= 360 && Math.abs(at.y()) <= 90);
  }
}
