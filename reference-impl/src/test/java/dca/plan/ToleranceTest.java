package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.demand.Demand;
import dca.network.Network;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ToleranceTest {
  /** Only one cell hears the others, and their sum lies within a few last bits of its limit. */
  @Property(tries = 300, seed = "27")
  void aSetIsEitherValidInAPlanOrKeptOutByACapAsItsExactSumSays(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(5);
    int victim = random.nextInt(size);
    double own = new double[] {1, 0.3, 1e-200, 1e200}[random.nextInt(4)];
    double limit = Network.ofGains(new double[][] {{own}}, 1).budget(0);
    double[][] gains = new double[size][size];
    double[] parts = random.doubles(size).toArray();
    parts[victim] = 0;
    BigDecimal sum = BigDecimal.ZERO;
    for (int cell = 0; cell < size; cell++) {
      double gain = limit * (parts[cell] / Arrays.stream(parts).sum());
      gains[victim][cell] = gain + (cell == victim ? 0 : random.nextInt(-1, 2) * Math.ulp(gain));
      sum = sum.add(new BigDecimal(gains[victim][cell]));
      gains[cell][cell] = own;
    }
    Network network = Network.ofGains(gains, 1);
    Demand ones = Demand.uniform(size, 1);
    boolean fits = sum.compareTo(new BigDecimal(limit)) <= 0;
    assertThat(
            PlanChecker.check(network, ones, Plan.ofPatterns(size, List.of(ones.activeCells())))
                .valid())
        .isEqualTo(fits);
    assertThat(
            Fixtures.sound(
                network, ones, new Certificate(Collections.nCopies(size, 1L), size - 1, size)))
        .isEqualTo(!fits);
  }

  @Test
  void theCheckerAndTheMethodsHaveTheSameLimit() {
    assertThat(Tolerance.limit(Fixtures.GRID, 0)).isEqualTo(Fixtures.GRID.budget(0));
  }
}
