package dca.suite.jmh;

import dca.demand.Demand;
import dca.method.WindowSolver;
import dca.mip.Backend;
import dca.mip.highs.HighsBackend;
import dca.paper.ClusterBound;
import dca.suite.common.inputs.PaperGrid;
import dca.time.Deadline;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What do the paper's lower bounds cost for one step? Expect microseconds for L_r, and milliseconds
 * for L_c.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class BoundsBenchmark extends Harness {
  private static final int LAYOUTS = 9;

  private final Inputs<Demand> steps = new Inputs<>(Inputs.growthSteps(LAYOUTS));
  private final Backend backend = new HighsBackend();

  /**
   * The back end's work for L_c of all the steps. An iteration ends at whichever step it has
   * reached, so the work is counted beforehand, in one pass that is not timed.
   */
  @State(Scope.Thread)
  public static class AllWindows {
    private CountingBackend.Counts counts;

    /** Makes that pass. */
    @Setup
    public void count() {
      CountingBackend counting = new CountingBackend(new HighsBackend());
      Inputs.growthSteps(LAYOUTS).forEach(step -> windowBound(step, counting));
      counts = counting.takeCounts();
    }
  }

  /** L_r, the cluster bound, of one step. */
  @Benchmark
  public int cluster() {
    return ClusterBound.of(PaperGrid.GRID, steps.next()).bound();
  }

  /** L_c, the window bound, of one step. */
  @Benchmark
  public int window(AllWindows all, SolverWork work, CoveringWork covering) {
    work.report(all.counts);
    covering.report(all.counts);
    return windowBound(steps.next(), backend);
  }

  private static int windowBound(Demand step, Backend backend) {
    return WindowSolver.bound(PaperGrid.GRID, step, backend, Deadline.never()).channels();
  }
}
