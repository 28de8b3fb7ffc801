package dca.simulation.internal;

import dca.demand.Demand;
import dca.demand.Layout;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.network.Network;
import dca.simulation.BlockingCurve;
import dca.simulation.BlockingSimulation;
import dca.simulation.CellTraffic;
import dca.simulation.Traffic;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Markov traffic, in steps. Blocking is unserved demand over demand, so a blocked call
 * waits, and counts at each step at which it has no channel.
 */
public final class MarkovCalls implements CallSource {
  /** Steps sampled for a static plan: enough to rank channels that carry a thousandth of a call. */
  private static final int SAMPLE = 100_000;

  private final BlockingSimulation simulation;
  private final Demand constant;
  private final BitSet variable = new BitSet();
  private final Traffic traffic;
  private final int steps;
  private final long seed;

  private double @Nullable [] shares;

  /**
   * The calls behind the demand of a {@link BlockingSimulation}, for {@code steps} steps over all
   * runs.
   */
  public MarkovCalls(
      Network network,
      Demand constant,
      int[] variableCells,
      Traffic traffic,
      int steps,
      long seed) {
    Runs.requireEnough(steps, "steps");
    this.constant = constant;
    this.traffic = traffic;
    this.steps = steps;
    this.seed = seed;
    simulation = new BlockingSimulation(network, constant, variableCells, traffic);
    Arrays.stream(variableCells).forEach(variable::set);
  }

  /**
   * At index d, the share of steps at which a variable cell's demand exceeds d. Sampled on first
   * use, since only a static plan needs it.
   */
  private synchronized double[] shares() {
    if (shares == null) {
      // A stream that no run uses, so that a static plan cannot know the demand that it will meet.
      CellTraffic cell = new CellTraffic(traffic, Runs.random(seed, Runs.COUNT));
      int[] sample = IntStream.generate(cell::next).limit(SAMPLE).sorted().toArray();
      shares = new double[sample[SAMPLE - 1]];
      for (int demand = 0, below = 0; demand < shares.length; demand++) {
        while (sample[below] <= demand) {
          below++;
        }
        shares[demand] = 1 - (double) below / SAMPLE;
      }
    }
    return shares;
  }

  /** The paper's own traffic on a layout. */
  public static MarkovCalls of(Network network, Layout layout, int steps, long seed) {
    int[] variable = layout.variableCells().stream().mapToInt(Integer::intValue).toArray();
    return new MarkovCalls(network, layout.demand(1), variable, Traffic.PAPER, steps, seed);
  }

  /** The one-pass engine on the same demand. */
  public BlockingCurve onePass(
      Supplier<BiConsumer<int[], Heuristic.Listener>> heuristics, Runnable afterRun) {
    return simulation.runWith(heuristics, steps, seed, afterRun);
  }

  /** C_avg under a policy. */
  public double averageChannels(Policy policy) {
    return simulation.channelsAtMeanDemand(policy);
  }

  /** The demand at each step of a run. */
  Stream<int[]> demands(int run) {
    return Stream.generate(simulation.demands(seed, run))
        .limit(Runs.share(steps, run))
        .map(int[]::clone);
  }

  @Override
  public Iterator<Arrivals> run(int run) {
    return Stream.generate(simulation.calls(seed, run)).limit(Runs.share(steps, run)).iterator();
  }

  @Override
  public boolean callsWait() {
    return true;
  }

  @Override
  public double warmUp() {
    return 0;
  }

  /** A run starts by placing all calls at once. It must go on for as long again as those last. */
  @Override
  public long lengthToSettle() {
    return 2L * traffic.maxHold() * Runs.COUNT;
  }

  @Override
  public double[] marginalTraffic(int cell, int channels) {
    double[] added = new double[channels];
    Arrays.setAll(
        added, held -> variable.get(cell) ? exceeding(held) : held < constant.at(cell) ? 1 : 0);
    return added;
  }

  /**
   * The chance of exceeding a demand. What is possible but was never sampled counts as half a
   * sample.
   */
  private double exceeding(int demand) {
    int most = Math.max(traffic.onCalls(), traffic.offCalls()) * traffic.maxHold();
    double[] sampled = shares();
    return demand < sampled.length ? sampled[demand] : demand < most ? 0.5 / SAMPLE : 0;
  }

  @Override
  public double burst() {
    return simulation.burst();
  }

  @Override
  public double countedPerUnit() {
    return IntStream.range(0, constant.size()).mapToDouble(this::meanDemand).sum();
  }

  @Override
  public double meanDemand(int cell) {
    return variable.get(cell) ? traffic.meanDemand() : constant.at(cell);
  }
}
