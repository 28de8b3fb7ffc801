package dca.exact;

import dca.mip.SolveOptions;
import dca.time.Deadline;
import dca.time.internal.Stopwatch;

/** How {@link ExactSolver} shares its effort and its time between the stages of a round. */
final class Schedule {
  /**
   * Up to this many cells a network is small: the LP of the whole is quick, a dive takes under a
   * second, and windows are not worth trying.
   */
  static final int SMALL = 64;

  /**
   * Beyond this many cells a proof is unlikely, so the plan gets most of the time, and each stage
   * of bounding a limit.
   */
  private static final int WIDE = 200;

  /**
   * The other stages grow far faster with size than the search. So beyond a small network, each
   * round first brings the search up to a share of the time spent.
   */
  private static final double SEARCH_SHARE = 0.15;

  private static final double WIDE_SEARCH_SHARE = 0.75;

  /** Enough for the small windows, which give most of a bound. */
  private static final double MIN_BOUND_SECONDS = 0.5;

  /** A solver given less than this hardly gets past loading its model. */
  private static final double MIN_MIP_SECONDS = 0.3;

  /** Effort doubles no more often, so that the budgets fit a long. */
  private static final int MAX_DOUBLINGS = 30;

  private final int cells;
  private final SolveOptions options;
  private final Stopwatch clock = new Stopwatch();
  private double searchSeconds;

  /** Starts the clock. */
  Schedule(int cells, SolveOptions options) {
    this.cells = cells;
    this.options = options;
  }

  boolean isSmall() {
    return cells <= SMALL;
  }

  static long effortOf(int round) {
    return 1L << Math.min(round, MAX_DOUBLINGS);
  }

  /**
   * The LP's cost climbs steeply with size, so the search gets a lead on a large network: two
   * rounds, and three more for each doubling of the cells, as suits a cubic cost.
   */
  int firstLpRound() {
    return isSmall() ? 0 : (int) Math.ceil(2 + 3 * Math.log((double) cells / SMALL) / Math.log(2));
  }

  /** Counts time towards the search's share. */
  void searched(double seconds) {
    searchSeconds += seconds;
  }

  /** When the search will have had its share. */
  Deadline forSearch() {
    double share = cells > WIDE ? WIDE_SEARCH_SHARE : SEARCH_SHARE;
    return options.deadline().atMost(Math.max(0, share * clock.seconds() - searchSeconds));
  }

  /** The windows of one size may take a quarter of the time left. */
  Deadline forWindows() {
    return forLp().atMost(options.deadline().remainingSeconds() / 4);
  }

  /** For the LP of the whole network and the dives. */
  Deadline forLp() {
    return limitedAbove(WIDE);
  }

  /** For gathering duals and closing the gap. */
  Deadline forProof() {
    return limitedAbove(SMALL);
  }

  private Deadline limitedAbove(int size) {
    return cells > size
        ? options
            .deadline()
            .atMost(Math.max(MIN_BOUND_SECONDS, (1 - WIDE_SEARCH_SHARE) * clock.seconds()))
        : options.deadline();
  }

  /** A MIP may run for a third of the time spent so far, so that one hard model starves nothing. */
  SolveOptions forMip() {
    return options.atMost(Math.max(MIN_MIP_SECONDS, clock.seconds() / 3));
  }
}
