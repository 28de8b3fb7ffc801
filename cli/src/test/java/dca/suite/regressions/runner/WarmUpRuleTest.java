package dca.suite.regressions.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.regressions.probe.Iteration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarmUpRuleTest {
  /** Quiet for a second, and no more than three in all. */
  private static final Profile.Timing TIMING = new Profile.Timing(1, 3, 1, 500);

  @Test
  void aForkThatIsStillTouchingNewMemoryIsNotWarm() {
    Iteration growing = new Iteration(false, 1, 0, 0.3, 0, 1, 0, 0, 0, 1, Instant.EPOCH);
    Iteration grown = new Iteration(false, 1, 0, 0.01, 0, 1, 0, 0, 0, 1, Instant.EPOCH);
    assertThat(WarmUpRule.settled(List.of(growing, growing), TIMING)).isFalse();
    assertThat(WarmUpRule.settled(List.of(growing, grown), TIMING)).isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "too short to tell, 0.5, 1, 0, false, false",
    "quiet for the whole stretch, 0.5, 1, 400 10 10, true, true",
    "quiet only in the last iteration, 0.5, 1, 400 400 0, false, false",
    "busy again after a pause, 0.5, 1, 0 0 300, false, false",
    "busy up to the limit, 0.5, 1, 400 400 400 400 400 400, false, true",
    "one long operation is a stretch, 2, 1, 900 50, true, true",
    "quiet on a core of its own, 0.5, 1, 40 40, true, true",
    "as much work is busy on half a core, 0.5, 0.5, 40 40, false, false"
  })
  void theWarmUpEndsWhenTheJitIsQuietOrAtTheLimit(
      String name,
      double seconds,
      double ownShare,
      String jitMilliseconds,
      boolean settled,
      boolean over) {
    List<Iteration> warmUp =
        Arrays.stream(jitMilliseconds.split(" "))
            .map(
                jit ->
                    new Iteration(
                        false,
                        seconds,
                        Integer.parseInt(jit) / 1e3,
                        0,
                        0,
                        ownShare,
                        0,
                        0,
                        0,
                        1,
                        Instant.EPOCH))
            .toList();
    assertThat(WarmUpRule.settled(warmUp, TIMING)).isEqualTo(settled);
    assertThat(WarmUpRule.over(warmUp, TIMING)).isEqualTo(over);
  }
}
