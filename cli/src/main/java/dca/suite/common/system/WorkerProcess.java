package dca.suite.common.system;

import dca.io.AtomicFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A <i>worker</i>: a JVM that is kept for many requests, so that a crash or a hang costs only one.
 * A request is a line on its stdin, and the answer is a file in its scratch folder.
 */
public final class WorkerProcess implements AutoCloseable {
  /** The JVM's exit code under -XX:+ExitOnOutOfMemoryError. */
  public static final int OUT_OF_MEMORY = 3;

  private static final String ANSWER = "answer.json";

  /**
   * The property that names the scratch folder. A user's _JAVA_OPTIONS may override java.io.tmpdir.
   */
  private static final String SCRATCH = "dca.scratch";

  private final Path scratch = Processes.scratchFolder().toAbsolutePath();
  private final Child child;

  /** Starts a class of this JVM's class path, whose main method must lead to {@link #serve}. */
  public WorkerProcess(String mainClass, List<String> options, List<String> arguments)
      throws IOException {
    // These keep all that it unpacks or dumps inside its scratch folder.
    Stream<String> usual =
        Stream.of(
            "-D" + SCRATCH + "=" + scratch,
            "-Djava.io.tmpdir=" + scratch,
            "-Djna.tmpdir=" + scratch,
            "-Duser.home=" + System.getProperty("user.home"),
            "-Ddca.launcher=" + System.getProperty("dca.launcher", ""),
            "-XX:ErrorFile=" + scratch.resolve("crash.log"),
            "-XX:-CreateCoredumpOnCrash",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+UseSerialGC");
    child =
        new Child(
            Processes.java(
                Processes.classPath(),
                Stream.concat(usual, options.stream()).toList(),
                mainClass,
                arguments),
            scratch);
  }

  public Child child() {
    return child;
  }

  /** Its folder, where the log holds what it has printed for the latest request. */
  public Path scratch() {
    return scratch;
  }

  /** Makes a request, and returns the file that will appear with the answer. */
  public Path ask(String request) throws IOException {
    Files.deleteIfExists(scratch.resolve(ANSWER));
    try {
      child.process().getOutputStream().write((request + "\n").getBytes(StandardCharsets.UTF_8));
      child.process().getOutputStream().flush();
    } catch (IOException hasDied) {
      // The wait for its answer will say why.
    }
    return scratch.resolve(ANSWER);
  }

  @Override
  public void close() {
    child.close();
    Processes.delete(scratch);
  }

  /**
   * The worker's side. The parent holds stdin open, so its end means that the parent is gone, even
   * by kill -9.
   */
  public static void serve(Supplier<UnaryOperator<String>> setUp) {
    Path scratch = Path.of(System.getProperty(SCRATCH, ""));
    // A worker ends by deleting this folder, so it must be the one that its parent made for it.
    if (!ProcessFamily.own().equals(Optional.of(Child.familyOf(scratch)))) {
      System.err.println("dca: a worker is started by a command, and not by hand");
      Runtime.getRuntime().halt(2);
    }
    Linux.adoptOrphans();
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    System.setIn(InputStream.nullInputStream());
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, thrown) -> {
          System.err.println(thrown);
          Runtime.getRuntime().halt(1);
        });
    // On another thread, so that this one still hears of the parent's end when the work hangs.
    ExecutorService working = Executors.newSingleThreadExecutor();
    Lazy<UnaryOperator<String>> work = new Lazy<>(setUp);
    requests
        .lines()
        .forEach(request -> working.execute(() -> answer(work.get(), request, scratch)));
    synchronized (WorkerProcess.class) {
      ProcessFamily.killDescendants(any -> true);
      Processes.delete(scratch);
      Runtime.getRuntime().halt(0);
    }
  }

  private static void answer(UnaryOperator<String> work, String request, Path scratch) {
    try {
      Files.write(scratch.resolve(Child.LOG), new byte[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String answer = work.apply(request);
    // Writing would make a deleted folder anew.
    synchronized (WorkerProcess.class) {
      AtomicFile.write(scratch.resolve(ANSWER), answer);
    }
  }
}
