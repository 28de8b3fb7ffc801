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
        "Finds the steps in each benchmark's history of stored JMH runs, and charts them.",
    footer = "%nExample:%n  dca trend results/latest/bench --out trend.html")
public final class TrendCommand extends Subcommand {
  @Parameters(
      paramLabel = "RUNS",
      arity = "0..*",
      description =
          "JMH files, oldest first, or a folder with a file or a subfolder for each run. Those are"
              + " in order of name, with 1.9 before 1.10. Default: results/latest/bench.")
  List<Path> paths = new ArrayList<>();

  @Heading("Finding steps")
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

  @Heading("Finding steps")
  @Option(
      names = "--keep-order",
      description =
          "Take RUNS as given, even if they are in a shell's order, with 1.10 before 1.9.")
  boolean keepOrder;

  @Heading(Heading.OUTPUT)
  @Option(names = "--json", description = "Print the steps as JSON.")
  boolean json;

  @Heading("Finding steps")
  @Option(
      names = "--fail-on-step",
      description = "Exit 1 if any step is slower or suspected slower, even one since repaired.")
  boolean failOnStep;

  @Override
  public Integer call() {
    Path stored = latestResults().resolve("bench");
    require(
        !paths.isEmpty() || Files.isDirectory(stored),
        "there are no stored runs in " + stored + "; dca bench makes them");
    History history = History.read(paths.isEmpty() ? List.of(stored) : paths, keepOrder);
    history.warnings().forEach(warning -> notice("Warning: " + warning));
    require(
        history.runs().stream().anyMatch(run -> !run.empty() || !run.results().records().isEmpty()),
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
    return failOnStep && trend.regressed() ? ExitCodes.NEGATIVE : 0;
  }
}
