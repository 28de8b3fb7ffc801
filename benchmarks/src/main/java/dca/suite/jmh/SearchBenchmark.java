package dca.suite.jmh;

import dca.method.search.LocalSearch;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.suite.common.inputs.HotSpotGrid;
import dca.time.Deadline;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What do 5,000 iterations of the search cost, and how few channels do they reach? */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class SearchBenchmark extends Harness {
  private static final int ITERATIONS = 5000;

  @Param({"7x7@6", "20x20@6", "50x50@6"})
  public String grid = "7x7@6";

  private Network network;
  private List<Plan> starts;

  /** Makes the heuristic's plans for four layouts. */
  @Setup
  public void prepare() {
    network = HotSpotGrid.named(grid).network();
    starts =
        HotSpotGrid.named(grid).demands(4).stream()
            .map(new TunedHeuristic(network, Policy.MEDIAN)::plan)
            .toList();
  }

  /** Improves all four plans, with no bound to stop at. */
  @Benchmark
  public void improve(Quality quality) {
    quality.report(
        starts.stream()
            .mapToInt(
                start ->
                    new LocalSearch(network, start, 0)
                        .run(ITERATIONS, 1, Deadline.never())
                        .channels())
            .sum());
  }
}
