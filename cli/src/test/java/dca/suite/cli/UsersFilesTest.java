package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary files that are easy to misread, through the commands that users run on them. */
class UsersFilesTest {
  private static final String FILES = "src/test/resources/faults/files/";

  @TempDir Path folder;

  private static Run run(String command, String fileAndFlags, String... more) {
    return Run.dca(
        Stream.concat(
                Arrays.stream((command + " " + FILES + fileAndFlags).split(" ")),
                Arrays.stream(more))
            .toArray(String[]::new));
  }

  /** Each count is the optimum of the same network, written in a form that needs no guess. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          sectors-metres-apart.csv --model paper|15
          dms-split.csv|5
          dms.csv|5
          xy-degrees.csv|6
          pathloss-positive.csv --gains loss --threshold 12dB|2
          total-row.csv|8
          long-form-loss.csv --threshold 12dB|2
          long-form-loss.csv --gains db --threshold 12dB|2
          long-form-gain.csv --gains db --threshold 12dB|2
          headerless-id-x-y.csv --column x=2 --column y=3|4
          tx-power-in-dbm.csv --spacing 1000 --column power-db=tx_power|3
          tx-power-in-dbm.csv --spacing 1000 --column power=tx_power|2
          opencellid-headerless.csv|5
          opencellid-headerless.csv --column lon=7 --column lat=8|5
          sites.geojson|5
          sites.csv.gz|5
          sites.xlsx|5
          matrix-cp1251.csv --gains db --threshold 12dB --encoding windows-1251|2
          matrix-note-column.csv --gains db --threshold 12dB|2
          matrix-demand-first.csv --gains db --threshold 12dB|3
          utm-names-two-demands.csv|4
          """)
  void theFileIsReadRight(String arguments, int channels) throws IOException {
    assertThat(run("solve", arguments, "--json", "--method", "exact").json().get("steps"))
        .isNotEmpty()
        .allSatisfy(step -> assertThat(step.get("channels").asInt()).isEqualTo(channels));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          pathloss-positive.csv --gains db --threshold 12dB|--gains loss
          pathloss-positive.csv|--gains linear, db or loss
          headerless-id-x-y.csv|--column x=2 --column y=3
          tx-power-in-dbm.csv --spacing 1000|--column power-db=tx_power
          unknown-lat-lon-names.csv|--column x=NAME
          sites.kml|The formats that dca reads are
          """)
  void theRunStopsAndNamesWhatSettlesIt(String arguments, String hint) {
    Run run = run("solve", arguments);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(hint);
  }

  @ParameterizedTest
  @CsvSource({"cid.csv, 7001 7002 7003", "site-and-cell-id.csv, K1a K1b K1c"})
  void thePlanCarriesTheCellsOwnIds(String file, String ids) throws IOException {
    Path plan = folder.resolve("plan.csv");
    run("solve", file, "--method", "heuristic", "--out", plan.toString()).text();
    assertThat(Files.readAllLines(plan).subList(1, 4))
        .map(row -> row.split(",")[0])
        .containsExactly(ids.split(" "));
  }

  @Test
  void inspectSaysWhatWasReadAndWhatTheThresholdMeans() throws IOException {
    JsonNode facts = run("inspect", "sectors-metres-apart.csv --model paper --json").json();
    assertThat(facts.get("format").asText()).isEqualTo("site table");
    assertThat(facts.get("masts").asInt()).isEqualTo(9);
    assertThat(facts.get("spacing").asDouble()).isCloseTo(1001, within(1.0));
    assertThat(facts.get("reuseDistanceMetres").asDouble()).isCloseTo(1851, within(2.0));
    // The middle of an edge of the 3 by 3 masts has five masts in reach, and two sectors beside it.
    assertThat(facts.get("typicalConflicts").asInt()).isEqualTo(17);
    assertThat(run("inspect", "total-row.csv").text())
        .containsPattern("line 6 +a row of totals")
        .containsPattern("Demand +8 in all")
        .containsPattern("Extent +500 units by 500 units");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform.txt",
        "layout-a.json",
        "gains.json",
        "graph.col",
        "hexagons.json",
        "sites.csv"
      })
  void everyExampleIsInspectedWithNoWarning(String name) throws IOException {
    assertThat(Run.dca("inspect", "../instances/" + name).text())
        .contains("Conflicts")
        .doesNotContain("Warning");
  }

  @Test
  void aGeoJsonPlanHasEachCellWhereItStoodWithItsChannels() throws IOException {
    Path points = folder.resolve("plan.geojson");
    JsonNode plan = run("solve", "cid.csv --json", "--out", points.toString()).json();
    JsonNode features = new ObjectMapper().readTree(points.toFile()).get("features");
    assertThat(features)
        .map(feature -> feature.at("/properties/channels"))
        .containsExactlyElementsOf(plan.at("/steps/0/assignment"));
    assertThat(features.at("/1/geometry/coordinates")).hasToString("[12.312,41.2]");
    assertThat(features.at("/1/properties/id").asText()).isEqualTo("7002");
  }

  @Test
  void geoJsonIsRefusedBeforeSolvingWhereThereAreNoDegrees() {
    Run run = run("solve", "total-row.csv", "--out", folder.resolve("plan.geojson").toString());
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("needs latitude and longitude");
  }

  @Test
  void aSeriesPrintsASummaryAndItsLastStepUnlessAllIsAskedFor() {
    String layout = folder.resolve("long.json").toString();
    Run.dca("generate", "--rows", "3", "--steps", "200", "--out", layout).text();
    String brief = Run.dca("solve", layout, "--method", "heuristic").text();
    assertThat(brief.lines().toList())
        .hasSizeLessThan(60)
        .element(2)
        .asString()
        .startsWith("step  demand  channels");
    assertThat(brief).contains("Step 199:").doesNotContain("Step 0:");
    assertThat(Run.dca("solve", layout, "--method", "heuristic", "--all").text())
        .contains("Step 0:", "Step 100:");
  }
}
