package dca.suite.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import dca.method.Backends;
import dca.method.exact.covering.CoveringProgram;
import dca.mip.FallbackBackend;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.highs.HighsBackend;
import dca.suite.jmh.CountingBackend.Counts;
import dca.time.Deadline;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountingBackendTest {
  private static CountingBackend counting(String name) {
    return new CountingBackend(Backends.named(name, notice -> {}));
  }

  /** The work on nine small models, which presolve alone does not settle. */
  private static Counts solveAll(CountingBackend backend) {
    for (var builder : Models.named("locality-0")) {
      Model model = builder.get();
      backend.solve(model, SolveOptions.until(Deadline.never()));
    }
    return backend.takeCounts();
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void theSameModelsTakeTheSameWorkEveryTime(String name) {
    CountingBackend backend = counting(name);
    Counts first = solveAll(backend);
    assertThat(first.nodes()).isPositive();
    assertThat(first.simplexIterations()).isPositive();
    assertThat(first.lpSolves()).isZero();
    assertThat(solveAll(backend)).isEqualTo(first);
  }

  @Test
  void aFigureThatTheBackEndDoesNotGiveIsNaN() {
    assertThat(solveAll(counting("cp-sat"))).isEqualTo(new Counts(Double.NaN, Double.NaN, 0, 0));
    Counts cbc = solveAll(counting("cbc"));
    assertThat(cbc.nodes()).isNotNegative();
    assertThat(cbc.simplexIterations()).isNaN();
  }

  @Test
  void aBackEndThatTakesNoListenerStillGivesItsNodes() {
    Counts counts =
        solveAll(
            new CountingBackend(
                new FallbackBackend(new HighsBackend(), new HighsBackend(), notice -> {})));
    assertThat(counts.nodes()).isPositive();
    assertThat(counts.simplexIterations()).isNaN();
  }

  @Test
  void eachSolveOfACoveringLpCountsOnlyItsOwnIterations() {
    CountingBackend backend = counting("highs");
    int[] required = {1, 1, 1};
    CoveringProgram program = backend.open(required.length);
    Stream.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {0, 2}).forEach(program::addColumn);
    assertThat(program.solve(required, Deadline.never()).orElseThrow().objective()).isEqualTo(1.5);
    Counts cold = backend.takeCounts();
    // All three columns must enter the basis, and an iteration brings in one.
    assertThat(cold.simplexIterations()).isGreaterThanOrEqualTo(3);
    assertThat(cold).isEqualTo(new Counts(0, cold.simplexIterations(), 1, 3));

    assertThat(program.solve(required, Deadline.never())).isPresent();
    assertThat(backend.takeCounts()).isEqualTo(new Counts(0, 0, 1, 0));
  }

  @Test
  void aHarnessReportsOnePassHoweverOftenItIsCalled() {
    ExactBenchmark harness = new ExactBenchmark();
    harness.prepare();
    Counts first = prove(harness);
    assertThat(first.simplexIterations()).isPositive();
    assertThat(first.lpSolves()).isPositive();
    assertThat(first.columns()).isGreaterThan(first.lpSolves());
    assertThat(prove(harness)).isEqualTo(first);
  }

  private static Counts prove(ExactBenchmark harness) {
    SolverWork work = new SolverWork();
    CoveringWork covering = new CoveringWork();
    harness.prove(new Quality(), work, covering);
    return new Counts(
        work.nodes(), work.simplexIterations(), covering.lpSolves(), covering.columns());
  }
}
