package dca.network.internal;

import dca.network.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where sites stand: on a flat map, or on the Earth.
 *
 * @param places the positions. On the Earth they are points in space, in metres, and distances are
 *     straight lines. At 100 km that is a metre less than along the ground.
 * @param degrees each site's longitude as x and latitude as y; empty on a flat map
 * @param metresPerUnit the length of the places' unit, if it is known
 */
public record Positions(List<Point> places, List<Point> degrees, Optional<Double> metresPerUnit) {
  static final double EARTH_RADIUS_METRES = 6_371_008.8;

  /**
   * Copies of one position may differ by this share of the map's size, through rounding and
   * projection.
   */
  private static final double SLACK = 0.05;

  /** Places on the Earth, from their longitudes as x and latitudes as y. */
  public static Positions onEarth(List<Point> degrees) {
    List<Point> wrapped =
        degrees.stream()
            .map(at -> new Point(at.x() - 360 * Math.floor((at.x() + 180) / 360), at.y(), 0))
            .toList();
    return new Positions(
        wrapped.stream().map(Positions::inSpace).toList(), wrapped, Optional.of(1.0));
  }

  /** The point in space at a longitude and a latitude. */
  public static Point inSpace(Point degrees) {
    double latitude = Math.toRadians(degrees.y());
    double longitude = Math.toRadians(degrees.x());
    double radius = EARTH_RADIUS_METRES * Math.cos(latitude);
    return new Point(
        radius * Math.cos(longitude),
        radius * Math.sin(longitude),
        EARTH_RADIUS_METRES * Math.sin(latitude));
  }

  /** Whether other coordinates, flat or in degrees, draw the same map. NaN stands for a blank. */
  public static boolean areAlike(List<Point> places, List<Point> others) {
    int[] filled =
        IntStream.range(0, places.size())
            .filter(k -> !Double.isNaN(others.get(k).x() + others.get(k).y()))
            .toArray();
    if (filled.length == 0) {
      return true;
    }
    Point near = places.get(filled[0]);
    int far =
        Arrays.stream(filled)
            .boxed()
            .max(Comparator.comparingDouble(k -> near.distanceTo(places.get(k))))
            .orElseThrow();
    double size = near.distanceTo(places.get(far));
    for (List<Point> copy : List.of(others, others.stream().map(Positions::inSpace).toList())) {
      double scale =
          size / Math.max(copy.get(filled[0]).distanceTo(copy.get(far)), Double.MIN_NORMAL);
      if (Arrays.stream(filled)
          .allMatch(
              k ->
                  IntStream.of(filled[0], far)
                      .allMatch(
                          from ->
                              Math.abs(
                                      places.get(from).distanceTo(places.get(k))
                                          - scale * copy.get(from).distanceTo(copy.get(k)))
                                  <= SLACK * size))) {
        return true;
      }
    }
    return false;
  }

  /** The width of the map as x, and its height as y. */
  public Point extent() {
    List<Point> flat = flattened();
    return new Point(range(flat, Point::x), range(flat, Point::y), 0);
  }

  /** How far some points spread along an axis. */
  public static double range(List<Point> points, ToDoubleFunction<Point> axis) {
    DoubleSummaryStatistics values = points.stream().mapToDouble(axis).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  /** The places in the orthographic projection: seen from straight above the first, north up. */
  public List<Point> flattened() {
    if (degrees.isEmpty()) {
      return places;
    }
    Point first = places.get(0);
    double longitude = Math.atan2(first.y(), first.x());
    double latitude = Math.atan2(first.z(), Math.hypot(first.x(), first.y()));
    return places.stream().map(place -> seenFrom(longitude, latitude, place)).toList();
  }

  private static Point seenFrom(double longitude, double latitude, Point place) {
    double east = place.y() * Math.cos(longitude) - place.x() * Math.sin(longitude);
    double outward = place.x() * Math.cos(longitude) + place.y() * Math.sin(longitude);
    return new Point(east, place.z() * Math.cos(latitude) - outward * Math.sin(latitude), 0);
  }
}
