package dca.covering.internal;

import dca.network.Network;
import dca.pattern.Channel;
import dca.plan.internal.ReusePattern;
import dca.search.internal.Shuffle;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Looks quickly for patterns that would improve the covering LP.
 *
 * <p>It takes a pattern that the LP uses, forces a random cell in, keeps what still fits, and fills
 * up by falling price. Every pattern found satisfies Eq. 3; finding none proves nothing. This is a
 * plain ruin-and-recreate search, in which a rebuild costs O(cells × pattern size).
 */
record GreedyPricing(Network network, SplittableRandom random) {
  /** The starts tried before the far dearer exact pricing is asked. */
  private static final int ATTEMPTS = 48;

  /** The rebuilds of one start: about as many as a pattern has cells, so that each may change. */
  private static final int REBUILDS = 12;

  /** More patterns from one set of prices would be much alike, and only swell the LP. */
  private static final int MAX_COLUMNS = 16;

  /** A few orders of filling up give variety, and spare a sort at each rebuild. */
  private static final int ORDERS = 6;

  /** Improving patterns near those that the LP uses now. Finding none proves nothing. */
  List<ReusePattern> find(Prices prices, List<ReusePattern> starts, Deadline deadline) {
    int[] support = prices.support();
    List<int[]> orders = Stream.generate(() -> noisyOrder(support, prices)).limit(ORDERS).toList();
    List<ReusePattern> found = new ArrayList<>();
    for (int attempt = 0;
        attempt < ATTEMPTS
            && found.size() < MAX_COLUMNS
            && support.length > 0
            && !deadline.expired();
        attempt++) {
      int[] start =
          starts.isEmpty() ? new int[0] : starts.get(random.nextInt(starts.size())).cells();
      ReusePattern best =
          new ReusePattern(
              Arrays.stream(start).filter(cell -> prices.weights()[cell] > 0).toArray());
      for (int rebuild = 0; rebuild < REBUILDS; rebuild++) {
        ReusePattern other =
            rebuiltAround(
                support[random.nextInt(support.length)],
                best,
                orders.get(random.nextInt(orders.size())));
        if (prices.weigh(other) >= prices.weigh(best)) {
          best = other;
        }
      }
      if (prices.weigh(best) > prices.breakEven()) {
        found.add(best);
      }
    }
    return found;
  }

  /** Starts from one cell, takes back what still fits of the pattern, and fills up greedily. */
  private ReusePattern rebuiltAround(int cell, ReusePattern pattern, int[] order) {
    return new ReusePattern(
        new Channel(network, cell)
            .fillFrom(Shuffle.of(pattern.cells(), random))
            .fillFrom(order)
            .pattern());
  }

  private int[] noisyOrder(int[] cells, Prices prices) {
    double[] key = new double[network.size()];
    for (int cell : cells) {
      key[cell] = -(double) prices.weights()[cell] * (1 + random.nextDouble());
    }
    return Arrays.stream(cells)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> key[cell]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The pattern with as many of the cells added as fit, in random order. */
  ReusePattern completed(ReusePattern pattern, int[] cells) {
    return new ReusePattern(
        new Channel(network, pattern.cells()).fillFrom(Shuffle.of(cells, random)).pattern());
  }
}
