package dca.suite.jmh;

import dca.bounds.ClusterBound;
import dca.bounds.WindowBound;
import dca.demand.Demand;
import dca.exact.ExactSolver;
import dca.mip.Backend;
import dca.mip.highs.HighsBackend;
import dca.suite.inputs.PaperGrid;
import dca.time.Deadline;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * What do the paper's lower bounds cost for one step? Expect microseconds for L_r, and milliseconds
 * for L_c.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class BoundsBenchmark extends Harness {
  private final Inputs<Demand> steps = new Inputs<>(Inputs.growthSteps(9));
  private final Backend backend = new HighsBackend();

  /** L_r. */
  @Benchmark
  public int cluster() {
    return ClusterBound.of(PaperGrid.GRID, steps.next()).bound();
  }

  /** L_c. */
  @Benchmark
  public int window() {
    return WindowBound.of(
            PaperGrid.GRID, steps.next(), ExactSolver.until(Deadline.never(), backend))
        .channels();
  }
}
