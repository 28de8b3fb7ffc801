package dca.suite.cli;

import dca.suite.regression.Comparison;
import dca.suite.regression.JmhFile;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** How to judge and print a comparison of JMH results. */
final class ComparisonOptions {
  enum Format {
    TEXT,
    JSON,
    MARKDOWN
  }

  @Option(
      names = "--threshold",
      order = 30,
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The least change that counts, in percent. Default: 5.")
  double threshold = Comparison.THRESHOLD;

  @Option(
      names = "--format",
      order = 31,
      paramLabel = "text|json|markdown",
      description = "Default: text. Markdown suits a pull request.")
  Format format = Format.TEXT;

  @Option(names = "--json", order = 32, description = "The same as --format json.")
  boolean json;

  @Option(
      names = "--fail-on-inconclusive",
      order = 33,
      description = "Also exit 1 if a benchmark could not be judged, or none was.")
  boolean failOnInconclusive;

  /** Prints the comparison, and returns the exit code. */
  int compare(Subcommand command, Path before, Path after) {
    Comparison comparison = Comparison.of(JmhFile.read(before), JmhFile.read(after), threshold);
    comparison.warnings().forEach(warning -> command.notice("Warning: " + warning));
    command.print(
        switch (json ? Format.JSON : format) {
          case TEXT -> comparison.text();
          case JSON -> comparison.json();
          case MARKDOWN -> comparison.markdown();
        });
    return comparison.regressed() || (failOnInconclusive && !comparison.conclusive())
        ? Dca.NEGATIVE
        : 0;
  }
}
