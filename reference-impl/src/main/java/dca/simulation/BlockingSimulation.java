package dca.simulation;

import dca.demand.Demand;
import dca.demand.Layout;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.network.Network;
import dca.plan.PlanChecker;
import dca.simulation.internal.Arrivals;
import dca.simulation.internal.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The engine behind {@link Simulation#onePass(Runnable)}. It plans each step of random demand with
 * the heuristic, and counts the demand that C channels would leave unserved.
 *
 * <p>The heuristic fills channel after channel and never looks ahead, so its plan under a cap of C
 * is the first C channels of its uncapped plan. One pass therefore serves every C. The steps are
 * split into independent runs, each with its own stream of the seed, so the result is the same on
 * any number of threads and every policy meets the same demand.
 */
@API(status = API.Status.INTERNAL)
public final class BlockingSimulation {
  /** The number of independent runs, and so the fewest steps. */
  public static final int RUNS = Runs.COUNT;

  private final Network network;
  private final Demand constant;
  private final int[] variableCells;
  private final Traffic traffic;

  /** The variable cells follow the traffic; the others keep their constant demand. */
  public BlockingSimulation(
      Network network, Demand constant, int[] variableCells, Traffic traffic) {
    this.network = network;
    this.constant = constant;
    this.variableCells = variableCells.clone();
    this.traffic = traffic;
  }

  /** A layout's simulation, with one channel for each constant cell. */
  public static BlockingSimulation of(Network network, Layout layout, Traffic traffic) {
    return new BlockingSimulation(
        network,
        layout.demand(1),
        layout.variableCells().stream().mapToInt(Integer::intValue).toArray(),
        traffic);
  }

  /** Simulates on the common fork-join pool, and calls {@code progress} after each run. */
  public BlockingCurve run(Policy policy, int steps, long seed, Runnable progress) {
    return runWith(() -> new Heuristic(network, policy)::assign, steps, seed, progress);
  }

  /**
   * {@link #run} for any other heuristic that fills channel after channel.
   *
   * @param heuristics makes one for each run. It takes the demand, and reports each channel.
   */
  public BlockingCurve runWith(
      Supplier<BiConsumer<int[], Heuristic.Listener>> heuristics,
      int steps,
      long seed,
      Runnable progress) {
    Runs.requireEnough(steps, "steps");
    return new BlockingCurve(
        IntStream.range(0, RUNS)
            .parallel()
            .mapToObj(
                run -> {
                  long[] served =
                      served(heuristics.get(), demands(seed, run), Runs.share(steps, run));
                  progress.run();
                  return served;
                })
            .toList(),
        burst());
  }

  /**
   * The unserved calls in one burst of blocking, on the generous side. An overload lasts as long as
   * its calls and the state of its cells, and is about the square root of a cell's demand deep.
   */
  public double burst() {
    double steps = traffic.meanHold() + 1 / (traffic.offToOn() + traffic.onToOff());
    return steps * Math.sqrt(Math.max(1, traffic.meanDemand()));
  }

  /** The demand of one run, step after step. Each call overwrites the array of the last. */
  public Supplier<int[]> demands(long seed, int run) {
    CellTraffic[] cells = cells(seed, run);
    int[] demand = constant.toArray();
    return () -> {
      for (int k = 0; k < cells.length; k++) {
        demand[variableCells[k]] = cells[k].next();
      }
      return demand;
    };
  }

  /**
   * The calls behind {@link #demands}, step after step. The first step has all that are in
   * progress.
   */
  public Supplier<Arrivals> calls(long seed, int run) {
    CellTraffic[] cells = cells(seed, run);
    PrimitiveIterator.OfInt steps = IntStream.iterate(0, step -> step + 1).iterator();
    return () -> {
      int step = steps.nextInt();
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
      if (step == 0) {
        int[] steady = constant.toArray();
        Arrays.stream(variableCells).forEach(cell -> steady[cell] = 0);
        for (int cell = 0; cell < steady.length; cell++) {
          calls.addAll(
              Collections.nCopies(steady[cell], new Arrivals.Call(cell, Double.POSITIVE_INFINITY)));
        }
      }
      return new Arrivals(step, calls);
    };
  }

  private CellTraffic[] cells(long seed, int run) {
    SplittableRandom random = Runs.random(seed, run);
    return Stream.generate(() -> new CellTraffic(traffic, random))
        .limit(variableCells.length)
        .toArray(CellTraffic[]::new);
  }

  private static long[] served(
      BiConsumer<int[], Heuristic.Listener> heuristic, Supplier<int[]> demands, int steps) {
    Tally tally = new Tally();
    for (int step = 0; step < steps; step++) {
      tally.channel = 0;
      heuristic.accept(demands.get(), tally);
    }
    return tally.served;
  }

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

  /**
   * C_avg: the heuristic's channels when every variable cell is at the mean demand. Demand is
   * whole, so this interpolates between the whole numbers on either side: at 5.08, between 5 and 6.
   */
  public double channelsAtMeanDemand(Policy policy) {
    return atMeanDemand(traffic, units -> channelsAt(policy, units));
  }

  /**
   * Interpolates at the traffic's mean demand, as {@link #channelsAtMeanDemand} does.
   *
   * @param channels the channels needed when each variable cell has a given whole demand
   */
  public static double atMeanDemand(Traffic traffic, IntUnaryOperator channels) {
    int below = (int) traffic.meanDemand();
    double share = traffic.meanDemand() - below;
    return (1 - share) * channels.applyAsInt(below) + share * channels.applyAsInt(below + 1);
  }

  private int channelsAt(Policy policy, int variableDemand) {
    int[] units = constant.toArray();
    for (int cell : variableCells) {
      units[cell] = variableDemand;
    }
    Demand demand = Demand.of(units);
    return PlanChecker.require(network, demand, new Heuristic(network, policy).plan(demand))
        .channels();
  }
}
