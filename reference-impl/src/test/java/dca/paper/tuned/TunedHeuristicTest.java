package dca.paper.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.demand.Demand;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.PlainHeuristic;
import dca.paper.Policy;
import dca.paper.Reading;
import dca.plan.PlanChecker;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TunedHeuristicTest {
  @Property(tries = 400, seed = "5")
  void theTunedHeuristicGivesThePlainOnesPlans(@ForAll long seed, @ForAll Policy policy) {
    Random random = new Random(seed);
    Radio radio = Radio.PAPER.withThreshold(Math.pow(10, 3 + 2.5 * random.nextDouble()));
    int rows = 1 + random.nextInt(11);
    int columns = 1 + random.nextInt(11);
    Network network =
        switch (random.nextInt(5)) {
          case 0 -> Fixtures.randomNetwork(random, rows * columns);
          case 1 -> Network.hexagonalGrid(rows, columns, radio);
          case 2 -> Network.squareGrid(rows, columns, radio).reuseDistanceOnly();
          default -> Network.squareGrid(rows, columns, radio);
        };
    TunedHeuristic tuned = new TunedHeuristic(network, policy);
    for (Demand demand :
        List.of(
            Fixtures.randomDemand(random, network.size(), 4), Demand.uniform(network.size(), 2))) {
      assertThat(tuned.plan(demand))
          .isEqualTo(
              PlanChecker.require(
                  network, demand, new PlainHeuristic(network, policy).plan(demand)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void soItDoesOnALargeGridWhereFarInterferenceAddsUp(Policy policy) {
    Network network = Network.squareGrid(26, 26, Radio.PAPER);
    Demand demand = Layout.bernoulli(26, 26, 0.2, new Random(1)).demand(4);
    assertThat(new TunedHeuristic(network, policy).plan(demand))
        .isEqualTo(new PlainHeuristic(network, policy).plan(demand));
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65})
  void soItDoesWhereCellsOutgrowOneBitSet(int cells) {
    Random random = new Random(cells);
    Network network = Fixtures.randomNetwork(random, cells);
    Demand demand = Demand.of(random.ints(cells, 1, 5).toArray());
    for (Policy policy : Policy.values()) {
      assertThat(new TunedHeuristic(network, policy).plan(demand))
          .isEqualTo(new PlainHeuristic(network, policy).plan(demand));
    }
  }

  @Test
  void ourNinetyStepsTakeThePinnedTotal() {
    TunedHeuristic heuristic = new TunedHeuristic(Fixtures.GRID, Policy.MEDIAN);
    assertThat(
            PaperLayouts.first(9).stream()
                .flatMap(layout -> layout.linearGrowth(10).stream())
                .mapToInt(demand -> heuristic.plan(demand).channels())
                .sum())
        .isEqualTo(1866);
  }

  @Test
  void thePseudoCodesOneSidedCheckBreaksEq3() {
    PlainHeuristic literal =
        new PlainHeuristic(Fixtures.GRID, Policy.MEDIAN, Reading.ONE_SIDED_CHECK);
    assertThat(PaperLayouts.first(9).stream().map(layout -> layout.demand(5)))
        .anyMatch(
            demand -> !PlanChecker.check(Fixtures.GRID, demand, literal.plan(demand)).valid());
  }
}
