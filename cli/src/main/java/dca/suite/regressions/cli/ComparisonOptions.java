package dca.suite.regressions.cli;

import dca.suite.common.command.Converters;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Heading;
import dca.suite.common.command.Subcommand;
import dca.suite.regressions.results.Change;
import dca.suite.regressions.results.Comparison;
import dca.suite.regressions.results.ComparisonText;
import dca.suite.regressions.results.Explanation;
import java.util.Map;
import picocli.CommandLine.Option;

/** How to judge and print a comparison of JMH results. */
final class ComparisonOptions {
  enum Format {
    TEXT,
    JSON,
    MARKDOWN
  }

  @Heading("The verdict")
  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The least change that counts, in percent. Default: 5.")
  double threshold = Comparison.THRESHOLD;

  @Heading(Heading.OUTPUT)
  @Option(
      names = "--format",
      paramLabel = "text|json|markdown",
      description = "Default: text. Markdown suits a pull request.")
  Format format = Format.TEXT;

  @Option(names = "--json", description = "The same as --format json.")
  boolean json;

  @Heading("The verdict")
  @Option(
      names = "--fail-on-inconclusive",
      description = "Exit 1 on \"Could not tell\", in place of 5, or of 4 if a benchmark failed.")
  boolean failOnInconclusive;

  void requireOneFormat(Subcommand command) {
    Subcommand.require(
        !json || format == Format.JSON || !command.given("--format"),
        "--json and --format ask for different formats; give one of them");
  }

  /** Prints the comparison, and returns the exit code. */
  int print(Subcommand command, Comparison comparison, Map<Change, Explanation> explanations) {
    comparison.warnings().forEach(warning -> command.notice("Warning: " + warning));
    ComparisonText printed = new ComparisonText(comparison, explanations);
    command.print(
        switch (json ? Format.JSON : format) {
          case TEXT -> printed.text();
          case JSON -> printed.json();
          case MARKDOWN -> printed.markdown();
        });
    if (comparison.regressed() || (failOnInconclusive && !comparison.conclusive())) {
      return ExitCodes.NEGATIVE;
    }
    if (comparison.failed()) {
      return ExitCodes.FAULT;
    }
    return comparison.conclusive() ? 0 : ExitCodes.COULD_NOT_TELL;
  }

  /** Whether the output is plain text, which {@link ComparisonText#causes} can follow later. */
  boolean isText() {
    return !json && format == Format.TEXT;
  }
}
