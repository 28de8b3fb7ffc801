package dca.suite.regressions.targets;

import static dca.suite.common.inputs.PaperGrid.GRID;

import dca.io.AtomicFile;
import dca.io.JsonInstance;
import dca.network.Network;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.simulation.Simulation;
import dca.suite.common.inputs.HotSpotGrid;
import dca.suite.common.system.Processes;
import dca.suite.common.system.Redaction;
import dca.suite.common.text.Text;
import dca.suite.regressions.targets.Targets.Measured;
import dca.suite.regressions.targets.Targets.Target;
import dca.time.Deadline;
import dca.time.Stopwatch;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * The heuristic's targets that JMH cannot measure. The targets that limit memory or include
 * start-up run {@code dca solve} in a JVM of their own.
 */
final class HeuristicTargets {
  private static final int[] GROWTH_SIDES = {7, 32, 100, 316};
  private static final int ROUNDS = 3;
  private static final double SECONDS_PER_TURN = 5;

  /**
   * A grid with a fifth of its cells at demand 5, and then every demand multiplied by {@code
   * scale}.
   */
  private record Load(int side, int scale) {}

  private HeuristicTargets() {}

  static List<Target> all(String launcher) {
    return List.of(
        new Target("heuristic-simulation", "810,000 plans in 15 s", HeuristicTargets::simulation),
        new Target(
            "heuristic-7x7", "whole process in 0.6 s", () -> process(launcher, 7, 256, 5, 0.6)),
        new Target(
            "heuristic-100x100",
            "whole process in 2 s, 256 MB heap",
            () -> process(launcher, 100, 256, 3, 2)),
        new Target(
            "heuristic-316x316",
            "finishes in a 1 GB heap",
            () -> process(launcher, 316, 1024, 1, Double.POSITIVE_INFINITY)),
        new Target(
            "heuristic-growth",
            "ns per unit of demand and cell: no more at 316x316 than on any smaller grid",
            HeuristicTargets::growth),
        new Target(
            "heuristic-demand",
            "ten times every cell's demand in at most 12 times the time",
            HeuristicTargets::tenfoldDemand));
  }

  private static Measured growth() {
    double[] means =
        nanosPerUnitAndCell(
            Arrays.stream(GROWTH_SIDES).mapToObj(side -> new Load(side, 1)).toList());
    return new Measured(
        IntStream.range(0, means.length)
            .mapToObj(size -> Text.format("%1$dx%1$d %2$.2f", GROWTH_SIDES[size], means[size]))
            .collect(Collectors.joining(", ")),
        means[means.length - 1] <= StatUtils.min(means));
  }

  private static Measured tenfoldDemand() {
    double[] means =
        nanosPerUnitAndCell(
            List.of(new Load(7, 1), new Load(7, 10), new Load(32, 1), new Load(32, 10)));
    double small = 10 * means[1] / means[0];
    double large = 10 * means[3] / means[2];
    return new Measured(
        Text.format("7x7 %.1f times, 32x32 %.1f times", small, large),
        Math.max(small, large) <= 12);
  }

  /** The loads take turns, so that the machine's drift falls on all of them. */
  private static double[] nanosPerUnitAndCell(List<Load> loads) {
    double[] means = new double[loads.size()];
    for (int round = 0; round < ROUNDS; round++) {
      for (int load = 0; load < means.length; load++) {
        means[load] += nanosPerUnitAndCell(loads.get(load)) / ROUNDS;
      }
    }
    return means;
  }

  private static double nanosPerUnitAndCell(Load load) {
    HotSpotGrid grid = new HotSpotGrid(load.side(), 5);
    Network network = grid.network();
    TunedHeuristic heuristic = new TunedHeuristic(network, Policy.MEDIAN);
    List<int[]> demands =
        grid.manyDemands().stream()
            .map(demand -> IntStream.of(demand.toArray()).map(n -> n * load.scale()).toArray())
            .toList();
    long unitsInRound = demands.stream().flatMapToInt(IntStream::of).sum();
    long units = 0;
    Deadline window = Deadline.after(SECONDS_PER_TURN);
    while (!window.expired()) {
      demands.forEach(demand -> heuristic.assign(demand, (holders, count) -> {}));
      units += unitsInRound;
    }
    return 1e9 * window.elapsedSeconds() / units / network.size();
  }

  private static Measured simulation() {
    Stopwatch clock = new Stopwatch();
    for (Layout layout : PaperLayouts.first(9)) {
      for (Policy policy : Policy.values()) {
        Simulation.ofLayout(GRID, layout, 30_000, PaperLayouts.SEED)
            .policy(policy)
            .onePass(() -> {});
      }
    }
    return new Measured(Text.format("%.1f s", clock.seconds()), clock.seconds() <= 15);
  }

  /**
   * The median time of a whole {@code dca solve}: reading a layout, planning demand 5, checking and
   * printing.
   */
  private static Measured process(
      String launcher, int side, int megabytes, int repeats, double limit) {
    Layout layout = Layout.bernoulli(side, side, PaperLayouts.VARIABLE_SHARE, new Random(1));
    String heap = "JAVA_OPTS=-Xmx" + megabytes + "m";
    List<String> command =
        List.of(
            "env", heap, launcher, "solve", "grid.json", "--step", "4", "--method", "heuristic");
    return Processes.inScratchFolder(
        folder -> {
          AtomicFile.write(
              folder.resolve("grid.json"), JsonInstance.write("grid", "", layout, 5, false));
          double[] seconds = new double[repeats];
          for (int repeat = 0; repeat < repeats; repeat++) {
            Stopwatch clock = new Stopwatch();
            Processes.Exit outcome = Processes.run(folder, command);
            if (outcome.exitCode() != 0) {
              return new Measured(Redaction.text(outcome.tail()), false);
            }
            seconds[repeat] = clock.seconds();
          }
          double median = StatUtils.percentile(seconds, 50);
          return new Measured(Text.format("%.2f s", median), median <= limit);
        });
  }
}
