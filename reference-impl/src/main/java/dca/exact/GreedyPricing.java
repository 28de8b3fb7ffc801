package dca.exact;

import dca.network.Network;
import dca.pattern.Channel;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Looks quickly for patterns that would improve the LP, by rebuilding parts of good ones. */
final class GreedyPricing {
  private static final int REBUILDS = 12;
  private static final int MAX_COLUMNS = 16;

  private final Network network;
  private final SplittableRandom random;

  GreedyPricing(Network network, SplittableRandom random) {
    this.network = network;
    this.random = random;
  }

  /** Improving patterns near those that the LP uses now. Finding none proves nothing. */
  List<int[]> find(Prices prices, List<int[]> starts, int attempts, Deadline deadline) {
    int[] support = prices.support();
    List<int[]> orders = Stream.generate(() -> noisyOrder(support, prices)).limit(6).toList();
    List<int[]> found = new ArrayList<>();
    for (int attempt = 0;
        attempt < attempts
            && found.size() < MAX_COLUMNS
            && support.length > 0
            && !deadline.expired();
        attempt++) {
      int[] best =
          starts.isEmpty()
              ? new int[0]
              : Arrays.stream(starts.get(random.nextInt(starts.size())))
                  .filter(cell -> prices.weights()[cell] > 0)
                  .toArray();
      for (int rebuild = 0; rebuild < REBUILDS; rebuild++) {
        int[] other =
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
  private int[] rebuiltAround(int cell, int[] pattern, int[] order) {
    return new Channel(network, cell).fillFrom(shuffled(pattern)).fillFrom(order).pattern();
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
  int[] completed(int[] pattern, int[] cells) {
    return new Channel(network, pattern).fillFrom(shuffled(cells)).pattern();
  }

  private int[] shuffled(int[] cells) {
    int[] result = new int[cells.length];
    for (int k = 0; k < cells.length; k++) {
      int place = random.nextInt(k + 1);
      result[k] = result[place];
      result[place] = cells[k];
    }
    return result;
  }
}
