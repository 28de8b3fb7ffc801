package dca.suite.regressions.runner;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.io.InputException;
import dca.suite.common.system.ProcessFamily;
import dca.suite.common.system.Processes;
import dca.suite.regressions.probe.Host;
import dca.suite.regressions.probe.Order;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/**
 * A running {@link Host}, which has one fork at a time. Closing it ends both, and so does this
 * JVM's end.
 */
final class HostProcess implements AutoCloseable {
  /** A benchmark may print without limit. The cause of a failure is near the end. */
  private static final int OUTPUT_TAIL_BYTES = 1 << 16;

  private final Path folder = Processes.scratchFolder().toAbsolutePath();
  private final Path order = folder.resolve("order");
  private final Path output = folder.resolve("output");
  private final Path result = folder.resolve("jmh.json");
  private final ProcessFamily family = new ProcessFamily(UUID.randomUUID().toString());
  private final Thread hook = new Thread(this::kill);
  private final Process process;

  /** Starts in the user's folder, where a benchmark may expect its data. */
  HostProcess(Build build) {
    try {
      process =
          family.start(
              new ProcessBuilder(build.hostCommand(Host.RUN, order))
                  .redirectErrorStream(true)
                  .redirectOutput(output.toFile()));
    } catch (IOException e) {
      throw InputException.of(folder, "start JMH with it", e);
    }
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Where an order must have JMH write its result. */
  String resultFile() {
    return result.toString();
  }

  /** Starts a fork. */
  void give(Order next) {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(order))) {
      out.writeObject(next);
    } catch (IOException e) {
      throw InputException.of(order, "write it", e);
    }
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
    } catch (IOException hasDied) {
      // The wait for its result will say why.
    }
  }

  /** Whether the order is done, or the host has died of it. */
  boolean finished() {
    return !Files.exists(order) || !process.isAlive();
  }

  /** The one entry of JMH's JSON, once the order is {@link #finished}. */
  ObjectNode result() {
    try {
      if (!Files.exists(order)
          && new ObjectMapper().readTree(result.toFile()).path(0) instanceof ObjectNode entry) {
        return entry;
      }
      try (InputStream in = Files.newInputStream(output)) {
        in.skipNBytes(Math.max(0, Files.size(output) - OUTPUT_TAIL_BYTES));
        throw BenchmarkFailure.in(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw InputException.of(result, "read it", e);
    }
  }

  private void kill() {
    family.kill(process);
  }

  @Override
  public void close() {
    kill();
    Processes.removeHook(hook);
    Processes.delete(folder);
  }
}
