package dca.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
  @Property(tries = 100, seed = "1")
  void clustersArePairwiseConflictingAndNoLargerSquareIs(@ForAll long seed) {
    Random random = new Random(seed);
    Radio radio =
        new Radio(Math.pow(10, 3 + 2.5 * random.nextDouble()), 3 + random.nextDouble(), 0.1);
    int side = radio.clusterSide();
    Network network = Network.squareGrid(side + 1, side + 1, radio);
    assertThat(network.conflict(0, network.size() - 1)).isFalse();
    assertClique(network, network.geometry().heaviestCluster(new int[network.size()]));
  }

  @Property(tries = 100, seed = "2")
  void clustersOffTheGridArePairwiseConflicting(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Fixtures.randomNetwork(random, 12);
    assertClique(network, network.geometry().heaviestCluster(random.ints(12, 0, 5).toArray()));
  }

  private static void assertClique(Network network, int[] cells) {
    assertThat(cells).isNotEmpty().doesNotHaveDuplicates();
    for (int a : cells) {
      assertThat(Arrays.stream(cells).allMatch(b -> a == b || network.conflict(a, b))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gainsByOffsetEqualThoseOfSitesAtTheSamePlaces(boolean hexagonal) {
    Network grid =
        hexagonal
            ? Network.hexagonalGrid(4, 5, Radio.PAPER)
            : Network.squareGrid(4, 5, Radio.PAPER);
    Network sites =
        Network.ofSites(
            CellMap.grid(4, 5, hexagonal).positions().stream()
                .map(place -> new Site(place, 1, 3.5))
                .toList(),
            Radio.PAPER);
    for (int at = 0; at < 20; at++) {
      for (int from = 0; from < 20; from++) {
        assertThat(grid.gain(at, from)).isCloseTo(sites.gain(at, from), withinPercentage(1e-9));
      }
    }
  }

  @Test
  void aSignalFollowsItsTransmittersPowerAndExponent() {
    Network network =
        Network.ofSites(
            List.of(new Site(new Point(0, 0, 0), 8, 3), new Site(new Point(2, 0, 0), 1, 2)),
            Radio.PAPER);
    assertThat(network.gain(1, 0)).isEqualTo(1);
    assertThat(network.gain(0, 1)).isEqualTo(0.25);
    assertThat(network.gain(0, 0)).isCloseTo(8000, within(1e-6));
  }

  @Test
  void aNetworkTooLargeToTabulateHasTheSameGains() {
    Network large =
        Network.ofSites(
            IntStream.range(0, 3000).mapToObj(x -> new Site(new Point(x, 0, 0), 1, 2)).toList(),
            Radio.PAPER);
    assertThat(large.gain(2999, 2995))
        .isEqualTo(1 / 16.0)
        .isEqualTo(large.restrictedTo(new int[] {2995, 2999}).gain(1, 0));
  }

  @Test
  void localitiesOnAGraphGrowByOneConflictAndTakeInIsolatedCellsLast() {
    Network path = Network.ofGraph(5, (a, b) -> Math.abs(a - b) == 1 && a < 4 && b < 4);
    assertThat(path.geometry().localitySizes(new int[] {0})).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void repeatedIdsAreKeptApart() {
    assertThat(CellMap.named(List.of("a", "a", "a#2", "a"), List.of()).names())
        .containsExactly("a", "a#3", "a#2", "a#4");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void aThresholdMustBePositiveAndFinite(double threshold) {
    assertThatThrownBy(() -> Radio.PAPER.withThreshold(threshold))
        .hasMessageContaining("the threshold must be positive");
  }
}
