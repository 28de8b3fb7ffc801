package dca.suite.regressions.cli;

import dca.suite.common.command.Converters;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Heading;
import dca.suite.common.command.Subcommand;
import dca.suite.regressions.history.History;
import dca.suite.regressions.history.Trend;
import dca.suite.regressions.history.TrendJson;
import dca.suite.regressions.history.TrendText;
import dca.suite.regressions.report.TrendReport;
import dca.suite.regressions.results.Comparison;
import dca.suite.regressions.results.JmhMeta;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca trend}. */
@Command(
    description =
        "Finds the shifts in each benchmark's history of stored JMH runs, and charts them.",
    footer = "%nExample:%n  dca trend results/latest/bench --out trend.html")
public final class TrendCommand extends Subcommand {
  @Parameters(
      paramLabel = "RUNS",
      arity = "0..*",
      description =
          "JMH files, oldest first, or a folder with a file or a subfolder for each run. Those are"
              + " ordered by the numbers in their names, or by their recorded times. Default:"
              + " results/latest/bench.")
  List<Path> paths = new ArrayList<>();

  @Heading("Finding shifts")
  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The least change that counts, in percent. Default: 5.")
  double threshold = Comparison.THRESHOLD;

  @Heading(Heading.OUTPUT)
  @Option(
      names = "--out",
      paramLabel = "HTML",
      description = "Default: results/latest/trend/trend.html.")
  Path output = latestResults().resolve("trend/trend.html");

  @Heading("Finding shifts")
  @Option(
      names = "--keep-order",
      description =
          "Take RUNS as given, even if they are in a shell's order, with 1.10 before 1.9.")
  boolean keepOrder;

  @Heading(Heading.OUTPUT)
  @Option(names = "--json", description = "Print the shifts as JSON.")
  boolean json;

  @Heading("Finding shifts")
  @Option(
      names = "--fail-on-step",
      description =
          "Exit 1 on a slowdown, even one since repaired, and 5 if one cannot be ruled out.")
  boolean failOnStep;

  @Heading("Finding shifts")
  @Option(
      names = "--fail-on-inconclusive",
      description = "As --fail-on-step, with 1 in place of 5.")
  boolean failOnInconclusive;

  @Override
  public Integer call() {
    Path stored = latestResults().resolve("bench");
    require(
        !paths.isEmpty() || Files.isDirectory(stored),
        "there are no stored runs in " + stored + "; dca bench makes them");
    boolean gate = failOnStep || failOnInconclusive;
    // Every try at an edit lands in the default folder, and a gate judges only what was committed.
    boolean withEdits = !gate && !paths.isEmpty();
    History history = History.read(paths.isEmpty() ? List.of(stored) : paths, keepOrder, withEdits);
    history.warnings().forEach(warning -> notice("Warning: " + warning));
    require(
        history.runs().stream().anyMatch(run -> !run.results().benchmarks().isEmpty())
            || history.files().stream().map(JmhMeta::fileOf).anyMatch(Files::exists),
        "there are no stored runs with scores; dca bench makes them, and so does JMH's -rf json");
    outputs()
        .reading(history.files())
        .reading(history.files().stream().map(JmhMeta::fileOf).toList())
        .file(output, "html", "htm")
        .beside(TrendReport.sideFiles(output));

    Trend trend = Trend.of(history, threshold);
    print(json ? TrendJson.of(trend) : new TrendText(trend).text());
    TrendReport.write(trend, output);
    if (json) {
      notice("Report: " + output);
    } else {
      println("Report: " + output);
    }
    if (!gate || (trend.conclusive() && !trend.regressed())) {
      return 0;
    }
    return trend.regressed() || failOnInconclusive ? ExitCodes.NEGATIVE : ExitCodes.COULD_NOT_TELL;
  }
}
