package dca.method.search;

import dca.network.Network;
import dca.network.internal.Stations;
import dca.plan.Plan;
import dca.time.Deadline;

/** Rough times for work that cannot be stopped, to tell beforehand whether it will fit. */
public final class WorkTime {
  /** The usual time for a step of a loop over gains: with gains from a table, and computed. */
  private static final double TABULATED_GAIN_SECONDS = 4e-9;

  private static final double COMPUTED_GAIN_SECONDS = 4e-8;

  /** A sector's gain takes logarithms and angles at several edge points. */
  private static final double STATION_GAIN_SECONDS = 1.5e-7;

  /** A set-up that takes no longer than this is always made, so that small cases repeat exactly. */
  private static final double BRIEF_SECONDS = 0.05;

  private WorkTime() {}

  /** The time for work that uses one gain. */
  public static double secondsPerGain(Network network) {
    if (network.isTabulated()) {
      return TABULATED_GAIN_SECONDS;
    }
    return hasStations(network) ? STATION_GAIN_SECONDS : COMPUTED_GAIN_SECONDS;
  }

  /** Whether a network is of sectors or links, on which all sums take several times as long. */
  public static boolean hasStations(Network network) {
    return network.placement().orElse(null) instanceof Stations;
  }

  /** The pairs of holders of one channel, with which the time of {@link Spectrum#of} grows. */
  public static double holderPairs(Plan plan) {
    return plan.patterns().stream().mapToDouble(holders -> Math.pow(holders.length, 2)).sum();
  }

  /** Whether {@link Spectrum#of} should leave half of the time that there is. */
  public static boolean canSetUp(Network network, Plan plan, Deadline deadline) {
    double left = deadline.remainingSeconds();
    return Double.isInfinite(left)
        || holderPairs(plan) * secondsPerGain(network) <= Math.max(BRIEF_SECONDS, left / 2);
  }
}
