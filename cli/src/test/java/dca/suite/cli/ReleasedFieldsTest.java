package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' scripts read our JSON and CSV, so today's output has every field that a release wrote. */
@Tag("slow")
class ReleasedFieldsTest {
  private static final Path SAMPLES =
      Path.of("src/test/resources/released/8684fe0").toAbsolutePath();

  @TempDir private Path folder;

  /** Runs a command in which @ stands for the samples' folder and % for an empty one. */
  private String run(String command) {
    return dca(Arrays.stream(command.split(" "))
            .map(word -> word.startsWith("%") ? folder + "/" + word.substring(1) : word)
            .map(word -> word.startsWith("@") ? SAMPLES + "/" + word.substring(1) : word)
            .toArray(String[]::new))
        .text();
  }

  private static JsonNode read(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  /** Every field's path with its type, such as "/steps[]/channels NUMBER". */
  private static Set<String> fields(String path, JsonNode node) {
    Set<String> fields = new TreeSet<>(Set.of(path + " " + node.getNodeType()));
    if (node.isArray()) {
      node.forEach(element -> fields.addAll(fields(path + "[]", element)));
    }
    node.properties()
        .forEach(member -> fields.addAll(fields(path + "/" + member.getKey(), member.getValue())));
    return fields;
  }

  private static void assertHasFieldsOf(String sample, JsonNode today) throws IOException {
    assertThat(fields("", today)).containsAll(fields("", read(SAMPLES.resolve(sample))));
  }

  @ParameterizedTest
  @CsvSource({
    "plan.json, solve @layout.json --json",
    "gains-plan.json, solve @gains.json --json",
    "locality-plan.json, solve @layout.json --method locality --max-locality 0 --json",
    "searched-plan.json, solve @searched.json --step 5 --json",
    "distributed-plan.json, solve @layout.json --method distributed --json",
    "spectrum-plan.json, solve @layout.json --channels 4 --json",
    "sectors-plan.json, solve @sectors.csv --model paper --as-is --threshold 18dB --own-distance"
        + " 0.5 --json",
    "layout.json, generate --rows 4 --steps 3",
    "bounds.json, bounds @layout.json --json",
    "simulate.json, simulate @layout.json --steps 300 --json",
    "compare.json, compare @bench.json @bench.json --json"
  })
  void printedJsonKeepsEveryField(String sample, String command) throws IOException {
    assertHasFieldsOf(sample, new ObjectMapper().readTree(run(command)));
  }

  @Test
  void aNewCampaignKeepsEveryFieldAndColumn() throws IOException {
    run(
        "backends @layout.json --step 1 --formulation patterns --backend highs"
            + " --entrant bare=highs:presolve=off --out %");
    for (String file :
        List.of(
            "shard-1/campaign.json",
            "shard-1/settings.json",
            "shard-1/solves/layout-2004-t1_patterns_highs_0.json",
            "shard-2/solves/layout-2004-t1_patterns_bare_0.json")) {
      assertHasFieldsOf(file, read(folder.resolve(file.substring("shard-1/".length()))));
    }
    for (String table : List.of("scores.csv", "solves.csv")) {
      assertThat(Files.readString(folder.resolve(table)))
          .startsWith(Files.readAllLines(SAMPLES.resolve("shard-1/" + table)).get(0));
    }
  }

  @Test
  void newVerdictsKeepEveryField() throws IOException {
    run(
        "reproduce --only bernoulli-statistics,tiling-upper-bound,threshold-search"
            + " --out % --reference @claims.json");
    Set<String> released = fields("", read(SAMPLES.resolve("claims.json")));
    // Only a run of every claim has the readings, so .ci/run holds those fields.
    released.removeIf(field -> field.startsWith("/claims[]/readings"));
    assertThat(fields("", read(folder.resolve("claims.json")))).containsAll(released);
  }

  @Test
  void storedBenchmarkRunsGetTheVerdictsThatTheyGot() throws IOException {
    assertThat(
            new ObjectMapper()
                .readTree(
                    dca(
                            "compare",
                            SAMPLES + "/against/bench.json",
                            SAMPLES + "/bench.json",
                            "--json")
                        .out())
                .findValuesAsText("verdict"))
        .isEqualTo(read(SAMPLES.resolve("compare.json")).findValuesAsText("verdict"));
  }

  @Test
  void aNewBenchmarkRunKeepsEveryFieldOfItsProvenance() throws IOException {
    run("bench Simulation --profile smoke --out %bench.json");
    // PairedJarsTest holds the fields that only a paired run has.
    ObjectNode stored = (ObjectNode) read(SAMPLES.resolve("bench.meta.json"));
    assertThat(fields("", read(folder.resolve("bench.meta.json"))))
        .containsAll(fields("", stored.without("pairing")));
  }
}
