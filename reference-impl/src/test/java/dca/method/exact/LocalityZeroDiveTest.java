package dca.method.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.formulation.LocalityZero;
import dca.mip.Backend;
import dca.mip.highs.HighsBackend;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PlainHeuristic;
import dca.paper.Policy;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LocalityZeroDiveTest {
  @Property(tries = 40, seed = "41")
  void itNeedsAsManyChannelsAsTheSolver(@ForAll long seed) {
    Random random = new Random(seed);
    int side = 2 + random.nextInt(6);
    Network network =
        Network.squareGrid(side, side, new Radio(Radio.B2, 3 + random.nextDouble(), 0.1));
    Layout layout = Layout.bernoulli(side, side, 0.35 * random.nextDouble(), random);
    Plan start = new PlainHeuristic(network, Policy.MEDIAN).plan(layout.demand(1));
    Demand demand = layout.demand(random.nextInt(11));
    Backend highs = new HighsBackend();

    Plan plan =
        LocalityZeroDive.optimum(network, start, demand, highs, Deadline.never()).orElseThrow();

    assertThat(plan.channels())
        .isEqualTo(LocalityZero.optimum(network, start, demand, highs).channels());
    int[] constant =
        IntStream.range(0, demand.size())
            .filter(cell -> !layout.variableCells().contains(cell))
            .toArray();
    for (int one : constant) {
      for (int other : constant) {
        assertThat(Arrays.equals(plan.channelsOf(one), plan.channelsOf(other)))
            .isEqualTo(Arrays.equals(start.channelsOf(one), start.channelsOf(other)));
      }
    }
  }
}
