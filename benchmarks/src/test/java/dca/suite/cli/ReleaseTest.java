package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.UserProgram;
import dca.suite.common.system.Processes;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.claims.Judgements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What each release stored still opens, and what was written against it still runs. The samples
 * were made by that release, and must never be edited.
 */
@ParameterizedClass
@ValueSource(strings = {"0b958d1", "8684fe0"})
@Tag("slow")
class ReleaseTest {
  private final String release;
  private final Path samples;

  @TempDir Path folder;

  ReleaseTest(String release) {
    this.release = release;
    samples = Path.of("src/test/resources/released", release).toAbsolutePath();
  }

  /** The first release has fewer kinds of sample, and other names for some. */
  private boolean isFirstRelease() {
    return release.equals("0b958d1");
  }

  private <T> T byRelease(T first, T later) {
    return isFirstRelease() ? first : later;
  }

  /** Runs a command in which @ stands for the samples' folder and % for an empty one. */
  private String run(String command) {
    return dca(Arrays.stream(command.split(" "))
            .map(word -> word.startsWith("%") ? folder + "/" + word.substring(1) : word)
            .map(word -> word.startsWith("@") ? samples + "/" + word.substring(1) : word)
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

  private void assertHasFieldsOf(String sample, JsonNode today) throws IOException {
    assertThat(fields("", today)).containsAll(fields("", read(samples.resolve(sample))));
  }

  @Test
  void theClientPrintsWhatItPrinted() throws IOException {
    assertThat(
            UserProgram.output(
                samples.resolve("Client.java"),
                Processes.classPath(),
                folder,
                samples.resolve("layout.json").toString()))
        .isEqualTo(Files.readString(samples.resolve("client.out")));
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
    assertThat(today).containsAll(Files.readAllLines(samples.resolve("flags.txt")));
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

  @Test
  void everyStepOfAStoredPlanIsStillConfirmed() {
    assertConfirmed("@layout.json @plan.json", 3, "optimality certified");
    assertConfirmed("@layout.json @locality-plan.json", 3, "bound 4 certified");
    assertConfirmed("@gains.json @gains-plan.json", 1, "optimality certified");
    if (isFirstRelease()) {
      assertConfirmed("../instances/layout-a.json @searched-plan.json", 1, "bound 11 certified");
      return;
    }
    assertConfirmed("@layout.json @distributed-plan.json", 3, "bound 4 certified");
    assertConfirmed(
        "@layout.json @spectrum-plan.json --channels 4", 3, "certified to be the fewest");
    assertConfirmed("@searched.json @searched-plan.json", 1, "optimality certified");
    assertConfirmed("@kernel.txt @kernel-plan.json", 1, "bound 9 certified");
    assertConfirmed(
        "@sectors.csv @sectors-plan.json --threshold 18dB --own-distance 0.5",
        1,
        "optimality certified");
  }

  private void assertConfirmed(String files, int steps, String finding) {
    assertThat(run("check " + files).lines())
        .hasSize(steps)
        .allMatch(line -> line.contains(finding));
  }

  @ParameterizedTest
  @CsvSource({
    "plan.json, solve @layout.json --json",
    "gains-plan.json, solve @gains.json --json",
    "locality-plan.json, solve @layout.json --method locality --max-locality 0 --json",
    "layout.json, generate --rows 4 --steps 3",
    "bounds.json, bounds @layout.json --json",
    "simulate.json, simulate @layout.json --steps 300 --json",
    "compare.json, compare @bench.json @bench.json --json"
  })
  void printedJsonKeepsEveryField(String sample, String command) throws IOException {
    assertHasFieldsOf(sample, new ObjectMapper().readTree(run(command)));
  }

  @Test
  void thePlansOfOtherMethodsKeepEveryField() throws IOException {
    Map<String, String> commands =
        byRelease(
            Map.of("searched-plan.json", "../instances/layout-a.json --step 5 --method exact"),
            Map.of(
                "searched-plan.json", "@searched.json --step 5",
                "distributed-plan.json", "@layout.json --method distributed",
                "spectrum-plan.json", "@layout.json --channels 4",
                "sectors-plan.json", "@sectors.csv --threshold 18dB --own-distance 0.5"));
    for (Map.Entry<String, String> each : commands.entrySet()) {
      printedJsonKeepsEveryField(each.getKey(), "solve " + each.getValue() + " --json");
    }
  }

  @Test
  void aNewCampaignKeepsEveryFieldAndColumn() throws IOException {
    String entrants =
        byRelease("--backend highs,scip", "--backend highs --entrant bare=highs:presolve=off");
    run("backends @layout.json --step 1 --formulation patterns " + entrants + " --out %");
    for (String file :
        List.of(
            "shard-1/campaign.json",
            "shard-1/settings.json",
            "shard-1/solves/layout-2004-t1_patterns_highs_0.json",
            "shard-2/solves/layout-2004-t1_patterns_" + byRelease("scip", "bare") + "_0.json")) {
      assertHasFieldsOf(file, read(folder.resolve(file.substring("shard-1/".length()))));
    }
    for (String table : List.of("scores.csv", "solves.csv")) {
      assertThat(Files.readString(folder.resolve(table)))
          .startsWith(Files.readAllLines(samples.resolve("shard-1/" + table)).get(0));
    }
  }

  @Test
  void storedShardsMergeWithEveryFigureIntact() throws IOException {
    run("backends --merge @shard-1 @shard-2 --out %");
    JsonNode merged = read(folder.resolve("campaign.json"));
    for (String shard : List.of("shard-1", "shard-2")) {
      JsonNode stored = read(samples.resolve(shard + "/campaign.json"));
      for (String part : List.of("scores", "solves")) {
        assertThat(merged.get(part))
            .anyMatch(row -> row.properties().containsAll(stored.get(part).get(0).properties()));
        String storedRow = Files.readAllLines(samples.resolve(shard + "/" + part + ".csv")).get(1);
        assertThat(Files.readAllLines(folder.resolve(part + ".csv")))
            .anyMatch(row -> row.startsWith(storedRow));
      }
    }
  }

  @Test
  void storedVerdictsOpenAndEveryClaimKeepsItsIdAndFields() throws IOException {
    Map<String, String> verdicts = Judgements.recordedIn(samples.resolve("claims.json"));
    assertThat(verdicts).hasSize(byRelease(43, 49));
    assertThat(Claims.all()).extracting(Claim::id).containsAll(verdicts.keySet());
    run(
        "reproduce --only bernoulli-statistics,tiling-upper-bound,threshold-search"
            + " --out % --reference @claims.json");
    Set<String> released = fields("", read(samples.resolve("claims.json")));
    // Only a run of every claim has the readings, so .ci/run holds those fields.
    released.removeIf(field -> field.startsWith("/claims[]/readings"));
    assertThat(fields("", read(folder.resolve("claims.json")))).containsAll(released);
  }

  @Test
  void aStoredBenchmarkRunOpensWithItsProvenance() throws IOException {
    run("trend @bench.json --out %trend.html");
    assertThat(folder.resolve("trend.html"))
        .content()
        .contains(byRelease("0b958d1d6a9b", "8684fe020072"));
  }

  @Test
  void storedBenchmarkRunsGetTheVerdictsThatTheyGot() throws IOException {
    String old = byRelease("@bench.json", "@against/bench.json");
    assertThat(
            new ObjectMapper()
                .readTree(run("compare " + old + " @bench.json --json"))
                .findValuesAsText("verdict"))
        .isEqualTo(read(samples.resolve("compare.json")).findValuesAsText("verdict"));
  }

  @Test
  void aNewBenchmarkRunKeepsEveryFieldOfItsProvenance() throws IOException {
    run("bench Simulation --profile smoke --out %bench.json");
    // PairedJarsTest holds the fields that only a paired run has.
    ObjectNode stored = (ObjectNode) read(samples.resolve("bench.meta.json"));
    assertThat(fields("", read(folder.resolve("bench.meta.json"))))
        .containsAll(fields("", stored.without("pairing")));
  }
}
