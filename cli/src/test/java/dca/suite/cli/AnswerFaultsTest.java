package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dca.io.AtomicFile;
import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hard inputs for simulate, solve, check and reproduce, at the edges of what they promise. */
class AnswerFaultsTest {
  private static final String FILES = "src/test/resources/faults/answers/";
  private static final String SIMULATE = "simulate " + FILES + "one-cell.json --erlangs ";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aRunThatBlocksNoCallHasAnIntervalAroundErlangB() throws IOException {
    JsonNode result =
        run(SIMULATE + "1000 --assigner fixed --channels 1072 --target 0.05 --seed 26 --json")
            .json();
    JsonNode point = result.at("/curve/0");
    assertThat(point.get("blockedCalls").asInt()).isZero();
    assertThat(point.get("high").asDouble()).isGreaterThan(point.get("erlangB").asDouble());
    assertThat(point.get("erlangB").asDouble()).isGreaterThan(0.0005);
    assertThat(result.get("channelsWithConfidence").isNull()).isTrue();
    assertThat(result.get("tooShort").asBoolean()).isTrue();
  }

  @Test
  void aRunThatIsTooShortForItsTargetSaysHowLongItShouldBe() {
    Run rare = run(SIMULATE + "2 --assigner online --calls 30000 --target 0.001");
    assertThat(rare.out())
        .contains("could not tell", "too short for a target of 0.001%", "--calls 2500000");
    assertThat(rare.code()).isEqualTo(5);
    Run few = run("simulate ../instances/layout-b.json --steps 30 --target 0.01");
    assertThat(few.out()).contains("could not tell", "too short", "--steps ");
    assertThat(few.code()).isEqualTo(5);
    assertThat(run(SIMULATE + "2 --assigner online --calls 3000").text())
        .doesNotContain("too short");
  }

  @Test
  void theFloorForLostCallsSaysThatItHoldsInTheLongRun() {
    assertThat(
            run(SIMULATE
                    + "100 --assigner online --moves 0 --calls 3000 --target 30 --channels 70"
                    + " --seed 15")
                .text())
        .contains("online: none", "In the long run, no assigner can do it with fewer than 71.")
        .doesNotContain("For the demand simulated");
  }

  /** The timeout only guards against a hang. scripts/measure-time-limits.sh has the times. */
  @ParameterizedTest
  @Timeout(60)
  @ValueSource(strings = {"auto", "heuristic"})
  void aSeriesAtHighDemandGetsACheckedPlan(String method) {
    String input = FILES + "series-demand-300.json ";
    Path plan = folder.resolve("plan.json");
    assertThat(
            run("solve " + input + "--time-limit 0.1 --method " + method + " --out " + plan).text())
        .contains("All 2 plans are checked");
    assertThat(run("check " + input + plan + " --time-limit 0.1").code()).isZero();
  }

  /**
   * No machine could finish this proof's search, which has 531,441 patterns at each of 900 levels.
   */
  @Test
  @Tag("slow")
  void aHugeSearchProofIsTriedInLittleMemory() {
    List<String> arguments =
        List.of(
            "check", FILES + "triangles.col", FILES + "triangles.plan.json", "--time-limit", "6");
    Processes.Exit exit =
        Processes.run(
            Path.of("."),
            Processes.java(
                Processes.classPath(), List.of("-Xmx96m"), Dca.class.getName(), arguments));
    assertThat(exit.output()).contains("claimed, not checked");
    assertThat(exit.exitCode()).isZero();
  }

  @Test
  void cositedCellsOnOneChannelAreEachInvalid() {
    int count = 30_000;
    Path sites = folder.resolve("sites.csv");
    Path plan = folder.resolve("plan.json");
    AtomicFile.write(
        sites,
        IntStream.range(0, count)
            .mapToObj(k -> "s" + k + "," + k / 3 % 100 + "," + k / 300 + "\n")
            .collect(Collectors.joining("", "id,x,y\n", "")));
    AtomicFile.write(
        plan,
        "{\"formatVersion\":1,\"steps\":[{\"assignment\":"
            + Collections.nCopies(count, "[1]")
            + "}]}");
    Run check = run("check " + sites + " " + plan + " --spacing 1");
    assertThat(check.out()).contains("INVALID", "and " + (count - 20) + " more");
    assertThat(check.code()).isEqualTo(1);
  }

  @Test
  void typedLayoutsAreNamedAndAVerdictUnlikeOursIsNoFailure() throws IOException {
    Path typed = folder.resolve("mine.txt");
    AtomicFile.write(
        typed,
        Files.readString(Path.of("../instances/figure-1-blank.txt"))
            .replaceAll("(Layout .\n)\\.", "$1V"));
    Run result =
        run(
            "reproduce --only heuristic-reuse,locality-range --layouts "
                + typed
                + " --out "
                + folder);
    assertThat(result.text()).contains("Unlike on our layouts: heuristic-reuse");
    assertThat(result.err()).contains("Layout a has a g_max of 6");
    assertThat(folder.resolve("claims.json"))
        .content()
        .contains("the user's, typed in mine.txt", "6 to 6")
        .doesNotContain(folder.toString());
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("typed in mine.txt", "g_max of 6")
        .doesNotContain("ur nine");
  }

  @Test
  void aHairlineGivesEitherAPlanOfOneChannelOrAProofOfTwo() {
    String check = "check " + FILES + "hairline.json " + FILES + "hairline-";
    assertThat(run(check + "2ch.plan.json --as-is").text()).contains("optimality certified");
    assertThat(run(check + "1ch.plan.json --as-is").out()).contains("INVALID");
  }

  @Test
  void aFalseCountOfReassignmentsIsInvalid() {
    Run check = run("check ../instances/layout-a.json " + FILES + "false-reassignments.plan.json");
    assertThat(check.out())
        .contains("INVALID", "states 0 reassignments, but the assignments make 32");
    assertThat(check.code()).isEqualTo(1);
  }
}
