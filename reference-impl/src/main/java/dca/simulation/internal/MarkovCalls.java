package dca.simulation.internal;

import dca.demand.Demand;
import dca.paper.BlockingSimulation;
import dca.paper.Heuristic;
import dca.paper.Layout;
import dca.paper.MarkovCell;
import dca.paper.MarkovDemand;
import dca.simulation.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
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
  private final int[] variableCells;
  private final MarkovDemand traffic;
  private final int steps;
  private final long seed;

  private double @Nullable [] shares;

  /**
   * The calls behind the demand of a {@link BlockingSimulation}, for {@code steps} steps over all
   * runs.
   */
  public MarkovCalls(
      Demand constant, int[] variableCells, MarkovDemand traffic, int steps, long seed) {
    Runs.requireEnough(steps, "steps");
    this.constant = constant;
    this.variableCells = variableCells;
    this.traffic = traffic;
    this.steps = steps;
    this.seed = seed;
    simulation = new BlockingSimulation(constant, variableCells, traffic);
    Arrays.stream(variableCells).forEach(variable::set);
  }

  /**
   * At index d, the share of steps at which a variable cell's demand exceeds d. Sampled on first
   * use, since only a static plan needs it.
   */
  private synchronized double[] shares() {
    if (shares == null) {
      // A stream that no run uses, so that a static plan cannot know the demand that it will meet.
      MarkovCell cell = new MarkovCell(traffic, Runs.random(seed, Runs.COUNT));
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
  public static MarkovCalls of(Layout layout, int steps, long seed) {
    return new MarkovCalls(layout.demand(1), layout.variable(), MarkovDemand.PAPER, steps, seed);
  }

  /** A heuristic's blocking, from one channel to all that the busiest step needed. */
  public List<Estimate> onePass(IntFunction<Heuristic> heuristics, Runnable afterRun) {
    List<long[]> runs =
        IntStream.range(0, Runs.COUNT)
            .parallel()
            .mapToObj(
                run -> {
                  long[] unserved =
                      simulation.unserved(
                          heuristics.apply(run), Runs.share(steps, run), Runs.random(seed, run));
                  afterRun.run();
                  return unserved;
                })
            .toList();
    IntFunction<long[]> unservedOn =
        channels ->
            runs.stream().mapToLong(run -> channels < run.length ? run[channels] : 0).toArray();
    return IntStream.range(1, runs.stream().mapToInt(run -> run.length).max().orElseThrow())
        .mapToObj(channels -> Estimate.of(unservedOn.apply(channels), unservedOn.apply(0), burst()))
        .toList();
  }

  /** C_avg, given the channels that a demand takes. */
  public double averageChannels(ToIntFunction<Demand> channels) {
    return traffic.atMeanDemand(units -> channels.applyAsInt(Demand.of(withVariable(units))));
  }

  private int[] withVariable(int units) {
    int[] demand = constant.toArray();
    Arrays.stream(variableCells).forEach(cell -> demand[cell] = units);
    return demand;
  }

  /** The demand at each step of a run. */
  public Stream<int[]> demands(int run) {
    return Stream.generate(simulation.demands(Runs.random(seed, run)))
        .limit(Runs.share(steps, run))
        .map(int[]::clone);
  }

  @Override
  public Iterator<Arrivals> run(int run) {
    MarkovCell[] cells = simulation.cells(Runs.random(seed, run));
    return IntStream.range(0, Runs.share(steps, run))
        .mapToObj(step -> arrivals(cells, step))
        .iterator();
  }

  /** The first step has all calls that are in progress, those of the constant cells too. */
  private Arrivals arrivals(MarkovCell[] cells, int step) {
    List<Arrivals.Call> calls = new ArrayList<>();
    for (int k = 0; k < cells.length; k++) {
      int cell = variableCells[k];
      IntConsumer arrive = hold -> calls.add(new Arrivals.Call(cell, (double) step + hold));
      if (step == 0) {
        cells[k].next();
        cells[k].inProgress(arrive);
      } else {
        cells[k].next(arrive);
      }
    }
    int[] steady = step == 0 ? withVariable(0) : new int[0];
    for (int cell = 0; cell < steady.length; cell++) {
      calls.addAll(
          Collections.nCopies(steady[cell], new Arrivals.Call(cell, Double.POSITIVE_INFINITY)));
    }
    return new Arrivals(step, calls);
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

  /**
   * An overload lasts as long as its calls and the state of its cells, and is about the square root
   * of a cell's demand deep.
   */
  @Override
  public double burst() {
    double length = traffic.meanHold() + 1 / (traffic.offToOn() + traffic.onToOff());
    return length * Math.sqrt(Math.max(1, traffic.meanDemand()));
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
