package dca.method.exact.covering;

import dca.formulation.pattern.PatternStack;
import dca.method.search.Shuffle;
import dca.network.Network;
import dca.network.internal.Order;
import dca.plan.internal.ReusePattern;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for heavy patterns by iterated local search, which is far quicker than exact pricing and
 * proves nothing.
 *
 * <p>A <i>walk</i> starts from a pattern that the LP uses. Each move starts a channel with a random
 * cell, takes back what still fits of the pattern, and fills up with the heaviest cells. A move
 * that loses a little weight is sometimes kept. Every pattern satisfies Eq. 3. A move costs about
 * the square of the pattern's size.
 */
final class LocalPricing {
  /**
   * The mean loss that a move may make, as a share of the weight of the cell that it forces in.
   * Weights fall steeply away from a hot spot, so no one temperature would suit all cells.
   */
  private static final double TEMPERATURE = 0.15;

  private final PatternStack stack;
  private final SplittableRandom random;
  private long[] weights;

  /** The cells of positive weight, heaviest first, and each cell's place among them. */
  private int[] order = {};

  private final int[] ranks;

  LocalPricing(Network network, SplittableRandom random) {
    stack = new PatternStack(network, IntStream.range(0, network.size()).toArray());
    this.random = random;
    weights = new long[network.size()];
    ranks = new int[network.size()];
  }

  /** Sets the weights for the walks to come. */
  void weighBy(long[] newWeights) {
    weights = newWeights;
    int[] weighted = IntStream.range(0, weights.length).filter(cell -> weights[cell] > 0).toArray();
    order = Order.falling(Shuffle.of(weighted, random), cell -> weights[cell]);
    Arrays.fill(ranks, order.length);
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
  }

  /** The heaviest pattern met in a walk of {@code moves} moves, in no order. */
  int[] walk(int[] start, int moves) {
    stack.clear();
    for (int cell : start) {
      if (weights[cell] > 0) {
        offer(cell);
      }
    }
    fillUp();
    int[] current = heaviestFirst();
    long currentWeight = stack.weigh(weights);
    int[] best = current;
    long bestWeight = currentWeight;
    for (int move = 0; move < moves && order.length > 0; move++) {
      int forced = order[random.nextInt(order.length)];
      stack.refill(forced, current);
      fillUp();
      long weight = stack.weigh(weights);
      double allowedLoss = TEMPERATURE * (double) weights[forced] * random.nextExponential();
      if (weight >= currentWeight - (long) allowedLoss) {
        current = heaviestFirst();
        currentWeight = weight;
        if (weight > bestWeight) {
          best = current;
          bestWeight = weight;
        }
      }
    }
    return best;
  }

  /** Offers the heaviest open cell, until none of positive weight is open. */
  private void fillUp() {
    while (true) {
      long[] open = stack.open();
      int heaviest = order.length;
      for (int word = 0; word < open.length; word++) {
        for (long bits = open[word]; bits != 0; bits &= bits - 1) {
          heaviest = Math.min(heaviest, ranks[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
        }
      }
      if (heaviest == order.length) {
        return;
      }
      stack.push(order[heaviest]);
    }
  }

  /** The cells with as many of {@code others} added as fit, in random order. */
  ReusePattern completed(int[] cells, int[] others) {
    stack.clear();
    offerAll(cells);
    offerAll(Shuffle.of(others, random));
    int[] pattern = stack.holders();
    Arrays.sort(pattern);
    return new ReusePattern(pattern);
  }

  private void offerAll(int[] cells) {
    for (int cell : cells) {
      offer(cell);
    }
  }

  private void offer(int cell) {
    if (stack.isOpen(cell)) {
      stack.push(cell);
    }
  }

  private int[] heaviestFirst() {
    int[] cells = stack.holders();
    Arrays.setAll(cells, k -> ranks[cells[k]]);
    Arrays.sort(cells);
    Arrays.setAll(cells, k -> order[cells[k]]);
    return cells;
  }
}
