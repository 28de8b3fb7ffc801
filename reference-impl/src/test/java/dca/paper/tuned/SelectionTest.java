package dca.paper.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.network.Network;
import dca.network.Radio;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  private static final int CELLS = 1000;
  private static final Network GRID = Network.squareGrid(25, 40, Radio.PAPER);

  @Property(tries = 40, seed = "6")
  void everyRankIsTheOneASortGives(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = CELLS) int count,
      @ForAll @IntRange(min = 1, max = 2 * CELLS) int distinctCosts) {
    Random random = new Random(seed);
    assertAgreesWithSorting(random.ints(count, 0, distinctCosts).asDoubleStream().toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.POSITIVE_INFINITY})
  void aSampleOfOutliersAloneDoesNotMislead(double outlier) {
    double[] costs = new Random(1).doubles(CELLS).toArray();
    // A thousand candidates are sampled twenty apart.
    Arrays.setAll(costs, index -> index % 20 == 0 ? outlier : costs[index]);
    assertAgreesWithSorting(costs);
  }

  private static void assertAgreesWithSorting(double[] costs) {
    CellOrder order = new CellOrder(GRID);
    order.sort(Fixtures.randomDemand(new Random(2), CELLS, 4).toArray(), new int[CELLS]);
    int[] cells = IntStream.range(0, costs.length).toArray();
    List<Integer> sorted =
        Arrays.stream(cells)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(cell -> costs[cell])
                    .thenComparingInt(order::placeOf))
            .toList();
    Selection selection = new Selection(order, costs, cells);
    assertThat(Arrays.stream(cells).mapToObj(rank -> selection.indexOfRank(cells.length, rank)))
        .isEqualTo(sorted);
  }
}
