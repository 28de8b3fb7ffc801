package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dca.mip.highs.HighsBackend;
import dca.network.Radio;
import dca.suite.common.system.Provenance;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Scenario;
import dca.suite.reproduction.study.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariedClaimsTest {
  @TempDir Path folder;

  private Run reproduce(String options) {
    return Run.run("reproduce --out " + folder + " " + options);
  }

  @Test
  void aPrintedNumberAppliesOnlyToThePapersSetting() {
    reproduce(
            "--only heuristic-reuse,policy-order,minimum-diverges-in-clusters --vary rows=7,5"
                + " --vary alpha=4")
        .text();

    assertThat(folder.resolve("varied.csv"))
        .content()
        .hasLineCount(1 + 3 * 3)
        .contains(
            "heuristic-reuse,rows=7,rows,7,consistent,4.518,2,",
            "heuristic-reuse,rows=5,rows,5,does not apply,,2,It is about a number",
            "minimum-diverges-in-clusters,alpha=4,alpha,4,does not apply,,1,The layouts do not"
                + " differ");
    assertThat(folder.resolve("figures/varied.svg")).content().contains("policy-order");
    assertThat(folder.resolve("claims.json")).doesNotExist();
  }

  /**
   * Under so strict a threshold no two cells share a channel, and all policies make the same plans.
   */
  @Test
  @Tag("slow")
  void policiesThatAllTieConfirmNoClaim() {
    reproduce("--only blocking-median-best,median-best-when-spread --vary threshold=70dB").text();

    assertThat(folder.resolve("varied.csv"))
        .content()
        .contains("70dB,not reproduced,true for 0%", "70dB,does not apply")
        .doesNotContain("NaN");
  }

  @Test
  void theLimitOnTheGapFollowsTheClustersSide() {
    Scenario strict = new Scenario(4, Radio.PAPER.withThreshold(Radio.B3), 0.2);
    Evidence evidence =
        new Evidence(
            new Setting(new HighsBackend(), false, folder, Provenance.current(), strict.layouts()),
            strict,
            60);

    assertThat(Claims.select(List.of("optimum-gap")).get(0).judge().apply(evidence).detail())
        .contains("at most 7 at");
  }

  @Test
  void anOptimumThatWasNotProvenInTimeIsNoEvidence() {
    Run run =
        reproduce(
            "--only optimum-gap,heuristic-within-one,window-gap-small --vary rows=8 --time-limit"
                + " 1e-9");

    assertThat(run.code()).isEqualTo(5);
    assertThat(folder.resolve("varied.csv"))
        .content()
        .contains(
            "optimum-gap,rows=8,rows,8,could not tell",
            "heuristic-within-one,rows=8,rows,8,could not tell")
        .doesNotContain("reproduced", "consistent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--vary rows | NAME=V,V",
        "--vary columns=3 | choose from",
        "--vary rows=2 | 3 or more",
        "--vary rows=9, | whole number",
        "--vary probability=0 | under the limit",
        "--vary alpha=900 | finite",
        "--vary threshold=x | B2 or B3",
        "--vary rows=9 --full | cannot go with",
        "--time-limit 1 | needs --vary"
      })
  void badSettingsAreRefused(String options, String cause) {
    Run run = reproduce(options);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aPartialRunHasOnlyItsOwnClaimsFiguresAndEvidence() throws IOException {
    reproduce("--only policy-order").text();
    assertThat(folder.resolve("figures/figure-2-mean.csv"))
        .content()
        .contains("maximum policy")
        .doesNotContain("C*");
    assertThat(folder.resolve("report.html"))
        .content()
        .doesNotContain("proven optimum.", "id=\"spread\"")
        .contains("./reproduce.sh --only policy-order");
    assertThat(folder.resolve("evidence/policy-order.csv"))
        .content()
        .hasLineCount(2001)
        .startsWith("layout,t,demand,H,H minimum,H maximum\n1,0,49,10,");

    Path mine = Files.writeString(folder.resolve("figures/mine.svg"), "<svg/>");
    reproduce("--only uniform-demand-10").text();
    assertThat(folder.resolve("figures").toFile().list())
        .containsExactly(mine.getFileName().toString());
    assertThat(folder.resolve("evidence/policy-order.csv")).doesNotExist();
    assertThat(folder.resolve("evidence/uniform-demand-10.csv"))
        .hasContent("paper,ours,verdict\n92,91,not reproduced");
    assertThat(folder.resolve("report.html"))
        .content()
        .containsSubsequence(
            "Not reproduced</b>",
            "92 channels",
            "Every claim</h2>",
            "How to read the verdicts</h2>");
  }
}
