package dca.paper;

import dca.demand.Demand;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The experiment of Section 4.2.2. It plans each step of random demand with a heuristic, and counts
 * the demand that C channels would leave unserved.
 *
 * <p>A {@link Heuristic} never looks ahead, so its plan under a cap of C is the first C channels of
 * its uncapped plan. One pass therefore serves every C. {@link dca.simulation.Simulation} repeats
 * it for confidence intervals.
 */
public final class BlockingSimulation {
  private final Demand constant;
  private final int[] variableCells;
  private final MarkovDemand traffic;

  /** The variable cells follow the traffic; the others keep their constant demand. */
  public BlockingSimulation(Demand constant, int[] variableCells, MarkovDemand traffic) {
    this.constant = constant;
    this.variableCells = variableCells.clone();
    this.traffic = traffic;
  }

  /** The paper's traffic on a layout. */
  public static BlockingSimulation of(Layout layout) {
    return new BlockingSimulation(layout.demand(1), layout.variable(), MarkovDemand.PAPER);
  }

  /** A chain for each variable cell, all drawing on the same random numbers. */
  public MarkovCell[] cells(SplittableRandom random) {
    return Stream.generate(() -> new MarkovCell(traffic, random))
        .limit(variableCells.length)
        .toArray(MarkovCell[]::new);
  }

  /** The demand, step after step. Each call overwrites the array of the last. */
  public Supplier<int[]> demands(SplittableRandom random) {
    MarkovCell[] cells = cells(random);
    int[] demand = constant.toArray();
    return () -> {
      for (int k = 0; k < cells.length; k++) {
        demand[variableCells[k]] = cells[k].next();
      }
      return demand;
    };
  }

  /**
   * At index C, the demand of all steps that C channels leave unserved. That is all of it at index
   * 0, and none at the last index.
   */
  public long[] unserved(Heuristic heuristic, int steps, SplittableRandom random) {
    Supplier<int[]> demands = demands(random);
    Tally tally = new Tally();
    for (int step = 0; step < steps; step++) {
      tally.channel = 0;
      heuristic.assign(demands.get(), tally);
    }
    long[] unserved = new long[tally.served.length + 1];
    for (int channel = tally.served.length - 1; channel >= 0; channel--) {
      unserved[channel] = unserved[channel + 1] + tally.served[channel];
    }
    return unserved;
  }

  /** Adds up the demand that each channel serves. */
  private static final class Tally implements Heuristic.Listener {
    private long[] served = new long[0];
    private int channel;

    @Override
    public void channel(int[] holders, int count) {
      if (channel == served.length) {
        served = Arrays.copyOf(served, channel + 1);
      }
      served[channel++] += count;
    }
  }
}
