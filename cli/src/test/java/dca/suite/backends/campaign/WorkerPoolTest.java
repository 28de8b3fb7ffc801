package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.suite.common.system.WorkerProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
@EnabledOnOs(OS.LINUX)
class WorkerPoolTest {
  private final Set<ProcessHandle> before = running();

  private static Set<ProcessHandle> running() {
    return ProcessHandle.current().descendants().collect(Collectors.toSet());
  }

  private Set<ProcessHandle> started() {
    return running().stream().filter(each -> !before.contains(each)).collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource({
    "crash,120,4000,crashed with exit code 134",
    "hang,3,4000,hung",
    "heap,120,128,out of memory in the Java heap",
    "hang,120,1,out of memory: killed"
  })
  void aWorkerThatMisbehavesIsOneFailureAndLeavesNoProcess(
      String fault, double seconds, int megabytes, String note) {
    try (WorkerPool pool =
        new WorkerPool(
            (name, options) -> new WorkerProcess(Faulty.class.getName(), options, List.of(fault)),
            Map.of("mine", Campaigns.terms("highs", 1)),
            seconds,
            megabytes)) {
      Outcome outcome = Campaigns.solve(pool, Campaigns.ROW);
      assertThat(outcome.status()).isEqualTo(Outcome.Status.FAILED);
      assertThat(outcome.note()).startsWith(note);
      assertThat(started()).isEmpty();
    }
  }

  static final class Faulty {
    private Faulty() {}

    public static void main(String[] arguments) throws InterruptedException {
      switch (arguments[0]) {
        case "crash" -> Runtime.getRuntime().halt(134);
        case "heap" -> System.out.println(new long[100_000_000].length);
        default -> Thread.sleep(Long.MAX_VALUE);
      }
    }
  }

  /** The nodes stand for the time, which a test cannot hold on a noisy machine. */
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc", "cp-sat"})
  void aSolveTakesTheSamePathAndMemoryAfterALargeOne(String backend) {
    try (WorkerPool pool = Campaigns.pool(backend, 4, 120, 4000)) {
      Outcome first = Campaigns.solve(pool, Campaigns.SMALL);
      Outcome large = Campaigns.solve(pool, Campaigns.LARGE);
      Outcome again = Campaigns.solve(pool, Campaigns.SMALL);
      assertThat(large.megabytes()).isGreaterThan(first.megabytes() + 25);
      assertThat(again.megabytes()).isBetween(first.megabytes() - 20, first.megabytes() + 20);
      assumeTrue(first.boundMeetsPlan() && again.boundMeetsPlan(), "the machine is too slow");
      assertThat(List.of(again.nodes(), again.plan()))
          .isEqualTo(List.of(first.nodes(), first.plan()));
    }
    assertThat(started()).isEmpty();
  }

  @Test
  void oneWorkerServesManySolvesAndEachLogIsItsOwn() {
    try (WorkerPool pool = Campaigns.pool("highs", 60, 120, 4000)) {
      Campaigns.solve(pool, Campaigns.ROW);
      Set<ProcessHandle> worker = started();
      List<String> logs = new ArrayList<>();
      for (int seed = 0; seed < 5; seed++) {
        pool.solve(
            new Job("row", Formulation.PRINTED, "mine", seed), Campaigns.ROW.digest(), logs::add);
      }
      assertThat(started()).hasSize(1).isEqualTo(worker);
      assertThat(logs)
          .hasSize(5)
          .allSatisfy(log -> assertThat(log).containsOnlyOnce("Solving report"));
    }
  }

  @Test
  void aProblemThatHasChangedIsNotSolvedUnderItsOldName() {
    try (WorkerPool pool = Campaigns.pool("highs", 60, 120, 4000)) {
      assertThat(
              Campaigns.solve(pool, new Problem("row", Campaigns.ROW.network(), Demand.of(1, 2, 1)))
                  .note())
          .contains("has changed");
    }
  }

  @Test
  void aWorkerThatDiesWhileIdleCostsNoSolve() {
    try (WorkerPool pool = Campaigns.pool("highs", 60, 120, 4000)) {
      Campaigns.solve(pool, Campaigns.ROW);
      for (ProcessHandle worker : started()) {
        worker.destroyForcibly();
        worker.onExit().join();
      }
      assertThat(Campaigns.solve(pool, Campaigns.ROW).boundMeetsPlan()).isTrue();
    }
  }
}
