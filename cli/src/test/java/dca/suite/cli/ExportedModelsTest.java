package dca.suite.cli;

import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What export writes, other people's solvers get right. The optima are from brute force. */
class ExportedModelsTest {
  private static final String FILES = "src/test/resources/faults/export/";

  @TempDir private Path folder;

  /** What a solver writes to the file "answer", given the file "model.lp". */
  private String answerOf(String command) throws IOException, InterruptedException {
    ProcessBuilder solver =
        new ProcessBuilder(command.split(" ", -1))
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    try {
      assertThat(solver.start().waitFor()).isZero();
    } catch (IOException notInstalled) {
      abort("this solver is not installed: " + command);
    }
    return Files.readString(folder.resolve("answer"));
  }

  private void assertGlpkAndCbcFind(int optimum) throws IOException, InterruptedException {
    assertThat(answerOf("glpsol --lp model.lp --write answer"))
        .containsPattern("s mip \\d+ \\d+ o " + optimum + "\n");
    assertThat(answerOf("cbc model.lp -solve -solution answer"))
        .containsPattern("^Optimal - objective value -?" + optimum + "\\.0+\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"printed", "strengthened"})
  void veryWeakInterferersAreRefusedUnlessTheModelIsWantedAsItIs(String formulation) {
    Path model = folder.resolve("m.mps");
    String line = "export " + FILES + "weak2.json --formulation " + formulation + " --out " + model;
    Run refused = run(line);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("weak interferers", "--formulation patterns", "--as-is");
    assertThat(model).doesNotExist();
    run(line + " --as-is").text();
    assertThat(model).content().endsWith("ENDATA\n");
  }

  @Test
  void theModelThatTheRefusalAdvisesGivesTheOptimum() throws Exception {
    run("export " + FILES + "weak2.json --formulation patterns --out " + folder.resolve("model.lp"))
        .text();
    assertGlpkAndCbcFind(6);
  }

  @Test
  void aSetWithSuchAModelIsRefusedBeforeAnyIsWritten() {
    Run refused = run("export --set numerics --out " + folder);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("numerics-1_printed", "--as-is");
    assertThat(folder).isEmptyDirectory();
    run("export --set numerics --as-is --out " + folder).text();
    assertThat(folder.resolve("numerics-12_printed.mps")).exists();
  }

  @Test
  void aCapAmongNearTiesIsConfirmed() throws Exception {
    String proof = "export %sgains274.json --as-is --proof %1$sgains274-plan.json --out %s";
    assertThat(run(proof.formatted(FILES, folder.resolve("model.lp"))).text())
        .contains("a maximum of at most 2.");
    assertGlpkAndCbcFind(2);
  }

  @Test
  void aLargeCapComesWithTheAdviceToCloseTheGapAndReadTheBound() {
    Path plan = folder.resolve("p.json");
    Path cap = folder.resolve("cap.lp");
    run("solve ../instances/layout-g.json --method exact --step 3 --out " + plan).text();
    assertThat(
            run("export ../instances/layout-g.json --step 3 --proof " + plan + " --out " + cap)
                .text())
        .contains("gap of 0", "read its bound", "Any cap up to");
    assertThat(cap).content().contains("gap of 0", "read its bound");
  }
}
