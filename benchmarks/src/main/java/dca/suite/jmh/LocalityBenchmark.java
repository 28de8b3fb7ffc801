package dca.suite.jmh;

import dca.demand.Demand;
import dca.method.LocalitySolver;
import dca.mip.SolveOptions;
import dca.mip.highs.HighsBackend;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.suite.common.inputs.HotSpotGrid;
import dca.time.Deadline;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * What does one step of the paper's locality algorithm cost on HiGHS? The step raises a fifth of
 * the cells from demand 1 to 2.
 *
 * <p>No model has a time limit, since a step that ran into one would only measure that limit. So
 * the paper's 7×7 grid gets locality 0 alone, in which only the changed cells are free. The larger
 * localities all finish on 3×3.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class LocalityBenchmark extends Harness {
  private static final int LAYOUTS = 2;

  @Param({"zero", "all"})
  public String localities = "zero";

  private final CountingBackend backend = new CountingBackend(new HighsBackend());
  private LocalitySolver solver;
  private Plan start;
  private List<Demand> demands;

  /** Plans the step before, in which every cell needs one channel. */
  @Setup
  public void prepare() {
    boolean all = localities.equals("all");
    HotSpotGrid grid = new HotSpotGrid(all ? 3 : 7, 2);
    Network network = grid.network();
    start = new TunedHeuristic(network, Policy.MEDIAN).plan(Demand.uniform(network.size(), 1));
    demands = grid.demands(LAYOUTS);
    solver =
        new LocalitySolver(
            network,
            backend,
            SolveOptions.until(Deadline.never()),
            Double.POSITIVE_INFINITY,
            all ? Integer.MAX_VALUE : 0);
  }

  /**
   * One step, as the mean over the layouts. The algorithm checks each plan itself. The counters are
   * the total over the layouts.
   */
  @Benchmark
  @OperationsPerInvocation(LAYOUTS)
  public void step(Quality quality, SolverWork work) {
    quality.report(
        demands.stream()
            .mapToInt(demand -> solver.next(start, demand, false).plan().channels())
            .sum());
    work.report(backend.takeCounts());
  }
}
