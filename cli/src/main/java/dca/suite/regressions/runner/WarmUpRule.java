package dca.suite.regressions.runner;

import dca.suite.regressions.probe.Iteration;
import java.util.List;

/**
 * Says when a fork is warm: when the JIT, the JVM's just-in-time compiler, has gone quiet, and the
 * fork has stopped spending its time on memory that it touches for the first time.
 *
 * <p>The scores are not looked at. They stay flat for as long as the JIT takes over one large
 * method, and then drop severalfold.
 */
final class WarmUpRule {
  /**
   * The JIT never stops altogether: JMH's own code, and rare branches, keep reaching it. On our
   * harnesses, a share of 2% or 5% gives the same scores as this one, after a longer warm-up.
   */
  private static final double QUIET_SHARE = 0.1;

  /** A timed window ends a little before or after the length that JMH was asked for. */
  private static final double TOLERANCE = 0.97;

  private WarmUpRule() {}

  /**
   * Whether the JIT and the growth of memory each took less than {@link #QUIET_SHARE} of the latest
   * iterations that together last {@code quietSeconds}. Time spent waiting for a shared core is not
   * counted in that share.
   */
  static boolean settled(List<Iteration> warmUp, Profile.Timing timing) {
    double seconds = 0;
    double ownSeconds = 0;
    double jitSeconds = 0;
    double growthSeconds = 0;
    for (int index = warmUp.size() - 1; index >= 0; index--) {
      Iteration iteration = warmUp.get(index);
      seconds += iteration.seconds();
      ownSeconds += iteration.ownSeconds();
      jitSeconds += iteration.jitSeconds();
      growthSeconds += iteration.growthSeconds();
      if (seconds >= TOLERANCE * timing.quietSeconds()) {
        return Math.max(jitSeconds, growthSeconds) < QUIET_SHARE * ownSeconds;
      }
    }
    return false;
  }

  /** Whether the warm-up has settled or reached its limit. */
  static boolean over(List<Iteration> warmUp, Profile.Timing timing) {
    return settled(warmUp, timing) || seconds(warmUp) >= TOLERANCE * timing.warmUpLimit();
  }

  /** The timed seconds of some iterations. */
  static double seconds(List<Iteration> iterations) {
    return iterations.stream().mapToDouble(Iteration::seconds).sum();
  }
}
