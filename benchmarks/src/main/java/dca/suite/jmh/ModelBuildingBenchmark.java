package dca.suite.jmh;

import dca.mip.Model;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * What does it cost to build a model, apart from solving it? Expect listing all patterns to
 * dominate.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class ModelBuildingBenchmark extends Harness {
  @Param({"max-reuse", "window", "locality-0", "printed", "strengthened", "patterns"})
  public String model = "window";

  private Inputs<Supplier<Model>> builders;

  /** Prepares the nine layouts. */
  @Setup
  public void prepare() {
    builders = new Inputs<>(Models.named(model));
  }

  /** One model. */
  @Benchmark
  public Model build() {
    return builders.next().get();
  }
}
