package dca;

import dca.network.Network;
import dca.network.Point;
import dca.network.Site;
import dca.network.internal.Beam;
import dca.network.internal.Station;
import dca.network.internal.Stations;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random sectors and links, with unlike powers, sizes, beams and exponents. */
public final class StationNetworks {
  private static final double[] WIDTHS = {5, 33, 65, 65, 65, 120, 300, Double.POSITIVE_INFINITY};

  private StationNetworks() {}

  /** Sectors or links by a toss, at a threshold of 10 dB. */
  public static Network draw(Random random, int count) {
    return Network.of(
        new Stations(random.nextBoolean() ? sectors(random, count) : links(random, count), 0), 10);
  }

  private static Point place(Random random, int count) {
    double side = Math.sqrt(count / 2.0);
    return new Point(random.nextDouble(side), random.nextDouble(side), 0);
  }

  private static Site site(Random random, Point place, boolean mixed) {
    return new Site(
        place, Math.exp(random.nextGaussian()), mixed && random.nextBoolean() ? 3 : 3.7);
  }

  /** Masts of three cells, of which some stand a little apart, and a few are very large. */
  public static List<Station> sectors(Random random, int count) {
    boolean mixed = random.nextInt(4) == 0;
    List<Station> stations = new ArrayList<>();
    for (int mast = 0; stations.size() < count; mast++) {
      Point centre = place(random, count);
      double radius = random.nextInt(100) == 0 ? 3 : random.nextDouble(0.01, 0.5);
      for (int sector = 0; sector < 3 && stations.size() < count; sector++) {
        double aside = random.nextBoolean() ? 0 : random.nextDouble(0.05);
        double azimuth = random.nextBoolean() ? 120 * sector : random.nextDouble(-10, 370);
        stations.add(
            Station.cell(
                site(random, new Point(centre.x() + aside, centre.y(), 0), mixed),
                new Beam(azimuth, WIDTHS[random.nextInt(WIDTHS.length)]),
                radius,
                mast,
                centre));
      }
    }
    return stations;
  }

  /** Links between nodes that other links also use, with a few long ones. */
  public static List<Station> links(Random random, int count) {
    boolean mixed = random.nextInt(4) == 0;
    List<Point> nodes = new ArrayList<>(List.of(place(random, count)));
    List<Station> stations = new ArrayList<>();
    while (stations.size() < count) {
      if (random.nextInt(3) > 0) {
        nodes.add(place(random, count));
      }
      int old = nodes.size() - 1;
      double span = random.nextInt(100) == 0 ? 4 : 0.3;
      Point start = nodes.get(old);
      nodes.add(
          new Point(
              start.x() + random.nextDouble(-span, span),
              start.y() + random.nextDouble(-span, span),
              0));
      int from = old + random.nextInt(2);
      int to = 2 * old + 1 - from;
      stations.add(Station.link(site(random, nodes.get(from), mixed), nodes.get(to), from, to));
    }
    return stations;
  }
}
