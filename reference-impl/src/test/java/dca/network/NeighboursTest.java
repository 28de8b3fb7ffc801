package dca.network;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.LargeNetworks;
import dca.demand.Demand;
import dca.paper.ClusterBound;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The indexes against a look at every cell. */
class NeighboursTest {
  @Property(tries = 25, seed = "17", shrinking = ShrinkingMode.OFF)
  void anIndexFindsWhatAScanDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = LargeNetworks.draw(random, 33);
    double share = new double[] {1, 0.1, 0.004}[random.nextInt(3)];
    IntFunction<int[]> coupled = Objects.requireNonNull(network.index()).coupledBy(share);
    for (int cell : new int[] {0, network.size() - 1, random.nextInt(network.size())}) {
      int[] others = IntStream.range(0, network.size()).filter(other -> other != cell).toArray();
      assertThat(Arrays.stream(coupled.apply(cell)).sorted().toArray())
          .isEqualTo(
              Arrays.stream(others)
                  .filter(other -> network.coupling(cell, other) >= share)
                  .toArray());
      assertThat(Arrays.stream(network.nearest(cell, 30)).skip(1).boxed().toList())
          .isEqualTo(
              Arrays.stream(others)
                  .boxed()
                  .sorted(Comparator.comparingDouble(other -> -network.coupling(cell, other)))
                  .limit(29)
                  .toList());
    }
  }

  @Property(tries = 8, seed = "17", shrinking = ShrinkingMode.OFF)
  void anIndexChangesNeitherTheHeuristicsPlanNorTheClusterBound(@ForAll long seed) {
    Random random = new Random(seed);
    // A square grid has the paper's own geometry, which uses no index.
    Network indexed =
        Stream.generate(() -> LargeNetworks.draw(random, 33))
            .filter(drawn -> !(drawn.geometry() instanceof SquareGrid))
            .findFirst()
            .orElseThrow();
    Network plain = indexed.restrictedTo(IntStream.range(0, indexed.size()).toArray());
    Demand demand = Fixtures.randomDemand(random, indexed.size(), 2);
    assertThat(new TunedHeuristic(indexed, Policy.MEDIAN).plan(demand))
        .isEqualTo(new TunedHeuristic(plain, Policy.MEDIAN).plan(demand));
    assertThat(ClusterBound.of(indexed, demand).bound())
        .isEqualTo(ClusterBound.of(plain, demand).bound());
  }
}
