package dca.covering.internal;

import static dca.Fixtures.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.mip.CoveringProgram;
import dca.mip.CoveringProgram.Optimum;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoveringSimplexTest {
  /** The demands are all 0 or 1, which ties nearly every pivot, or reach a million. */
  @Property(tries = 40, seed = "1")
  void itAgreesWithHighsAndItsDualsProveItsValueAsColumnsAndDemandsChange(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = random.nextInt(1, 40);
    int most = new int[] {1, 6, 1_000_000}[random.nextInt(3)];
    List<int[]> columns = new ArrayList<>();
    CoveringSimplex ours = new CoveringSimplex(rows);
    try (CoveringProgram highs = HIGHS.coveringProgram(rows)) {
      for (int round = 0; round < 30; round++) {
        for (int count = round == 0 ? rows : random.nextInt(rows); count > 0; count--) {
          IntStream others = random.ints(random.nextInt(6), 0, rows);
          int[] column = IntStream.concat(IntStream.of(count - 1), others).distinct().toArray();
          columns.add(column);
          ours.addColumn(column);
          highs.addColumn(column);
        }
        int[] required = random.ints(rows, 0, most + 1).toArray();
        Optimum optimum = ours.solve(required, Deadline.never()).orElseThrow();
        double value = highs.solve(required, Deadline.never()).orElseThrow().objective();
        assertThat(optimum.objective()).isCloseTo(value, within(1e-7 + 1e-10 * value));
        assertOptimal(optimum, columns, required);
      }
    }
  }

  private static void assertOptimal(Optimum optimum, List<int[]> columns, int[] required) {
    double[] surplus = Arrays.stream(required).mapToDouble(units -> -units).toArray();
    double dearest = 0;
    for (int k = 0; k < columns.size(); k++) {
      double price = 0;
      for (int row : columns.get(k)) {
        surplus[row] += optimum.values()[k];
        price += optimum.duals()[row];
      }
      dearest = Math.max(dearest, price);
    }
    assertThat(dearest).isLessThan(1 + 1e-8);
    assertThat(Arrays.stream(surplus).min().orElseThrow()).isGreaterThan(-1e-5);
    assertThat(Arrays.stream(optimum.values()).min().orElseThrow()).isGreaterThan(-1e-5);
    assertThat(Arrays.stream(optimum.duals()).min().orElseThrow()).isGreaterThan(-1e-8);
    assertThat(
            IntStream.range(0, required.length)
                .mapToDouble(row -> required[row] * optimum.duals()[row])
                .sum())
        .isCloseTo(optimum.objective(), within(1e-7 + 1e-10 * optimum.objective()));
  }

  @Test
  void aSolveThatMeetsItsDeadlineGivesNothingAndTheNextOneIsRight() {
    CoveringSimplex fiveCycle = new CoveringSimplex(5);
    IntStream.range(0, 5).forEach(cell -> fiveCycle.addColumn(new int[] {cell, (cell + 2) % 5}));
    int[] ones = {1, 1, 1, 1, 1};
    assertThat(fiveCycle.solve(ones, Deadline.after(0))).isEmpty();
    assertThat(fiveCycle.solve(ones, Deadline.never()).orElseThrow().objective())
        .isCloseTo(2.5, within(1e-9));
  }
}
