package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import dca.io.AtomicFile;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofExportTest {
  private static final String UNIFORM = "../instances/uniform.txt";
  private static final String EIGHT =
      "export " + UNIFORM + " --proof ../results/reference/uniform-optimum.json";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cap.lp, Maximize, a maximum of at most 36",
    "cap.mps, minus_weight, a minimum of at least -36",
    "cap.OPB, min:, a minimum of at least -36"
  })
  void theProgramComesWithTheArithmeticFromItsCap(String name, String content, String goal) {
    assertThat(run(EIGHT + " --out " + folder.resolve(name)).text())
        .contains(goal, "279 / 36, rounded up: 8 channels")
        .doesNotContain("WARNING");
    assertThat(folder.resolve(name)).content().contains(content);
  }

  /** Seven channels of weight 39 carry 273, and of weight 40 they would carry all 279. */
  @Test
  void itSaysHowFarASolversBoundMayLieAboveTheCap() {
    assertThat(run(EIGHT).err()).contains("Any cap up to 39 would prove as many.");
  }

  @Test
  void aPrintedProgramIsAloneOnStdout() {
    Run printed = run(EIGHT + " --format opb");
    assertThat(printed.text()).startsWith("* #variable= 49").doesNotContain("rounded up");
    assertThat(printed.err()).contains("8 channels");
  }

  @Test
  void aSearchProofHasAProgramForEachWeightingAndNamesTheStepsThatStayOurs() {
    Path plan = folder.resolve("plan.json");
    run("solve ../instances/layout-a.json --method exact --backend highs --step 5 --out " + plan)
        .text();
    assertThat(
            run("export ../instances/layout-a.json --proof "
                    + plan
                    + " --out "
                    + folder.resolve("cap.lp"))
                .text())
        .contains(
            "Step 5",
            "11 channels",
            "bound of 12 rests on a search",
            "stay ours",
            "cap-weighting-1.lp should have");
    assertThat(folder.resolve("cap-weighting-1.lp")).exists();
  }

  @Test
  void aFixedSpectrumGetsTheArithmeticToItsUnservedCalls() {
    Path plan = folder.resolve("plan.json");
    run("solve " + UNIFORM + " --method heuristic --channels 3 --out " + plan).text();
    assertThat(run("export " + UNIFORM + " --proof " + plan).err())
        .contains("A spectrum of 3 leaves a weight of 1 unserved", "at least 1 call");
  }

  @Test
  void aFalseCapIsWrittenWithAWarning() {
    Run forged =
        run(
            "export "
                + UNIFORM
                + " --proof src/test/resources/faults/proofs/forged-cap.plan.json --format lp");
    assertThat(forged.text()).contains("Maximize");
    assertThat(forged.err()).contains("WARNING", "will not have a maximum of at most 5");
  }

  @ParameterizedTest
  @CsvSource({
    "EIGHT --step 3, has no step 3",
    "EIGHT --formulation patterns, does not go with",
    "EIGHT --out ../results/reference/uniform-optimum.json, is the input file",
    "export UNIFORM --format opb, needs --proof",
    "export UNIFORM --proof BARE, step 0: it has" + " no certificate",
    "export UNIFORM --proof src/test/resources/faults/proofs/negative-weight.plan.json, out of"
        + " range"
  })
  void whatGivesNoProgramIsRefused(String line, String cause) {
    Path bare = folder.resolve("bare.json");
    AtomicFile.write(
        bare,
        "{\"formatVersion\":1,\"steps\":[{\"assignment\":" + Collections.nCopies(49, "[]") + "}]}");
    Run refused =
        run(
            line.replace("EIGHT", EIGHT)
                .replace("UNIFORM", UNIFORM)
                .replace("BARE", bare.toString()));
    assertThat(refused.err()).contains(cause);
    assertThat(refused.code()).isEqualTo(2);
  }
}
