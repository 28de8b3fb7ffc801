package dca.formulation.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import dca.AwkwardCase;
import dca.Fixtures;
import dca.demand.Demand;
import dca.network.Network;
import dca.network.Radio;
import dca.network.internal.Order;
import dca.plan.Certificate;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PatternSearchTest {
  private static PatternSearch search(Network network, long[] weights, int... base) {
    int[] cells =
        Order.falling(IntStream.range(0, weights.length).toArray(), cell -> weights[cell]);
    return new PatternSearch(
        network, cells, weights, new Effort(Long.MAX_VALUE, Deadline.never()), base);
  }

  private static long weigh(int set, long[] weights) {
    return Arrays.stream(Fixtures.cellsOf(set)).mapToLong(cell -> weights[cell]).sum();
  }

  /** Half of the networks keep only their conflicts, which brings in the clique bound. */
  @Property(tries = 150, seed = "3")
  void itsCapsAndItsListsAreThoseOfBruteForce(
      @ForAll @IntRange(max = 1_000_000) int seed,
      @ForAll boolean pairwise,
      @ForAll boolean based) {
    Network awkward = AwkwardCase.of(seed).network();
    Network network = pairwise ? awkward.reuseDistanceOnly() : awkward;
    int size = network.size();
    long[] weights = new Random(seed).longs(size, 0, 5).toArray();
    int base = based ? 1 : 0;
    List<Integer> joining =
        IntStream.range(0, 1 << size)
            .filter(set -> (set & base) == 0)
            .filter(set -> Fixtures.satisfiesEq10(network, set | base, AwkwardCase.TOLERANCE))
            .boxed()
            .toList();
    long heaviest = joining.stream().mapToLong(set -> weigh(set, weights)).max().orElseThrow();
    int[] held = Fixtures.cellsOf(base);
    for (long cap = Math.max(0, heaviest - 1); cap <= heaviest + 1; cap++) {
      assertThat(search(network, weights, held).capFrom(cap, Long.MAX_VALUE))
          .hasValue(Math.max(cap, heaviest));
    }
    List<Integer> maximal =
        joining.stream()
            .filter(set -> joining.stream().noneMatch(other -> other > set && (other & set) == set))
            .toList();
    assertThat(search(network, weights, held).maximal(heaviest - 2, 10_000).orElseThrow())
        .map(PatternSearchTest::asSet)
        .containsExactlyInAnyOrderElementsOf(
            maximal.stream().filter(set -> weigh(set, weights) >= heaviest - 2).toList());
    // This listing is among so few cells that it makes no tables.
    int[] all = IntStream.range(0, size).toArray();
    assertThat(PatternSearch.allMaximal(network, all, 10_000, Deadline.never(), held).orElseThrow())
        .map(PatternSearchTest::asSet)
        .containsExactlyInAnyOrderElementsOf(maximal);
  }

  private static int asSet(int[] cells) {
    return Arrays.stream(cells).map(cell -> 1 << cell).sum();
  }

  @Test
  void withNoCellsTheOnlyPatternIsTheEmptyOne() {
    assertThat(
            PatternSearch.allMaximal(Fixtures.GRID, new int[0], 1, Deadline.never()).orElseThrow())
        .containsExactly(new int[0]);
  }

  /** The bit sets then have several words. */
  @Property(tries = 10, seed = "4")
  void onOverSixtyFourCellsItsCapIsTheLeastThatTheCheckerAccepts(
      @ForAll long seed, @ForAll boolean pairwise) {
    Random random = new Random(seed);
    long mix = random.nextLong() | 1;
    Network network =
        pairwise
            ? Network.ofGraph(130, (a, b) -> Long.bitCount(mix * (a + 1) * (b + 1)) % 2 == 0)
            : Network.squareGrid(6, 11, Radio.PAPER);
    int[] cells = IntStream.range(0, network.size()).toArray();
    long[] weights = random.longs(cells.length, 1, 1000).toArray();
    Demand demand = Demand.uniform(cells.length, 1);
    long cap = search(network, weights).heaviest(Long.MAX_VALUE).orElseThrow();
    assertThat(Fixtures.sound(network, demand, Certificate.on(demand, cells, weights, cap)))
        .isTrue();
    assertThat(Fixtures.sound(network, demand, Certificate.on(demand, cells, weights, cap - 1)))
        .isFalse();
  }

  @Test
  void itListsThePatternsOfANetworkThatIsTooLargeForItsTables() {
    // Only cells of one triple may share a channel, and only two at a time.
    double[][] gains = new double[1002][1002];
    for (int at = 0; at < gains.length; at++) {
      Arrays.fill(gains[at], 2);
      Arrays.fill(gains[at], at / 3 * 3, at / 3 * 3 + 3, 0.6);
      gains[at][at] = 1;
    }
    int[] cells = IntStream.range(0, gains.length).toArray();
    assertThat(
            PatternSearch.allMaximal(Network.ofGains(gains, 1), cells, 2000, Deadline.never())
                .orElseThrow())
        .hasSize(1002)
        .allMatch(pair -> pair.length == 2 && pair[0] / 3 == pair[1] / 3);
  }
}
