package dca.dynamic.internal;

import dca.demand.Demand;
import dca.network.Network;
import dca.pattern.Channel;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.search.internal.Ejection;
import dca.search.internal.MostServed;
import dca.search.internal.Spectrum;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Gives each cell channels of its own, so as to carry as much of some traffic as it can.
 *
 * <p>A cell's next channel is worth the further calls that it would carry. The plan is first
 * annealed: a move puts a random cell on a random channel, and takes off the holders that lose
 * least by it. That settles who gets how much, but packs loosely. So {@link MostServed} then looks
 * for room for the most valuable further channel, again and again. The plan is valid, and not
 * proven best. It takes about a second.
 */
public final class StaticPlan {
  /** The search's steps for one more channel. */
  private static final long STEPS_A_CHANNEL = 3000;

  /** Searches × cells, since a search costs more on a large network: 200 on the paper's grid. */
  private static final int SEARCH_WORK = 10_000;

  /** The annealing's moves for each cell and channel, and in all. */
  private static final long MOVES_A_PAIR = 1000;

  private static final long MOST_MOVES = 5_000_000;

  /** In calls carried: from a loss that is easily made up, to one that no estimate would show. */
  private static final double HOT = 0.1;

  private static final double COLD = 0.001;

  /** Worth is in whole numbers, of this many parts of a call. */
  private static final double PARTS = 1e9;

  private final Network network;
  private final int channels;
  private final SplittableRandom random;

  /** By cell, and by the channels that it already holds. */
  private final long[][] worth;

  private StaticPlan(Network network, Offer offer, int channels, long seed) {
    this.network = network;
    this.channels = channels;
    random = new SplittableRandom(seed);
    worth = new long[network.size()][];
    Arrays.setAll(
        worth,
        cell ->
            Arrays.stream(offer.worth(cell, channels))
                .mapToLong(calls -> (long) Math.ceil(calls * PARTS))
                .takeWhile(parts -> parts > 0)
                .toArray());
  }

  /** The channels, from 1 to C, that each cell owns. */
  public static Plan of(Network network, Offer offer, int channels, long seed) {
    StaticPlan planner = new StaticPlan(network, offer, channels, seed);
    Plan plan = planner.pack(planner.anneal()).plan();
    return PlanChecker.require(network, Demand.uniform(network.size(), 0), plan);
  }

  private long worthOfNext(Spectrum spectrum, int cell) {
    return spectrum.held(cell) < worth[cell].length ? worth[cell][spectrum.held(cell)] : 0;
  }

  private Spectrum pack(Spectrum start) {
    Spectrum spectrum = start;
    long[] next = new long[worth.length];
    Arrays.setAll(next, cell -> worthOfNext(start, cell));
    PriorityQueue<Integer> cells =
        new PriorityQueue<>(Comparator.comparingLong(cell -> -next[cell]));
    IntStream.range(0, next.length).forEach(cells::add);
    int searches = SEARCH_WORK / next.length;
    while (!cells.isEmpty() && next[cells.element()] > 0) {
      int cell = cells.remove();
      int before = spectrum.held(cell);
      if (!spectrum.addToLowest(cell) && searches-- > 0) {
        spectrum = withOneMore(spectrum, cell).orElse(spectrum);
      }
      if (spectrum.held(cell) > before) {
        next[cell] = worthOfNext(spectrum, cell);
        cells.add(cell);
      }
    }
    return spectrum;
  }

  private Optional<Spectrum> withOneMore(Spectrum spectrum, int cell) {
    Spectrum copy = Spectrum.of(network, channels, spectrum.plan());
    int[] wanted = IntStream.range(0, worth.length).map(spectrum::held).toArray();
    wanted[cell]++;
    return MostServed.improve(copy, Demand.of(wanted), STEPS_A_CHANNEL, 0, random, Deadline.never())
            == 0
        ? Optional.of(copy)
        : Optional.empty();
  }

  private Spectrum anneal() {
    Spectrum spectrum = new Spectrum(network, channels);
    long[] prices = new long[worth.length];
    Ejection ejection = new Ejection(network, prices);
    long moves = Math.min(MOST_MOVES, MOVES_A_PAIR * worth.length * channels);
    double cooling = Math.pow(COLD / HOT, 1.0 / (double) moves);
    double temperature = HOT * PARTS;
    for (long move = 0; move < moves; move++, temperature *= cooling) {
      int cell = random.nextInt(worth.length);
      int index = random.nextInt(channels);
      long gain = worthOfNext(spectrum, cell);
      Channel channel = spectrum.channel(index);
      for (int place = 0; place < channel.size(); place++) {
        int holder = channel.holder(place);
        prices[holder] = worth[holder][spectrum.held(holder) - 1];
      }
      long allowance = gain + (long) (temperature * random.nextExponential());
      if (gain > 0 && ejection.cost(channel, cell, allowance) != Ejection.TOO_DEAR) {
        Arrays.stream(ejection.chosen(channel)).forEach(holder -> spectrum.change(holder, index));
        spectrum.change(cell, index);
        spectrum.settle();
      }
    }
    return spectrum;
  }
}
