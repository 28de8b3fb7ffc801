package dca.network;

/**
 * A position. The third coordinate lets places on the Earth keep their true distances.
 *
 * @param x eastwards on a flat map
 * @param y northwards on a flat map
 * @param z 0 on a flat map
 */
public record Point(double x, double y, double z) {
  /** The straight-line distance. */
  public double distanceTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** This position in a unit of the given length. */
  public Point inUnitsOf(double length) {
    return new Point(x / length, y / length, z / length);
  }
}
