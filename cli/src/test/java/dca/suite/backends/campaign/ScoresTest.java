package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.mip.MipResult.Incumbent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each expected value is worked out in the comment above it. */
class ScoresTest {
  private static final double UNSOLVED = Double.POSITIVE_INFINITY;

  @Test
  void theShiftedGeometricMean() {
    // The median is 2.4, so the shift is 0.1: sqrt((0.9 + 0.1) (3.9 + 0.1)) - 0.1
    assertThat(Boards.of(Map.of("a", new double[] {0.9, 3.9})).all().meanSeconds().estimate())
        .isEqualTo(1.9);
    assertThat(
            new double[] {
              Scores.shift(0.001), Scores.shift(0, 0.3, 9), Scores.shift(600), Scores.shift()
            })
        .containsExactly(0.01, 0.01, 10, 0.01);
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
    Map<String, double[]> bySolver =
        Boards.of(Map.of("a", new double[] {1, 8, 11, 11}, "b", new double[] {3, 2, 5, 11}))
            .all()
            .performanceRatios();
    double[][] ratios = {bySolver.get("a"), bySolver.get("b")};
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
