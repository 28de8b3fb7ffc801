package dca.dynamic.internal;

import dca.demand.Demand;
import dca.demand.Layout;
import dca.heuristic.Policy;
import dca.network.Network;
import dca.simulation.BlockingCurve;
import dca.simulation.BlockingSimulation;
import dca.simulation.CellTraffic;
import dca.simulation.Traffic;
import dca.simulation.internal.Arrivals;
import dca.simulation.internal.Runs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Markov traffic, in steps. Blocking is unserved demand over demand, so a blocked call
 * waits, and counts at each step at which it has no channel.
 */
public final class StepOffer implements Offer {
  /** Enough to rank a static plan's channels down to a worth of a thousandth. */
  private static final int SAMPLE = 100_000;

  private final BlockingSimulation simulation;
  private final Demand constant;
  private final BitSet variable = new BitSet();
  private final Traffic traffic;
  private final int steps;
  private final long seed;

  private double @Nullable [] shares;

  /** So many steps in all of what a {@link BlockingSimulation} of these arguments meets. */
  public StepOffer(
      Network network,
      Demand constant,
      int[] variableCells,
      Traffic traffic,
      int steps,
      long seed) {
    this.constant = constant;
    this.traffic = traffic;
    this.steps = steps;
    this.seed = seed;
    simulation = new BlockingSimulation(network, constant, variableCells, traffic);
    Arrays.stream(variableCells).forEach(variable::set);
  }

  /** For each number, how often a variable cell's demand passes it. Only a static plan asks. */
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
  public static StepOffer of(Network network, Layout layout, int steps, long seed) {
    int[] variable = layout.variableCells().stream().mapToInt(Integer::intValue).toArray();
    return new StepOffer(network, layout.demand(1), variable, Traffic.PAPER, steps, seed);
  }

  /** The paper's one-pass simulation of this demand. */
  public BlockingCurve underHeuristic(Policy policy) {
    return simulation.run(policy, steps, seed, () -> {});
  }

  /** The paper's simulation of the same demand. */
  public BlockingSimulation simulation() {
    return simulation;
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

  @Override
  public double[] worth(int cell, int channels) {
    double[] worth = new double[channels];
    Arrays.setAll(
        worth, held -> variable.get(cell) ? exceeding(held) : held < constant.at(cell) ? 1 : 0);
    return worth;
  }

  /** A demand too rare for the sample is still worth something, while it is possible. */
  private double exceeding(int demand) {
    int most = Math.max(traffic.onCalls(), traffic.offCalls()) * traffic.maxHold();
    double[] sampled = shares();
    return demand < sampled.length ? sampled[demand] : demand < most ? 0.5 / SAMPLE : 0;
  }

  @Override
  public double meanDemand(int cell) {
    return variable.get(cell) ? traffic.meanDemand() : constant.at(cell);
  }
}
