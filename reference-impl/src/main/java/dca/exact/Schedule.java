package dca.exact;

import dca.mip.SolveOptions;
import dca.pattern.Effort;
import dca.time.Deadline;
import dca.time.internal.Stopwatch;

/**
 * Which stage of the exact method runs when, and for how long. It serves {@link ExactSolver} and,
 * in the members with "spectrum" in their names, {@link SpectrumSolver}.
 *
 * <p>Both work in rounds. A round's <i>effort</i> starts at 1 and doubles, and multiplies each
 * stage's limit on work. Time limits are shares of the time spent so far, or of the time left.
 */
final class Schedule {
  // Sizes that decide whether a stage runs.

  /** Up to this size the whole LP is quick, a dive takes under a second, and windows do not pay. */
  private static final int SMALL_CELLS = 64;

  /** Above this size a proof is unlikely, so the plan gets most of the time. */
  private static final int WIDE_CELLS = 200;

  /** Above this size, exact pricing for the fixed-spectrum LP seldom ends in seconds. */
  private static final int SPECTRUM_LP_CELLS = 150;

  /** With more channels {@link CoverSearch} has no hope, and its recursion would be deep. */
  static final int COVER_SEARCH_CHANNELS = 40;

  /** Our own searches get two rounds first, since a MIP is slower and proves nothing checkable. */
  static final long FIRST_MIP_EFFORT = 4;

  // Limits on work, at effort 1.

  /** The search's iterations are few, since the LP or a dive often settles the matter. */
  private static final long SEARCH_ITERATIONS = 1000;

  static final long SPECTRUM_SEARCH_STEPS = 2000;

  /** An iteration tries every channel, so the iterations are divided by channels / this. */
  private static final int CHANNELS_PER_SHARE = 32;

  /** Exact pricing's nodes. Running out costs only a wait for the next round. */
  private static final long PRICING_NODES = 4_000_000;

  /** The patterns of a shortlist. A longer one is seldom decided in an early round. */
  static final int SHORTLIST_PATTERNS = 20_000;

  static final int SPECTRUM_SHORTLIST_PATTERNS = 5000;

  /** The patterns that {@link CoverSearch} may look at. */
  static final long COVER_NODES = 20_000_000;

  // Limits on work that do not grow.

  /** The local search's iterations on a dive's tail, which has few channels and so cheap moves. */
  private static final long TAIL_ITERATIONS = 8000;

  /** Beyond a small network a dive takes a second or more, so its tail is worth a longer search. */
  private static final long LONG_TAIL_ITERATIONS = 80_000;

  /** Effort stops doubling after this round, so that the limits fit a long. */
  private static final int MAX_DOUBLINGS = 30;

  /**
   * When the method turns from its own searches to the strengthened integer program.
   *
   * @param maxPatterns the longest shortlist, which bounds its memory
   * @param lastResortRound the round of the LP from which that program gets a share of the time
   */
  record Fallback(int maxPatterns, int lastResortRound) {
    /** Some megabytes of patterns, and 255 times the first effort spent on our own searches. */
    static final Fallback USUAL = new Fallback(100_000, 8);
  }

  // Shares of time.

  /**
   * The other stages grow far faster with size than the search. So beyond a small network, each
   * round first brings the search up to this share of the time spent.
   */
  private static final double SEARCH_SHARE = 0.15;

  private static final double WIDE_SEARCH_SHARE = 0.75;

  /** The share of the time left for hot spots on a fixed spectrum, where their bound is weak. */
  private static final double SPECTRUM_WINDOW_SHARE = 0.1;

  /** Enough for the small windows, which give most of a bound. */
  private static final double MIN_BOUND_SECONDS = 0.5;

  /** A solver given less than this hardly gets past loading its model. */
  private static final double MIN_MIP_SECONDS = 0.3;

  private static final double MIN_SPECTRUM_MIP_SECONDS = 1;

  private final int cells;
  private final SolveOptions options;
  private final Fallback fallback;
  private final Stopwatch clock = new Stopwatch();
  private double searchSeconds;

  /** Starts the clock. */
  Schedule(int cells, SolveOptions options, Fallback fallback) {
    this.cells = cells;
    this.options = options;
    this.fallback = fallback;
  }

  boolean isSmall() {
    return cells <= SMALL_CELLS;
  }

  boolean solvesSpectrumLp() {
    return cells <= SPECTRUM_LP_CELLS;
  }

  /** A window of more than two thirds of the cells costs nearly as much as the whole LP. */
  int maxWindowCells() {
    return cells * 2 / 3;
  }

  /**
   * The LP's cost climbs steeply with size, so the search gets a lead on a large network: two
   * rounds, and three more for each doubling of the cells, as suits a cubic cost.
   */
  int firstLpRound() {
    return isSmall()
        ? 0
        : (int) Math.ceil(2 + 3 * Math.log((double) cells / SMALL_CELLS) / Math.log(2));
  }

  int lastResortRound() {
    return firstLpRound() + fallback.lastResortRound();
  }

  static long effortOf(int round) {
    return 1L << Math.min(round, MAX_DOUBLINGS);
  }

  static long searchIterations(long effort, int channels) {
    return SEARCH_ITERATIONS * effort / Math.max(1, channels / CHANNELS_PER_SHARE);
  }

  static Effort pricing(long effort, Deadline deadline) {
    return new Effort(PRICING_NODES * effort, deadline);
  }

  long tailIterations() {
    return isSmall() ? TAIL_ITERATIONS : LONG_TAIL_ITERATIONS;
  }

  int shortlistLimit(long patterns) {
    return (int) Math.min(fallback.maxPatterns(), patterns);
  }

  /** Counts time towards the search's share. */
  void searched(double seconds) {
    searchSeconds += seconds;
  }

  /** When the search will have had its share. */
  Deadline forSearch() {
    double share = cells > WIDE_CELLS ? WIDE_SEARCH_SHARE : SEARCH_SHARE;
    return options.deadline().atMost(Math.max(0, share * clock.seconds() - searchSeconds));
  }

  /** The windows of one size may take a quarter of the time left. */
  Deadline forWindows() {
    return forLp().atMost(options.deadline().remainingSeconds() / 4);
  }

  Deadline forSpectrumWindows() {
    return options.deadline().atMost(SPECTRUM_WINDOW_SHARE * options.deadline().remainingSeconds());
  }

  /** For the LP of the whole network and the dives. */
  Deadline forLp() {
    return cells > WIDE_CELLS ? shareForBound() : options.deadline();
  }

  /** For gathering duals and closing the gap. */
  Deadline forProof() {
    return isSmall() ? options.deadline() : shareForBound();
  }

  private Deadline shareForBound() {
    double seconds = (1 - WIDE_SEARCH_SHARE) * clock.seconds();
    return options.deadline().atMost(Math.max(MIN_BOUND_SECONDS, seconds));
  }

  /** A MIP may run for a third of the time spent so far, so that one hard model starves nothing. */
  SolveOptions forMip() {
    return options.atMost(Math.max(MIN_MIP_SECONDS, clock.seconds() / 3));
  }

  /** On a fixed spectrum, a MIP or a call of {@link ExactSolver} may double the time spent. */
  SolveOptions forSpectrumMip() {
    return options.atMost(Math.max(MIN_SPECTRUM_MIP_SECONDS, clock.seconds()));
  }
}
