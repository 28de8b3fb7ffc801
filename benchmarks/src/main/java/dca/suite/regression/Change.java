package dca.suite.regression;

import dca.suite.regression.Metric.Kind;
import dca.suite.text.Text;
import java.util.Arrays;
import java.util.function.BiFunction;

/**
 * The verdict on one metric of one benchmark.
 *
 * @param benchmark its name, parameters and mode
 * @param kind the metric
 * @param before the old mean, for people
 * @param after the new mean
 * @param ratio new cost over old
 * @param verdict the judgement; for bytes and channels, slower means more
 * @param advice what would settle an inconclusive verdict
 */
public record Change(
    String benchmark,
    Kind kind,
    String before,
    String after,
    Ratio ratio,
    Verdict verdict,
    String advice) {
  /** What became of a metric. */
  public enum Verdict {
    SLOWER,
    FASTER,
    UNCHANGED,
    INCONCLUSIVE,
    ADDED,
    REMOVED
  }

  /** Added to both sides, so that the profiler's own few bytes are no change from nothing. */
  private static final double ALLOCATION_FLOOR = 8;

  static Change of(
      String benchmark, Kind kind, Metric before, Metric after, double threshold, double alpha) {
    BiFunction<Ratio, Verdict, Change> judged =
        (ratio, verdict) ->
            new Change(
                benchmark,
                kind,
                before.show(before.mean()),
                after.show(after.mean()),
                ratio,
                verdict,
                "");
    double[] a = costs(kind, before);
    double[] b = costs(kind, after);
    if (!before.unit().equals(after.unit()) || a.length == 0 || b.length == 0) {
      return judged
          .apply(Ratio.UNKNOWN, Verdict.INCONCLUSIVE)
          .advising(
              before.unit().equals(after.unit())
                  ? "a side has no usable score; run it again"
                  : "the units differ; measure both alike");
    }
    if (kind == Kind.CHANNELS && before.constant() && after.constant()) {
      // A count that no iteration disagrees on has no error, and any rise is a worse plan.
      double ratio = b[0] / a[0];
      return judged.apply(
          new Ratio(ratio, ratio, ratio),
          ratio > 1 ? Verdict.SLOWER : ratio < 1 ? Verdict.FASTER : Verdict.UNCHANGED);
    }
    Ratio ratio = Ratio.of(a, b, alpha);
    Change change = judged.apply(ratio, verdict(ratio, 1 + threshold));
    return change.verdict() == Verdict.INCONCLUSIVE
        ? change.advising(advice(ratio, Math.min(a.length, b.length), threshold))
        : change;
  }

  private static double[] costs(Kind kind, Metric metric) {
    return Arrays.stream(metric.forkMeans())
        .map(
            value ->
                kind == Kind.ALLOCATION
                    ? value + ALLOCATION_FLOOR
                    : metric.throughput() ? 1 / value : value)
        .filter(cost -> cost > 0 && Double.isFinite(cost))
        .toArray();
  }

  /**
   * A change must be both real (the interval leaves out 1) and large enough (past the threshold).
   */
  private static Verdict verdict(Ratio ratio, double limit) {
    if (ratio.low() > 1 && ratio.estimate() > limit) {
      return Verdict.SLOWER;
    }
    if (ratio.high() < 1 && ratio.estimate() < 1 / limit) {
      return Verdict.FASTER;
    }
    return ratio.low() >= 1 / limit && ratio.high() <= limit
        ? Verdict.UNCHANGED
        : Verdict.INCONCLUSIVE;
  }

  /** The interval shrinks with the square root of the forks, until it fits the room there is. */
  private static String advice(Ratio ratio, int forks, double threshold) {
    if (Double.isNaN(ratio.low())) {
      return "one fork shows no error; run 5 or more on each side";
    }
    double size = Math.abs(Math.log(ratio.estimate()));
    double room = size > Math.log1p(threshold) ? size : Math.log1p(threshold) - size;
    double needed =
        Math.max(
            forks + 1,
            Math.ceil(forks * Math.pow(Math.log(ratio.high() / ratio.estimate()) / room, 2)));
    return needed > 100
        ? "too noisy or too near the threshold; use longer iterations or a quieter machine"
        : Text.format("about %.0f forks on each side should settle it", needed);
  }

  private Change advising(String text) {
    return new Change(benchmark, kind, before, after, ratio, verdict, text);
  }
}
