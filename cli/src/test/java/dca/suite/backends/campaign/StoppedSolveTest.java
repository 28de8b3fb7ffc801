package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.io.InstanceReader;
import dca.network.Network;
import dca.network.Radio;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solves that a gap setting or a limit on work ends early. None of them meets its time limit. */
class StoppedSolveTest {
  private static final Instance GRID =
      InstanceReader.read(Path.of("src/test/resources/faults/answers/grid.txt"));
  private static final Problem PROBLEM = new Problem("grid", GRID.network(), GRID.steps().get(0));
  private static final Problem ROW =
      new Problem("row", Network.squareGrid(1, 5, Radio.PAPER), Demand.of(2, 3, 1, 3, 2));

  /** Far more than any of these solves takes. It only guards against a hang. */
  private static final double NO_LIMIT = 20;

  @TempDir Path scratch;

  private Solve solve(String settings) {
    // CBC finds no plan of the grid for minutes, so it gets a smaller problem.
    Problem problem = settings.startsWith("cbc") ? ROW : PROBLEM;
    Job job = new Job("grid", Formulation.PRINTED, "mine", 0);
    Entrant entrant = Entrant.BuiltIn.parse("mine=" + settings);
    Outcome outcome =
        Worker.attempt(
                problem,
                Formulation.PRINTED,
                0,
                new Worker.Terms(entrant, NO_LIMIT, 1, false),
                scratch)
            .outcome();
    return new Solve(job, "", "", BestKnown.of(problem, NO_LIMIT), outcome.checked(problem));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highs:mip_rel_gap=0.9",
        "scip:limits/gap=10",
        "cbc:ratioGap=10",
        "cp-sat:relative_gap_limit=10",
        "highs:mip_max_nodes=1",
        "highs:mip_max_improving_sols=1",
        "highs:objective_target=100",
        "scip:limits/solutions=1",
        "cbc:maxSolutions=1",
        "cp-sat:stop_after_first_solution=true"
      })
  void itKeepsItsPlanAndItsOwnBoundAndIsNotSolved(String settings) {
    Solve solve = solve(settings);
    assertThat(solve.outcome().status())
        .as(solve.outcome().note())
        .isEqualTo(Outcome.Status.FEASIBLE);
    assertThat(solve.outcome().wholeBound()).isLessThan((int) solve.outcome().channels());
    assertThat(solve.solved(NO_LIMIT)).isFalse();
    assertThat(solve.wrong()).isFalse();
    if (settings.matches(".*([gG]ap|nodes).*")) {
      assertThat(solve.outcome().bound()).isFinite();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip:limits/nodes=0", "highs:mip_max_nodes=0", "cbc:maxIterations=5"})
  void aLimitThatComesBeforeAnyPlanIsNoFailure(String settings) {
    assertThat(solve(settings).outcome().status())
        .isIn(Outcome.Status.NO_SOLUTION, Outcome.Status.FEASIBLE);
  }
}
