package dca.suite.common.system;

import dca.suite.common.text.Text;
import dca.time.Deadline;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * A process that may crash or hang, with a scratch folder. It ends, with all that it has started,
 * when it is closed or this JVM stops.
 */
public final class Child implements AutoCloseable {
  /** The file in the scratch folder that takes all that the child prints. */
  public static final String LOG = "log.txt";

  /** The bytes that are kept from the start, and again from the end, of a very long log. */
  private static final int LOG_END_BYTES = 100_000;

  private final Process process;
  private final ProcessFamily family;
  private final Thread hook;

  /** Starts a command. */
  public Child(List<String> command, Path scratch) throws IOException {
    family = familyOf(scratch);
    process =
        family.start(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(scratch.resolve(LOG).toFile())));
    hook =
        new Thread(
            () -> {
              end();
              Processes.delete(scratch);
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The processes of the child that has this scratch folder. */
  static ProcessFamily familyOf(Path scratch) {
    return new ProcessFamily(String.valueOf(scratch.getFileName()));
  }

  /** The hard deadline for a time limit: room to start a JVM, and to notice the limit. */
  public static double hardDeadline(double seconds) {
    return 1.25 * seconds + 15;
  }

  public Process process() {
    return process;
  }

  /**
   * Waits until the child ends or a condition holds, which is tested every so many milliseconds.
   *
   * @return what to say of the child, if the hard deadline came first
   */
  public Optional<String> await(double hardSeconds, long milliseconds, BooleanSupplier condition) {
    Deadline deadline = Deadline.after(hardSeconds);
    try {
      while (!process.waitFor(milliseconds, TimeUnit.MILLISECONDS) && !condition.getAsBoolean()) {
        if (deadline.expired()) {
          return Optional.of(
              "hung: killed at the hard deadline of " + Text.significant(hardSeconds, 3) + " s");
        }
      }
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("interrupted");
    }
  }

  /** What the child of a scratch folder has printed, without the middle if that is long. */
  public static String logIn(Path scratch) {
    try (RandomAccessFile log = new RandomAccessFile(scratch.resolve(LOG).toFile(), "r")) {
      boolean whole = log.length() <= 2 * LOG_END_BYTES;
      String text =
          whole
              ? part(log, 0, (int) log.length())
              : part(log, 0, LOG_END_BYTES)
                  + "\n[The middle is left out.]\n"
                  + part(log, log.length() - LOG_END_BYTES, LOG_END_BYTES);
      return text.replace(scratch.toAbsolutePath().toString(), "SCRATCH");
    } catch (IOException none) {
      return "";
    }
  }

  private static String part(RandomAccessFile file, long from, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(from);
    file.readFully(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private void end() {
    family.kill(process);
  }

  @Override
  public void close() {
    end();
    Processes.removeHook(hook);
  }
}
