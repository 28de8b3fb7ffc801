package dca.suite.regressions.targets;

import static dca.suite.common.inputs.PaperGrid.GRID;

import dca.demand.Demand;
import dca.demand.PaperLayouts;
import dca.exact.ExactSolver;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.method.ChannelAssigner;
import dca.method.SearchAssigner;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.mip.highs.HighsBackend;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.CertificateChecker;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.suite.common.inputs.HotSpotGrid;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.system.Processes;
import dca.suite.common.text.Text;
import dca.suite.regressions.targets.Target.Measured;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The targets of the exact method and the search. */
final class SolverTargets {
  private static final Network STRICT_GRID = PaperGrid.at(Radio.B3);

  /** A solve, whose gap is its channels less its proven bound. */
  private record Run(int channels, int gap, double seconds) {}

  private final Backend backend = new HighsBackend();

  List<Target> all() {
    return List.of(
        new Target("exact-steps-b2", "90 steps proven in 15 s", () -> provenInAll(GRID)),
        new Target("exact-steps-b3", "90 steps proven in 15 s", () -> provenInAll(STRICT_GRID)),
        new Target("exact-uniform", "demand 1 and 10 at B2 and B3, certified", this::uniform),
        new Target(
            "exact-7x7-random",
            "each proven in 5 s; demands 0 to 60",
            () -> provenEach(GRID, randomDemands(0), 5)),
        new Target(
            "exact-7x7-level",
            "each proven in 5 s; demands 40 to 60",
            () -> provenEach(GRID, randomDemands(40), 5)),
        new Target(
            "exact-8x8",
            "each proven in 15 s",
            () ->
                provenEach(new HotSpotGrid(8, 5).network(), new HotSpotGrid(8, 5).demands(10), 15)),
        new Target(
            "exact-10x10", "ten seeds within one channel in 60 s, under 2 GB", this::withinOne),
        new Target("search-steps", "90 steps at 50 ms within 1% of the optimum", this::searchSteps),
        new Target(
            "search-20x20",
            "20% under the heuristic in 10 s",
            () -> searchLarge(new HotSpotGrid(20, 6))),
        new Target(
            "search-50x50",
            "20% under the heuristic in 10 s",
            () -> searchLarge(new HotSpotGrid(50, 6))));
  }

  private static List<Demand> steps() {
    return PaperGrid.growthSteps(PaperLayouts.first(9));
  }

  private static List<Demand> randomDemands(int least) {
    return IntStream.rangeClosed(1, 40)
        .mapToObj(seed -> Demand.of(new Random(seed).ints(GRID.size(), least, 61).toArray()))
        .toList();
  }

  private List<Run> exact(Network network, List<Demand> demands, double seconds) {
    List<Run> runs = new ArrayList<>();
    for (Demand demand : demands) {
      Deadline deadline = Deadline.after(seconds);
      Solution solution = ExactSolver.solve(network, demand, backend, SolveOptions.until(deadline));
      PlanChecker.require(network, demand, solution.plan());
      int gap = solution.channels() - solution.bound().proven();
      runs.add(new Run(solution.channels(), gap, deadline.elapsedSeconds()));
    }
    return runs;
  }

  private static long proven(List<Run> runs) {
    return runs.stream().filter(run -> run.gap() == 0).count();
  }

  private static int widestGap(List<Run> runs) {
    return runs.stream().mapToInt(Run::gap).max().orElseThrow();
  }

  private Measured provenInAll(Network network) {
    List<Run> runs = exact(network, steps(), 15);
    double seconds = runs.stream().mapToDouble(Run::seconds).sum();
    return new Measured(
        Text.format(
            "%d proven in %.1f s, %,d channels",
            proven(runs), seconds, runs.stream().mapToInt(Run::channels).sum()),
        proven(runs) == runs.size() && seconds <= 15);
  }

  private Measured uniform() {
    List<String> counts = new ArrayList<>();
    boolean certified = true;
    for (Network network : List.of(GRID, STRICT_GRID)) {
      for (Demand demand :
          List.of(Demand.uniform(GRID.size(), 1), Demand.uniform(GRID.size(), 10))) {
        Solution solution = ExactSolver.optimum(network, demand, backend);
        counts.add(Integer.toString(solution.channels()));
        certified &=
            solution.certificate().bound() == solution.channels()
                && CertificateChecker.check(
                            network, demand, solution.certificate(), Deadline.never())
                        .verdict()
                    == CertificateChecker.Verdict.SOUND;
      }
    }
    return new Measured(String.join(", ", counts), certified);
  }

  private Measured provenEach(Network network, List<Demand> demands, double limit) {
    List<Run> runs = exact(network, demands, limit);
    double[] seconds = runs.stream().mapToDouble(Run::seconds).toArray();
    return new Measured(
        Text.format(
            "%d of %d proven; median %.2f s, longest %.1f s; widest gap %d",
            proven(runs),
            runs.size(),
            StatUtils.percentile(seconds, 50),
            StatUtils.max(seconds),
            widestGap(runs)),
        proven(runs) == runs.size());
  }

  private Measured withinOne() {
    HotSpotGrid grid = new HotSpotGrid(10, 6);
    List<Run> runs = exact(grid.network(), grid.demands(10), 60);
    double megabytes = Processes.peakMegabytes(ProcessHandle.current().pid());
    return new Measured(
        Text.format(
            "widest gap %d; %d of 10 proven; process peak %.0f MB",
            widestGap(runs), proven(runs), megabytes),
        widestGap(runs) <= 1 && megabytes < 2048);
  }

  private static Solution search(Network network, Demand demand, double seconds) {
    Solution solution =
        new SearchAssigner(Double.POSITIVE_INFINITY, Long.MAX_VALUE, 0)
            .assign(ChannelAssigner.Request.of(network, demand, Deadline.after(seconds)))
            .solution();
    PlanChecker.require(network, demand, solution.plan());
    return solution;
  }

  private Measured searchSteps() {
    int optimum =
        steps().stream()
            .mapToInt(demand -> ExactSolver.optimum(GRID, demand, backend).channels())
            .sum();
    int found = steps().stream().mapToInt(demand -> search(GRID, demand, 0.05).channels()).sum();
    return new Measured(
        Text.format("%,d against %,d (+%.1f%%)", found, optimum, 100.0 * found / optimum - 100),
        found <= 1.01 * optimum);
  }

  private static Measured searchLarge(HotSpotGrid grid) {
    Network network = grid.network();
    List<String> figures = new ArrayList<>();
    boolean met = true;
    for (Demand demand : grid.demands(3)) {
      int heuristic = new Heuristic(network, Policy.MEDIAN).plan(demand).channels();
      Solution found = search(network, demand, 10);
      figures.add(
          Text.format(
              "%d to %d (%s; bound %d)",
              heuristic,
              found.channels(),
              Text.percent(1 - (double) found.channels() / heuristic),
              found.lowerBound()));
      met &= found.channels() <= 0.8 * heuristic;
    }
    return new Measured(String.join(", ", figures), met);
  }
}
