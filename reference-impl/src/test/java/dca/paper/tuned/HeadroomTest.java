package dca.paper.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import dca.network.Network;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HeadroomTest {
  @Property(tries = 300, seed = "7", edgeCases = EdgeCasesMode.NONE)
  void itAdmitsWhatEq3AdmitsEvenOneRoundingErrorFromTheBudget(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 64) int size,
      @ForAll @IntRange(min = -310, max = 300) int magnitude) {
    Random random = new Random(seed);
    double unit = Math.pow(10, magnitude);
    double[][] gains = new double[size][size];
    for (int at = 0; at < size; at++) {
      Arrays.setAll(gains[at], from -> unit * random.nextInt(300) / 256);
      gains[at][at] = unit;
    }
    Network network = Network.ofGains(gains, 1);
    Headroom headroom = new Headroom(network, 0);
    double budget = network.budget(0);
    DoubleStream.concat(Arrays.stream(gains[0]), DoubleStream.of(0, budget))
        .map(gain -> budget - gain)
        .flatMap(edge -> DoubleStream.of(Math.nextDown(edge), edge, Math.nextUp(edge)))
        .filter(load -> load >= 0 && load <= budget)
        .forEach(
            load ->
                assertThat(headroom.admitted(load))
                    .isEqualTo(
                        IntStream.range(1, size)
                            .filter(cell -> !network.conflict(0, cell))
                            .filter(cell -> load + network.gain(0, cell) <= budget)
                            .mapToLong(cell -> 1L << cell)
                            .sum()));
  }
}
