package dca.suite.regressions.results;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.regressions.results.Metric.Kind;
import java.util.function.Function;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class CostsTest {
  private static double[] pairs(double[] old, double[] now) {
    Function<double[], Metric> bytes = forks -> new Metric("B/op", forks, false, 1, 0, 0, 4096);
    return new Costs(Kind.ALLOCATION, bytes.apply(old), bytes.apply(now)).pairs();
  }

  /** Forks of equal code with one operation an iteration, whose bytes are mostly JMH's own. */
  @Test
  void bytesThatMayBeJmhsOwnAreNoNoise() {
    assertThat(pairs(new double[] {11936, 9024, 8880}, new double[] {11396, 10872, 11292}))
        .containsOnly(0);
  }

  @Test
  void aRiseBeyondThemStays() {
    assertThat(pairs(new double[] {11936, 9024, 8880}, new double[] {21396, 20872, 21292}))
        .hasSize(3)
        .satisfies(logs -> assertThat(StatUtils.min(logs)).isGreaterThan(Math.log(1.6)));
  }
}
