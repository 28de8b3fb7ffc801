package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.mip.MipResult.Incumbent;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each expected value is worked out in the comment above it. */
class ScoresTest {
  private static final double UNSOLVED = Double.POSITIVE_INFINITY;

  @Test
  void theShiftedGeometricMean() {
    // sqrt((1 + 1) (7 + 1)) - 1
    assertThat(Scores.seconds((Scores.logTime(1) + Scores.logTime(7)) / 2))
        .isCloseTo(3, within(1e-12));
  }

  @Test
  void theGap() {
    // (25 - 20) / 25; no plan; no demand
    assertThat(new double[] {Scores.gap(25, 20), Scores.gap(Double.NaN, 20), Scores.gap(0, 0)})
        .containsExactly(0.2, 1, 0);
  }

  @Test
  void thePrimalIntegral() {
    // (2 s at 1, 4 s at 0.5, 4 s at 0.2) / 10; the last incumbent comes too late
    assertThat(
            Scores.primalIntegral(
                List.of(new Incumbent(2, 40), new Incumbent(6, 25), new Incumbent(11, 20)), 20, 10))
        .isCloseTo(0.48, within(1e-12));
  }

  @Test
  void thePerformanceProfile() {
    // The best times are 1, 2, 5 and none.
    double[][] ratios =
        Scores.performanceRatios(new double[][] {{1, 8, UNSOLVED, UNSOLVED}, {3, 2, 5, UNSOLVED}});
    assertThat(ratios)
        .isDeepEqualTo(new double[][] {{1, 4, UNSOLVED, UNSOLVED}, {3, 1, 1, UNSOLVED}});
    assertThat(
            new double[] {
              Scores.shareWithin(ratios[0], 3.9),
              Scores.shareWithin(ratios[0], 4),
              Scores.shareWithin(ratios[1], 1e9)
            })
        .containsExactly(0.25, 0.5, 0.75);
  }
}
