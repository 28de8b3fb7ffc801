package dca.simulation.internal;

import dca.demand.Demand;
import dca.formulation.pattern.Channel;
import dca.method.search.Ejection;
import dca.method.search.MostServed;
import dca.method.search.Spectrum;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.PlanChecker;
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
 * least by it. That settles how many channels each cell gets, but packs loosely. So {@link
 * MostServed} then looks for room for the most valuable further channel, again and again. The plan
 * is valid, and not proven best. It takes about a second.
 */
final class StaticPlan {
  /** The steps that {@link MostServed} gets to find room for one more channel. */
  private static final long STEPS_PER_CHANNEL = 3000;

  /**
   * The number of searches is this divided by the cells, since a search costs more on a large
   * network. The paper's grid gets about 200.
   */
  private static final int SEARCH_WORK = 10_000;

  /**
   * The annealing's moves for each pair of a cell and a channel, up to {@link #MOST_MOVES} in all.
   */
  private static final long MOVES_PER_PAIR = 1000;

  private static final long MOST_MOVES = 5_000_000;

  /** The first temperature, in calls carried: a loss that is easily made up. */
  private static final double HOT = 0.1;

  /** The last temperature: a loss that no estimate of blocking would show. */
  private static final double COLD = 0.001;

  /** {@link Ejection} takes whole numbers, so worth is counted in small parts of a call. */
  private static final double PARTS_PER_CALL = 1e9;

  private final Network network;
  private final int channels;
  private final SplittableRandom random;

  /** The worth of a cell's next channel, by cell and by the number of channels that it holds. */
  private final long[][] worth;

  private StaticPlan(Network network, CallSource source, int channels, long seed) {
    this.network = network;
    this.channels = channels;
    random = new SplittableRandom(seed);
    worth = new long[network.size()][];
    Arrays.setAll(
        worth,
        cell ->
            Arrays.stream(source.marginalTraffic(cell, channels))
                .mapToLong(calls -> (long) Math.ceil(calls * PARTS_PER_CALL))
                .takeWhile(parts -> parts > 0)
                .toArray());
  }

  /** The channels, from 1 to C, that each cell owns. */
  static Plan of(Network network, CallSource source, int channels, long seed) {
    StaticPlan planner = new StaticPlan(network, source, channels, seed);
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
    return MostServed.improve(
                copy, Demand.of(wanted), STEPS_PER_CHANNEL, 0, random, Deadline.never())
            == 0
        ? Optional.of(copy)
        : Optional.empty();
  }

  private Spectrum anneal() {
    Spectrum spectrum = new Spectrum(network, channels);
    long[] prices = new long[worth.length];
    Ejection ejection = new Ejection(network, prices);
    long moves = Math.min(MOST_MOVES, MOVES_PER_PAIR * worth.length * channels);
    double cooling = Math.pow(COLD / HOT, 1.0 / (double) moves);
    double temperature = HOT * PARTS_PER_CALL;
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
