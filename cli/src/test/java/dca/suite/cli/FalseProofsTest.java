package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.io.AtomicFile;
import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that lead a solver to a false bound, and plans whose proofs are forged. */
class FalseProofsTest {
  private static final String FILES = "src/test/resources/faults/proofs/";
  private static final String UNIFORM = "../instances/uniform.txt";

  /** Long enough never to be met, so that no answer depends on the machine's speed. */
  private static final String BY_HIGHS = " --method cip --backend highs --time-limit 1e6";

  @TempDir Path folder;

  /** The exact method's checked proof confirms each optimum. */
  @ParameterizedTest
  @CsvSource({
    "two-towns.csv, strengthened, 4",
    "whole-db.json, strengthened, 4",
    "weak-interferers.txt --gains db --threshold 10dB, strengthened, 4",
    "near-ties.json, printed, 6"
  })
  void weakInterferersAndTiesGiveTheTrueOptimum(String input, String formulation, int optimum) {
    String answer = optimum + " channels, lower bound " + optimum + " (optimal)";
    Run byMip = run("solve " + FILES + input + BY_HIGHS + " --formulation " + formulation);
    assertThat(byMip.text()).contains(answer);
    assertThat(byMip.err()).doesNotContain("wrong");
    Path plan = folder.resolve("plan.json");
    assertThat(run("solve " + FILES + input + " --method exact --out " + plan).text())
        .contains(answer);
    assertThat(run("check " + FILES + input + " " + plan + " --require-optimal").code()).isZero();
  }

  @Test
  void aTieHasAMarginOfZeroInTextAndCsv() {
    Path table = folder.resolve("plan.csv");
    Path plan = folder.resolve("plan.json");
    String tie = ties();
    assertThat(run("solve " + tie + " --out " + table + " --out " + plan).text())
        .contains("margin 0.00 dB")
        .doesNotContain("-0.0");
    assertThat(table).content().contains(",0.00").doesNotContain("-0.0");
    assertThat(run("check " + tie + " " + plan + " --margins").text())
        .contains("margin 0.00 dB")
        .doesNotContain("-0.0");
    assertThat(run("solve " + FILES + "whole-db.json --formulation strengthened" + BY_HIGHS).text())
        .contains("margin 0.00 dB")
        .doesNotContain("-0.0");
  }

  /**
   * 0.1 + 0.2 is a little over 0.3 in binary, so the one optimal plan has a margin just under 0.
   */
  private String ties() {
    Path file = folder.resolve("tie.txt");
    AtomicFile.write(file, "0.3 0.1 0.2\n0 1 0\n0 0 1\n");
    return file + " --gains linear --threshold 1";
  }

  /** Native code writes past System.out, so only another process shows what reaches stdout. */
  @Test
  void whatASolverPrintsStaysOutOfTheJson() throws IOException, InterruptedException {
    List<String> arguments =
        List.of(("solve " + FILES + "solver-chatter.json --json" + BY_HIGHS).split(" ", -1));
    Process child =
        new ProcessBuilder(
                Processes.java(Processes.classPath(), List.of(), Dca.class.getName(), arguments))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    JsonNode plan =
        new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .readTree(child.getInputStream());
    assertThat(plan.at("/steps/0/status").asText()).isEqualTo("optimal");
    assertThat(child.waitFor()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"forged-cap, but the cap is 5", "negative-weight, out of range"})
  void aForgedCertificateFails(String name, String cause) {
    Run check = dca("check", UNIFORM, FILES + name + ".plan.json");
    assertThat(check.code()).isEqualTo(1);
    assertThat(check.out()).contains("INVALID", cause);
  }

  @Test
  void aBoundWithNoProofIsClaimedNotCheckedAndFailsRequireOptimal() {
    String check = "check " + UNIFORM + " " + FILES + "unproven-ten.plan.json";
    assertThat(run(check).text()).contains("the bound of 10 is claimed, not checked");
    Run strict = run(check + " --require-optimal");
    assertThat(strict.code()).isEqualTo(1);
    assertThat(strict.err()).contains("Not proven optimal: 1 of 1 step.");
  }

  @Test
  void aSolversWordIsLabelledInTheTextAndThePlanAndIsNoProof() {
    Path graph = folder.resolve("pentagon.col");
    AtomicFile.write(graph, "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n");
    Path plan = folder.resolve("plan.json");
    assertThat(run("solve " + graph + BY_HIGHS + " --out " + plan).text())
        .contains("lower bound 3 (optimal); the bound is the solver's word, and 2 is proven");
    assertThat(plan).content().contains("\"boundBasis\": \"solver\"");
    Run check = run("check " + graph + " " + plan + " --require-optimal");
    assertThat(check.code()).isEqualTo(1);
    assertThat(check.out()).contains("claimed, not checked (it is a solver's word)");
  }

  @Test
  void anExportedModelKeepsItsTinyCoefficientsOnlyOnRequest() {
    String export = "export " + FILES + "two-towns.csv --format lp";
    assertThat(run(export).code()).isEqualTo(2);
    assertThat(run(export).err()).contains("a solver may state a wrong optimum");
    assertThat(run(export + " --as-is").text()).containsPattern("E-[789] holds");
    assertThat(run("export " + UNIFORM + " --format lp").text()).startsWith("Minimize");
  }
}
