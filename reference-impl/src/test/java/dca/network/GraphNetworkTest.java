package dca.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.demand.Demand;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A graph's edges give the same answers as its table of gains. */
class GraphNetworkTest {
  /** Edges with loops and repeats among them. */
  private static Network graph(int size, Random random) {
    return Network.ofEdges(size, random.ints(2L * random.nextInt(3 * size), 0, size).toArray());
  }

  private static Network table(Network graph) {
    double[][] gains = new double[graph.size()][graph.size()];
    for (int at = 0; at < gains.length; at++) {
      for (int from = 0; from < gains.length; from++) {
        gains[at][from] = graph.gain(at, from);
      }
    }
    return Network.ofGains(gains, 1);
  }

  @Test
  void itsGeometryIsTheSame() {
    Random random = new Random(1);
    for (int size = 1; size <= 60; size++) {
      Network graph = graph(size, random);
      Network table = table(graph);
      int[] weights = random.ints(size, 0, 4).toArray();
      assertThat(graph.geometry().heaviestCluster(weights))
          .isEqualTo(table.geometry().heaviestCluster(weights));
      for (int cell = 0; cell < size; cell++) {
        int count = 1 + random.nextInt(size + 2);
        assertThat(graph.nearest(cell, count)).isEqualTo(table.nearest(cell, count));
        assertThat(graph.geometry().neighbourhood(cell))
            .isEqualTo(table.geometry().neighbourhood(cell));
      }
    }
  }

  /** Channels of over 500 holders are checked by the edges. */
  @ParameterizedTest
  @CsvSource({"0,1", "1,1", "1,2", "40,2", "900,2"})
  void theCheckerReportsTheSame(int edges, int channels) {
    Random random = new Random(edges);
    Network graph = Network.ofEdges(1200, random.ints(2L * edges, 0, 1200).toArray());
    Plan plan =
        Plan.ofAssignment(
            random
                .ints(1200, 1, channels + 1)
                .mapToObj(channel -> new int[] {channel})
                .toArray(int[][]::new));
    Demand ones = Demand.uniform(1200, 1);
    PlanChecker.Report report = PlanChecker.check(graph, ones, plan);
    assertThat(report).isEqualTo(PlanChecker.check(table(graph), ones, plan));
    if (channels == 1) {
      assertThat(report.violations()).hasSize(2 * edges);
    }
  }

  @Test
  void underAStricterThresholdCellsWithNoEdgeAddUp() {
    Network strict = Network.ofEdges(1200).withThreshold(2);
    Plan one = Plan.ofPatterns(1200, List.of(IntStream.range(0, 1200).toArray()));
    assertThat(strict.graph()).isEmpty();
    assertThat(PlanChecker.check(strict, Demand.uniform(1200, 1), one).valid()).isFalse();
  }

  @Test
  void anEdgeOutsideTheGraphIsRefused() {
    assertThatThrownBy(() -> Network.ofEdges(3, 0, 3)).hasMessageContaining("from 0 to 2");
    assertThatThrownBy(() -> Network.ofEdges(3, 0)).hasMessageContaining("two ends");
  }
}
