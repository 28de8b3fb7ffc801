package dca.mip.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import dca.Fixtures;
import dca.method.Backends;
import dca.mip.Backend;
import dca.mip.FallbackBackend;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.internal.Tuning;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;

/** The adapter against a {@link StandIn}. Gurobi itself is not run by these tests. */
class GurobiBackendTest {
  private final StandIn gurobi = new StandIn();
  private final List<String> notices = new ArrayList<>();
  private final Backend auto = new FallbackBackend(gurobi.backend(), Fixtures.HIGHS, notices::add);

  /** Its optimum is 10. */
  private static MipResult solve(Backend backend) {
    Model model = new Model();
    model.sum().plus(2, model.integer("x", 9, 3)).plus(3, model.integer("y", 9, 4)).atLeast(7);
    return backend.solve(model, SolveOptions.until(Deadline.never()));
  }

  private static void solveOnAnotherThread(Backend backend) {
    CompletableFuture.runAsync(() -> solve(backend), work -> new Thread(work).start()).join();
  }

  @Test
  void aListenerHearsTheSimplexIterationsOfASolve() {
    List<Long> heard = new ArrayList<>();
    Backend backend = gurobi.backend().tuned(new Tuning(Map.of(), false, heard::add));
    gurobi.onModel = model -> when(model.get(GRB.DoubleAttr.IterCount)).thenReturn(42.0);
    solve(backend);
    assertThat(heard).containsExactly(42L);
  }

  @Test
  void aMissingCountOfIterationsIsNotReportedAndFailsNoSolve() {
    List<Long> heard = new ArrayList<>();
    gurobi.onModel =
        model ->
            when(model.get(GRB.DoubleAttr.IterCount))
                .thenThrow(new GRBException("No count", GRB.Error.DATA_NOT_AVAILABLE));
    MipResult result = solve(gurobi.backend().tuned(new Tuning(Map.of(), false, heard::add)));
    assertThat(result.status()).isEqualTo(MipResult.Status.OPTIMAL);
    assertThat(heard).isEmpty();
  }

  @Test
  void theVersionIsTheLoadedLibrarys() {
    assertThat(gurobi.backend().version()).isEqualTo("13.1.4");
  }

  @Test
  void aRefusedLicenceIsExplainedInGurobisWordsWithoutTheUserOrHost() throws GRBException {
    gurobi.failingToStart(10009, "License expired\n2026-01-31 (user ann, host lab7, hostid 1f)");
    assertThat(Backends.whyUnavailable(gurobi.backend()))
        .hasValue("error 10009: License expired 2026-01-31");
    verify(gurobi.environments.get(0)).dispose();
  }

  @Test
  void withNoLicenceTheDefaultSaysSoCalmlyAndAskingForGurobiGivesItsOwnWords() {
    gurobi.failingToStart(10009, "No Gurobi license found (user ann, host lab7, hostid 1f)");
    assertThat(auto.name()).isEqualTo("highs");
    assertThat(notices)
        .containsExactly("Using highs: gurobi is unavailable (no licence is installed).");
    assertThatThrownBy(gurobi.backend()::version)
        .hasMessageContaining("error 10009: No Gurobi license found");
  }

  @ParameterizedTest
  @ValueSource(ints = {10009, 10010, 10022, 10023, 10028, 10030, 10032})
  void aLicenceOrServerLostInAMipFallsBackAndFreesItsEnvironment(int code) throws GRBException {
    assertThat(auto.name()).isEqualTo("gurobi");
    gurobi.failingToSolve(code, "It is gone.");
    assertThat(solve(auto).countBound()).isEqualTo(10);
    assertThat(auto.name()).isEqualTo("highs");
    assertThat(notices)
        .containsExactly("Using highs: gurobi is unavailable (error " + code + ": It is gone).");
    verify(gurobi.environments.get(0)).dispose();
  }

