package dca.suite.regression;

import static dca.suite.support.PaperGrid.GRID;

import dca.demand.Demand;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.io.AtomicFile;
import dca.io.JsonInstance;
import dca.network.Network;
import dca.simulation.BlockingSimulation;
import dca.simulation.Traffic;
import dca.suite.jmh.HotSpotGrid;
import dca.suite.regression.Target.Measured;
import dca.suite.support.Processes;
import dca.suite.support.Text;
import dca.time.Deadline;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * The heuristic's targets that JMH cannot measure. Those with a memory limit, or about start-up,
 * run {@code dca solve} in a JVM of their own.
 */
final class HeuristicTargets {
  private static final int[] GROWTH_SIDES = {7, 32, 100, 316};
  private static final int GROWTH_ROUNDS = 3;
  private static final double GROWTH_SECONDS = 5;

  private final String launcher;

  HeuristicTargets(String launcher) {
    this.launcher = launcher;
  }

  List<Target> all() {
    return List.of(
        new Target("heuristic-simulation", "810,000 plans in 15 s", HeuristicTargets::simulation),
        new Target("heuristic-7x7", "whole process in 0.6 s", () -> process(7, 256, 5, 0.6)),
        new Target(
            "heuristic-100x100",
            "whole process in 2 s, 256 MB heap",
            () -> process(100, 256, 3, 2)),
        new Target(
            "heuristic-316x316",
            "finishes in a 1 GB heap",
            () -> process(316, 1024, 1, Double.POSITIVE_INFINITY)),
        new Target(
            "heuristic-growth",
            "ns per unit of demand and cell: no more at 316x316 than on any smaller grid",
            HeuristicTargets::growth));
  }

  /** The sizes take turns, so that the machine's drift falls on all of them. */
  private static Measured growth() {
    double[] means = new double[GROWTH_SIDES.length];
    for (int round = 0; round < GROWTH_ROUNDS; round++) {
      for (int size = 0; size < means.length; size++) {
        means[size] += nanosPerUnitAndCell(new HotSpotGrid(GROWTH_SIDES[size], 5)) / GROWTH_ROUNDS;
      }
    }
    return new Measured(
        IntStream.range(0, means.length)
            .mapToObj(size -> Text.format("%1$dx%1$d %2$.2f", GROWTH_SIDES[size], means[size]))
            .collect(Collectors.joining(", ")),
        means[means.length - 1] <= StatUtils.min(means));
  }

  private static double nanosPerUnitAndCell(HotSpotGrid grid) {
    Network network = grid.network();
    Heuristic heuristic = new Heuristic(network, Policy.MEDIAN);
    List<Demand> demands = grid.manyDemands();
    long units = 0;
    Deadline clock = Deadline.after(GROWTH_SECONDS);
    while (!clock.expired()) {
      for (Demand demand : demands) {
        heuristic.assign(demand.toArray(), (holders, count) -> {});
        units += demand.total();
      }
    }
    return 1e9 * clock.elapsedSeconds() / units / network.size();
  }

  private static Measured simulation() {
    Deadline clock = Deadline.never();
    for (Layout layout : PaperLayouts.first(9)) {
      for (Policy policy : Policy.values()) {
        BlockingSimulation.of(GRID, layout, Traffic.PAPER)
            .run(policy, 30_000, PaperLayouts.SEED, () -> {});
      }
    }
    return new Measured(
        Text.format("%.1f s", clock.elapsedSeconds()), clock.elapsedSeconds() <= 15);
  }

  /**
   * The median time of a whole {@code dca solve}: reading a layout, planning demand 5, checking and
   * printing.
   */
  private Measured process(int side, int megabytes, int repeats, double limit) {
    Layout layout = Layout.bernoulli(side, side, PaperLayouts.VARIABLE_SHARE, new Random(1));
    return Processes.inScratchFolder(
        folder -> {
          AtomicFile.write(
              folder.resolve("grid.json"), JsonInstance.write("grid", "", layout, 5, false));
          double[] seconds = new double[repeats];
          for (int repeat = 0; repeat < repeats; repeat++) {
            Deadline clock = Deadline.never();
            Processes.Outcome outcome =
                Processes.run(
                    folder,
                    List.of(
                        "env",
                        "JAVA_OPTS=-Xmx" + megabytes + "m",
                        launcher,
                        "solve",
                        "grid.json",
                        "--step",
                        "4",
                        "--method",
                        "heuristic"));
            if (outcome.exitCode() != 0) {
              return new Measured(outcome.tail(), false);
            }
            seconds[repeat] = clock.elapsedSeconds();
          }
          double median = StatUtils.percentile(seconds, 50);
          return new Measured(Text.format("%.2f s", median), median <= limit);
        });
  }
}
