package dca.suite.regression;

import dca.suite.regression.Metric.Kind;
import dca.suite.text.Text;

/**
 * The verdict on one metric of one benchmark.
 *
 * @param benchmark its name, parameters and mode
 * @param kind the metric
 * @param before the old mean, for people
 * @param after the new mean
 * @param ratio new cost over old
 * @param verdict the judgement; for bytes and channels, slower means more
 * @param advice what would settle an inconclusive verdict, or what a verdict leaves out
 * @param suspected whether an inconclusive change is too gross to be likely noise
 */
public record Change(
    String benchmark,
    Kind kind,
    String before,
    String after,
    Ratio ratio,
    Verdict verdict,
    String advice,
    boolean suspected) {
  /** What became of a metric. */
  public enum Verdict {
    SLOWER,
    FASTER,
    UNCHANGED,
    INCONCLUSIVE,
    ADDED,
    REMOVED
  }

  /** A benchmark that only one side has. */
  static Change oneSided(String benchmark, Metric speed, Verdict verdict) {
    String shown = speed.show(speed.mean());
    return new Change(
        benchmark,
        Kind.SPEED,
        verdict == Verdict.REMOVED ? shown : "",
        verdict == Verdict.ADDED ? shown : "",
        Ratio.UNKNOWN,
        verdict,
        "",
        false);
  }

  /** The verdict for people, which says what is suspected. */
  String words() {
    return suspected
        ? "suspected " + (ratio.estimate() > 1 ? "slower" : "faster")
        : Text.words(verdict);
  }
}
