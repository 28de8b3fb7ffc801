package dca.suite.regressions.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.suite.regressions.probe.Declaration;
import dca.suite.regressions.probe.Iteration;
import dca.suite.regressions.runner.Workload;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedCoreTest {
  /** A window of 0.2 s, in half of which the fork had the core. */
  private static Iteration window(double growthSeconds, long newPages) {
    return new Iteration(true, 0.2, 0, growthSeconds, newPages, 0.5, 0.5, 0, 0, 1, Instant.EPOCH);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "equal growth that the ticks missed in one fork, 0.02, 1000, 0, 1000, 0.09, 0.09",
    "growth in one fork only, 0.02, 1000, 0, 0, 0.08, 0.1",
    "no growth, 0, 0, 0, 0, 0.1, 0.1",
    "an estimate past the whole window, 0.3, 9000, 0, 0, 0.01, 0.1"
  })
  void bothForksPayOnePriceForNewMemory(
      String name,
      double oldSeconds,
      long oldPages,
      double newSeconds,
      long newPages,
      double oldLeft,
      double newLeft) {
    Iteration old = window(oldSeconds, oldPages);
    Iteration now = window(newSeconds, newPages);
    double price = SharedCore.secondsPerPage(List.of(old, now));
    assertThat(old.withoutGrowth(price).ownSeconds()).isCloseTo(oldLeft, within(1e-9));
    assertThat(now.withoutGrowth(price).ownSeconds()).isCloseTo(newLeft, within(1e-9));
  }

  @Test
  void forksOnGurobiTakeTurnsSinceALicenceMayAllowOnlyOne() {
    Declaration solve =
        new Declaration(
            "a.B.solve", "avgt", 1, List.of(), Map.of(), "a.B_solve.run", null, false, 60);
    assertThat(
            SharedCore.whyUnsuitable(
                new Workload(null, solve, new TreeMap<>(Map.of("backend", "gurobi")), List.of())))
        .hasValue("a licence of Gurobi may allow only one process");
  }
}
