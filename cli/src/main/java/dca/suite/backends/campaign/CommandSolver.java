package dca.suite.backends.campaign;

import dca.io.ModelFile;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.suite.common.text.Shell;
import dca.suite.common.text.Text;
import dca.time.Stopwatch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * A solver that is run as a command. It gets the model as free MPS, and writes a {@link
 * SolutionFile}. No shell sees the command: it is split into words first, and the placeholders are
 * then filled in.
 */
final class CommandSolver implements Backend {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
  private static final List<String> KNOWN =
      List.of("model", "solution", "seconds", "threads", "seed");

  private final String name;
  private final List<String> words;
  private final double seconds;
  private final Path scratch;

  CommandSolver(String name, String command, double seconds, Path scratch) {
    this.name = name;
    this.seconds = seconds;
    this.scratch = scratch.toAbsolutePath();
    words = Shell.words(command).orElseThrow(() -> complaint("has a quote that is not closed"));
    for (MatchResult found : PLACEHOLDER.matcher(command).results().toList()) {
      if (!KNOWN.contains(found.group(1)) && !command.startsWith("$", found.start() - 1)) {
        throw complaint(
            "has the unknown placeholder "
                + found.group()
                + "; choose from "
                + String.join(", ", KNOWN));
      }
    }
  }

  private IllegalArgumentException complaint(String cause) {
    return new IllegalArgumentException("the command of " + name + " " + cause);
  }

  @Override
  public String name() {
    return name;
  }

  /** No command tells its version in a standard way, so a digest of the program stands for it. */
  @Override
  public String version() {
    String program = words.get(0);
    Stream<Path> places =
        program.contains(File.separator)
            ? Stream.of(Path.of(program))
            : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program));
    Path file =
        places
            .filter(place -> Files.isRegularFile(place) && Files.isExecutable(place))
            .findFirst()
            .orElseThrow(
                () ->
                    complaint(
                        "starts with '" + program + "', which is no program that can be run here"));
    try {
      return Text.format("program %08x", FileUtils.checksumCRC32(file.toFile()));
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
    List<String> command = words.stream().map(word -> filled(word, values)).toList();
    Stopwatch clock = new Stopwatch();
    int exitCode = run(command);
    double elapsed = clock.seconds();
    if (exitCode != 0) {
      throw new IllegalStateException("crashed with exit code " + exitCode);
    }
    if (!Files.isRegularFile(solution)) {
      throw new IllegalStateException("wrote no solution file");
    }
    return SolutionFile.read(solution, model, elapsed);
  }

  /** A word with its placeholders replaced by the values, which are in the order of KNOWN. */
  private static String filled(String word, List<Object> values) {
    return StringUtils.replaceEach(
        word,
        KNOWN.stream().map(name -> "{" + name + "}").toArray(String[]::new),
        values.stream().map(String::valueOf).toArray(String[]::new));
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
