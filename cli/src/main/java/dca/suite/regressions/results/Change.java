package dca.suite.regressions.results;

import dca.suite.common.statistics.Interval;
import dca.suite.common.text.Text;

/**
 * The verdict on one metric of one benchmark.
 *
 * @param subject what was measured
 * @param before the old value, for people
 * @param after the new value
 * @param ratio new cost over old, from the geometric means of the forks; above 1 is worse
 * @param verdict the judgement; for bytes and channels, slower means more
 * @param advice what would settle an inconclusive verdict, or what a verdict leaves out
 * @param suspected whether an inconclusive change is too gross to be likely noise
 * @param sameCode whether the verdict rests on identical code, and on no timing
 */
public record Change(
    Subject subject,
    String before,
    String after,
    Interval ratio,
    Verdict verdict,
    String advice,
    boolean suspected,
    boolean sameCode) {
  private static final Interval NO_RATIO = Interval.unbounded(Double.NaN);

  /**
   * What a verdict is about.
   *
   * @param key the benchmark's name, parameters and mode
   * @param group the same, unless that is a member of a {@code @Group}: then the group's key
   * @param metric speed, allocation, channels, or the name of a counter
   * @param unsettled whether some fork may have been measured before the JIT had finished
   */
  public record Subject(String key, String group, String metric, boolean unsettled) {}

  /** What became of a metric. A table lists the verdicts in this order. */
  public enum Verdict {
    SLOWER,
    /** The benchmark ended with an error. */
    FAILED,
    FASTER,
    /** It is not slower by the threshold, and may be faster by more. */
    NOT_SLOWER,
    UNCHANGED,
    INCONCLUSIVE,
    ADDED,
    REMOVED,
    /** The values are given, and nothing rests on them. */
    SHOWN;

    boolean moved() {
      return this == SLOWER || this == FASTER;
    }
  }

  /** A line with no ratio. */
  static Change unjudged(
      Subject subject, String before, String after, Verdict verdict, String advice) {
    return new Change(subject, before, after, NO_RATIO, verdict, advice, false, false);
  }

  /** The line for a benchmark that runs the same code in both builds. */
  static Change ofSameCode(String key) {
    Subject subject = new Subject(key, key, Text.words(Metric.Kind.SPEED), false);
    return new Change(subject, "", "", NO_RATIO, Verdict.UNCHANGED, "", false, true);
  }

  /** The same figures, with another verdict for the given reason. */
  Change as(Verdict other, String reason) {
    return new Change(subject, before, after, ratio, other, reason, false, sameCode);
  }

  boolean isTime() {
    return subject.metric().equals(Text.words(Metric.Kind.SPEED));
  }

  /** A heading, such as "Parser.parse [avgt]: 1.15 times the time". */
  public String title() {
    // A ratio of bytes would mislead where the old build allocates nothing.
    return JmhFile.shortName(subject.key())
        + ": "
        + (isTime()
            ? Text.significant(ratio.estimate(), 3) + " times the time"
            : subject.metric() + " from " + before + " to " + after);
  }

  /** The verdict for people, which says what is suspected and what was not warm. */
  String words() {
    return (suspected
            ? "suspected " + (ratio.estimate() > 1 ? "slower" : "faster")
            : Text.words(verdict))
        + (sameCode ? " (same code)" : "")
        + (subject.unsettled() ? " (warm-up not settled)" : "");
  }
}
