package dca.suite.backends.library;

import dca.io.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The seeded rules for the library's sectors and links. instances/README.md states them in words.
 */
final class RadioRules {
  static final Set<String> FAMILIES = Set.of("cellular", "links");

  /** The metres between neighbouring masts, before each is moved by up to a quarter of that. */
  private static final double SPACING = 1000;

  /** The most degrees by which a sector is turned from its place in a regular three. */
  private static final int TURN = 20;

  /** Each link has a square of this side in metres, on average. */
  private static final double ROOM = 150;

  private static final double SHORTEST_LINK = 20;
  private static final double LONGEST_LINK = 120;

  /** With a power of 1 and α = 4, this takes a fifth of the longest link's budget at 10 dB. */
  private static final double NOISE = 1e-10;

  private RadioRules() {}

  static List<Rules.Draft> all() {
    return Stream.concat(
            IntStream.of(2, 3, 4, 5).mapToObj(RadioRules::sectors),
            IntStream.of(20, 30, 45, 70).mapToObj(RadioRules::links))
        .toList();
  }

  private static Rules.Draft sectors(int side) {
    String name = "cellular-" + 3 * side * side;
    Random random = Rules.randomFor(name);
    List<Json> cells = new ArrayList<>();
    for (int mast = 0; mast < side * side; mast++) {
      int row = mast / side;
      long x = Math.round(SPACING * (mast % side + row % 2 / 2.0 + random.nextDouble(-0.25, 0.25)));
      long y = Math.round(SPACING * (row * Math.sqrt(3) / 2 + random.nextDouble(-0.25, 0.25)));
      for (int sector = 0; sector < 3; sector++) {
        cells.add(
            new Json()
                .put("id", "m" + (mast + 1) + (char) ('a' + sector))
                .put("x_m", x)
                .put("y_m", y)
                .put("azimuth", 30 + 120 * sector + random.nextInt(-TURN, TURN + 1))
                .put("demand", random.nextInt(1, 4)));
      }
    }
    return draft(name, "cellular", new Json().put("thresholdDb", 12), cells);
  }

  private static Rules.Draft links(int count) {
    String name = "links-" + count;
    Random random = Rules.randomFor(name);
    double side = ROOM * Math.sqrt(count);
    List<Json> cells = new ArrayList<>();
    for (int link = 1; link <= count; link++) {
      double x = random.nextDouble(side);
      double y = random.nextDouble(side);
      double length = random.nextDouble(SHORTEST_LINK, LONGEST_LINK);
      double bearing = random.nextDouble(2 * Math.PI);
      cells.add(
          new Json()
              .put("id", "l" + link)
              .put("tx_x_m", Math.round(x))
              .put("tx_y_m", Math.round(y))
              .put("rx_x_m", Math.round(x + length * StrictMath.sin(bearing)))
              .put("rx_y_m", Math.round(y + length * StrictMath.cos(bearing))));
    }
    Json radio = new Json().put("thresholdDb", 10).put("pathLossExponent", 4).put("noise", NOISE);
    return draft(name, "links", radio, cells);
  }

  private static Rules.Draft draft(String name, String model, Json radio, List<Json> cells) {
    return new Rules.Draft(
        name,
        model,
        Json.versioned(1)
            .put("name", name)
            .put("model", model)
            .put("radio", radio)
            .put("cells", cells));
  }
}
