package dca.suite.cli;

import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are easy to take for another problem than the one that they state. */
class ReadingFaultsTest {
  private static final String FILES = "src/test/resources/faults/reading/";

  @TempDir Path folder;

  private static JsonNode solved(String arguments) throws IOException {
    return run("solve --json --method exact " + FILES + arguments).json();
  }

  private Path plan(String input) {
    Path plan = folder.resolve("plan.json");
    run("solve --method exact " + input + " --out " + plan).text();
    return plan;
  }

  @ParameterizedTest
  @CsvSource({
    "prefixed-azimuth.csv, 4",
    "bands.csv --where band=900, 4",
    "bands.csv --as-is, 12",
    "sep.col --as-is, 3",
    "trx.csv --column demand=TRX, 13",
    "hidden.xlsx --skip-hidden, 2",
    "hidden.xlsx --as-is, 11",
    "mm.csv --model cellular, 4",
    "merc.geojson --model cellular, 5",
    "ab-links.csv --column tx-lat=a_lat --column tx-lon=a_lon --column rx-lat=b_lat --column"
        + " rx-lon=b_lon, 3"
  })
  void theOptimumIsThatOfTheProblemInTheFile(String arguments, int channels) throws IOException {
    assertThat(solved(arguments).at("/steps/0/channels").asInt()).isEqualTo(channels);
  }

