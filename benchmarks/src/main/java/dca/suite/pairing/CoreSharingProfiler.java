package dca.suite.pairing;

import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.ExternalProfiler;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.IterationType;

/**
 * Runs inside each JMH fork of a pair. It starts every iteration but the first warm-up together
 * with the other fork, and reports how much of each measured one this fork spent waiting for the
 * core that they share.
 *
 * <p>Linux counts, for each thread, the time that it ran and the time that it was ready but had to
 * wait. Only waiting is taken out. So a sleep, a lock, a read or a collection still counts in full.
 *
 * <p>This class is copied onto the class path of anyone's benchmarks, so it uses only the JDK and
 * JMH, and has no nested class. It talks to {@link SharedCore} over a socket file.
 */
public final class CoreSharingProfiler implements InternalProfiler, ExternalProfiler {
  private static final int RAN = 0;
  private static final int WAITED = 1;

  private final List<String> jvmOptions;
  private final String socket;
  private @Nullable SocketChannel channel;
  private Map<Path, long[]> threadsAtStart = Map.of();
  private long processAtStart;
  private boolean begun;
  private long start;
  private double helpersShare;

  /**
   * JMH makes one of these in the fork, and one in its host, which only starts the fork.
   *
   * @param line the fork's further JVM options with commas between, a semicolon, and the socket's
   *     path
   */
  public CoreSharingProfiler(String line) {
    String[] parts = line.split(";", 2);
    jvmOptions = List.of(parts[0].split(",", -1));
    socket = parts[1];
  }

  /**
   * Unlike JMH's flags for JVM options, this replaces none that a benchmark's annotation asks for.
   */
  @Override
  public Collection<String> addJVMOptions(BenchmarkParams benchmark) {
    return jvmOptions;
  }

  @Override
  public Collection<String> addJVMInvokeOptions(BenchmarkParams benchmark) {
    return List.of();
  }

  @Override
  public void beforeTrial(BenchmarkParams benchmark) {}

  @Override
  public Collection<? extends Result<?>> afterTrial(
      BenchmarkResult result, long process, File out, File err) {
    return List.of();
  }

  @Override
  public boolean allowPrintOut() {
    return true;
  }

  @Override
  public boolean allowPrintErr() {
    return true;
  }

  @Override
  public String getDescription() {
    return "Shares one core with another fork";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    try {
      if (begun || iteration.getType() == IterationType.MEASUREMENT) {
        DataOutputStream out = out();
        out.writeLong(ProcessHandle.current().pid());
        out.writeDouble(helpersShare);
        if (connected().read(ByteBuffer.allocate(1)) < 0) {
          throw new IOException("the pair was called off");
        }
      }
      begun = true;
      processAtStart = processNanoseconds();
      threadsAtStart = threads();
      start = System.nanoTime();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    double elapsed = (double) (System.nanoTime() - start);
    try {
      Map<Path, long[]> spent = threads();
      spent.forEach(
          (thread, times) -> {
            long[] before = threadsAtStart.getOrDefault(thread, new long[2]);
            Arrays.setAll(times, kind -> times[kind] - before[kind]);
          });
      account(spent, elapsed, iteration.getType() == IterationType.MEASUREMENT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of();
  }

  private void account(Map<Path, long[]> spent, double elapsed, boolean measured)
      throws IOException {
    long[] worker = new long[2];
    long serviceRan = 0;
    long othersWaited = 0;
    Path own = Path.of("/proc/thread-self").toRealPath().getFileName();
    for (Map.Entry<Path, long[]> thread : spent.entrySet()) {
      long[] times = thread.getValue();
      String name = read(thread.getKey().resolve("comm"));
      // The worker never waits for this thread or the JVM's clock tick.
      boolean bystander =
          own.equals(thread.getKey().getFileName()) || name.startsWith("VM Periodic");
      boolean compiler = name.contains("CompilerThre");
      // A compilation stops the worker only because we have asked for that, so all of it is
      // waiting.
      othersWaited += bystander ? 0 : times[WAITED] + (compiler ? times[RAN] : 0);
      if (bystander || compiler || name.startsWith("VM Thread")) {
        serviceRan += times[RAN];
      } else if (times[RAN] > worker[RAN]) {
        worker = times;
      }
    }
    othersWaited -= worker[WAITED];
    // The process's total also has the threads that came and went, as a solver's do.
    double helpersRan = (double) (processNanoseconds() - processAtStart - serviceRan - worker[RAN]);
    helpersShare = helpersRan / Math.max(helpersRan + (double) worker[RAN], elapsed / 2);
    if (measured) {
      // While the worker is stopped for a collection or a compilation, others do its waiting.
      double stopped = Math.max(0, elapsed - (double) (worker[RAN] + worker[WAITED]));
      out()
          .writeDouble(
              1 - ((double) worker[WAITED] + Math.min(stopped, (double) othersWaited)) / elapsed);
    }
  }

  private SocketChannel connected() throws IOException {
    if (channel == null) {
      channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
    }
    return channel;
  }

  private DataOutputStream out() throws IOException {
    return new DataOutputStream(Channels.newOutputStream(connected()));
  }

  private static long processNanoseconds() {
    return ProcessHandle.current().info().totalCpuDuration().map(Duration::toNanos).orElse(0L);
  }

  /** The nanoseconds that each thread has run and waited. */
  private static Map<Path, long[]> threads() throws IOException {
    Map<Path, long[]> threads = new HashMap<>();
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(Path.of("/proc/self/task"))) {
      for (Path folder : folders) {
        String[] fields = read(folder.resolve("schedstat")).split(" ", -1);
        if (fields.length > WAITED) {
          threads.put(
              folder, new long[] {Long.parseLong(fields[RAN]), Long.parseLong(fields[WAITED])});
        }
      }
    }
    return threads;
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException threadHasEnded) {
      return "";
    }
  }
}
