package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.StationNetworks;
import dca.demand.Demand;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.Beam;
import dca.network.internal.Station;
import dca.network.internal.Stations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker's tree for sectors and links against its plain sum. */
class StationTreeTest {
  private static PlanChecker.Report check(Network network, Plan plan, int mostForPlainSum) {
    return PlanChecker.check(network, Demand.uniform(network.size(), 0), plan, mostForPlainSum);
  }

  private static List<Integer> failing(PlanChecker.Report report) {
    return report.violations().stream().map(PlanChecker.Violation::cell).toList();
  }

  private static double plainSum(Network network, int cell, int[] holders) {
    return Arrays.stream(holders)
        .filter(other -> other != cell)
        .mapToDouble(other -> network.gain(cell, other))
        .sum();
  }

  @Property(tries = 8, seed = "28", shrinking = ShrinkingMode.OFF)
  void bothAgreeAlsoWithinAMillionthOfABudget(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = StationNetworks.draw(random, 600);
    int[][] channels = new int[network.size()][];
    Arrays.setAll(channels, cell -> new int[] {1 + (cell + (random.nextInt(20) == 0 ? 1 : 0)) % 3});
    Plan plan = Plan.ofAssignment(channels);
    PlanChecker.Report plain = check(network, plan, Integer.MAX_VALUE);
    PlanChecker.Report fast = check(network, plan, 0);
    assertThat(failing(fast)).isEqualTo(failing(plain)).isNotEmpty();
    for (int cell = 0; cell < network.size(); cell++) {
      assertThat(fast.marginsDb().get(cell)).isCloseTo(plain.marginsDb().get(cell), within(0.05));
    }
    int cell =
        random
            .ints(0, network.size())
            .filter(each -> Double.isFinite(plain.marginsDb().get(each)))
            .findFirst()
            .orElseThrow();
    double tie = network.threshold() * Radio.ofDecibels(plain.marginsDb().get(cell));
    for (double over : new double[] {-1e-6, 1e-6}) {
      Network tight = network.withThreshold(tie * (1 + over));
      assertThat(failing(check(tight, plan, 0)).contains(cell)).isEqualTo(over > 0);
    }
  }

  /**
   * The cell and three faint neighbours are one group, and four far holders another. One of those
   * outshines the rest, so that the sum often comes close to an end of its bracket.
   */
  @Test
  void aGroupsBracketHoldsItsSum() {
    Random random = new Random(28);
    int grouped = 0;
    for (int trial = 0; trial < 4000; trial++) {
      double bearing =
          random.nextInt(4) == 0 ? 2 * random.nextInt(-3, 4) + 1 : random.nextDouble(360);
      double size = trial % 2 == 0 ? 0.35 : Math.pow(10, -random.nextDouble(0.4, 4));
      double width = List.of(1.0, 4.0, 65.0, 200.0).get(random.nextInt(4));
      double turn = 180 * random.nextInt(2) + random.nextGaussian() * width * random.nextInt(2);
      List<Station> stations = new ArrayList<>();
      for (int cell = 0; cell < 8; cell++) {
        double away = cell < 4 ? 0 : 1;
        Point place =
            new Point(
                away * Math.sin(Math.toRadians(bearing))
                    + size * random.nextDouble(-1, 1) * (away + 0.01),
                away * Math.cos(Math.toRadians(bearing))
                    + size * random.nextDouble(-1, 1) * (away + 0.01),
                0);
        Site site = new Site(place, cell == 7 ? 1 : cell < 4 ? 1e-40 : 1e-9, 2);
        double atTheCell = Math.toDegrees(Math.atan2(-place.x(), -place.y()));
        double azimuth = trial % 3 == 0 ? atTheCell : bearing + turn;
        stations.add(Station.cell(site, new Beam(azimuth, width), size / 100, cell, place));
      }
      Stations model = new Stations(stations, 0);
      Network network = Network.of(model, 10);
      int[] all = IntStream.range(0, 8).toArray();
      StationTree.Bracket sum = new StationTree(network, model, all).bracket(0, 1e100);
      double exact = plainSum(network, 0, all);
      assertThat(exact).isBetween(sum.low() * (1 - 1e-9), sum.high() * (1 + 1e-9));
      assertThat(sum.low()).isNotNegative();
      grouped += sum.high() > sum.low() ? 1 : 0;
    }
    assertThat(grouped).isGreaterThan(2000);
  }

  @Test
  void aFarLinkThatEndsWhereAnotherDoesIsNeverGrouped() {
    List<Station> links = new ArrayList<>();
    for (int link = 0; link < 8; link++) {
      Site site = new Site(new Point(link < 4 ? link : 1000 + link, 0, 0), 1, 3);
      Point end = new Point(link == 7 ? 0 : site.position().x(), 1, 0);
      links.add(Station.link(site, end, link, link == 7 ? 8 : 8 + link));
    }
    Stations model = new Stations(links, 0);
    StationTree tree =
        new StationTree(Network.of(model, 10), model, IntStream.range(0, 8).toArray());
    assertThat(tree.received(0, 1e9)).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"1, 65", "2, 5", "3, 300", "4, Infinity"})
  void theTreeDecidesByItselfAndNeverWrongly(long seed, double width) {
    Random random = new Random(seed);
    double facing = random.nextDouble(360);
    List<Station> stations =
        IntStream.range(0, 1500)
            .mapToObj(
                cell -> {
                  Point place =
                      new Point(random.nextGaussian() * 20, random.nextGaussian() * 20, 0);
                  Beam beam =
                      cell % 7 == 0 && seed % 2 == 0
                          ? Beam.allRound(0)
                          : new Beam(facing + random.nextDouble(3), width);
                  return Station.cell(
                      new Site(place, random.nextDouble(1, 3), 3), beam, 0.4, cell, place);
                })
            .toList();
    Stations model = new Stations(stations, 0);
    Network network = Network.of(model, 10);
    int[] all = IntStream.range(0, network.size()).toArray();
    StationTree tree = new StationTree(network, model, all);
    int grouped = 0;
    for (int cell = 0; cell < 12; cell++) {
      double exact = plainSum(network, cell, all);
      double rough = tree.received(cell, 10 * exact);
      assertThat(rough).isCloseTo(exact, withinPercentage(1));
      grouped += Math.abs(rough - exact) > 1e-9 * exact ? 1 : 0;
      for (double off : new double[] {-1e-3, -1e-5, 1e-5, 1e-3}) {
        double limit = exact * (1 + off);
        double sum = tree.received(cell, limit);
        assertThat(Double.isNaN(sum) || sum < limit == exact < limit).isTrue();
      }
      assertThat(tree.received(cell, exact * (1 + 1e-10))).isNaN();
      assertThat(tree.received(cell, exact * (1 - 1e-10))).isNaN();
    }
    assertThat(grouped).isGreaterThan(6);
  }
}
