package dca.suite.cli;

import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that say more than the paper's model reads, or are not what they look like. */
class MisreadFilesTest {
  private static final String SOLVE = "solve --method exact src/test/resources/faults/files/";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          bands.csv --where band=900|4|keeps 6 of 18 rows
          trx.csv --column demand=trx|15|demand = 'trx'
          es.csv --model paper --as-is|4|'Demanda' is not read
          zh.csv --model paper --as-is|4|lat = '纬度'
          ru.csv --model paper|4|lat = 'Широта'
          blank-names.csv|4|ignored: 'OBJECTID'
          iso-date.xlsx|10|ignored: 'built'
          strict.xlsx|10|demand = 'demand'
          hidden-rows.xlsx --as-is|10|2 in all from row 3 on
          uncalculated.xlsx --as-is|3|cell D3
          feature-list.json|4|x = 'geometry x'
          wkt-header.csv|3|lat = 'geom y'
          optional-lines.col|2|^^
          """)
  void theFileIsReadWithANotice(String arguments, int channels, String notice) throws IOException {
    Run run = run(SOLVE + arguments + " --json");
    assertThat(run.json().at("/steps/0/channels").asInt()).isEqualTo(channels);
    assertThat(run.err()).contains(notice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          adjacency.csv|a row and a column for each cell|--grid
          edges.txt|the edges of a graph|--grid
          separation-matrix.txt|Separations between channels|--grid
          cell-demand.txt|labels in the first column|--grid
          wifi-channels.csv|the channel that each cell is on|--column demand=Channels
          uncalculated.xlsx|cell D3 is a formula|save it again
          uncalculated-grid.xlsx --as-is|row 1, column 3: this is a formula|save it again
          trace.k7|another format|The formats that dca reads are
          k7like.csv|no column is headed gain or loss|--column gain=NAME
          k7like.csv --column gain=mean_rssi --gains db --own-signal -40|another value|one row for each pair
          mini.scen|no grid of numbers|The formats that dca reads are
          swapped-row.csv|'K2' (line 4) stands far|mend the row
          separations.col|separations between channels|remove the third numbers
          """)
  void theFileIsRefusedForWhatItIs(String arguments, String cause, String remedy) {
    Run run = run(SOLVE + arguments);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause, remedy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve --method exact", "bounds", "simulate --steps 400"})
  void everyJsonAnswerRecordsWhatTheUserHasLeftOut(String command) throws IOException {
    Run run = run(command + " --json src/test/resources/faults/files/bands.csv --as-is");
    assertThat(run.json().at("/ignores/0").asText()).contains("mixes 3 bands");
  }

  @ParameterizedTest
  @ValueSource(strings = {"etrs89.geojson", "crs-code.geojson"})
  void anyGeographicSystemIsInDegrees(String file) throws IOException {
    String inspect = "inspect --json src/test/resources/faults/files/";
    JsonNode twin = run(inspect + "wgs84-twin.geojson").json();
    JsonNode facts = run(inspect + file).json();
    assertThat(facts.get("spacing")).isEqualTo(twin.get("spacing"));
    assertThat(facts.get("extent")).isEqualTo(twin.get("extent"));
  }
}
