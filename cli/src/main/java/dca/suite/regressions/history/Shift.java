package dca.suite.regressions.history;

import dca.suite.regressions.history.Series.Point;
import java.util.List;

/**
 * A move in a benchmark's cost, with two runs that show it.
 *
 * @param before the latest run that shows the old level
 * @param after the first run that shows the new one
 * @param ratio the cost of {@code after} over that of {@code before}; above 1 is worse
 * @param levelRatio the same for the median runs of the two levels
 * @param evidence how sure it is
 * @param warnings what else changed there, such as the JDK, and so may be the cause
 */
public record Shift(
    Point before,
    Point after,
    double ratio,
    double levelRatio,
    Evidence evidence,
    List<String> warnings) {
  /** What a move rests on. */
  public enum Evidence {
    /** Neither noise nor a change in how the runs were made explains it. */
    PROVEN,
    /** It stands out, but one of those may explain it. */
    SUSPECTED,
    /** The next run is back at the old level. That makes no new level. */
    SPIKE
  }

  /** Whether the cost is shown to have risen to a new level. */
  public boolean regression() {
    return evidence == Evidence.PROVEN && ratio > 1;
  }

  /** Whether it may be a slowdown, or hide one behind a change such as a faster JDK. */
  boolean doubtful() {
    return evidence == Evidence.SUSPECTED && (ratio > 1 || !warnings.isEmpty());
  }

  /** Whether a point is one of its two, or lies between them. */
  boolean spans(Point point) {
    int run = point.run().number();
    return before.run().number() <= run && run <= after.run().number();
  }

  /** Slower or faster. For bytes and channels, slower means more. */
  String direction() {
    return ratio > 1 ? "slower" : "faster";
  }

  /** The verdict for people. */
  public String verdict() {
    return switch (evidence) {
      case PROVEN -> direction();
      case SUSPECTED -> "suspected " + direction();
      case SPIKE -> "suspected spike";
    };
  }
}
