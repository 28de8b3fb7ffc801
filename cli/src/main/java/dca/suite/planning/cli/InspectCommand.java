package dca.suite.planning.cli;

import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca inspect}. */
@Command(
    description = "Shows how a file is read, and what the threshold means for its network.",
    footer = "%nExample:%n  dca inspect instances/sites.csv --threshold 18dB --own-distance 0.5")
public final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "An instance in any format.")
  Path file;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin InputOptions input;

  @Override
  public Integer call() {
    InspectionText facts = new InspectionText(input.inspect(file, note -> {}));
    print(json ? facts.json().toString() : facts.text());
    return 0;
  }
}
