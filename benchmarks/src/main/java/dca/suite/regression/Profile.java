package dca.suite.regression;

import dca.suite.text.Text;
import java.util.List;

/** How long to measure. Forks are what the comparison counts, so the profiles spend on those. */
public enum Profile {
  /** Each harness once, to see that it runs. The figures mean nothing. */
  SMOKE(1, 0, 1, 10),
  /** One warm fork: a figure, with no way to judge its error. */
  BRIEF(1, 6, 2, 300),
  /** Enough to catch most changes of 20%. */
  QUICK(5, 3, 2, 200),
  /** Enough to catch a change near the threshold, on a quiet machine. */
  FULL(10, 5, 5, 1000);

  private final int forks;
  private final int warmups;
  private final int iterations;
  private final int milliseconds;

  Profile(int forks, int warmups, int iterations, int milliseconds) {
    this.forks = forks;
    this.warmups = warmups;
    this.iterations = iterations;
    this.milliseconds = milliseconds;
  }

  /** The JVMs started for each benchmark. */
  public int forks() {
    return forks;
  }

  List<String> iterationOptions() {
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

  @Override
  public String toString() {
    return Text.words(this);
  }
}
