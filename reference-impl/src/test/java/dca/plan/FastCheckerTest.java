package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.LargeNetworks;
import dca.demand.Demand;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The checker's tree against its plain sum. */
class FastCheckerTest {
  private static PlanChecker.Report plain(Network network, Plan plan) {
    return PlanChecker.check(network, Demand.uniform(network.size(), 0), plan, Integer.MAX_VALUE);
  }

  private static PlanChecker.Report fast(Network network, Plan plan) {
    return PlanChecker.check(network, Demand.uniform(network.size(), 0), plan, 0);
  }

  private static Plan randomPlan(Random random, int cells) {
    int channels = 1 + random.nextInt(4);
    return Plan.ofAssignment(
        IntStream.range(0, cells)
            .mapToObj(cell -> new int[] {1 + random.nextInt(channels)})
            .toArray(int[][]::new));
  }

  private static void assertAgree(Network network, Plan plan) {
    PlanChecker.Report fast = fast(network, plan);
    PlanChecker.Report plain = plain(network, plan);
    assertThat(fast.violations().stream().map(PlanChecker.Violation::cell).toList())
        .isEqualTo(plain.violations().stream().map(PlanChecker.Violation::cell).toList());
    for (int cell = 0; cell < network.size(); cell++) {
      assertThat(fast.marginsDb().get(cell)).isCloseTo(plain.marginsDb().get(cell), within(0.005));
    }
  }

  @Property(tries = 25, seed = "17", shrinking = ShrinkingMode.OFF)
  void bothAgreeAlsoWithinAMillionthOfABudgetAndCloser(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = LargeNetworks.draw(random, 35);
    Plan plan = randomPlan(random, network.size());
    assertAgree(network, plan);
    List<Double> margins = plain(network, plan).marginsDb();
    int cell =
        random
            .ints(0, network.size())
            .filter(each -> Double.isFinite(margins.get(each)))
            .findFirst()
            .orElseThrow();
    double tie = network.threshold() * Radio.ofDecibels(margins.get(cell));
    for (double over : new double[] {-1e-6, 0, 2e-9, 1e-6}) {
      Network tight = network.withThreshold(tie * (1 + over));
      assertAgree(tight, plan);
      assertThat(fast(tight, plan).violations().stream().anyMatch(fault -> fault.cell() == cell))
          .isEqualTo(over > 0);
    }
  }

  /**
   * A crowd on one spot, pairs with unlike exponents and a zero of each sign, and lone sites far
   * off.
   */
  @Test
  void bothAgreeOnCositedCells() {
    List<Site> sites =
        new ArrayList<>(Collections.nCopies(200, new Site(new Point(-50, 0, 0), 1, 3.5)));
    for (int k = 1; k <= 100; k++) {
      sites.add(new Site(new Point(k, 0.0, 0), 1, 3));
      sites.add(new Site(new Point(k, -0.0, 0), 1, 4));
      sites.add(new Site(new Point(100 * k, 1000, 0), 1, 3.5));
    }
    Network network = Network.ofSites(sites, Radio.PAPER);
    Plan together =
        Plan.ofPatterns(sites.size(), List.of(IntStream.range(0, sites.size()).toArray()));
    assertAgree(network, together);
    assertThat(fast(network, together).violations()).hasSize(400);
  }

  @Test
  void theTreeDecidesByItselfAndCutsNothingOff() {
    // At an exponent of 2, each doubling of the distance adds as much again.
    Network network = Network.squareGrid(90, 90, new Radio(1, 2, 0.1));
    int[] all = IntStream.range(0, network.size()).toArray();
    double[] sums =
        new InterferenceTree(network.placement().orElseThrow(), all).received(network::budget);
    for (int cell = 0; cell < all.length; cell += 97) {
      int at = cell;
      double exact =
          Arrays.stream(all)
              .filter(other -> other != at)
              .mapToDouble(other -> network.gain(at, other))
              .sum();
      assertThat(sums[cell]).isCloseTo(exact, withinPercentage(0.1)).isNotEqualTo(exact);
    }
  }
}
