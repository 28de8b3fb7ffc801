package dca.formulation.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import dca.network.Network;
import dca.plan.Plan;
import org.junit.jupiter.api.Test;

class ChannelTest {
  @Test
  void mendingKeepsTheWishesThatFitAndGivesTheOthersTheLowestChannelOrANewOne() {
    Network triangleAndOne = Network.ofGraph(4, (a, b) -> a < 3 && b < 3);
    assertThat(Channel.mended(triangleAndOne, new int[] {0, 1, 2, 3}, new int[] {1, 1, 1, 1}))
        .isEqualTo(Plan.ofAssignment(new int[][] {{2}, {1}, {3}, {2}}));
  }
}
