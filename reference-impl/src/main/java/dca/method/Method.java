package dca.method;

import java.util.Locale;

/** The ways to find a plan. */
public enum Method {
  /**
   * The best plan and bound that fit the time: {@link #EXACT}, or the search if no solver loads.
   */
  AUTO(10),
  /** The paper's heuristic (Section 4.1). */
  HEURISTIC(Double.POSITIVE_INFINITY),
  /** An integer program on a back end, started from the heuristic's plan. */
  CIP(60),
  /** The paper's upper-bound algorithm (Section 3.4), which has time limits of its own. */
  LOCALITY(Double.POSITIVE_INFINITY),
  /** The covering solver, which runs until it has a proof. */
  EXACT(Double.POSITIVE_INFINITY),
  /** The local search, which needs no native library. */
  SEARCH(10);

  final double defaultSeconds;

  Method(double defaultSeconds) {
    this.defaultSeconds = defaultSeconds;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
