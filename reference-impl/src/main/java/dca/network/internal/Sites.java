package dca.network.internal;

import dca.network.Site;
import java.util.List;

/** The placement of a list of sites. */
public final class Sites implements Placement {
  /**
   * A site's coordinates, power and exponent lie side by side, so that one read from memory brings
   * them all.
   */
  private static final int STRIDE = AXES + 2;

  private final double[] numbers;

  /** The sites, in the order of their cells. */
  public Sites(List<Site> sites) {
    numbers = new double[STRIDE * sites.size()];
    int next = 0;
    for (Site site : sites) {
      numbers[next++] = site.position().x();
      numbers[next++] = site.position().y();
      numbers[next++] = site.position().z();
      numbers[next++] = site.power();
      numbers[next++] = site.pathLossExponent();
    }
  }

  @Override
  public double coordinate(int cell, int axis) {
    return numbers[STRIDE * cell + axis];
  }

  @Override
  public double power(int cell) {
    return numbers[STRIDE * cell + AXES];
  }

  @Override
  public double exponent(int cell) {
    return numbers[STRIDE * cell + AXES + 1];
  }

  /** The distance between two sites. */
  public double distance(int a, int b) {
    double x = coordinate(a, 0) - coordinate(b, 0);
    double y = coordinate(a, 1) - coordinate(b, 1);
    double z = coordinate(a, 2) - coordinate(b, 2);
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Eq. 2 for a site's transmitter; infinite at distance 0. */
  public double signal(int cell, double distance) {
    return power(cell) * Math.pow(distance, -exponent(cell));
  }
}
