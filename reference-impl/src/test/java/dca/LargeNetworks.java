package dca;

import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random networks with a placement, and awkward ones among them. */
public final class LargeNetworks {
  private LargeNetworks() {}

  /** A grid or a list of sites of about side² cells. */
  public static Network draw(Random random, int side) {
    double alpha = new double[] {1.5, 2, 2.7, 3, 3.5, 3.5, 4, 8}[random.nextInt(8)];
    // One interferer fills a budget at a distance of 0.8 to 2.3.
    Radio radio = new Radio(Math.pow(8 + 15 * random.nextDouble(), alpha), alpha, 0.1);
    return switch (random.nextInt(5)) {
      case 0 -> Network.squareGrid(side, side + random.nextInt(5), radio);
      case 1 -> Network.hexagonalGrid(side + random.nextInt(5), side, radio);
      default -> Network.ofSites(sites(random, side, alpha), radio);
    };
  }

  private static List<Site> sites(Random random, int side, double alpha) {
    double far = random.nextBoolean() ? 0 : 1e9;
    double decades = random.nextBoolean() ? 0 : 2;
    double scale = Math.pow(10, random.nextInt(-12, 13));
    int exponents = 1 + random.nextInt(3);
    double height = random.nextBoolean() ? 0 : 5;
    List<Site> sites = new ArrayList<>();
    while (sites.size() < side * side) {
      Point place =
          new Point(
              far + 2 * side * random.nextDouble(),
              2 * side * Math.pow(random.nextDouble(), 2),
              height * random.nextDouble());
      boolean sameMast = !sites.isEmpty() && random.nextInt(20) == 0;
      sites.add(
          new Site(
              sameMast ? sites.get(sites.size() - 1).position() : place,
              scale * Math.pow(10, decades * random.nextDouble()),
              alpha + 0.25 * random.nextInt(exponents)));
    }
    return sites;
  }
}
