package dca.io.internal.format;

import dca.io.internal.text.Words;
import dca.network.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Where sites stand: on a flat map, or on the Earth.
 *
 * @param places the positions. On the Earth they are points in space, in metres, and distances are
 *     straight lines. At 100 km that is a metre less than along the ground.
 * @param degrees each site's longitude as x and latitude as y; empty on a flat map
 * @param unit m, km or ft; empty if the file does not say
 */
record Positions(List<Point> places, List<Point> degrees, String unit) {
  static final double EARTH_RADIUS_METRES = 6_371_008.8;
  private static final Map<String, Double> METRES = Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048);

  static Positions onEarth(List<Point> degrees) {
    List<Point> wrapped =
        degrees.stream()
            .map(at -> new Point(at.x() - 360 * Math.floor((at.x() + 180) / 360), at.y(), 0))
            .toList();
    return new Positions(wrapped.stream().map(Positions::inSpace).toList(), wrapped, "m");
  }

  static Point inSpace(Point degrees) {
    double latitude = Math.toRadians(degrees.y());
    double longitude = Math.toRadians(degrees.x());
    double radius = EARTH_RADIUS_METRES * Math.cos(latitude);
    return new Point(
        radius * Math.cos(longitude),
        radius * Math.sin(longitude),
        EARTH_RADIUS_METRES * Math.sin(latitude));
  }

  /** The metres in one unit, if the unit is known. */
  Optional<Double> metresPerUnit() {
    return metresIn(unit);
  }

  static Optional<Double> metresIn(String unit) {
    return Optional.ofNullable(METRES.get(unit));
  }

  /** The unit in which the column for a role was read, in a table with these positions. */
  String unitOf(ColumnRole role, Columns columns) {
    return switch (role) {
      case X, Y, TX_X, TX_Y, RX_X, RX_Y -> unit;
      case LAT, LON, TX_LAT, TX_LON, RX_LAT, RX_LON, AZIMUTH, BEAMWIDTH -> "degrees";
      case RADIUS ->
          Optional.of(ColumnNames.lengthUnit(columns.heading(role)))
              .filter(own -> !own.isEmpty())
              .orElse(unit);
      case POWER -> "linear";
      case POWER_DB -> "dB";
      default -> "";
    };
  }

  /** A length for people, with the unit if it is known. */
  String length(double value) {
    return Words.number(value) + (unit.isEmpty() ? "" : " " + unit);
  }

  /** The width of the map as x, and its height as y. */
  Point extent() {
    List<Point> flat = flattened();
    return new Point(range(flat, Point::x), range(flat, Point::y), 0);
  }

  static double range(List<Point> points, ToDoubleFunction<Point> axis) {
    DoubleSummaryStatistics values = points.stream().mapToDouble(axis).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  /** The places in the orthographic projection: seen from straight above the first, north up. */
  List<Point> flattened() {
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
