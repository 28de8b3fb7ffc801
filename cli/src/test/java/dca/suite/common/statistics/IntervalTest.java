package dca.suite.common.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.suite.common.statistics.Interval.Sample;
import org.junit.jupiter.api.Test;

/** The quantiles are those of any table of Student's t. */
class IntervalTest {
  private static double[] ends(Interval interval) {
    return new double[] {interval.low(), interval.high()};
  }

  @Test
  void studentsInterval() {
    // The mean is 2, and t(0.975, 2) / sqrt(3) = 2.4841.
    assertThat(ends(Interval.student(Sample.of(1, 2, 3), 0.05)))
        .containsExactly(new double[] {-0.4841, 4.4841}, within(1e-4));
  }

  @Test
  void welchsIntervalTakesItsFreedomFromTheSampleThatVaries() {
    assertThat(ends(Interval.welch(Sample.of(1, 1, 1, 1, 1), Sample.of(2, 3, 4), 0.05)))
        .containsExactly(new double[] {-0.4841, 4.4841}, within(1e-4));
  }

  @Test
  void oneObservationOrNoRiskGivesAnEstimateAndNoInterval() {
    Interval none = new Interval(2, Double.NaN, Double.NaN);
    assertThat(Interval.student(Sample.of(2), 0.05)).isEqualTo(none);
    assertThat(Interval.student(Sample.of(1, 3), 0)).isEqualTo(none);
    assertThat(Interval.welch(Sample.of(1), Sample.of(2, 4), 0.05)).isEqualTo(none);
  }

  @Test
  void equalObservationsGiveAnIntervalOfNoWidth() {
    assertThat(ends(Interval.welch(Sample.of(1, 1), Sample.of(3, 3), 0.05))).containsExactly(2, 2);
  }
}
