package dca.suite.common.system;

import dca.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Child processes and their scratch folders. */
public final class Processes {
  /** The scratch folders in use. Ctrl-C skips the code that would remove them. */
  private static final Set<Path> SCRATCH = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> SCRATCH.forEach(Processes::delete)));
  }

  private Processes() {}

  /** This JVM's class path. */
  public static String classPath() {
    return System.getProperty("java.class.path");
  }

  /** The command that runs a class in a JVM like this one. */
  public static List<String> java(
      String classPath, List<String> options, String mainClass, List<String> arguments) {
    return Stream.of(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED"),
            options,
            List.of("-cp", classPath, mainClass),
            arguments)
        .flatMap(List::stream)
        .toList();
  }

  /**
   * How a command ended.
   *
   * @param exitCode its exit code; 127 if it could not start
   * @param output its stdout and stderr together
   */
  public record Exit(int exitCode, String output) {
    /** The last few lines, for an error message. */
    public String tail() {
      List<String> lines =
          output
              .lines()
              .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("at "))
              .toList();
      return String.join("\n", lines.subList(Math.max(0, lines.size() - 12), lines.size()));
    }
  }

  /** Runs a command to its end. If this JVM is told to stop, so is the command. */
  public static Exit run(Path folder, List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      Thread hook = new Thread(() -> kill(process));
      Runtime.getRuntime().addShutdownHook(hook);
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int exitCode = process.onExit().join().exitValue();
      removeHook(hook);
      return new Exit(exitCode, output);
    } catch (IOException e) {
      return new Exit(127, String.valueOf(e.getMessage()));
    }
  }

  /** Drops a shutdown hook. If the JVM is already stopping, waits for that and never returns. */
  public static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      new CompletableFuture<Void>().join();
    }
  }

  /** Ends a process and all it started, and waits until it has gone. */
  public static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  /** A new temporary folder, which lasts until it is deleted or this JVM stops. */
  public static Path scratchFolder() {
    try {
      Path folder = Files.createTempDirectory("dca-");
      SCRATCH.add(folder);
      return folder;
    } catch (IOException e) {
      throw InputException.of(
          Path.of(System.getProperty("java.io.tmpdir")), "make a folder in it", e);
    }
  }

  /** Does work in a new temporary folder, and removes it afterwards. */
  public static <T> T inScratchFolder(Function<Path, T> work) {
    Path folder = scratchFolder();
    try {
      return work.apply(folder);
    } finally {
      delete(folder);
    }
  }

  /** Removes a folder and all in it, as far as it can. */
  public static void delete(Path folder) {
    FileUtils.deleteQuietly(folder.toFile());
    SCRATCH.remove(folder);
  }

  /** A process's peak resident memory in MB, where the system tells it (Linux); otherwise NaN. */
  public static double peakMegabytes(long pid) {
    return systemValue("/proc/" + pid + "/status", "VmHWM")
        .map(value -> Double.parseDouble(value.replace("kB", "")) / 1024)
        .orElse(Double.NaN);
  }

  static Optional<String> systemValue(String file, String key) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** The files in a folder with an ending, by name; none if there is no such folder. */
  public static List<Path> filesEndingIn(String ending, Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw InputException.of(folder, "list it", e);
    }
  }

  /** Waits for work on another thread, and throws its failure as if it had happened here. */
  public static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
