package dca.suite.jmh;

import dca.demand.PaperLayouts;
import dca.dynamic.internal.Offer;
import dca.dynamic.internal.StepOffer;
import dca.dynamic.internal.Strategy;
import dca.dynamic.internal.Trial;
import dca.heuristic.Policy;
import dca.method.ChannelAssigner;
import dca.simulation.internal.Runs;
import dca.suite.inputs.PaperGrid;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * What does one step of the paper's traffic cost each assigner, with the simulation's own books? A
 * step has about 20 new calls. Layout b's 23 channels block up to 3% of the demand, by the
 * assigner.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class AssignerBenchmark extends Harness {
  private static final int CHANNELS = 23;
  private static final int STEPS = 200;

  @Param({"search", "online", "fixed", "distributed"})
  public String assigner = "online";

  private final Offer offer =
      StepOffer.of(
          PaperGrid.GRID, PaperLayouts.first(2).get(1), STEPS * Runs.COUNT, PaperLayouts.SEED);
  private IntFunction<ChannelAssigner> assigners;

  /** Makes the static plan, if there is one. */
  @Setup
  public void prepare() {
    assigners =
        Strategy.valueOf(assigner.toUpperCase(Locale.ROOT))
            .assigners(PaperGrid.GRID, offer, CHANNELS, new Strategy.Options(Policy.MEDIAN, 2, 0));
  }

  /** The same run each time, so that the work does not vary. */
  @Benchmark
  @OperationsPerInvocation(STEPS)
  public Trial step() {
    return Trial.run(PaperGrid.GRID, offer, 0, assigners.apply(0), CHANNELS, false);
  }
}
