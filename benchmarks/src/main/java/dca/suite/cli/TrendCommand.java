package dca.suite.cli;

import dca.suite.regression.Comparison;
import dca.suite.regression.JmhFile;
import dca.suite.regression.Trend;
import dca.suite.report.TrendReport;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Charts stored JMH runs, and finds the steps in each benchmark's history.",
    footer = "%nExample:%n  dca trend results/latest/bench --out trend.html")
final class TrendCommand extends Subcommand {
  @Parameters(
      paramLabel = "RUNS",
      arity = "0..*",
      description =
          "JMH files in order, or folders of them in order of name. Default: results/latest/bench.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The least change that counts, in percent. Default: 5.")
  double threshold = Comparison.THRESHOLD;

  @Option(
      names = "--out",
      paramLabel = "HTML",
      description = "Default: results/latest/trend/trend.html.")
  Path output = latestResults().resolve("trend/trend.html");

  @Override
  public Integer call() {
    Map<String, JmhFile> runs = new LinkedHashMap<>();
    for (Path path : paths.isEmpty() ? List.of(latestResults().resolve("bench")) : paths) {
      (Files.isDirectory(path) ? JmhFile.filesIn(path) : List.of(path))
          .stream()
              .filter(file -> !file.toString().endsWith(".meta.json"))
              .forEach(
                  file -> {
                    requireOutput(output, file);
                    runs.put(file.toString(), JmhFile.read(file));
                  });
    }
    require(!runs.isEmpty(), "there are no stored runs; dca bench makes them");
    DataTable steps = TrendReport.write(runs, threshold, output);
    print(
        steps.shown().isEmpty()
            ? "No steps in " + Text.count(runs.size(), "run") + ".\n"
            : steps.text());
    Trend.cautionFor(runs.size()).ifPresent(this::println);
    println("Report: " + output);
    return 0;
  }
}
