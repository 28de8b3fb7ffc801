package dca.suite.jmh;

import dca.demand.PaperLayouts;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.simulation.BlockingSimulation;
import dca.simulation.Traffic;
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
  private final Heuristic heuristic = new Heuristic(PaperGrid.GRID, Policy.MEDIAN);
  private final Inputs<Supplier<int[]>> layouts =
      new Inputs<>(
          PaperLayouts.first(9).stream()
              .map(
                  layout ->
                      BlockingSimulation.of(PaperGrid.GRID, layout, Traffic.PAPER)
                          .demands(PaperLayouts.SEED, 0))
              .toList());

  /** One step of the next layout. */
  @Benchmark
  public int step() {
    return heuristic.assign(layouts.next().get(), (holders, count) -> {});
  }
}