  @Test
  void afterAFallbackTheNameIsOfEachSolverThatAnswered() {
    solve(auto);
    assertThat(auto.name()).isEqualTo("gurobi");
    gurobi.pool.disposeIdle();
    gurobi.failingToStart(GRB.Error.NO_LICENSE, "All tokens are in use");
    solve(auto);
    assertThat(auto.name() + " " + auto.version())
        .isEqualTo("gurobi+highs 13.1.4+" + Fixtures.HIGHS.version());
  }

  @Test
  void anErrorInOurOwnCallIsNotHiddenByAFallback() {
    gurobi.failingToSolve(GRB.Error.INVALID_ARGUMENT, "Bad index");
    assertThatThrownBy(() -> solve(auto)).hasMessage("Gurobi failed with error 10003: Bad index");
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        GRB.Status.TIME_LIMIT,
        GRB.Status.INTERRUPTED,
        GRB.Status.MEM_LIMIT,
        GRB.Status.WORK_LIMIT,
        GRB.Status.NODE_LIMIT,
        GRB.Status.ITERATION_LIMIT,
        GRB.Status.SOLUTION_LIMIT,
        GRB.Status.USER_OBJ_LIMIT
      })
  void aLimitKeepsTheIncumbentAndTheBound(int status) {
    gurobi.endingWith(status);
    MipResult result = solve(gurobi.backend());
    assertThat(result.status()).isEqualTo(MipResult.Status.FEASIBLE);
    assertThat(result.values()).hasValue(StandIn.INCUMBENT);
    assertThat(result.bound()).isEqualTo(StandIn.BOUND);
  }

  @ParameterizedTest
  @ValueSource(ints = {GRB.Status.NUMERIC, GRB.Status.SUBOPTIMAL, GRB.Status.CUTOFF})
  void aTroubledSolveKeepsTheIncumbentAndStatesNoBound(int status) {
    gurobi.endingWith(status);
    MipResult result = solve(gurobi.backend());
    assertThat(result.status()).isEqualTo(MipResult.Status.FEASIBLE);
    assertThat(result.values()).hasValue(StandIn.INCUMBENT);
    assertThat(result.countBound()).isZero();
  }

  @Test
  void anIdleEnvironmentPassesOn() throws GRBException {
    solve(gurobi.backend());
    solve(gurobi.backend());
    solveOnAnotherThread(gurobi.backend());
    assertThat(gurobi.environments).hasSize(1);
    verify(gurobi.environments.get(0), never()).dispose();
    gurobi.pool.disposeIdle();
    verify(gurobi.environments.get(0)).dispose();
  }

  @Test
  void twoThreadsNeverUseOneEnvironmentAtOnce() {
    try (GurobiSession open = new GurobiSession(gurobi.pool)) {
      solveOnAnotherThread(gurobi.backend());
      assertThat(open.<Object>call(model -> model)).isNotNull();
    }
    assertThat(gurobi.environments).hasSize(2);
  }

  @Test
  void aSolveThatMeetsOnlyItsGapIsNotOptimal() {
    gurobi.onModel = model -> when(model.get(GRB.DoubleAttr.ObjBound)).thenReturn(8.5);
    MipResult result = solve(gurobi.backend());
    assertThat(result.status()).isEqualTo(MipResult.Status.FEASIBLE);
    assertThat(result.bound()).isEqualTo(8.5);
  }

  @Test
  void theWaitInAServersQueueIsBoundedBeforeTheStart() throws GRBException {
    gurobi.backend().version();
    GRBEnv environment = gurobi.environments.get(0);
    InOrder order = inOrder(environment);
    order.verify(environment).set(GRB.DoubleParam.CSQueueTimeout, GurobiEnvironments.QUEUE_SECONDS);
    order.verify(environment).start();
  }

  @Test
  void aUsersOwnBoundOnTheWaitStays(@TempDir Path folder) throws GRBException, IOException {
    gurobi.parameters =
        Files.writeString(folder.resolve("gurobi.env"), "# mine\r\nCSQueueTimeout 600\r\n");
    gurobi.backend().version();
    verify(gurobi.environments.get(0), never())
        .set(eq(GRB.DoubleParam.CSQueueTimeout), anyDouble());
  }
}
