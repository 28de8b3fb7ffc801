package dca.suite.jmh;

import dca.demand.Demand;
import dca.method.exact.ExactSolver;
import dca.mip.highs.HighsBackend;
import dca.network.Network;
import dca.suite.common.inputs.HotSpotGrid;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * How long does it take to prove the optimum of a set of inputs? Expect tens of milliseconds each.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ExactBenchmark extends Harness {
  @Param({"7x7@6", "7x7@60", "8x8@5"})
  public String grid = "7x7@6";

  private final CountingBackend backend = new CountingBackend(new HighsBackend());
  private Network network;
  private List<Demand> demands;

  /** Draws four layouts. */
  @Setup
  public void prepare() {
    network = HotSpotGrid.named(grid).network();
    demands = HotSpotGrid.named(grid).demands(4);
  }

  /** Proves the optimum of all four layouts. */
  @Benchmark
  public void prove(Quality quality, SolverWork work, CoveringWork covering) {
    quality.report(
        demands.stream()
            .mapToInt(demand -> ExactSolver.optimum(network, demand, backend).channels())
            .sum());
    CountingBackend.Counts counts = backend.takeCounts();
    work.report(counts);
    covering.report(counts);
  }
}
