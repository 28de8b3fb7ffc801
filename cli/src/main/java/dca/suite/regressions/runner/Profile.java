package dca.suite.regressions.runner;

import dca.suite.common.text.Text;

/**
 * How long to measure. A comparison takes each fork as one observation, so a longer profile mainly
 * adds forks.
 */
public enum Profile {
  /** Each benchmark once and cold, to see that it runs. The scores mean nothing. */
  SMOKE(1, 1, new Timing(0, 0, 1, 10)),
  /** One warm fork: a figure, with no way to judge its error. */
  BRIEF(1, 1, new Timing(1.2, 15, 3, 300)),
  /** One benchmark within half a minute, and our whole suite within a quarter of an hour. */
  QUICK(3, 5, new Timing(0.9, 7.5, 2, 300)),
  /** Enough to catch a change near the threshold, on a quiet machine. */
  FULL(10, 10, new Timing(3, 30, 5, 1000));

  private final int leastForks;
  private final int mostForks;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final Timing timing;

  Profile(int leastForks, int mostForks, Timing timing) {
    this.leastForks = leastForks;
    this.mostForks = mostForks;
    this.timing = timing;
  }

  /**
   * What one fork does.
   *
   * @param quietSeconds how long the JIT must be quiet for the warm-up to end
   * @param warmUpLimit the seconds after which the warm-up ends even so; 0 for no warm-up
   * @param iterations the measured iterations; 0 if the quiet end of the warm-up is measured
   *     instead
   * @param milliseconds the length of each iteration, measured or not
   */
  public record Timing(double quietSeconds, double warmUpLimit, int iterations, int milliseconds) {}

  /** The forks that every benchmark gets. */
  public int leastForks() {
    return leastForks;
  }

  /** The forks that a benchmark gets if they are short. */
  int mostForks() {
    return mostForks;
  }

  /** What each fork does. */
  public Timing timing() {
    return timing;
  }

  @Override
  public String toString() {
    return Text.words(this);
  }
}
