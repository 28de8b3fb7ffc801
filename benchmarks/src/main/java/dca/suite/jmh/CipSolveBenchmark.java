package dca.suite.jmh;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.method.Backends;
import dca.method.exact.ExactSolver;
import dca.mip.Encoding;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.suite.common.inputs.HotSpotGrid;
import dca.suite.common.inputs.ShuffledModel;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * How long does each back end take to solve the paper's own model, CIP_t, as printed and
 * strengthened? Expect the printed one to take several times as long.
 *
 * <p>The grid is 3×3, with one cell of demand 3. As printed, the model's channels are
 * interchangeable, and that symmetry already keeps most back ends busy for over a second on 4×4.
 * The heuristic's plan sets the model's size, and is one channel above the optimum, so a solver
 * must both find a better plan and prove it. The order of rows and columns changes a solver's luck,
 * so each model is solved in several orders.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class CipSolveBenchmark extends Harness {
  private static final HotSpotGrid GRID = new HotSpotGrid(3, 3);
  private static final int DEMANDS = 2;
  private static final int SHUFFLES = 3;

  @Param("highs")
  public String backend = "highs";

  @Param({"printed", "strengthened"})
  public String formulation = "printed";

  /** One order of one model, with the optimum that the exact method has proven for its demand. */
  private record Problem(Demand demand, Encoding encoding, ShuffledModel order, int optimum) {}

  private final Network network = GRID.network();
  private final List<Problem> problems = new ArrayList<>();
  private CountingBackend solver;

  /** Builds the models, and finds their optima by another route. */
  @Setup
  public void prepare() {
    solver = new CountingBackend(Backends.named(backend, notice -> {}));
    for (Demand demand : GRID.demands(DEMANDS)) {
      int channels = new TunedHeuristic(network, Policy.MEDIAN).plan(demand).channels();
      Encoding encoding =
          Formulation.valueOf(formulation.toUpperCase(Locale.ROOT))
              .build(network, demand, channels);
      int optimum =
          ExactSolver.optimum(network, demand, Backends.named("highs", notice -> {})).channels();
      for (int seed = 0; seed < SHUFFLES; seed++) {
        problems.add(
            new Problem(demand, encoding, new ShuffledModel(encoding.model(), seed), optimum));
      }
    }
  }

  /**
   * One solve, as the mean of all. A wrong plan or a wrong bound fails the benchmark. The counters
   * are the total of all the solves.
   */
  @Benchmark
  @OperationsPerInvocation(DEMANDS * SHUFFLES)
  public void solve(SolverWork work) {
    for (Problem problem : problems) {
      MipResult result = solver.solve(problem.order.model(), SolveOptions.until(Deadline.never()));
      if (result.status() != MipResult.Status.OPTIMAL) {
        throw new IllegalStateException(backend + " ended CIP_t as " + result.status());
      }
      Plan plan = problem.encoding.decode(problem.order.restored(result.values().orElseThrow()));
      PlanChecker.require(network, problem.demand, plan);
      if (plan.channels() != problem.optimum || result.countBound() != problem.optimum) {
        throw new IllegalStateException(
            String.format(
                Locale.ROOT,
                "%s gave a plan of %d channels and a bound of %d, but the optimum is %d",
                backend,
                plan.channels(),
                result.countBound(),
                problem.optimum));
      }
    }
    work.report(solver.takeCounts());
  }
}
