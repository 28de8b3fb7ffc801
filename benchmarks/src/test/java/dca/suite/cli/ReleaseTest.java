package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.suite.UserProgram;
import dca.suite.claims.Claim;
import dca.suite.claims.Claims;
import dca.suite.claims.Judgements;
import dca.suite.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What release 0b958d1 stored still opens, and what was written against it still runs. The samples
 * were made by that release, and must never be edited.
 */
class ReleaseTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/released/0b958d1").toAbsolutePath();

  @TempDir Path folder;

  /** Runs a command in which @ stands for the samples' folder and % for an empty one. */
  private String run(String command) {
    return dca(Arrays.stream(command.split(" "))
            .map(word -> word.startsWith("%") ? folder + "/" + word.substring(1) : word)
            .map(word -> word.startsWith("@") ? RELEASED + "/" + word.substring(1) : word)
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
    assertThat(fields("", today)).containsAll(fields("", read(RELEASED.resolve(sample))));
  }

  @Test
  void theClientPrintsWhatItPrinted() throws IOException {
    assertThat(
            UserProgram.output(
                RELEASED.resolve("Client.java"),
                Processes.classPath(),
                folder,
                RELEASED.resolve("layout.json").toString()))
        .isEqualTo(Files.readString(RELEASED.resolve("client.out")));
  }

  @Test
  void everyCommandKeepsItsArgumentsFlagsAndChoices() throws IOException {
    List<String> today = new ArrayList<>();
    Dca.commandLine("")
        .getSubcommands()
        .forEach(
            (name, command) -> {
              for (var argument : command.getCommandSpec().positionalParameters()) {
                String start = name + " argument " + argument.index() + " takes ";
                today.add(start + argument.arity());
                // One that has become optional still takes what it took.
                today.add(start + argument.arity().max());
              }
              command.getCommandSpec().options().forEach(option -> describe(name, option, today));
            });
    assertThat(today).containsAll(Files.readAllLines(RELEASED.resolve("flags.txt")));
  }

  private static void describe(String command, OptionSpec option, List<String> lines) {
    for (String flag : option.names()) {
      lines.add(command + " " + flag + " takes " + option.arity());
      if (option.completionCandidates() != null) {
        option
            .completionCandidates()
            .forEach(choice -> lines.add(command + " " + flag + " accepts " + choice));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "@layout.json @plan.json, 3, optimality certified",
    "@layout.json @locality-plan.json, 3, bound 4 certified",
    "@gains.json @gains-plan.json, 1, optimality certified",
    "../instances/layout-a.json @searched-plan.json, 1, bound 11 certified"
  })
  void everyStepOfAStoredPlanIsStillConfirmed(String files, int steps, String finding) {
    assertThat(run("check " + files).lines())
        .hasSize(steps)
        .allMatch(line -> line.contains(finding));
  }

  @ParameterizedTest
  @CsvSource({
    "plan.json, solve @layout.json --json",
    "gains-plan.json, solve @gains.json --json",
    "locality-plan.json, solve @layout.json --method locality --max-locality 0 --json",
    "searched-plan.json, solve ../instances/layout-a.json --step 5 --method exact --json",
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
    run("backends @layout.json --step 1 --formulation patterns --backend highs,scip --out %");
    for (String file :
        List.of(
            "shard-1/campaign.json",
            "shard-1/settings.json",
            "shard-1/solves/layout-2004-t1_patterns_highs_0.json",
            "shard-2/solves/layout-2004-t1_patterns_scip_0.json")) {
      assertHasFieldsOf(file, read(folder.resolve(file.substring("shard-1/".length()))));
    }
    for (String table : List.of("scores.csv", "solves.csv")) {
      assertThat(Files.readString(folder.resolve(table)))
          .startsWith(Files.readAllLines(RELEASED.resolve("shard-1/" + table)).get(0));
    }
  }

  @Test
  void storedShardsMergeWithEveryFigureIntact() throws IOException {
    run("backends --merge @shard-1 @shard-2 --out %");
    JsonNode merged = read(folder.resolve("campaign.json"));
    for (String shard : List.of("shard-1", "shard-2")) {
      JsonNode stored = read(RELEASED.resolve(shard + "/campaign.json"));
      for (String part : List.of("scores", "solves")) {
        assertThat(merged.get(part))
            .anyMatch(row -> row.properties().containsAll(stored.get(part).get(0).properties()));
        String storedRow = Files.readAllLines(RELEASED.resolve(shard + "/" + part + ".csv")).get(1);
        assertThat(Files.readAllLines(folder.resolve(part + ".csv")))
            .anyMatch(row -> row.startsWith(storedRow));
      }
    }
  }

  @Test
  void storedVerdictsOpenAndEveryClaimKeepsItsIdAndFields() throws IOException {
    Map<String, String> verdicts = Judgements.recordedIn(RELEASED.resolve("claims.json"));
    assertThat(verdicts).hasSize(43);
    assertThat(Claims.all()).extracting(Claim::id).containsAll(verdicts.keySet());
    run(
        "reproduce --only bernoulli-statistics,tiling-upper-bound,threshold-search --out %"
            + " --reference @claims.json");
    assertHasFieldsOf("claims.json", read(folder.resolve("claims.json")));
  }

  @Test
  void aStoredBenchmarkRunOpensWithItsProvenance() throws IOException {
    run("trend @bench.json --out %trend.html");
    assertThat(folder.resolve("trend.html")).content().contains("0b958d1d6a9b");
  }

  @Test
  void aNewBenchmarkRunKeepsEveryFieldOfItsProvenance() throws IOException {
    run("bench Simulation --profile smoke --out %bench.json");
    assertHasFieldsOf("bench.meta.json", read(folder.resolve("bench.meta.json")));
  }
}
