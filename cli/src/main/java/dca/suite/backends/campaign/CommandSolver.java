package dca.suite.backends.campaign;

import dca.io.ModelFile;
import dca.mip.Backend;
import dca.mip.Backend.Capability;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.suite.common.system.UserCommand;
import dca.suite.common.text.Text;
import dca.time.Stopwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FileUtils;

/**
 * A solver that is run as a command. It gets the model as free MPS, and writes a {@link
 * SolutionFile}.
 */
final class CommandSolver implements Backend {

  private static final List<String> KNOWN =
      List.of("model", "solution", "seconds", "threads", "seed");

  private final String name;
  private final UserCommand command;
  private final double seconds;
  private final Path scratch;

  CommandSolver(String name, String command, double seconds, Path scratch) {
    this.name = name;
    this.seconds = seconds;
    this.scratch = scratch.toAbsolutePath();
    this.command = new UserCommand(name, command, KNOWN);
  }

  @Override
  public String name() {
    return name;
  }

  /** No command tells its version in a standard way, so a digest of the program stands for it. */
  @Override
  public String version() {

    try {
      return Text.format("program %08x", FileUtils.checksumCRC32(command.program().toFile()));
    } catch (IOException unreadable) {
      return "program";
    }
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of();
  }

  /** The time is the command's alone: writing the model's file is not the solver's work. */
  @Override
  public MipResult solve(Model model, SolveOptions options) {
    Path modelFile = scratch.resolve("model.mps");
    Path solution = scratch.resolve("solution.txt");
    ModelFile.MPS.save(model, modelFile);
    List<Object> values =
        List.of(
            modelFile, solution, Text.significant(seconds, 9), options.threads(), options.seed());

    Stopwatch clock = new Stopwatch();
    int exitCode = run(command.filled(values));
    double elapsed = clock.seconds();
    if (exitCode != 0) {
      throw new IllegalStateException("crashed with exit code " + exitCode);
    }
    if (!Files.isRegularFile(solution)) {
      throw new IllegalStateException("wrote no solution file");
    }
    return SolutionFile.read(solution, model, elapsed);
  }

  private static int run(List<String> command) {
    try {
      // Our stdin tells us when the parent process has gone, so the solver must not share it.
      Process process =
          new ProcessBuilder(command)
              .inheritIO()
              .redirectInput(ProcessBuilder.Redirect.PIPE)
              .start();
      process.getOutputStream().close();
      return process.onExit().join().exitValue();
    } catch (IOException e) {
      throw new IllegalStateException("its command did not start", e);
    }
  }
}
