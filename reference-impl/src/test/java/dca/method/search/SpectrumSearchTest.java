package dca.method.search;

import static dca.method.search.SearchesTest.assertValid;
import static dca.method.search.SearchesTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.LargeNetworks;
import dca.demand.Demand;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.time.Deadline;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumSearchTest {
  @Property(tries = 10, seed = "17", shrinking = ShrinkingMode.OFF)
  void onAFixedSpectrumTheNearSearchKeepsTheFullSumAndRepeats(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = LargeNetworks.draw(random, 33);
    Demand demand = Fixtures.randomDemand(random, network.size(), 1 + random.nextInt(2));
    Plan first = run(network, demand, 1, 0);
    int channels = 1 + random.nextInt(first.channels());
    Plan plan = serve(network, demand, channels, 2000);
    assertValid(network, Shortfall.served(demand, plan), plan);
    assertThat(plan.highestChannel()).isLessThanOrEqualTo(channels);
    assertThat(serve(network, demand, channels, 2000)).isEqualTo(plan);
  }

  @Test
  void tradingCallsServesMoreThanTheFullestChannels() {
    Network network = Network.squareGrid(40, 40, Radio.PAPER);
    Demand demand = Layout.bernoulli(40, 40, 0.2, new Random(1)).demand(6);
    assertThat(Shortfall.unserved(demand, serve(network, demand, 22, 30_000)))
        .isLessThan(Shortfall.unserved(demand, serve(network, demand, 22, 0)) * 2 / 3);
  }

  @ParameterizedTest
  @CsvSource({"31,1,true", "32,1,false", "32,10,true"})
  void onlyALargeNetworkWithLowDemandLeavesTheSearchThatResumes(
      int side, int units, boolean resumes) {
    Network network = Network.squareGrid(side, side, Radio.PAPER);
    Plan empty = Plan.ofPatterns(network.size(), List.of());
    SpectrumSearch search =
        new SpectrumSearch(
            network,
            Demand.uniform(network.size(), units),
            5,
            (iterations, target, deadline) -> empty);
    assertThat(search.resumes()).isEqualTo(resumes);
  }

  /** The search for fewer channels is held still, so that the trading is what counts. */
  private static Plan serve(Network network, Demand demand, int channels, long moves) {
    Plan first = run(network, demand, 1, 0);
    return new SpectrumSearch(network, demand, channels, (iterations, target, deadline) -> first)
        .fitOrTrade(moves, 0, new SplittableRandom(5), Deadline.never());
  }
}
