package dca.suite.regressions.results;

import dca.suite.common.statistics.Interval;
import dca.suite.regressions.results.Metric.Kind;
import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * One metric on both sides of a comparison, as the logarithms of its forks' costs.
 *
 * @param kind what is measured
 * @param old the old side
 * @param now the new side
 */
record Costs(Kind kind, Metric old, Metric now) {
  /** Why there is no ratio, if there is none. */
  Optional<String> obstacle() {
    if (!old.unit().equals(now.unit())) {
      return Optional.of("the units differ; measure both alike");
    }
    if (forks() > 0) {
      return Optional.empty();
    }
    return Optional.of(
        summarised() && (old.mean() == 0 || now.mean() == 0)
            ? "too few digits: a score was rounded to 0; use -rf json"
            : "a side has no usable score; run it again");
  }

  /** The forks of the side that has fewer. */
  int forks() {
    return Math.min(old.costs(kind).length, now.costs(kind).length);
  }

  double[] oldLogs() {
    return withoutOverhead(old);
  }

  double[] newLogs() {
    return withoutOverhead(now);
  }

  private double[] withoutOverhead(Metric side) {
    double level = Math.min(StatUtils.mean(old.logCosts(kind)), StatUtils.mean(now.logCosts(kind)));
    return Arrays.stream(side.costsNear(Math.exp(level), kind)).map(Math::log).toArray();
  }

  /** New less old, fork by fork; none if the sides have different numbers of forks. */
  double[] pairs() {
    return forks() > 0 && old.costs(kind).length == now.costs(kind).length
        ? MathArrays.ebeSubtract(newLogs(), oldLogs())
        : new double[0];
  }

  /**
   * Whether some new fork is as low as the least old one, and each higher one repeats an old value.
   * The bytes of a fork take one of a few values, by what its JIT optimised away.
   */
  boolean repeatsOldValues(double tolerance) {
    double[] known = oldLogs();
    double least = StatUtils.min(known) + tolerance;
    return StatUtils.min(newLogs()) <= least
        && Arrays.stream(newLogs())
            .filter(value -> value > least)
            .allMatch(
                value -> Arrays.stream(known).anyMatch(old -> Math.abs(value - old) <= tolerance));
  }

  /** The part of the change that was left out, since it may be JMH's own. */
  double overhead() {
    return StatUtils.mean(now.logCosts(kind))
        - StatUtils.mean(newLogs())
        - (StatUtils.mean(old.logCosts(kind)) - StatUtils.mean(oldLogs()));
  }

  /** Whether a side is a summary with no forks, as in a CSV. */
  boolean summarised() {
    return old.rounding() + now.rounding() > 0;
  }

  /** The error of the change, at the 99.9% that JMH states; NaN if a side does not show its own. */
  double statedError() {
    return Math.hypot(errorOf(old), errorOf(now));
  }

  private double errorOf(Metric side) {
    Interval own = Interval.student(Interval.Sample.of(side.logCosts(kind)), 0.001);
    return side.rounding() > 0 ? side.statedError() : own.high() - own.estimate();
  }

  /** The most by which the files' few digits may have moved the change. */
  double rounding() {
    return Math.log(old.roundingFactor(kind) * now.roundingFactor(kind));
  }

  String show(Metric side, double logCost) {
    return side.show(side.valueAt(Math.exp(logCost), kind));
  }
}
