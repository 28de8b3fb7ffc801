package dca.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.StationNetworks;
import dca.demand.Demand;
import dca.method.search.NearSearch;
import dca.network.internal.Arctangent;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** What makes sectors and links quick on a large network, against the plain ways. */
class StationsTest {
  @Test
  void theArctangentIsTheJdks() {
    Random random = new Random(1);
    double[] special = {0, 1, -1, 1e-300, -1e300, 1.0 / 128};
    for (int trial = 0; trial < 20_000; trial++) {
      double y = trial % 3 == 0 ? special[random.nextInt(special.length)] : random.nextGaussian();
      double x = trial % 5 == 0 ? special[random.nextInt(special.length)] : random.nextGaussian();
      if (x != 0 || y != 0) {
        assertThat(Arctangent.of(y, x)).isCloseTo(Math.atan2(y, x), within(1e-15));
      }
    }
  }

  @Property(tries = 8, seed = "28", shrinking = ShrinkingMode.OFF)
  void theIndexFindsEveryCoupledCell(@ForAll long seed) {
    Network network = StationNetworks.draw(new Random(seed), 500);
    for (double share : new double[] {1, 0.01}) {
      IntFunction<int[]> coupled = network.neighbours().coupledBy(share);
      for (int cell = 0; cell < network.size(); cell++) {
        int at = cell;
        assertThat(Arrays.stream(coupled.apply(cell)).sorted().toArray())
            .isEqualTo(
                IntStream.range(0, network.size())
                    .filter(other -> other != at && network.coupling(at, other) >= share)
                    .toArray());
      }
    }
  }

  @Property(tries = 4, seed = "28", shrinking = ShrinkingMode.OFF)
  void theNearSearchMakesValidPlans(@ForAll long seed) {
    Network network = StationNetworks.draw(new Random(seed), 900);
    Demand demand = Demand.uniform(network.size(), 1);
    NearSearch search = NearSearch.fromNothing(network, demand, 1, seed, 1);
    Plan plan = search.run(2000, 1, Deadline.never());
    assertThat(PlanChecker.check(network, demand, plan).violations()).isEmpty();
  }

  /**
   * Thinly spread holders, so that the far ones are bounded as boxes, at a tie less a millionth.
   */
  @Property(tries = 8, seed = "29", shrinking = ShrinkingMode.OFF)
  void theSearchesAuditProvesNothingFalse(@ForAll long seed) {
    Network network = StationNetworks.draw(new Random(seed), 2700);
    int[] holders = IntStream.range(0, 300).map(k -> 9 * k).toArray();
    double tightest =
        PlanChecker.check(
                network,
                Demand.uniform(network.size(), 0),
                Plan.ofPatterns(network.size(), List.of(holders)))
            .worstMarginDb();
    double tie = network.threshold() * Radio.ofDecibels(tightest);
    assertThat(NearSearch.canShare(network.withThreshold(tie * (1 + 1e-6)), holders)).isFalse();
    assertThat(NearSearch.canShare(network.withThreshold(tie * 0.98), holders)).isTrue();
  }
}
