package dca.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RareBlockingTest {
  private static long[] each(long count) {
    return LongStream.generate(() -> count).limit(Simulation.RUNS).toArray();
  }

  /** Source: the exact Poisson interval for no event ends at −ln 0.025 = 3.69. */
  @Test
  void noBlockedCallStillLeavesRoomForSomeBursts() {
    Estimate none = Estimate.of(each(0), each(1000), 20);
    assertThat(none.low()).isZero();
    assertThat(none.high()).isCloseTo(3.69 * 20 / 30_000, withinPercentage(1));
  }

  /** Thirty runs of 9,000 or 11,000 have a standard error of 185.7, and t(29) is 2.045. */
  @Test
  void withManyBlockedCallsTheIntervalIsStudents() {
    long[] blocked = new long[Simulation.RUNS];
    Arrays.setAll(blocked, run -> run % 2 == 0 ? 9000 : 11_000);
    Estimate many = Estimate.of(blocked, each(100_000), 1);
    assertThat((many.high() - many.low()) / 2)
        .isCloseTo(2.045 * 185.7 / 100_000, withinPercentage(2));
  }

  /**
   * The runs are of a plain birth-and-death chain from its stationary law, with Erlang B as the
   * truth.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 11",
    "2, 8",
    "2, 2",
    "100, 140",
    "100, 125",
    "100, 110",
    "1000, 1100",
    "1000, 1072",
    "1000, 1030",
    "1000, 900"
  })
  void theIntervalCoversErlangB(double load, int channels) {
    double[] blocking = new double[channels + 1];
    blocking[0] = 1;
    for (int count = 1; count <= channels; count++) {
      blocking[count] = load * blocking[count - 1] / (count + load * blocking[count - 1]);
    }
    SplittableRandom random = new SplittableRandom(27);
    int covered = 0;
    for (int trial = 0; trial < 400; trial++) {
      long[] blocked = new long[Simulation.RUNS];
      Arrays.setAll(blocked, run -> blockedOf(500, load, blocking, random));
      Estimate estimate = Estimate.of(blocked, each(500), 1 + Math.sqrt(load));
      covered +=
          estimate.low() <= blocking[channels] && blocking[channels] <= estimate.high() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(372);
  }

  private static long blockedOf(
      int calls, double load, double[] blocking, SplittableRandom random) {
    int channels = blocking.length - 1;
    // Given at most k calls, there are exactly k with the chance that k channels block.
    int busy = channels;
    while (random.nextDouble() >= blocking[busy]) {
      busy--;
    }
    long blocked = 0;
    for (int call = 0; call < calls; call++) {
      blocked += busy == channels ? 1 : 0;
      busy = Math.min(channels, busy + 1);
      while (random.nextDouble(load + busy) >= load) {
        busy--;
      }
    }
    return blocked;
  }
}
