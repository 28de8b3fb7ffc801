package dca.suite.regression;

import dca.suite.text.Text;
import java.util.List;

/** How long to measure. Forks are what the comparison counts, so the profiles spend on those. */
public enum Profile {
  /** Each harness once, to see that it runs. The figures mean nothing. */
  SMOKE(1, new Timing(0, 1, 10)),
  /** One warm fork: a figure, with no way to judge its error. */
  BRIEF(1, new Timing(6, 2, 300)),
  /** Enough to catch most changes of 20%. */
  QUICK(5, new Timing(3, 2, 200)),
  /** Enough to catch a change near the threshold, on a quiet machine. */
  FULL(10, new Timing(5, 5, 1000));

  private final int forks;

  @SuppressWarnings("ImmutableEnumChecker") // A record of three ints.
  private final Timing timing;

  Profile(int forks, Timing timing) {
    this.forks = forks;
    this.timing = timing;
  }

  /**
   * What one fork does.
   *
   * @param warmups its iterations of warm-up
   * @param iterations its measured ones
   * @param milliseconds the length of each
   */
  public record Timing(int warmups, int iterations, int milliseconds) {
    List<String> options() {
      return List.of(
          "-wi",
          "" + warmups,
          "-i",
          "" + iterations,
          "-w",
          milliseconds + "ms",
          "-r",
          milliseconds + "ms");
    }
  }

  /** The JVMs started for each benchmark. */
  public int forks() {
    return forks;
  }

  /** What each of them does. */
  public Timing timing() {
    return timing;
  }

  @Override
  public String toString() {
    return Text.words(this);
  }
}
