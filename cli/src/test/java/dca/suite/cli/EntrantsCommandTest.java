package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class EntrantsCommandTest {
  @TempDir Path folder;

  private static Run campaignInto(Path output, String option, String entrant) {
    return dca(
        "backends",
        "../instances/three-cells.txt",
        "--formulation",
        "printed",
        "--backend",
        "none",
        option,
        entrant,
        "--jobs",
        "" + Math.min(2, Runtime.getRuntime().availableProcessors()),
        "--out",
        output.toString());
  }

  private Run campaign(String entrant) {
    return campaignInto(folder.resolve("c"), "--entrant", entrant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cp-sat", "cbc"})
  void anUnknownParameterStopsTheCampaignBeforeItStarts(String backend) {
    Run outcome = campaign("mine=" + backend + ":nonesuch=1");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("--entrant mine:", "nonesuch");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aParameterReachesTheSolverAndTheReportLinksItsLog() throws IOException {
    assertThat(campaign("mine=cp-sat:cp_model_presolve=false").code()).isZero();
    String log = "logs/three-cells_printed_mine_0.txt";
    assertThat(Files.readString(folder.resolve("c").resolve(log)))
        .contains("cp_model_presolve: false");
    assertThat(Files.readString(folder.resolve("c/report.html"))).contains("href=\"" + log + "\"");
    assertThat(campaign("mine=cp-sat:cp_model_presolve=true").err())
        .contains("differs in: entrants");
  }

  /** The solver is a script that answers with whatever a file holds. */
  private Path campaignAnswering(String name, String answer) throws IOException {
    Path solution = Files.writeString(folder.resolve("answer.txt"), answer);
    Path output = folder.resolve(name);
    campaignInto(output, "--solver", "s=cp '" + solution + "' {solution}");
    return output;
  }

  @Test
  void aComparisonCountsFailuresAndExitsOneOnANewlyWrongAnswer() throws IOException {
    String silent = campaignAnswering("silent", "").toString();
    String wrong = campaignAnswering("wrong", "=obj= 0\n=bound= 0\n").toString();
    String failed = campaignAnswering("failed", "nonsense").toString();
    Run worse = dca("backends", "--compare", silent, wrong);
    assertThat(worse.out())
        .contains("wrong\n", "WRONG ANSWER from s on printed")
        .doesNotContain("could not tell");
    assertThat(worse.code()).isEqualTo(1);
    assertThat(dca("backends", "--compare", wrong, wrong).code()).isZero();
    assertThat(dca("backends", "--compare", silent, failed).text())
        .contains("new failed", "fails more");
  }

  @Test
  void aSetIsExportedInEachFormulationThatApplies() {
    assertThat(dca("export", "--set", "numerics", "--out", folder.toString()).err())
        .contains("wrong optimum", "--as-is");
    assertThat(folder).isEmptyDirectory();
    assertThat(dca("export", "--set", "numerics", "--as-is", "--out", folder.toString()).code())
        .isZero();
    assertThat(folder.toFile().list())
        .hasSize(24)
        .contains("numerics-1_printed.mps", "numerics-12_strengthened.mps");
  }
}
