package dca.suite.reproduction.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.suite.common.command.SideFiles;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.ClaimData;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.study.Counterexample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a reproduction run its folder, so that a whole run is never replaced by less.
 *
 * @param claims how many claims the new run judges
 * @param full whether it has the costly studies
 * @param typedLayouts what it calls its layouts, if they are the user's
 * @param namedBackend its back end, if the user chose one
 */
record RunFolder(
    int claims, boolean full, Optional<String> typedLayouts, Optional<String> namedBackend) {
  /** The first release had this many claims, and none has been dropped since. */
  private static final int FEWEST_IN_A_WHOLE_RUN = 43;

  /**
   * The first of the folder itself, and its subfolders partial, partial-2 and so on, that suits.
   */
  Path within(Path wanted) {
    return Stream.iterate(0, place -> place + 1)
        .map(place -> wanted.resolve(place == 0 ? "" : place == 1 ? "partial" : "partial-" + place))
        .filter(folder -> mayReplace(folder.resolve("claims.json")))
        .findFirst()
        .orElseThrow();
  }

  private boolean mayReplace(Path record) {
    if (!Files.isRegularFile(record)) {
      return true;
    }
    JsonNode held;
    try {
      held = new ObjectMapper().readTree(record.toFile());
    } catch (IOException notARun) {
      // The opening of the file then decides whether it is ours to replace.
      return true;
    }
    int judged = held.path("claims").size();
    return judged < FEWEST_IN_A_WHOLE_RUN
        || (claims >= judged
            && (full || !held.path("full").asBoolean())
            && typedLayouts.stream().allMatch(held.path("layouts").asText()::equals)
            && namedBackend.stream().allMatch(held.path("backend").asText()::equalsIgnoreCase));
  }

  /** All that a run may write, but for the saved steps in work/, which have digests for names. */
  static List<SideFiles> contents(Path folder) {
    return Stream.concat(byClaim(folder).stream(), others(folder).stream()).toList();
  }

  /**
   * The figures and the evidence. An earlier run's would pass for the new one's, and so must go.
   */
  static List<SideFiles> byClaim(Path folder) {
    String figures =
        "figure-[1-4]([a-i]|-mean|-before)?|gaps|spread-(ip|heuristic)|plan-(tiling|optimum)"
            + "|readings-(uniform-10|ip-reuse|heuristic-reuse)|counterexample|locality-wins|trade-off|blocking-by-assigner";
    String ids = Claims.all().stream().map(Claim::id).collect(Collectors.joining("|", "(", ")"));
    Path evidence = folder.resolve(ClaimData.FOLDER);
    return Stream.concat(
            SideFiles.ofPage(folder, figures, "claims|growth-mean|errata|trade-off|locality-effort")
                .stream(),
            Stream.of(
                new SideFiles(evidence, ids + "\\.csv", "layout,|paper,|scale,"),
                new SideFiles(evidence.resolve("sets"), "\\d+\\.csv", "member 1,")))
        .toList();
  }

  private static List<SideFiles> others(Path folder) {
    Path counterexample = folder.resolve(Counterexample.FOLDER);
    return List.of(
        new SideFiles(folder, "claims\\.json", SideFiles.json("layouts")),
        new SideFiles(folder, "report\\.html", SideFiles.page("Reproducing “Dynamic")),
        new SideFiles(folder, "summary\\.md", "# Reproducing “Dynamic"),
        new SideFiles(folder, "uniform-optimum\\.json", SideFiles.json("instance")),
        new SideFiles(folder, "jmh(\\.partial)?\\.meta\\.json", SideFiles.json("profile")),
        new SideFiles(folder, "jmh(\\.partial)?\\.json", SideFiles.ANY),
        new SideFiles(folder, "claims\\.csv", "id,paper,"),
        new SideFiles(folder, "(growth|growth-b3|locality-time-limited)\\.csv", "layout,t,"),
        new SideFiles(folder, "locality-effort\\.csv", "seconds a model,"),
        new SideFiles(folder, "blocking\\.csv", "layout,policy,"),
        new SideFiles(folder, "blocking-by-assigner\\.csv", "channels,blocking,"),
        new SideFiles(folder, "trade-off\\.csv", "method,channels,"),
        new SideFiles(folder, "readings\\.csv", "budget,check,"),
        new SideFiles(folder, "fit\\.csv", "reading,figures matched,"),
        new SideFiles(folder, "errata\\.csv", "place,fault,"),
        new SideFiles(folder, "timings\\.csv", "benchmark,speed,"),
        new SideFiles(counterexample, "(grid|conflicts)-plan\\.json", SideFiles.json("instance")),
        new SideFiles(counterexample, "grid\\.txt|conflicts\\.col", SideFiles.ANY));
  }
}
