package dca.suite.jmh;

import dca.method.ChannelAssigner;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.simulation.SimulatedAssigner;
import dca.simulation.internal.Assigners;
import dca.simulation.internal.CallSource;
import dca.simulation.internal.MarkovCalls;
import dca.simulation.internal.Runs;
import dca.simulation.internal.SimulationRun;
import dca.suite.common.inputs.PaperGrid;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * What does one step of the paper's traffic cost each assigner, the simulation's bookkeeping
 * included? A step has about 20 new calls. Layout b's 23 channels block up to 3% of the demand,
 * depending on the assigner.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class AssignerBenchmark extends Harness {
  private static final int CHANNELS = 23;
  private static final int STEPS = 200;

  @Param({"search", "online", "fixed", "distributed"})
  public String assigner = "online";

  private final CallSource source =
      MarkovCalls.of(PaperLayouts.first(2).get(1), STEPS * Runs.COUNT, PaperLayouts.SEED);
  private IntFunction<ChannelAssigner> assigners;

  /** Makes the static plan, if there is one. */
  @Setup
  public void prepare() {
    assigners =
        new Assigners(PaperGrid.GRID, source, Policy.MEDIAN, 2, 0)
            .byRun(SimulatedAssigner.valueOf(assigner.toUpperCase(Locale.ROOT)), CHANNELS);
  }

  /** The same run each time, so that the work does not vary. */
  @Benchmark
  @OperationsPerInvocation(STEPS)
  public SimulationRun step() {
    return SimulationRun.run(PaperGrid.GRID, source, 0, assigners.apply(0), CHANNELS, false);
  }
}
