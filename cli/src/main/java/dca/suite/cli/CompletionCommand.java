package dca.suite.cli;

import dca.suite.common.command.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Prints a completion script for bash and zsh.",
    footer = "%nExample:%n  source <(dca completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    print(AutoComplete.bash("dca", Dca.commandLine("")));
    return 0;
  }
}
