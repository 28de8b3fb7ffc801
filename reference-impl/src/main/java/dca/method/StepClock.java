package dca.method;

import dca.demand.Demand;
import dca.method.search.Searches;
import dca.method.search.WorkTime;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.Relabelling;
import dca.time.Deadline;
import dca.time.Stopwatch;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** Shares a step's time limit between the method, the renumbering and the check of its plan. */
final class StepClock {
  /** What the checker takes for a call of a large network on one core, with some to spare. */
  private static final double CHECK_SECONDS_PER_CALL = 12e-6;

  /** The same for sectors or links, whose gains cost more and whose far groups are smaller. */
  private static final double CHECK_SECONDS_PER_STATION_CALL = 1.5e-4;

  /** The checker's extra time before the JIT has compiled it. */
  private static final double WARM_UP_SECONDS = 0.4;

  /** The method keeps at least this share of the time. */
  private static final double METHOD_SHARE = 0.5;

  /** The share of the method's time that goes to renumbering, where there are many channels. */
  private static final double RENUMBERING_SHARE = 0.2;

  /** A step is late once it passes its limit by this share, and by {@link #LATE_SECONDS}. */
  private static final double LATE_SHARE = 0.1;

  private static final double LATE_SECONDS = 0.5;

  private final Stopwatch clock = new Stopwatch();
  private final double limit;

  /** Starts the clock. The limit may be infinite. */
  StepClock(double limit) {
    this.limit = limit;
  }

  /** When the method must stop, so that its plan is checked within the limit. */
  Deadline forMethod(Deadline outer, Network network, Demand demand) {
    double perCall =
        WorkTime.hasStations(network) ? CHECK_SECONDS_PER_STATION_CALL : CHECK_SECONDS_PER_CALL;
    double checking =
        Searches.isLarge(network)
            ? WARM_UP_SECONDS
                + perCall * demand.total() / Runtime.getRuntime().availableProcessors()
            : 0;
    return outer.atMost(Math.max(METHOD_SHARE * limit, limit - checking));
  }

  /**
   * When the method must stop, if its plan is to be renumbered by {@code end} to follow another.
   */
  static Deadline beforeRenumbering(Deadline end, Optional<Plan> previous) {
    return previous.stream().allMatch(Relabelling::isQuick)
        ? end
        : end.atMost((1 - RENUMBERING_SHARE) * end.remainingSeconds());
  }

  /** What to tell the user, if the step is late. */
  Optional<String> lateness(int step) {
    double seconds = clock.seconds();
    if (seconds <= limit + Math.max(LATE_SECONDS, LATE_SHARE * limit)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "Step %d took %.1f s, past the time limit of %s s. The quickest plan that we can make"
                + " and its check are never cut short.",
            step,
            seconds,
            BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()));
  }
}
