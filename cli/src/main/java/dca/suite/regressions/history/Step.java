package dca.suite.regressions.history;

import dca.suite.regressions.history.Series.Point;
import dca.suite.regressions.results.Warnings;
import java.util.List;

/**
 * A move in a benchmark's cost, with two runs that show it.
 *
 * @param before the latest run that shows the old level
 * @param after the first run that shows the new one
 * @param ratio the cost of {@code after} over that of {@code before}; above 1 is worse
 * @param levelRatio the same for the median runs of the two levels
 * @param evidence how sure it is
 */
public record Step(Point before, Point after, double ratio, double levelRatio, Evidence evidence) {
  /** What a move rests on. */
  public enum Evidence {
    /** Noise does not explain it. */
    PROVEN,
    /** It is not proven, but too gross to be likely noise. */
    SUSPECTED,
    /** It is gross, but the next run is back at the old level. That makes no new level. */
    SPIKE
  }

  /** Whether the cost rose to a new level, or is suspected to have. */
  public boolean regression() {
    return evidence != Evidence.SPIKE && ratio > 1;
  }

  /** Slower or faster. For bytes and channels, slower means more. */
  public String direction() {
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

  /** What else differs between the two runs, and so may be the cause. */
  public List<String> warnings() {
    return Warnings.inHistory(
        before.run().results(), before.scores(), after.run().results(), after.scores());
  }
}
