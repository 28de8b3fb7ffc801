package dca.method.search;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.LargeNetworks;
import dca.demand.Demand;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.paper.Layout;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the searches for few channels. The tests of a fixed spectrum share its helpers. */
public class SearchesTest {
  /** A copy with no placement, which the checker must sum plainly. */
  public static void assertValid(Network network, Demand demand, Plan plan) {
    Network plain = network.restrictedTo(IntStream.range(0, network.size()).toArray());
    assertThat(PlanChecker.check(plain, demand, plan).violations()).isEmpty();
  }

  public static Plan run(Network network, Demand demand, int threads, long iterations) {
    return Searches.start(network, demand, 1, 5, threads, Deadline.never())
        .run(iterations, 1, Deadline.never());
  }

  @Property(tries = 20, seed = "17", shrinking = ShrinkingMode.OFF)
  void theNearSearchKeepsTheFullSumAndRepeatsOnAnyThreads(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = LargeNetworks.draw(random, 33);
    Demand demand = Fixtures.randomDemand(random, network.size(), random.nextInt(3));
    int threads = 1 + random.nextInt(3);
    Plan plan = run(network, demand, threads, 2000);
    assertValid(network, demand, plan);
    assertThat(run(network, demand, threads, 2000)).isEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource({"12,1", "12,3", "60,1", "60,2"})
  void theSearchBeatsTheHeuristicClearlyAndRepeats(int side, int threads) {
    Network network = Network.squareGrid(side, side, Radio.PAPER);
    Demand demand = Layout.bernoulli(side, side, 0.2, new Random(1)).demand(6);
    Plan plan = run(network, demand, threads, 30_000);
    assertValid(network, demand, plan);
    assertThat(plan.channels())
        .isLessThan(new TunedHeuristic(network, Policy.MEDIAN).plan(demand).channels() * 17 / 20);
    assertThat(run(network, demand, threads, 30_000)).isEqualTo(plan);
  }

  /** Source: the channel (column + 3 × row) mod 10 and mod 11. */
  @ParameterizedTest
  @CsvSource({"20,1,10", "20,10,100", "50,1,11", "50,10,110"})
  void aUniformGridStartsFromTheTextbooksPattern(int side, int units, int channels) {
    Network network = Network.squareGrid(side, side, Radio.PAPER);
    Demand demand = Demand.uniform(network.size(), units);
    assertThat(run(network, demand, 1, 0).channels()).isEqualTo(channels);
  }

  @Property(tries = 15, seed = "17", shrinking = ShrinkingMode.OFF)
  void noValidLatticeBeatsTheOneFound(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 8 + random.nextInt(6);
    int columns = 8 + random.nextInt(6);
    boolean hexagonal = random.nextBoolean();
    Radio radio = Radio.PAPER.withThreshold(Radio.B2 * (0.3 + 2 * random.nextDouble()));
    Network network =
        hexagonal
            ? Network.hexagonalGrid(rows, columns, radio)
            : Network.squareGrid(rows, columns, radio);
    Demand demand = Demand.uniform(network.size(), 1);
    Plan found = LatticePlans.best(network, demand, Integer.MAX_VALUE).orElseThrow();
    assertValid(network, demand, found);
    for (int count = 1; count < found.channels(); count++) {
      for (int step = 0; step < count; step++) {
        int[][] assignment = new int[network.size()][];
        for (int cell = 0; cell < assignment.length; cell++) {
          int row = cell / columns;
          int along = cell % columns - (hexagonal ? row / 2 : 0);
          assignment[cell] = new int[] {1 + Math.floorMod(along + step * row, count)};
        }
        assertThat(PlanChecker.check(network, demand, Plan.ofAssignment(assignment)).valid())
            .isFalse();
      }
    }
  }

  /**
   * Twelve colours are planted. With faint gains beside the conflicts, a class of over 16 breaks
   * Eq. 3.
   */
  @ParameterizedTest
  @CsvSource({"0,1", "0,2", "0.0645,1"})
  void mostlyPairwiseConflictsGetThePlantedColouring(double faint, int threads) {
    Random random = new Random(3);
    double[][] gains = new double[180][180];
    for (int a = 0; a < gains.length; a++) {
      gains[a][a] = 1;
      for (int b = 0; b < a; b++) {
        gains[a][b] = a % 12 != b % 12 && random.nextBoolean() ? 2 : faint;
        gains[b][a] = gains[a][b];
      }
    }
    Network network = Network.ofGains(gains, 1);
    Demand demand = Demand.uniform(gains.length, 1);
    assertThat(Searches.start(network, demand, 1, 5, threads, Deadline.never()))
        .isInstanceOf(ColouringSearch.class);
    Plan plan = run(network, demand, threads, 400_000);
    assertValid(network, demand, plan);
    assertThat(plan.channels()).isEqualTo(12);
    assertThat(run(network, demand, threads, 400_000)).isEqualTo(plan);
  }

  @Property(tries = 30, seed = "17", shrinking = ShrinkingMode.OFF)
  void aColouringThatBreaksASumIsMended(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] gains = new double[40][40];
    for (int a = 0; a < gains.length; a++) {
      Arrays.setAll(gains[a], b -> new double[] {0, 0, 0, 0, 0.1, 0.5, 0.6, 2}[random.nextInt(8)]);
      gains[a][a] = a < 4 ? 1 : 1.9;
    }
    Network network = Network.ofGains(gains, 1);
    Demand demand = Fixtures.randomDemand(random, gains.length, 3);
    assertValid(network, demand, run(network, demand, 1, 35_000));
  }

  @Test
  void onlyACrowdedNetworkThatIsShortOfTimeGetsFirstFit() {
    Random random = new Random(1);
    List<Site> sites =
        Stream.generate(
                () ->
                    new Site(
                        new Point(55 * random.nextDouble(), 55 * random.nextDouble(), 0), 1, 3.5))
            .limit(3000)
            .toList();
    Network crowded = Network.ofSites(sites, Radio.PAPER.withThreshold(1e7));
    Demand demand = Demand.uniform(sites.size(), 1);
    Plan plan = FirstPlans.ifCrowded(crowded, demand, Deadline.after(0)).orElseThrow();
    assertThat(PlanChecker.check(crowded, demand, plan).valid()).isTrue();
    assertThat(Searches.start(crowded, demand, 1, 0, 1, Deadline.after(0)).best()).isEqualTo(plan);
    assertThat(FirstPlans.ifCrowded(crowded, demand, Deadline.never())).isEmpty();
    assertThat(FirstPlans.ifCrowded(crowded.withThreshold(1000), demand, Deadline.after(0)))
        .isEmpty();
  }
}
