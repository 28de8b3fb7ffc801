package dca.method.exact.covering;

import dca.demand.Demand;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Decides how {@link LocalPricing} looks for patterns between two solves of an LP: by which prices,
 * with how many walks of what length, and when it may give up. Walks start short, and grow as
 * improving patterns become scarce.
 */
final class PricingRounds {
  /** An LP solver lets a pattern's price pass 1 by this much. */
  private static final double TOLERANCE = 1e-6;

  /**
   * The duals swing from round to round. So the walks go first by a running mean of them, in which
   * the past has this share (Neame's form of Wentges' smoothing).
   */
  private static final double SMOOTHING = 0.8;

  /** A round has a walk for every this many cells. More would find patterns that are much alike. */
  private static final int CELLS_PER_WALK = 8;

  /** With fewer, a small LP would spend most of its time on starting each solve. */
  private static final int LEAST_WALKS = 16;

  /** A round is <i>fruitful</i> if more than one walk in this many finds a pattern worth having. */
  private static final int WALKS_PER_FRUIT = 6;

  /** The moves of a walk at first. They double after each round that is not fruitful. */
  private static final int FIRST_MOVES = 20;

  /** Where exact pricing is cheap and must come anyway, walks are no longer than this. */
  private static final int CHEAP_MOVES = 40;

  /**
   * Elsewhere the longest walk has one move for each priced cell at first. That grows, up to this
   * many, when exact pricing finds what the walks missed.
   */
  private static final int MAX_MOVES_PER_CELL = 16;

  private final LocalPricing pricing;
  private final Predicate<ReusePattern> pool;
  private final SplittableRandom random;
  private final double[] meanDuals;
  private int movesPerCell = 1;
  private int moves = FIRST_MOVES;

  /**
   * One round's terms.
   *
   * @param required the demand for which the LP was solved
   * @param duals its duals
   * @param starts the patterns from which to walk
   * @param worthwhileGain a pattern counts as fruit if its duals add up to more than 1 plus this
   */
  record Round(Demand required, double[] duals, List<ReusePattern> starts, double worthwhileGain) {}

  /**
   * Prepares rounds.
   *
   * @param firstDuals a guess at the duals; this class changes the array
   * @param pool takes a pattern, and says whether it was new
   */
  PricingRounds(
      LocalPricing pricing,
      double[] firstDuals,
      Predicate<ReusePattern> pool,
      SplittableRandom random) {
    this.pricing = pricing;
    meanDuals = firstDuals;
    this.pool = pool;
    this.random = random;
  }

  /** The running mean of the duals. Nobody may change it. */
  double[] meanDuals() {
    return meanDuals;
  }

  /** Goes back to short walks, as suits a new demand. */
  void startOver() {
    moves = FIRST_MOVES;
  }

  /** Allows longer walks, since exact pricing has found what they missed. */
  void tryHarder() {
    movesPerCell = Math.min(4 * movesPerCell, MAX_MOVES_PER_CELL);
  }

  /** Adds improving patterns to the pool, and says whether another round is worth its time. */
  boolean run(Round round, Deadline deadline) {
    double[] duals = round.duals();
    Arrays.setAll(
        meanDuals,
        cell ->
            round.required().at(cell) == 0
                ? 0
                : SMOOTHING * meanDuals[cell] + (1 - SMOOTHING) * duals[cell]);
    int walks = Math.max(LEAST_WALKS, round.required().activeCells().length / CELLS_PER_WALK);
    int fruit = walk(walks, meanDuals, round, deadline);
    if (WALKS_PER_FRUIT * fruit <= walks) {
      fruit += walk(walks, duals, round, deadline);
    }
    int priced = (int) Arrays.stream(duals).filter(dual -> dual > 0).count();
    int mostMoves =
        priced <= Prices.CHEAP_CELLS && round.worthwhileGain() == 0
            ? CHEAP_MOVES
            : movesPerCell * priced;
    if (moves >= mostMoves) {
      return fruit > 0;
    }
    if (WALKS_PER_FRUIT * fruit <= walks) {
      moves = Math.min(2 * moves, mostMoves);
    }
    return true;
  }

  /** Walks by some prices, adds what improves the LP, and returns the fruit. */
  private int walk(int walks, double[] prices, Round round, Deadline deadline) {
    pricing.weighBy(Prices.fine(prices).weights());
    List<ReusePattern> starts = round.starts();
    int[] active = round.required().activeCells();
    int fruit = 0;
    for (int walk = 0; walk < walks && !deadline.expired(); walk++) {
      int[] found = pricing.walk(starts.get(random.nextInt(starts.size())).cells(), moves);
      double price = 0;
      for (int cell : found) {
        price += round.duals()[cell];
      }
      if (price > 1 + TOLERANCE
          && pool.test(pricing.completed(found, active))
          && price > 1 + round.worthwhileGain()) {
        fruit++;
      }
    }
    return fruit;
  }
}
