package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicCommandsTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void aPlanOnAFixedSpectrumSaysWhoIsShortAndIsNeverTakenForAFullOne() throws IOException {
    String grid = file("grid.txt", "5 0 0 0 0 1\n");
    String plan = path("plan.json");
    assertThat(
            dca(
                    "solve",
                    grid,
                    "--channels",
                    "3",
                    "--out",
                    plan,
                    "--out",
                    path("plan.csv"),
                    "--out",
                    path("plan.svg"))
                .text())
        .contains(
            "2 of 6 calls unserved on a spectrum of 3, lower bound 2 (optimal)",
            "Left short: r1c1 by 2.");
    assertThat(Files.readAllLines(folder.resolve("plan.csv")).get(1))
        .startsWith("r1c1,0,5,1 2 3,")
        .endsWith(",2");
    assertThat(folder.resolve("plan.svg")).content().contains("2 calls unserved", "2 short");
    Run check = dca("check", grid, plan);
    assertThat(check.text())
        .contains("PARTIAL plan, 2 unserved", "certified to be the fewest")
        .doesNotContain("optimality");
    assertThat(check.err()).contains("not a full plan");
    assertThat(dca("check", grid, plan, "--require-optimal").code()).isEqualTo(1);
    assertThat(dca("check", grid, plan, "--require-optimal", "--channels", "3").code()).isZero();
    assertThat(dca("check", grid, plan, "--channels", "2").code()).isEqualTo(1);
    String bare =
        file("bare.json", Files.readString(Path.of(plan)).replaceFirst("\"spectrum\" *: *3,", ""));
    assertThat(dca("check", grid, bare).err())
        .contains("bare.json", "needs both 'spectrum' and 'unserved'");
  }

  @Test
  void aSeriesSaysHowManyCallsMoveAndItsPlanChecks() throws IOException {
    String series = path("series.json");
    dca("generate", "--rows", "4", "--steps", "3", "--out", series).text();
    assertThat(dca("solve", series, "--spare", "1").text())
        .contains("proven least", "Over all steps:");
    JsonNode steps =
        dca("solve", series, "--no-reassignments", "--json", "--out", path("plan.json"))
            .json()
            .get("steps");
    assertThat(steps.findValuesAsText("reassignments")).containsExactly("0", "0");
    assertThat(dca("check", series, path("plan.json")).code()).isZero();
    assertThat(
            dca("solve", series, "--method", "distributed", "--json")
                .json()
                .at("/steps/0/messages")
                .asInt())
        .isGreaterThanOrEqualTo(16);
    assertThat(dca("solve", series, "--spare", "1", "--channels", "9").err())
        .contains("exclude each other");
  }

  @Test
  void namingTheHeuristicChangesNoneOfItsResults() throws IOException {
    String grid = file("grid.txt", "1 2 1\n1 1 2\n2 1 1\n");
    JsonNode plain = dca("simulate", grid, "--steps", "600", "--json").json();
    JsonNode named =
        dca(
                "simulate",
                grid,
                "--steps",
                "600",
                "--json",
                "--assigner",
                "heuristic,online",
                "--out",
                path("curves.csv"))
            .json();
    assertThat(named.get("channels")).isEqualTo(plain.get("channels"));
    for (String field : List.of("channels", "gamma", "blocking", "high")) {
      assertThat(named.get("curve").findValues(field))
          .isEqualTo(plain.get("curve").findValues(field));
    }
    assertThat(named.at("/assigners/1/assigner").asText()).isEqualTo("online");
    assertThat(named.get("floorChannels").asInt())
        .isBetween(1, named.at("/assigners/1/channels").asInt());
    assertThat(folder.resolve("curves.csv")).content().contains("moves per call", ",online,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7.5 0 0 0 7.5\n",
        "erlangs\n7.5\n0\n0\n0\n7.5\n",
        "cell;load\nr1c5;7,5\nr1c1;7,5\nr1c2;0\nr1c3;0\nr1c4;0\n"
      })
  void loadsInAFileAreThoseOfOneNumberForEveryCellWithDemand(String loads) throws IOException {
    String grid = file("grid.txt", "3 0 0 0 1\n");
    Function<String, Run> simulate =
        erlangs ->
            dca(
                "simulate",
                grid,
                "--assigner",
                "fixed",
                "--channels",
                "10",
                "--calls",
                "3000",
                "--json",
                "--erlangs",
                erlangs);
    JsonNode point = simulate.apply(file("loads.csv", loads)).json().at("/curve/0");
    assertThat(point.get("erlangB").asDouble()).isCloseTo(0.0995, within(5e-5));
    assertThat(point.get("blocking"))
        .isEqualTo(simulate.apply("7.5").json().at("/curve/0/blocking"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 3             | line 1: it has 3 fields, where 2 are expected
          1/2/3             | it has 3 loads, and the instance has 2 cells
          1 -2              | line 1, column 2: a load cannot be negative
          r1c1,1/r1c1,2     | comes twice
          r1c1,1/r9c9,2     | is no cell of the instance
          r1c1,1            | it has no load for cell
          """)
  void badLoadsAreRefusedWithTheirPlace(String loads, String complaint) throws IOException {
    Run run =
        dca(
            "simulate",
            file("grid.txt", "1 1\n"),
            "--erlangs",
            file("loads.txt", loads.replace('/', '\n') + "\n"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("loads.txt", complaint);
  }

  @Test
  void optionsOfTheOtherTrafficAreRefused() throws IOException {
    String grid = file("grid.txt", "1 1\n");
    assertThat(dca("simulate", grid, "--erlangs", "2", "--max-hold", "3").err())
        .contains("--max-hold is for the paper's traffic");
    assertThat(dca("simulate", grid, "--calls", "5000").err()).contains("--calls needs --erlangs");
    assertThat(dca("simulate", grid, "--erlangs", "0").err()).contains("a positive number");
  }

  @Test
  void aLongCurveIsPrintedOnOneScreenWithItsAnswer() throws IOException {
    String grid = file("grid.txt", "2 2\n2 2\n");
    String[] command = {"simulate", grid, "--on-calls", "60", "--steps", "6000"};
    JsonNode whole = dca(ArrayUtils.add(command, "--json")).json();
    assertThat(whole.get("curve").size()).isGreaterThan(500);
    assertThat(dca(command).out().lines().filter(line -> line.matches("\\d+ .*")))
        .hasSizeBetween(20, 40)
        .anyMatch(line -> line.startsWith(whole.get("channels") + " "));
  }
}
