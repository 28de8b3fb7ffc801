package dca.covering.internal;

import dca.network.Network;
import dca.pattern.Channel;
import dca.plan.internal.ReusePattern;
import dca.search.internal.Ejection;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Looks harder than {@link GreedyPricing} for patterns that would improve the covering LP, to spare
 * calls of the exact pricing where those take seconds.
 *
 * <p>It walks from a pattern that the LP uses. A move puts a random cell in, and takes out the
 * cheapest holders in its way. One that loses weight is made with a chance that falls with the
 * loss, as in simulated annealing. Finding no pattern proves nothing. A move costs about the
 * pattern's size.
 */
record AnnealedPricing(Network network, SplittableRandom random) {
  /** With {@link #MOVES_PER_CELL}, all walks together take some hundredths of a second. */
  private static final int WALKS = 40;

  private static final int MOVES_PER_CELL = 200;

  /** The mean loss that a move may make, as a share of the mean weight of a pattern's cell. */
  private static final double TEMPERATURE = 0.15;

  /** The patterns after which the LP is solved again, since its prices are then stale. */
  private static final int ENOUGH_PATTERNS = 8;

  List<ReusePattern> find(Prices prices, List<ColumnGeneration.Use> starts, Deadline deadline) {
    int[] support = prices.support();
    Ejection ejection = new Ejection(network, prices.weights());
    Set<ReusePattern> found = new LinkedHashSet<>();
    for (int walk = 0;
        walk < WALKS && found.size() < ENOUGH_PATTERNS && !starts.isEmpty() && !deadline.expired();
        walk++) {
      ReusePattern start = starts.get(random.nextInt(starts.size())).pattern();
      Channel channel =
          new Channel(
              network,
              Arrays.stream(start.cells()).filter(cell -> prices.weights()[cell] > 0).toArray());
      long weight = prices.weigh(start);
      double temperature = TEMPERATURE * (double) prices.unit() / Math.max(1, channel.size());
      for (int move = 0;
          move < MOVES_PER_CELL * support.length && found.size() < ENOUGH_PATTERNS;
          move++) {
        int cell = support[random.nextInt(support.length)];
        long gain = prices.weights()[cell];
        long loss =
            ejection.cost(channel, cell, gain + (long) (temperature * random.nextExponential()));
        if (loss != Ejection.TOO_DEAR) {
          ejection.apply(channel, ejected -> {});
          channel.add(cell);
          weight += gain - loss;
          if (weight > prices.breakEven()) {
            found.add(new ReusePattern(channel.pattern()));
          }
        }
      }
    }
    return List.copyOf(found);
  }
}
