package dca.suite.jmh;

import dca.paper.BlockingSimulation;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.simulation.internal.Runs;
import dca.suite.common.inputs.PaperGrid;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * What does one step of the blocking simulation cost, drawing the demand included? The full study
 * has 810,000 steps.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SimulationBenchmark extends Harness {
  private final TunedHeuristic heuristic = new TunedHeuristic(PaperGrid.GRID, Policy.MEDIAN);
  private final Inputs<Supplier<int[]>> layouts =
      new Inputs<>(
          PaperLayouts.first(9).stream()
              .map(
                  layout ->
                      BlockingSimulation.of(layout).demands(Runs.random(PaperLayouts.SEED, 0)))
              .toList());

  /** One step of the next layout. */
  @Benchmark
  public int step() {
    return heuristic.assign(layouts.next().get(), (holders, count) -> {});
  }
}
