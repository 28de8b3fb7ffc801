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
          bands.csv|12|--where band=900
          bands.csv --where band=900|4|keeps 6 of 18 rows
          swapped-row.csv|3|'K2' (line 4) stands 5349 km from the others, and seems to have its latitude and longitude swapped
          trx.csv|4|--column demand=trx
          trx.csv --column demand=trx|15|demand = 'trx'
          es.csv|4|--column demand=Demanda
          zh.csv|4|--column demand=载频数
          ru.csv|4|lat = 'Широта'
          blank-names.csv|4|--column id=OBJECTID
          iso-date.xlsx|10|ignored: 'built'
          strict.xlsx|10|demand = 'demand'
          hidden-rows.xlsx|10|Hidden rows are read like the others: 2 in all, from row 3 on
          uncalculated.xlsx --as-is|3|cell D3
          feature-list.json|4|read as a flat map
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
          adjacency.csv|a matrix of neighbours|--grid
          edges.txt|the edges of a graph|--grid
          separation-matrix.txt|Separations between channels|--grid
          cell-demand.txt|the first column counts 1, 2, 3|--grid
          wifi-channels.csv|the channel that each cell is on|--column demand=Channels
          uncalculated.xlsx|cell D3 is a formula|save it again
          uncalculated-grid.xlsx --as-is|cell C1 is a formula|save it again
          trace.k7|a K7 connectivity trace|one value for each pair
          k7like.csv|a K7 connectivity trace|one value for each pair
          k7like.csv --column gain=mean_rssi --gains db --own-signal -40|a K7|one value for each pair
          mini.scen|a COST 259 scenario|another problem
          """)
  void theFileIsRefusedForWhatItIs(String arguments, String cause, String remedy) {
    Run run = run(SOLVE + arguments);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause, remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          town-and-country.csv --threshold 18dB --own-distance 0.5|that spacings vary tenfold or more; --model cellular
          bands.csv|that 3 bands are mixed; --where band=900
          es.csv|azimuths; --model cellular
          separations.col|the separations between channels
          """)
  void whatIsIgnoredStandsBesideTheAnswerAndInThePlan(String arguments, String ignored)
      throws IOException {
    assertThat(run(SOLVE + arguments).text()).contains("This answer ignores " + ignored);
    assertThat(run(SOLVE + arguments + " --json").json().at("/ignores/0").asText())
        .startsWith(ignored);
    for (String command : new String[] {"bounds", "simulate --steps 3000"}) {
      assertThat(run(SOLVE.replace("solve --method exact", command) + arguments).text())
          .contains("This answer ignores " + ignored);
    }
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
