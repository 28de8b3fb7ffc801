package dca;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.exact.ExactSolver;
import dca.exact.HeuristicSolver;
import dca.exact.SearchSolver;
import dca.exact.WindowBound;
import dca.heuristic.Policy;
import dca.io.InstanceReader;
import dca.io.PlanAudit;
import dca.io.PlanFile;
import dca.method.Method;
import dca.method.Planner;
import dca.mip.Backend;
import dca.mip.highs.HighsBackend;
import dca.network.Network;
import dca.time.Deadline;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The released types that have moved still answer from their old places. */
@SuppressWarnings("deprecation")
class ForwardersTest {
  private static final Instance UNIFORM = InstanceReader.read(Path.of("../instances/uniform.txt"));
  private static final Network GRID = UNIFORM.network();
  private static final Demand ONE = UNIFORM.steps().get(0);

  @Test
  void theHeuristicAndTheSearchGiveTheirAssignersPlans() {
    assertThat(HeuristicSolver.solve(GRID, ONE, Policy.MINIMUM))
        .isEqualTo(
            new Planner(Method.HEURISTIC).policy(Policy.MINIMUM).solve(UNIFORM).get(0).solution());
    assertThat(SearchSolver.solve(GRID, ONE, 500, 3, Deadline.never()))
        .isEqualTo(
            new Planner(Method.SEARCH).iterations(500).seed(3).solve(UNIFORM).get(0).solution());
  }

  @Test
  void theWindowBoundIsTheOneInBounds() {
    Backend highs = new HighsBackend();
    int channels =
        dca.bounds.WindowBound.of(GRID, ONE, ExactSolver.until(Deadline.never(), highs)).channels();
    assertThat(WindowBound.of(GRID, ONE, highs, Deadline.never()))
        .isEqualTo(new WindowBound.Result(channels, true));
  }

  @Test
  void theAuditCertifiesTheStoredOptimum() {
    PlanFile file = PlanFile.read(Path.of("../results/reference/uniform-optimum.json"), UNIFORM);
    assertThat(PlanAudit.of(UNIFORM, file, file.steps().get(0), Deadline.never()).finding())
        .isEqualTo(PlanAudit.Finding.OPTIMALITY_CERTIFIED);
  }
}
