package dca.method.exact.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.Fixtures;
import dca.demand.Demand;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ShortfallLpTest {
  /** A channel serves at most two cells of a cycle of five, so two channels leave one call. */
  @Test
  void twoChannelsLeaveOneCallOfACycleOfFive() {
    Network cycle = Fixtures.mycielski(3);
    Demand ones = Demand.uniform(5, 1);
    Plan start = new TunedHeuristic(cycle, Policy.MEDIAN).plan(ones);
    ShortfallLp lp = new ShortfallLp(cycle, ones, start, new SplittableRandom(0));
    assertThat(lp.relax(ones, 2, 0, Deadline.never()).orElseThrow().value())
        .isCloseTo(1, within(1e-6));
  }
}
