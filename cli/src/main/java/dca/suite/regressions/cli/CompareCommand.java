package dca.suite.regressions.cli;

import dca.suite.common.command.Subcommand;
import dca.suite.regressions.results.Comparison;
import dca.suite.regressions.results.JmhFile;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code dca compare}. */
@Command(
    description =
        "Compares two JMH results, ours or anyone's: JSON or CSV files, or folders of them. Exits 1"
            + " on a regression in time, bytes or channels, 4 if a benchmark failed, and 5 if it"
            + " could not tell.",
    footer = "%nExample:%n  dca compare old.json new.json --format markdown")
public final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The baseline.")
  Path before;

  @Parameters(index = "1", paramLabel = "NEW", description = "The results to judge.")
  Path after;

  @Mixin ComparisonOptions options;

  @Override
  public Integer call() {
    options.requireOneFormat(this);
    return options.print(
        this,
        Comparison.of(JmhFile.read(before), JmhFile.read(after), options.threshold),
        Map.of());
  }
}
