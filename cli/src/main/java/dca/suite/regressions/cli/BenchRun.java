package dca.suite.regressions.cli;

import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Interruption;
import dca.suite.common.command.Outputs;
import dca.suite.common.command.SideFiles;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.Text;
import dca.suite.regressions.explain.Profiling;
import dca.suite.regressions.pairing.PairedRun;
import dca.suite.regressions.report.FlameGraphs;
import dca.suite.regressions.results.Change;
import dca.suite.regressions.results.Comparison;
import dca.suite.regressions.results.ComparisonText;
import dca.suite.regressions.results.Explanation;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.JmhMeta;
import dca.suite.regressions.results.ScoreTable;
import dca.suite.regressions.runner.Build;
import dca.suite.regressions.runner.PlainRun;
import dca.suite.regressions.runner.Profile;
import dca.suite.regressions.runner.Recording;
import dca.suite.regressions.runner.Selection;
import dca.time.Deadline;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Carries out a run of {@code dca bench}, prints what came of it, and gives the exit code.
 *
 * @param command the command, for its two streams
 * @param selection what to run
 * @param profile how long to measure
 * @param forks the forks or pairs that the user asked for
 * @param file where the results go
 * @param anchor the file beside which the rest goes; another one only if that is a stream
 */
record BenchRun(
    Subcommand command,
    Selection selection,
    Profile profile,
    Optional<Integer> forks,
    Path file,
    Path anchor) {
  private static final String STOPPING = "Stopping, and saving the scores so far.";

  /** The profiles of one change take about half of this, and a hanging one all of it. */
  private static final double SECONDS_FOR_A_CAUSE = 45;

  /** When many benchmarks are slower, the causes of the worst few are mostly those of the rest. */
  private static final double SECONDS_FOR_ALL_CAUSES = 120;

  /**
   * A build, with what is recorded of it.
   *
   * @param build its benchmarks
   * @param provenance its commit, and this machine
   */
  record Source(Build build, Provenance provenance) {}

  /** Where a paired run's old side goes. */
  private Path baseline() {
    return anchor.resolveSibling("against").resolve(anchor.getFileName());
  }

  void declareOutputs(boolean paired, boolean explained) {
    Subcommand.require(
        !JmhFile.isRecord(file), "NAME.meta.json is the record of a run; choose another --out");
    Outputs outputs = command.outputs().file(file, "json");
    outputs.beside(List.of(recordOf(anchor))).beside(withRecord(draftOf(anchor)));
    if (paired) {
      outputs.beside(withRecord(baseline())).beside(withRecord(draftOf(baseline())));
    }
    if (explained) {
      outputs.beside(List.of(SideFiles.of(flameGraphs(), SideFiles.page("Why it is slower"))));
    }
  }

  private static Path draftOf(Path results) {
    return JmhMeta.beside(results, ".partial.json");
  }

  private static SideFiles recordOf(Path results) {
    return SideFiles.of(JmhMeta.fileOf(results), SideFiles.json("profile|provenance"));
  }

  /** Anyone's JMH results look like ours, so only the record beside them tells. */
  private static List<SideFiles> withRecord(Path results) {
    return List.of(SideFiles.of(results, SideFiles.ANY), recordOf(results));
  }

  int plain(Source source) {
    Recording recording = new Recording(file, Files.exists(file), profile, source.provenance);
    try (Interruption interruption = new Interruption(STOPPING, command::notice)) {
      new PlainRun(profile, forks, interruption.deadline)
          .measure(selection.workloads(source.build), recording);
    }
    JmhFile results = recording.results();
    reportFiles(List.of(recording));
    if (!results.benchmarks().isEmpty()) {
      command.print(ScoreTable.of(results).withoutEmptyColumns().text());
    }
    List<String> remarks = ScoreTable.remarks(results);
    if (!remarks.isEmpty()) {
      command.println("");
      remarks.forEach(command::println);
    }
    return results.partial() ? ExitCodes.INTERRUPTED : recording.anyFailed() ? ExitCodes.FAULT : 0;
  }

  int paired(Source old, Source now, PairingOptions options, ComparisonOptions comparison) {
    Path baseline = baseline();
    boolean replaces = Files.exists(file) || Files.exists(baseline);
    Recording before = new Recording(baseline, replaces, profile, old.provenance);
    Recording after = new Recording(file, replaces, profile, now.provenance);
    // The two shortest profiles are for a look, and keep their one fork.
    Optional<Integer> pairs =
        forks.or(() -> Optional.of(profile.leastForks()).filter(count -> count == 1));
    PairedRun.Side oldSide = new PairedRun.Side(selection.workloads(old.build), before);
    PairedRun.Side newSide = new PairedRun.Side(selection.workloads(now.build), after);
    try (Interruption interruption = new Interruption(STOPPING, command::notice)) {
      Deadline stop = interruption.deadline;
      PairedRun.measure(
          oldSide,
          newSide,
          new PairedRun.Settings(
              profile,
              pairs,
              Optional.ofNullable(options.seconds),
              comparison.threshold,
              options.measureAll),
          stop,
          command::notice);
      reportFiles(List.of(before, after));
      Comparison judged = Comparison.of(before.results(), after.results(), comparison.threshold);
      int verdict;
      if (!options.explain) {
        verdict = comparison.print(command, judged, Map.of());
      } else if (comparison.isText()) {
        verdict = comparison.print(command, judged, Map.of());
        String causes =
            new ComparisonText(judged, explain(judged, oldSide, newSide, stop)).causes();
        command.print(causes.isEmpty() ? "" : "\n" + causes.stripTrailing() + "\n");
      } else {
        // JSON and Markdown hold the causes, so the verdict goes ahead of them as a notice.
        command.notice(new ComparisonText(judged, Map.of()).summary());
        verdict = comparison.print(command, judged, explain(judged, oldSide, newSide, stop));
      }
      return stop.expired() ? ExitCodes.INTERRUPTED : verdict;
    }
  }

  private Path flameGraphs() {
    return JmhMeta.beside(anchor, ".html");
  }

  /** Profiles the slower benchmarks, worst first, and writes the page of flame graphs. */
  private Map<Change, Explanation> explain(
      Comparison judged, PairedRun.Side old, PairedRun.Side now, Deadline stop) {
    List<Change> slower =
        judged.changes().stream()
            .filter(Profiling::suits)
            .sorted(Comparator.comparingDouble(change -> -change.ratio().estimate()))
            .toList();
    Deadline limit = stop.atMost(SECONDS_FOR_ALL_CAUSES);
    Map<Change, Profiling.Result> results = new LinkedHashMap<>();
    Map<Change, Explanation> explanations = new LinkedHashMap<>();
    for (Change change : slower) {
      command.notice(
          Text.format("Profiling %d of %d, %s", results.size() + 1, slower.size(), change.title()));
      String key = change.subject().group();
      Profiling.Result result =
          Profiling.of(
              old.workload(key), now.workload(key), change, limit.atMost(SECONDS_FOR_A_CAUSE));
      results.put(change, result);
      explanations.put(change, result.explanation());
    }
    // A page is written even for no change, so that an earlier run's is not taken for this one's.
    FlameGraphs.write(results, flameGraphs());
    command.notice(
        slower.isEmpty()
            ? "Nothing takes more time or bytes, so there is nothing to explain."
            : "Flame graphs: " + flameGraphs());
    return explanations;
  }

  private void reportFiles(List<Recording> recordings) {
    List<Path> saved = recordings.stream().flatMap(each -> each.file().stream()).toList();
    if (saved.isEmpty()) {
      command.notice("No benchmark has a score, so nothing was saved.");
      return;
    }
    command.notice(
        "Saved " + saved.stream().map(Path::toString).collect(Collectors.joining(" and ")));
    if (Files.exists(file) && !saved.contains(file)) {
      command.notice("This run lacks scores, so " + file + " was left as it was.");
    }
  }
}
