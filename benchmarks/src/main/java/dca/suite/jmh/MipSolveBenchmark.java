package dca.suite.jmh;

import dca.method.Backends;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.time.Deadline;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * How long does each back end take on the models that finish: CIP′, an L_c window and locality 0?
 * {@code dca bench} sets the back ends to those available.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class MipSolveBenchmark extends Harness {
  @Param("highs")
  public String backend = "highs";

  @Param({"max-reuse", "window", "locality-0"})
  public String model = "window";

  private CountingBackend solver;
  private List<Model> models;

  /** Builds the models, and loads the solver. */
  @Setup
  public void prepare() {
    solver = new CountingBackend(Backends.named(backend, notice -> {}));
    solver.version();
    models = Models.named(model).stream().map(Supplier::get).toList();
  }

  /** One round of the models, each solved to optimality. Their times differ too much to sample. */
  @Benchmark
  public void solve(Blackhole sink, SolverWork work) {
    for (Model each : models) {
      MipResult result = solver.solve(each, SolveOptions.until(Deadline.never()));
      if (result.status() != MipResult.Status.OPTIMAL) {
        throw new IllegalStateException(backend + " ended " + model + " as " + result.status());
      }
      sink.consume(result);
    }
    work.report(solver.takeCounts());
  }
}
