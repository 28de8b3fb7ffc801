package dca.suite.regressions.targets;

import static dca.suite.common.inputs.PaperGrid.GRID;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.method.SearchAssigner;
import dca.method.exact.ExactSolver;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.mip.highs.HighsBackend;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Certificate;
import dca.plan.CertificateChecker;
import dca.plan.CertificateChecker.Verdict;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.suite.common.inputs.HotSpotGrid;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.system.Processes;
import dca.suite.common.text.Text;
import dca.suite.regressions.targets.Targets.Measured;
import dca.suite.regressions.targets.Targets.Target;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The targets of the exact method and the search. */
final class SolverTargets {
  private static final Backend HIGHS = new HighsBackend();
  private static final Network STRICT_GRID = PaperGrid.at(Radio.B3);

  private SolverTargets() {}

  static List<Target> all() {
    String saving = "20% under the heuristic in 10 s";
    return List.of(
        new Target("exact-steps-b2", "90 steps proven in 15 s", () -> allSteps(GRID)),
        new Target("exact-steps-b3", "90 steps proven in 15 s", () -> allSteps(STRICT_GRID)),
        new Target("exact-uniform", "demand 1 and 10 at B2 and B3, certified", () -> uniform()),
        new Target("exact-7x7-random", "each proven in 5 s; demands 0 to 60", () -> random(0)),
        new Target("exact-7x7-level", "each proven in 5 s; demands 40 to 60", () -> random(40)),
        new Target("exact-8x8", "each proven in 15 s", () -> tenSeeds("8x8@5", 15, 0)),
        new Target(
            "exact-10x10", "ten seeds within one channel in 60 s, under 2 GB", () -> withinOne()),
        new Target(
            "search-steps", "90 steps at 50 ms within 1% of the optimum", () -> searchSteps()),
        new Target("search-20x20", saving, () -> searchLarge(new HotSpotGrid(20, 6))),
        new Target("search-50x50", saving, () -> searchLarge(new HotSpotGrid(50, 6))));
  }

  private static List<Demand> steps() {
    return PaperGrid.growthSteps(PaperLayouts.first(9));
  }

  private static Measured allSteps(Network network) {
    Deadline inAll = Deadline.after(15);
    Measured each = exact(network, steps(), 15, 0);
    return new Measured(each.figures(), each.met() && !inAll.expired());
  }

  private static Measured random(int least) {
    IntFunction<Demand> draw =
        seed -> Demand.of(new Random(seed).ints(GRID.size(), least, 61).toArray());
    return exact(GRID, IntStream.rangeClosed(1, 40).mapToObj(draw).toList(), 5, 0);
  }

  private static Measured tenSeeds(String name, double secondsEach, int allowedGap) {
    HotSpotGrid grid = HotSpotGrid.named(name);
    return exact(grid.network(), grid.demands(10), secondsEach, allowedGap);
  }

  private static Measured withinOne() {
    Measured each = tenSeeds("10x10@6", 60, 1);
    double peak = Processes.peakMegabytes(ProcessHandle.current().pid());
    return new Measured(
        Text.format("%s; process peak %.0f MB", each.figures(), peak), each.met() && peak < 2048);
  }

  /** Solves each demand. A solve's gap is its channels less its proven bound. */
  private static Measured exact(
      Network network, List<Demand> demands, double secondsEach, int allowedGap) {
    IntSummaryStatistics gaps = new IntSummaryStatistics();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    int proven = 0;
    for (Demand demand : demands) {
      Deadline deadline = Deadline.after(secondsEach);
      Solution solution = ExactSolver.solve(network, demand, HIGHS, SolveOptions.until(deadline));
      PlanChecker.require(network, demand, solution.plan());
      seconds.accept(deadline.elapsedSeconds());
      int gap = solution.channels() - solution.bound().proven();
      gaps.accept(gap);
      proven += gap == 0 ? 1 : 0;
    }
    return new Measured(
        Text.format(
            "%d of %d proven in %.1f s, longest %.1f s; widest gap %d",
            proven, demands.size(), seconds.getSum(), seconds.getMax(), gaps.getMax()),
        gaps.getMax() <= allowedGap);
  }

  private static Measured uniform() {
    List<String> counts = new ArrayList<>();
    boolean certified = true;
    for (Network network : List.of(GRID, STRICT_GRID)) {
      for (Demand demand :
          List.of(Demand.uniform(GRID.size(), 1), Demand.uniform(GRID.size(), 10))) {
        Solution solution = ExactSolver.optimum(network, demand, HIGHS);
        counts.add(Integer.toString(solution.channels()));
        Certificate proof = solution.certificate();
        Verdict verdict =
            CertificateChecker.check(network, demand, proof, Deadline.never()).verdict();
        certified &= proof.bound() == solution.channels() && verdict == Verdict.SOUND;
      }
    }
    return new Measured(String.join(", ", counts), certified);
  }

  private static Solution search(Network network, Demand demand, double seconds) {
    Solution solution =
        new SearchAssigner(Double.POSITIVE_INFINITY, Long.MAX_VALUE, 0)
            .assign(ChannelAssigner.Request.of(network, demand, Deadline.after(seconds)))
            .solution();
    PlanChecker.require(network, demand, solution.plan());
    return solution;
  }

  private static Measured searchSteps() {
    int optimum =
        steps().stream()
            .mapToInt(demand -> ExactSolver.optimum(GRID, demand, HIGHS).channels())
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
      int heuristic = new TunedHeuristic(network, Policy.MEDIAN).plan(demand).channels();
      Solution found = search(network, demand, 10);
      String saved = Text.percent(1 - (double) found.channels() / heuristic);
      figures.add(Text.format("%d to %d (%s)", heuristic, found.channels(), saved));
      met &= found.channels() <= 0.8 * heuristic;
    }
    return new Measured(String.join(", ", figures), met);
  }
}
