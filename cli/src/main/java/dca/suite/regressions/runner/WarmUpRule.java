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

  /**
   * The same share of a core that two forks share, where the quiet stretch is itself the
   * measurement. There the JIT's time is taken out of the score, and what is left to compile is
   * alike on both sides.
   */
  private static final double QUIET_SHARE_IN_A_PAIR = 2 * QUIET_SHARE;

  /** A timed window ends a little before or after the length that JMH was asked for. */
  private static final double TOLERANCE = 0.97;

  private WarmUpRule() {}

  /**
   * Whether the JIT and the growth of memory each took less than {@link #QUIET_SHARE} of the latest
   * iterations that together last {@code quietSeconds}. Time spent waiting for a shared core is not
   * counted in that share.
   */
  static boolean settled(List<Iteration> warmUp, Profile.Timing timing) {
    List<Iteration> latest = latest(warmUp, timing);
    double share = timing.iterations() == 0 ? QUIET_SHARE_IN_A_PAIR : QUIET_SHARE;
    double allowed = share * latest.stream().mapToDouble(Iteration::ownSeconds).sum();
    return seconds(latest) >= TOLERANCE * timing.quietSeconds()
        && latest.stream().mapToDouble(Iteration::jitSeconds).sum() < allowed
        && latest.stream().mapToDouble(Iteration::growthSeconds).sum() < allowed;
  }

  /** The last iterations that together last {@code quietSeconds}, or else all. */
  static List<Iteration> latest(List<Iteration> warmUp, Profile.Timing timing) {
    int first = warmUp.size();
    while (first > 0
        && seconds(warmUp.subList(first, warmUp.size())) < TOLERANCE * timing.quietSeconds()) {
      first--;
    }
    return warmUp.subList(first, warmUp.size());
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
