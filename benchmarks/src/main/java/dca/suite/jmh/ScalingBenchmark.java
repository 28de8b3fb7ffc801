package dca.suite.jmh;

import dca.paper.Policy;
import dca.suite.common.inputs.HotSpotGrid;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * How does the heuristic's cost per unit of demand grow? Expect no growth with demand, and growth
 * in proportion to the number of cells.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ScalingBenchmark extends Harness {
  @Param({"7x7@5", "7x7@50", "20x20@5", "50x50@5"})
  public String grid = "7x7@5";

  private PerUnit work;

  /** Prepares the inputs. */
  @Setup
  public void prepare() {
    HotSpotGrid shape = HotSpotGrid.named(grid);
    work = PerUnit.tuned(shape.network(), Policy.MEDIAN, shape.manyDemands());
  }

  /** One unit of demand. */
  @Benchmark
  public int perUnit(Quality quality) {
    return work.next(quality);
  }
}