  /** The second reading states outright what the first must find for itself. */
  @ParameterizedTest
  @CsvSource({
    "radius.csv, radius.csv --model cellular, --threshold 12dB --own-distance 0.5",
    "pwr.csv, pwr.csv --column power-db=pwr_dbm, --threshold 18dB --own-distance 0.5",
    "corner.csv, corner-transposed.csv, --gains db --threshold 18dB",
    "mm.csv, m.csv, --model cellular",
    "merc.geojson, merc-twin.geojson, --model cellular"
  })
  void aPlanIsOptimalUnderThePlainestFormOfItsFile(String file, String plain, String options) {
    Path plan = plan(FILES + file + " " + options);
    assertThat(run("check --require-optimal " + FILES + plain + " " + options + " " + plan).text())
        .contains("optimality certified");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          bands.csv|mixes 3 bands|--where band=900
          sep.col|separations between channels|--as-is
          trx.csv|'TRX' is not read|--column demand=TRX
          dbm5.csv --threshold 18dB --own-distance 0.5|states no unit|--column power-db=power
          oneway.csv --threshold 18dB|in one direction|--both-ways
          swapped.csv|'d' (line 5) stands far|--as-is
          xy-degrees.csv|may be degrees|--column lon=x --column lat=y
          hidden.xlsx|hidden rows|--skip-hidden
          ab-links.csv|for links|--column tx-lat=a_lat --column tx-lon=a_lon --column rx-lat=b_lat --column rx-lon=b_lon
          counted-edges.txt|the edges of a graph|--grid
          """)
  void aDoubtfulFileIsRefusedWithItsCauseAndAFlagThatWorks(
      String arguments, String cause, String flags) {
    Run refused = run("solve " + FILES + arguments);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains(cause, flags);
    assertThat(run("inspect " + FILES + arguments + " " + flags).text()).contains("Cells");
  }

  @ParameterizedTest
  @CsvSource({"saints.csv, 4", "one-column-gps.csv, 3"})
  void everySiteIsACell(String file, int cells) throws IOException {
    assertThat(run("inspect --json " + FILES + file).json().get("cells").asInt()).isEqualTo(cells);
  }

  @Test
  void otherJsonIsRefusedWithTheFormatsThatWeRead() {
    assertThat(run("inspect " + FILES + "keyed-sites.json").err())
        .contains("The formats that dca reads are");
  }

  @ParameterizedTest
  @CsvSource({
    "grid.txt, --own-distance 0.2",
    "grid.txt, --alpha 4",
    "grid.txt, --hex",
    "saints.csv, --spacing 2",
    "saints.csv, --decimal comma",
    "saints.csv, --column demand=x --column demand=y --column x=x --column y=y",
    "radius.csv, --noise 1e-20",
    "corner.csv, --gains db",
    "corner.csv --gains db, --own-signal -50",
    "oneway.csv, --both-ways",
    "sep.col, --as-is",
    "saints.csv, --encoding windows-1251",
    "bands.csv, --as-is",
    "dbm5.csv, --column power-db=power"
  })
  void checkNamesTheOptionThatIsLeftOut(String input, String option) {
    Path plan = plan(FILES + input + " " + option);
    Run without = run("check --require-optimal " + FILES + input + " " + plan);
    assertThat(without.code()).isEqualTo(2);
    assertThat(without.out()).isEmpty();
    assertThat(without.err()).contains(option.split(" (?=--)"));
    assertThat(run("check --require-optimal " + FILES + input + " " + option + " " + plan).text())
        .contains("optimality certified");
  }

  @Test
  void checkNamesAThresholdThatIsLeftOut() {
    Run without = run("check " + FILES + "grid.txt " + plan(FILES + "grid.txt --threshold 18dB"));
    assertThat(without.code()).isEqualTo(1);
    assertThat(without.err()).contains("--threshold 18dB");
  }

  @ParameterizedTest
  @CsvSource({
    "radius.csv, --model paper, 'paper'",
    "bands.csv, --where band=1800 --model cellular, cellular' with --where band=1800",
    "hidden.xlsx, --skip-hidden, --skip-hidden"
  })
  void checkTakesTheModelAndTheRowsFromThePlanAndSaysSo(String file, String options, String said) {
    Run check =
        run("check --require-optimal " + FILES + file + " " + plan(FILES + file + " " + options));
    assertThat(check.text()).contains("optimality certified");
    assertThat(check.err()).contains("The plan is for the model", said);
  }

  @Test
  void rowsWhoseValueNeedsQuotesAreTakenFromThePlanToo() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("sites.csv"),
            "x,y,Freq Band\n0,0,Bob's 900\n5,0,other\n9,0,Bob's 900\n");
    Path plan = folder.resolve("plan.json");
    Run.dca("solve", file.toString(), "--where", "freq band=bob's 900", "--out", plan.toString())
        .text();
    assertThat(run("check " + file + " " + plan).text()).contains("2 channels");
  }

  @ParameterizedTest
  @CsvSource({"--as-is, --as-is", "--model paper, --margins"})
  void aColumnThatMayBeARadiusIsSettledForCheckAsItWasForSolve(String solving, String checking)
      throws IOException {
    Path file = Files.writeString(folder.resolve("sites.csv"), "x,y,range\n0,0,300\n1000,0,400\n");
    Run check =
        run("check --require-optimal " + file + " " + plan(file + " " + solving) + " " + checking);
    assertThat(check.text()).contains("optimality certified");
    assertThat(check.err()).doesNotContain("judged under");
  }

  @Test
  void aPlanWrittenByHandIsJudgedUnderTheFilesOwnRadii() throws IOException {
    ObjectNode stored =
        (ObjectNode) solved("radius.csv --model paper --threshold 12dB --own-distance 0.5");
    stored.retain("formatVersion", "steps");
    Path plan = Files.writeString(folder.resolve("hand.json"), stored.toString());
    assertThat(run("check " + FILES + "radius.csv " + plan).code()).isEqualTo(1);
  }

  @Test
  void aPlanMadeAsItIsRecordsThatAndWhatWasLeftOut() throws IOException {
    JsonNode plan = solved("sep.col --as-is");
    assertThat(plan.get("readWith")).hasToString("[\"--as-is\"]");
    assertThat(plan.at("/ignores/0").asText()).contains("separations");
    assertThat(solved("grid.txt --as-is").has("readWith")).isFalse();
  }
}
