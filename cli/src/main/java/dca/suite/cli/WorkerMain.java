package dca.suite.cli;

import dca.suite.common.command.DelegatingCommand;
import dca.suite.common.system.WorkerProcess;
import java.util.Arrays;

/**
 * The entry point of a worker. Its arguments are its role, and then those of the command that
 * started it.
 */
public final class WorkerMain {
  private WorkerMain() {}

  /** Answers requests until the command has gone. */
  public static void main(String[] arguments) {
    Dca.setUpProcess();
    WorkerProcess.serve(
        () -> {
          String[] typed = Arrays.copyOfRange(arguments, 1, arguments.length);
          Object command =
              Dca.commandLine(typed[0]).parseArgs(typed).subcommand().commandSpec().userObject();
          return ((DelegatingCommand) command).work(arguments[0]);
        });
  }
}
