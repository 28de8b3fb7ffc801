package dca.method.exact.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.method.exact.covering.CoveringProgram.Optimum;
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
  void itsDualsProveItsValueAsColumnsAndDemandsChange(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = random.nextInt(1, 40);
    int most = new int[] {1, 6, 1_000_000}[random.nextInt(3)];
    List<int[]> columns = new ArrayList<>();
    CoveringSimplex ours = new CoveringSimplex(rows);

    for (int round = 0; round < 30; round++) {
      for (int count = round == 0 ? rows : random.nextInt(rows); count > 0; count--) {
        IntStream others = random.ints(random.nextInt(6), 0, rows);
        int[] column = IntStream.concat(IntStream.of(count - 1), others).distinct().toArray();
        columns.add(column);
        ours.addColumn(column);
      }
      int[] required = random.ints(rows, 0, most + 1).toArray();
      Optimum optimum = ours.solve(required, Deadline.never()).orElseThrow();
      assertThat(Arrays.stream(optimum.values()).sum())
          .isCloseTo(optimum.objective(), within(1e-7 + 1e-10 * optimum.objective()));
      assertOptimal(optimum, columns, required);
    }
  }

  /** A feasible solution and feasible duals of one value prove each other optimal. */
  @Property(tries = 60, seed = "2")
  void onAFixedSpectrumItsDualsProveItsValueToo(@ForAll long seed) {
    Random random = new Random(seed);
    int cells = random.nextInt(1, 40);
    int most = new int[] {1, 6, 10_000}[random.nextInt(3)];
    List<int[]> columns = new ArrayList<>();
    CoveringSimplex simplex = CoveringSimplex.withChannelRow(cells);
    for (int round = 0; round < 30; round++) {
      for (int count = random.nextInt(cells + 1); count > 0; count--) {
        columns.add(
            IntStream.concat(random.ints(random.nextInt(1, 7), 0, cells), IntStream.of(cells))
                .distinct()
                .toArray());
        simplex.addColumn(columns.get(columns.size() - 1));
      }
      int[] required = random.ints(cells + 1, 0, most + 1).toArray();
      required[cells] = random.nextInt(most * cells / 2 + 1);
      Optimum optimum = simplex.solve(required, Deadline.never()).orElseThrow();
      double[] duals = optimum.duals();
      double[] left = Arrays.stream(required).asDoubleStream().toArray();
      for (int k = 0; k < columns.size(); k++) {
        assertThat(optimum.values()[k]).isGreaterThan(-1e-5);
        assertThat(Arrays.stream(columns.get(k)).mapToDouble(row -> duals[row]).sum())
            .isLessThan(1e-8);
        for (int row : columns.get(k)) {
          left[row] -= optimum.values()[k];
        }
      }
      assertThat(left[cells]).isGreaterThan(-1e-5);
      assertThat(duals[cells]).isLessThan(1e-8);
      assertThat(Arrays.stream(duals, 0, cells)).allMatch(dual -> dual > -1e-8 && dual < 1 + 1e-8);
      assertThat(optimum.objective())
          .isCloseTo(
              Arrays.stream(left, 0, cells).map(calls -> Math.max(0, calls)).sum(), within(1e-4))
          .isCloseTo(
              IntStream.rangeClosed(0, cells).mapToDouble(row -> required[row] * duals[row]).sum(),
              within(1e-4));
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
