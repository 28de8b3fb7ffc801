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

/**
 * A solver that is run as a command. It gets the model as free MPS, and writes a {@link
 * SolutionFile}.
 */
final class CommandSolver implements Backend {
  static final List<String> PLACEHOLDERS =
      List.of("model", "solution", "seconds", "threads", "seed");

  private final String name;
  private final UserCommand command;
  private final double seconds;
  private final Path scratch;

  /**
   * It runs in the scratch folder, so that a log of its own does not land among the user's files.
   */
  CommandSolver(String name, UserCommand command, double seconds, Path scratch) {
    this.name = name;
    this.command = command;
    this.seconds = seconds;
    this.scratch = scratch;
  }

  @Override
  public String name() {
    return name;
  }

  private Path solution() {
    return scratch.resolve("solution.txt");
  }

  /** The version that its answer states, if any. */
  @Override
  public String version() {
    return Files.isRegularFile(solution()) ? SolutionFile.version(solution()) : "";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of();
  }

  /** The time is the command's alone: writing the model's file is not the solver's work. */
  @Override
  public MipResult solve(Model model, SolveOptions options) {
    Path modelFile = scratch.resolve("model.mps");
    ModelFile.MPS.save(model, modelFile);
    List<String> words =
        command.filledForElsewhere(
            List.of(
                modelFile,
                solution(),
                Text.significant(seconds, 9),
                options.threads(),
                options.seed()));
    Stopwatch clock = new Stopwatch();
    int exitCode = run(words);
    double elapsed = clock.seconds();
    if (exitCode != 0) {
      throw new IllegalStateException("crashed with exit code " + exitCode);
    }
    if (!Files.isRegularFile(solution())) {
      throw new IllegalStateException("wrote no solution file");
    }
    return SolutionFile.read(solution(), model, elapsed);
  }

  private int run(List<String> words) {
    try {
      // Our stdin tells us when the parent process has gone, so the solver must not share it.
      Process process =
          new ProcessBuilder(words)
              .directory(scratch.toFile())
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
