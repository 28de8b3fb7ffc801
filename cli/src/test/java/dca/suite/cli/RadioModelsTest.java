package dca.suite.cli;

import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.method.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** The cellular model and links, through every command. */
class RadioModelsTest {
  private static final String SECTORS =
      "../instances/sectors.csv --model cellular --where band=900";
  private static final String LINKS = "../instances/links.csv --threshold 10dB --noise 1e-10";
  private static final String FARMS = "src/test/resources/faults/files/town-and-country.csv";

  @TempDir Path folder;

  private Path solved(String input) {
    Path plan = folder.resolve("plan.json");
    run("solve " + input + " --method exact --out " + plan).text();
    return plan;
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {SECTORS, LINKS})
  void everyMethodAndGoalGivesACheckedPlanOrRefusesByName(String input) {
    Path plan = folder.resolve("plan.json");
    for (Method method : Method.values()) {
      for (String goal : List.of("", " --spare 1", " --no-reassignments", " --channels 3")) {
        Run solve =
            run(
                "solve "
                    + input
                    + " --time-limit 0.2 --method "
                    + method
                    + goal
                    + " --out "
                    + plan);
        if (solve.code() == 0) {
          run("check " + input + " " + plan).text();
        } else {
          assertThat(goal).contains("--channels");
          assertThat(solve.err()).contains("the method " + method + " cannot keep to a number");
        }
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {SECTORS, LINKS})
  void theOtherCommandsWork(String input) throws IOException {
    Path plan = solved(input);
    int optimum = new ObjectMapper().readTree(plan.toFile()).at("/steps/0/channels").asInt();
    assertThat(run("bounds --json " + input).json().at("/steps/0/clusterBound").asInt())
        .isBetween(2, optimum);
    assertThat(run("export " + input + " --format lp").text()).contains("Minimize");
    assertThat(run("export " + input + " --format lp --proof " + plan).text()).contains("Maximize");
    Run brief =
        run(
            "simulate "
                + input
                + " --steps 40 --assigner heuristic,search,online,fixed,distributed");
    assertThat(brief.out()).contains("online");
    assertThat(brief.code()).as("40 steps cannot show the target").isEqualTo(5);
    Path campaign = folder.resolve("campaign");
    run("backends " + input + " --step 0 --backend highs --formulation patterns --out " + campaign)
        .text();
    assertThat(campaign.resolve("report.html")).exists();
  }

  @Test
  void aPlanIsNeverJudgedUnderAnotherModelInSilence() {
    Path plan = solved(SECTORS);
    assertThat(run("check " + SECTORS + " --require-optimal " + plan).text()).contains("certified");
    for (String other : List.of(" --model paper", " --where band=1800")) {
      Run check = run("check ../instances/sectors.csv " + plan + other);
      assertThat(check.code()).isEqualTo(2);
      assertThat(check.err()).contains("made with --model cellular --where band=900; pass");
    }
    Run asIs = run("check ../instances/sectors.csv --model paper --as-is " + plan);
    assertThat(asIs.code()).isEqualTo(1);
    assertThat(asIs.err()).contains("the plan is for the model 'cellular'");
    Run smaller = run("check " + SECTORS + " --own-distance 0.2 " + plan);
    assertThat(smaller.text()).contains("valid plan only", "judged under", "--own-distance 0.2");
    assertThat(run("check ../instances/links.csv --threshold 10dB " + solved(LINKS)).err())
        .contains("made with --noise 1e-10");
  }

  @Test
  void thePapersPlanForFarmsFailsAtTheirEdge() {
    Path plan = solved(FARMS + " --threshold 18dB --own-distance 0.5");
    Run check = run("check " + FARMS + " --model cellular --threshold 18dB " + plan);
    assertThat(check.code()).isEqualTo(1);
    assertThat(check.out()).contains("cell farm");
    assertThat(check.err()).contains("the plan is for the model 'paper'");
  }

  @Test
  void inspectShowsRadiiSectorsAndBands() throws IOException {
    String inspect = "inspect ../instances/sectors.csv --as-is";
    assertThat(run(inspect).text()).contains("Radii", "Sectors", "900 (20 cells), 1800 (9 cells)");
    JsonNode facts = run(inspect + " --json").json();
    assertThat(facts.get("sectors").asInt()).isEqualTo(27);
    assertThat(facts.at("/bands/1800").asInt()).isEqualTo(9);
    assertThat(run("inspect " + LINKS).text()).contains("table of links", "Lengths");
  }

  @Test
  void theGeoJsonHasAzimuthsAndRadiiOrLines() throws IOException {
    Path places = folder.resolve("plan.geojson");
    run("solve " + SECTORS + " --method heuristic --out " + places).text();
    JsonNode sector = new ObjectMapper().readTree(places.toFile()).at("/features/0/properties");
    assertThat(sector.get("azimuth").asInt()).isEqualTo(20);
    assertThat(sector.get("radius").asDouble()).isBetween(300.0, 700.0);
    Path links =
        Files.writeString(folder.resolve("l.csv"), "tx_lat,tx_lon,rx_lat,rx_lon\n47,9,47.5,9.25\n");
    run("solve " + links + " --method heuristic --out " + places).text();
    assertThat(new ObjectMapper().readTree(places.toFile()).at("/features/0/geometry/coordinates"))
        .hasToString("[[9,47],[9.25,47.5]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y,azimuth,demand\n<a&b>,0,0,90,2\nb,0,0,,1\nc,9,0,0,0\n",
        "id,tx_x,tx_y,rx_x,rx_y,demand\n<a&b>,0,0,9,0,2\nb,9,0,0,0,1\nc,9,0,9,9,0\n"
      })
  void aMapHasAColourForEachChannelAndKeepsNamesAsText(String table) throws Exception {
    Path file = Files.writeString(folder.resolve("cells.csv"), table);
    Path map = folder.resolve("map.svg");
    String model = table.contains("tx_x") ? "links" : "cellular";
    run("solve " + file + " --model " + model + " --method heuristic --out " + map).text();
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(map.toFile());
    assertThat(svg.getElementsByTagName("title").getLength()).isEqualTo(3);
    assertThat(svg.getDocumentElement().getTextContent()).contains("<a&b>: channels");
    assertThat(Files.readString(map).lines().filter(line -> line.contains("<title>")))
        .flatMap(
            line ->
                List.of(line.split("=\"#")).stream().skip(1).map(c -> c.substring(0, 6)).toList())
        .hasSize(4)
        .doesNotHaveDuplicates();
  }
}
