package dca.method.exact;

import dca.formulation.pattern.Effort;
import dca.method.search.Searches;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.time.Deadline;
import dca.time.Stopwatch;

/**
 * Which stage of the exact method runs when, and for how long. It serves {@link ExactSolver} and,
 * in the members with "spectrum" in their names, {@link SpectrumSolver}.
 *
 * <p>A stage's <i>effort</i> starts at 1 and doubles with each of its turns, and multiplies its
 * limits on work. On a small network nothing else limits a stage, so a solve that needs no MIP
 * repeats exactly. On a larger one, {@link Turns} also divides the time by the shares given here.
 */
final class Schedule {
  // Sizes that decide whether a stage runs.

  /** Up to this size the whole LP is quick, a dive takes under a second, and windows do not pay. */
  private static final int SMALL_CELLS = 64;

  /** Above this size a dive takes longer than most users wait, so plans come from the search. */
  private static final int WIDE_CELLS = 200;

  /** Larger windows cost more than {@link dca.method.exact.covering.HeavyCells}, and prove less. */
  private static final int MAX_WINDOW_CELLS = 100;

  /** Above this size, exact pricing for the fixed-spectrum LP seldom ends in seconds. */
  private static final int SPECTRUM_LP_CELLS = 150;

  /** The whole LP's dense basis takes 8 MB at this size, and one solve takes many minutes. */
  private static final int LP_CELLS = 1000;

  /** The most cells among which the heavy ones are sought. Ranking them takes some seconds. */
  static final int HEAVY_CELLS = 500;

  /** Where a plan needs more channels, backtracking seldom gets past the first few cells. */
  static final int DSATUR_CHANNELS = 16;

  /** Backtracking recurses once for each call, and the checker repeats it for at most this many. */
  static final int DSATUR_CALLS = 2000;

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

  /** The nodes for the largest pattern of a graph: some seconds, enough for a dense one of 500. */
  static final long EVEN_PRICING_NODES = 4_000_000;

  /** The cells that {@link DsaturSearch} may look at: about half a second. */
  static final long DSATUR_CELLS = 50_000_000;

  // Limits on work that do not grow.

  /** The shortlist under even weights pays only if it is short, and is searched only briefly. */
  static final int EVEN_SHORTLIST_PATTERNS = 5000;

  static final long EVEN_COVER_NODES = 5_000_000;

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
   * @param lastResortRound the round from which that program runs on a small network
   */
  record Fallback(int maxPatterns, int lastResortRound) {
    /** Some megabytes of patterns, and 255 times the first effort spent on our own searches. */
    static final Fallback USUAL = new Fallback(100_000, 8);
  }

  // Shares of time.

  /** The unit of the shares. It goes to the stages that most often settle a solve. */
  static final double FULL_SHARE = 1;

  /** For a stage that settles some solves. */
  static final double HALF_SHARE = 0.5;

  /** For a stage that seldom gains anything after its first turns. */
  static final double SMALL_SHARE = 0.25;

  /** On a wide network a proof is unlikely, so the search gets more than all the rest. */
  private static final double WIDE_SEARCH_SHARE = 3;

  /** Beyond a small network the last resort waits this long for each cell: 30 s for 10×10. */
  private static final double LAST_RESORT_SECONDS_PER_CELL = 0.3;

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

  /** Starts the clock. */
  Schedule(int cells, SolveOptions options, Fallback fallback) {
    this.cells = cells;
    this.options = options;
    this.fallback = fallback;
  }

  /**
   * Whether two stages run at once. A small network keeps to its rotation, and a very large one
   * needs all threads for its search.
   */
  static boolean runsSideBySide(Network network, SolveOptions options) {
    return options.threads() > 1 && network.size() > SMALL_CELLS && !Searches.isLarge(network);
  }

  boolean isSmall() {
    return cells <= SMALL_CELLS;
  }

  boolean solvesSpectrumLp() {
    return cells <= SPECTRUM_LP_CELLS;
  }

  private boolean isWide() {
    return cells > WIDE_CELLS;
  }

  boolean solvesLp() {
    return cells <= LP_CELLS;
  }

  /** Windows are a quick start, so they keep to a quarter of the cells. */
  int maxWindowCells() {
    return Math.min(MAX_WINDOW_CELLS, cells / 4);
  }

  double searchShare() {
    return isWide() ? WIDE_SEARCH_SHARE : SMALL_SHARE;
  }

  double diveShare() {
    return isWide() ? HALF_SHARE : FULL_SHARE;
  }

  /** Whether the last resort may run. Only a small network has rounds. */
  boolean isTimeForLastResort(int round) {
    return isSmall()
        ? round >= fallback.lastResortRound()
        : clock.seconds() > LAST_RESORT_SECONDS_PER_CELL * cells;
  }

  static long effortOf(int round) {
    return 1L << Math.min(round, MAX_DOUBLINGS);
  }

  /** Beyond a small network, only the time ends the search's turn. */
  long searchIterations(long effort, int channels) {
    return isSmall()
        ? SEARCH_ITERATIONS * effort / Math.max(1, channels / CHANNELS_PER_SHARE)
        : Long.MAX_VALUE;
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

  /** The windows of one size may take a quarter of the time spent, and of the time left. */
  Deadline forWindows() {
    Deadline deadline = options.deadline();
    return deadline.atMost(
        Math.min(
            Math.max(MIN_BOUND_SECONDS, clock.seconds() / 4), deadline.remainingSeconds() / 4));
  }

  Deadline forSpectrumWindows() {
    return options.deadline().atMost(SPECTRUM_WINDOW_SHARE * options.deadline().remainingSeconds());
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
