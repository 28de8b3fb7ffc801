package dca.network.internal;

import dca.network.Point;
import dca.network.Site;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Lays positions out flat, in cell spacings, for the models in which directions matter. Places on
 * the Earth get the stereographic projection from their middle. That keeps angles, and stretches
 * each neighbourhood evenly, so that a stretched radius and a turned azimuth make up for it.
 */
public final class FlatMap {
  /**
   * A place on the map.
   *
   * @param point where it is
   * @param scale the spacings on the map for one unit of the file's lengths there
   * @param north the bearing of true north on the map there, in degrees
   */
  public record Spot(Point point, double scale, double north) {
    /** A site here, whose power holds at a distance of one of the file's units. */
    public Site holding(Site site) {
      double power = site.power() * Math.pow(scale, site.pathLossExponent());
      return new Site(point, power, site.pathLossExponent());
    }
  }

  /** Only a place right opposite the middle would be stretched more than this. */
  private static final double GREATEST_STRETCH = 1e6;

  private FlatMap() {}

  /** The spot of each position. */
  public static List<Spot> of(Positions positions, double spacing) {
    if (positions.degrees().isEmpty()) {
      return positions.places().stream()
          .map(place -> new Spot(place.inUnitsOf(spacing), 1 / spacing, 0))
          .toList();
    }
    // The direction of a sum of 0 is that of 0° N, 0° E.
    Vector3D sum = upwards(positions).reduce(Vector3D.ZERO, Vector3D::add);
    Vector3D middle = sum.getNorm() > 0 ? sum.normalize() : Vector3D.PLUS_I;
    Vector3D north = northAt(middle);
    Vector3D east = north.crossProduct(middle);
    return upwards(positions)
        .map(
            up -> {
              double stretch = 2 / Math.max(1 + up.dotProduct(middle), 2 / GREATEST_STRETCH);
              double length = stretch * Positions.EARTH_RADIUS_METRES / spacing;
              // The derivative of the projection, along the meridian.
              Vector3D along = northAt(up);
              Vector3D turned = along.subtract(stretch / 2 * along.dotProduct(middle), up);
              return new Spot(
                  new Point(length * up.dotProduct(east), length * up.dotProduct(north), 0),
                  stretch / spacing,
                  Math.toDegrees(Math.atan2(turned.dotProduct(east), turned.dotProduct(north))));
            })
        .toList();
  }

  private static Stream<Vector3D> upwards(Positions positions) {
    return positions.places().stream().map(at -> new Vector3D(at.x(), at.y(), at.z()).normalize());
  }

  private static Vector3D northAt(Vector3D up) {
    double longitude = Math.atan2(up.getY(), up.getX());
    return up.crossProduct(new Vector3D(-Math.sin(longitude), Math.cos(longitude), 0));
  }
}
