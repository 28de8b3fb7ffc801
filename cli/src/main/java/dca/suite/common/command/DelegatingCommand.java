package dca.suite.common.command;

import dca.io.AtomicFile;
import dca.suite.common.system.WorkerProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A command that has {@linkplain WorkerProcess workers}. Each gets the command's own arguments, and
 * so reads the same files in the same way.
 */
public abstract class DelegatingCommand extends Subcommand {
  private static final String MAIN_CLASS = "dca.suite.cli.WorkerMain";

  /** In a worker: how it answers each request. The role is the one that it was started with. */
  public abstract UnaryOperator<String> work(String role);

  /** Starts a worker, with some options for its JVM. */
  public final WorkerProcess startWorker(String role, List<String> options) throws IOException {
    List<String> arguments = spec.commandLine().getParseResult().originalArgs();
    return new WorkerProcess(
        MAIN_CLASS, options, Stream.concat(Stream.of(role), arguments.stream()).toList());
  }

  /** Refuses inputs that a worker could not read. */
  protected static void requireRereadable(List<Path> files) {
    for (Path file : files) {
      require(
          !AtomicFile.isStream(file),
          file + ": a worker process reads it again, so it cannot be a pipe");
    }
  }
}
