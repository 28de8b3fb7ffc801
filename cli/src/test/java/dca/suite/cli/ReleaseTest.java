package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.suite.UserProgram;
import dca.suite.common.system.Processes;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.claims.Judgements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each release stored still opens whole, and a program that follows the latest release's docs
 * still runs. A release made the samples in its folder, so they must never be edited.
 */
class ReleaseTest {
  private static final Path RELEASES = Path.of("src/test/resources/released").toAbsolutePath();
  private static final int COULD_NOT_TELL = 5;

  @TempDir private Path folder;

  /** Runs a command as if in the release's folder, but with its output in an empty one. */
  private Run run(String release, String command) {
    String[] words = command.split(" ", -1);
    for (int k = 1; k < words.length; k++) {
      Path sample = RELEASES.resolve(release).resolve(words[k]);
      if (words[k - 1].equals("--out")) {
        words[k] = folder.resolve(words[k]).toString();
      } else if (Files.exists(sample)) {
        words[k] = sample.toString();
      }
    }
    return dca(words);
  }

  static List<Arguments> checks() throws IOException {
    List<Arguments> checks = new ArrayList<>();
    try (var releases = Files.newDirectoryStream(RELEASES)) {
      for (Path release : releases) {
        for (String command : Files.readAllLines(release.resolve("CHECKS.txt"))) {
          checks.add(Arguments.of(release.getFileName().toString(), command));
        }
      }
    }
    return checks;
  }

  /** The stored benchmark runs are short, so they may be too few to tell whether speed changed. */
  @ParameterizedTest
  @MethodSource("checks")
  void everyCommandThatAReleaseListsSucceeds(String release, String command) {
    Run run = run(release, command);
    assertThat(run.code())
        .as(run.out() + run.err())
        .isIn(command.matches("(compare|trend) .*") ? List.of(0, COULD_NOT_TELL) : List.of(0));
  }

  /** It forks a JVM, and takes about half a minute. */
  @Test
  @Tag("slow")
  void aProgramThatFollowsTheLatestDocsPrintsWhatItPrinted() throws IOException {
    Path latest = RELEASES.resolve("c760c3d");
    assertThat(
            UserProgram.output(
                latest.resolve("Client.java"),
                Processes.classPath(),
                folder,
                latest.resolve("layout.json").toString()))
        .isEqualTo(Files.readString(latest.resolve("client.out")));
  }

  /** Exit code 0 alone would not show that a step or its proof was passed over. */
  @ParameterizedTest
  @CsvSource({
    "0b958d1, layout.json plan.json, 3, optimality certified",
    "0b958d1, layout.json locality-plan.json, 3, bound 4 certified",
    "0b958d1, gains.json gains-plan.json, 1, optimality certified",
    "0b958d1, ../instances/layout-a.json searched-plan.json, 1, bound 11 certified",
    "8684fe0, layout.json plan.json, 3, optimality certified",
    "8684fe0, layout.json locality-plan.json, 3, bound 4 certified",
    "8684fe0, layout.json distributed-plan.json, 3, bound 4 certified",
    "8684fe0, layout.json spectrum-plan.json --channels 4, 3, certified to be the fewest",
    "8684fe0, gains.json gains-plan.json, 1, optimality certified",
    "8684fe0, kernel.txt kernel-plan.json, 1, bound 9 certified",
    "c760c3d, layout.json plan.json, 3, optimality certified",
    "c760c3d, links.csv links-plan.json --threshold 10dB --noise 1e-10, 2, optimality certified",
    "c760c3d, sectors.csv cellular-plan.json --model cellular --where band=900, 2, optimality"
        + " certified"
  })
  void everyStepOfAStoredPlanIsConfirmedWithItsProof(
      String release, String files, int steps, String finding) {
    assertThat(run(release, "check " + files).text().lines())
        .filteredOn(line -> line.contains(finding))
        .hasSize(steps);
  }

  @ParameterizedTest
  @CsvSource({"0b958d1, shard-1 shard-2", "8684fe0, shard-1 shard-2", "c760c3d, campaign"})
  void storedCampaignsMergeWithEveryFigureIntact(String release, String shards) throws IOException {
    run(release, "backends --merge " + shards + " --out merged").text();
    Path merged = folder.resolve("merged");
    for (String shard : shards.split(" ", -1)) {
      Path stored = RELEASES.resolve(release).resolve(shard);
      for (String part : List.of("scores", "solves")) {
        JsonNode storedRow = campaignIn(stored).get(part).get(0);
        assertThat(campaignIn(merged).get(part))
            .anyMatch(row -> row.properties().containsAll(storedRow.properties()));
        String storedLine = Files.readAllLines(stored.resolve(part + ".csv")).get(1);
        assertThat(Files.readAllLines(merged.resolve(part + ".csv")))
            .anyMatch(line -> line.startsWith(storedLine));
      }
    }
  }

  private static JsonNode campaignIn(Path campaign) throws IOException {
    return new ObjectMapper().readTree(campaign.resolve("campaign.json").toFile());
  }

  @ParameterizedTest
  @CsvSource({"0b958d1, 43", "8684fe0, 49"})
  void storedVerdictsOpenAndEveryClaimKeepsItsId(String release, int claims) {
    Map<String, String> verdicts =
        Judgements.recordedIn(RELEASES.resolve(release).resolve("claims.json"));
    assertThat(verdicts).hasSize(claims);
    assertThat(Claims.all()).extracting(Claim::id).containsAll(verdicts.keySet());
  }

  @ParameterizedTest
  @CsvSource({"0b958d1, 0b958d1d6a9b", "8684fe0, 8684fe020072"})
  void aStoredBenchmarkRunOpensWithItsProvenance(String release, String commit) {
    run(release, "trend bench.json --out trend.html");
    assertThat(folder.resolve("trend.html")).content().contains(commit);
  }
}
