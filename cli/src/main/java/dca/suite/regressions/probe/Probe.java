package dca.suite.regressions.probe;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Collection;
import java.util.List;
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
 * A JMH profiler that reports each {@link Iteration} of a fork to {@code dca bench}, and ends the
 * warm-up when told to. It decides nothing itself.
 *
 * <p>The two talk over a loopback socket, as JMH's host and fork do. The probe sends {@link #READY}
 * or {@link #REPORT} with its content, and then waits for one byte in answer.
 */
public final class Probe implements InternalProfiler, ExternalProfiler {
  /** A fork that shares a core has done its set-up. Its process id follows. */
  public static final int READY = 1;

  /** An iteration has ended. Its {@link Iteration} follows. */
  public static final int REPORT = 2;

  /** The usual answer. */
  public static final int GO_ON = 3;

  /** The answer to a report that makes the next iteration the first measured one. */
  public static final int END_WARM_UP = 4;

  private final int port;
  private final boolean sharesCore;
  private final List<String> jvmOptions;
  private final ThreadTimes.Reader threads = new ThreadTimes.Reader();

  private @Nullable Socket socket;
  private ThreadTimes threadsBefore = ThreadTimes.NONE;
  private double compiledBefore;

  /** JMH makes one of these in the host and one in the fork, from the text of {@link #options}. */
  public Probe(String options) {
    List<String> words = List.of(options.split(" ", -1));
    port = Integer.parseInt(words.get(0));
    sharesCore = Boolean.parseBoolean(words.get(1));
    jvmOptions = words.subList(2, words.size());
  }

  /**
   * The text from which JMH makes a probe.
   *
   * @param port where {@code dca bench} listens
   * @param sharesCore whether the fork must say when it is {@link #READY}, and count its waiting
   * @param jvmOptions options for the fork, with no spaces, that JMH does not record in its result
   */
  public static String options(int port, boolean sharesCore, List<String> jvmOptions) {
    return (port + " " + sharesCore + " " + String.join(" ", jvmOptions)).strip();
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    try {
      // This comes before the set-up, which may install a security manager.
      connected();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    TimedWindow.prepare(sharesCore ? new CoreAccount(threads) : null, this::awaitOtherFork);
  }

  private void awaitOtherFork() {
    try {
      DataOutputStream out = message(READY);
      out.writeLong(ProcessHandle.current().pid());
      answerTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    try {
      DataOutputStream out = message(REPORT);
      TimedWindow.report(
              iteration.getType() == IterationType.MEASUREMENT,
              jitSeconds(),
              result.getMetadata().getMeasuredOps())
          .writeTo(out);
      if (answerTo(out) == END_WARM_UP) {
        endWarmUp(iteration);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of();
  }

  /**
   * The JIT's work since the last call. Linux's times for the compiler's threads are preferred: the
   * JVM's own count has a compilation only when it is done, so a long one looks like silence.
   */
  private double jitSeconds() {
    ThreadTimes now;
    try {
      now = threads.read();
    } catch (SecurityException forbidden) {
      now = ThreadTimes.NONE;
    }
    double seconds = now.since(threadsBefore).jitSeconds();
    threadsBefore = now;
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    if (now.jitSeconds() == 0 && jit != null && jit.isCompilationTimeMonitoringSupported()) {
      double compiled = (double) jit.getTotalCompilationTime() / 1e3;
      seconds = compiled - compiledBefore;
      compiledBefore = compiled;
    }
    return seconds;
  }

  /**
   * JMH has no call for this. Its loop compares with the count after each iteration, so a count of
   * one ends it. If the count cannot be set, the warm-up runs to its limit, which is only slower.
   */
  private static void endWarmUp(IterationParams warmUp) {
    for (Class<?> type = warmUp.getClass(); type != null; type = type.getSuperclass()) {
      try {
        Field count = type.getDeclaredField("count");
        count.setAccessible(true);
        count.setInt(warmUp, 1);
        return;
      } catch (ReflectiveOperationException | SecurityException notHere) {
        // JMH pads the class with superclasses, and one of them has the field.
      }
    }
  }

  private Socket connected() throws IOException {
    if (socket == null) {
      socket = new Socket(InetAddress.getLoopbackAddress(), port);
      socket.setTcpNoDelay(true);
    }
    return socket;
  }

  private DataOutputStream message(int kind) throws IOException {
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(connected().getOutputStream()));
    out.write(kind);
    return out;
  }

  private int answerTo(DataOutputStream message) throws IOException {
    message.flush();
    int answer = connected().getInputStream().read();
    if (answer < 0) {
      throw new IOException("dca bench has ended");
    }
    return answer;
  }

  /** An option that the benchmark or the user has set keeps its value. */
  @Override
  public Collection<String> addJVMOptions(BenchmarkParams benchmark) {
    List<String> set = benchmark.getJvmArgs().stream().map(Probe::nameOf).toList();
    return jvmOptions.stream().filter(option -> !set.contains(nameOf(option))).toList();
  }

  private static String nameOf(String option) {
    return option.split("=", 2)[0];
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
    return "Reports each iteration to dca bench";
  }
}
