package dca.suite.regressions.results;

import dca.suite.common.statistics.Interval;
import dca.suite.common.statistics.Interval.Sample;
import java.util.Arrays;

/**
 * New cost over old, with a confidence interval. Above 1 is worse.
 *
 * @param estimate the ratio of the geometric means of the forks
 * @param low the interval's lower end; NaN with too few forks
 * @param high its upper end
 */
public record Ratio(double estimate, double low, double high) {
  /** Where there is nothing to compare. */
  static final Ratio UNKNOWN = new Ratio(Double.NaN, Double.NaN, Double.NaN);

  /** The logarithms of some positive costs. */
  static Sample logs(double[] costs) {
    return Sample.of(Arrays.stream(costs).map(Math::log).toArray());
  }

  /** Welch's interval, from the {@link #logs} of forks that ran apart. */
  static Ratio of(Sample before, Sample after, double risk) {
    return fromLogs(Interval.welch(before, after, risk));
  }

  /** Student's interval, from the ratios of forks that ran as pairs. */
  static Ratio ofPairs(double[] ratios, double risk) {
    return fromLogs(Interval.student(logs(ratios), risk));
  }

  private static Ratio fromLogs(Interval logs) {
    return new Ratio(Math.exp(logs.estimate()), Math.exp(logs.low()), Math.exp(logs.high()));
  }

  /** The same estimate, with an interval that is wider by a factor at each end. */
  Ratio widened(double factor) {
    return new Ratio(estimate, low / factor, high * factor);
  }
}
