package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.Fixtures;
import dca.audit.PlanAudit;
import dca.audit.PlanAudit.Finding;
import dca.demand.Instance;
import dca.method.Method;
import dca.method.Planner;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFileTest {
  private static final Instance LAYOUT_A =
      PaperLayouts.first(1).get(0).instance("a", 10, Radio.PAPER);

  @TempDir Path folder;

  private static String solved(Method method, int step) {
    return PlanFile.write(
        LAYOUT_A,
        method,
        "highs",
        new Planner(method).backend(Fixtures.HIGHS).solve(LAYOUT_A, step, step, result -> {}));
  }

  private PlanAudit audit(Instance instance, String text) {
    AtomicFile.write(folder.resolve("plan.json"), text);
    PlanFile file = PlanFile.read(folder.resolve("plan.json"), instance);
    return PlanAudit.of(instance, file, file.steps().get(0), Deadline.never());
  }

  @Test
  void theAuditSaysHowMuchOfTheProofItConfirmed() {
    assertThat(audit(LAYOUT_A, solved(Method.EXACT, 0)).finding())
        .isEqualTo(Finding.OPTIMALITY_CERTIFIED);
    assertThat(audit(LAYOUT_A, solved(Method.HEURISTIC, 0)).detail())
        .isEqualTo("bound 4 certified");
    assertThat(
            audit(
                    LAYOUT_A,
                    solved(Method.EXACT, 0).replaceFirst(",\\s*\"certificate\": \\{[^}]*}", ""))
                .finding())
        .isEqualTo(Finding.VALID_PLAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXACT|"assignment": \\[\\[\\d], (\\[\\d])|"assignment": [$1, $1|Eq. 3
          EXACT|"assignment": \\[\\[\\d]|"assignment": [[]|Eq. 7
          EXACT|"channels": 8|"channels": 9|the assignment uses 8
          EXACT|"weights": \\[|"weights": [1|weights times demand
          EXACT|"weights": \\[\\d+|"weights": [-1|out of range
          EXACT|"lowerBound": 8|"lowerBound": 9|above the plan
          HEURISTIC|"lowerBound": 4|"lowerBound": 5|its proof is for 4
          HEURISTIC|(?s)"lowerBound": 4(.*)"bound": 4|"lowerBound": 5$1"bound": 5|weights and cap give 4
          HEURISTIC|feasible|optimal|the lower bound is only 4
          HEURISTIC|(?s)"lowerBound": 4(.*)"bound": 4(.*)"weightedDemand": 4(.*)0]|"lowerBound": 5$1"bound": 5$2"weightedDemand": 5$31]|can share a channel
          """)
  void aTamperedFileFails(Method method, String pattern, String replacement, String fault) {
    PlanAudit audit = audit(LAYOUT_A, solved(method, 0).replaceFirst(pattern, replacement));
    assertThat(audit.finding()).isEqualTo(Finding.INVALID);
    assertThat(String.join("\n", audit.faults())).contains(fault);
  }

  @Test
  void aPlanForAnotherInstanceIsRefusedOrFails() {
    String plan = solved(Method.HEURISTIC, 3);
    assertThatThrownBy(
            () -> audit(new Layout(2, 2, List.of()).instance("small", 10, Radio.PAPER), plan))
        .hasMessageContaining("another instance: it has 49 cells");
    assertThat(audit(PaperLayouts.first(2).get(1).instance("b", 10, Radio.PAPER), plan).finding())
        .isEqualTo(Finding.INVALID);
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = folder.resolve("result");
    AtomicFile.write(file, "earlier");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("x".repeat(100_000));
                      throw new IOException("No space left on device");
                    }))
        .hasMessage(file + ": cannot write it: No space left on device");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result");
  }

  @Test
  void aSymbolicLinkIsWrittenThrough() throws IOException {
    Path link =
        Files.createSymbolicLink(
            folder.resolve("link"), Files.writeString(folder.resolve("target"), "old"));
    AtomicFile.write(link, "new");
    assertThat(folder.resolve("target")).hasContent("new");
    assertThat(link).isSymbolicLink();
  }
}
