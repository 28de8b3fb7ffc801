package dca.suite.regressions.explain;

import dca.io.AtomicFile;
import dca.suite.common.text.Text;
import dca.suite.regressions.probe.Iteration;
import dca.suite.regressions.results.Metric.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.apache.commons.lang3.ObjectUtils;

/** Has Flight Recorder watch a fork, and reads what it saw in the timed windows. */
final class FlightRecording {
  private static final String RUNNING = "jdk.ExecutionSample";
  private static final String IN_NATIVE_CODE = "jdk.NativeMethodSample";
  private static final String COLLECTING = "jdk.GCPhasePause";
  private static final String ALLOCATING = "jdk.ObjectAllocationSample";
  private static final List<String> WAITING =
      List.of("jdk.ThreadSleep", "jdk.ThreadPark", "jdk.JavaMonitorEnter", "jdk.JavaMonitorWait");

  private final List<Iteration> windows;
  private final Map<List<String>, Double> sampled = new HashMap<>();
  private final Map<List<String>, Double> waits = new HashMap<>();
  private int samples;
  private int helpersSamples;
  private double collectingSeconds;

  private FlightRecording(List<Iteration> windows) {
    this.windows = windows;
  }

  /** The JVM options that record a kind of cost into a file. Its settings go beside that file. */
  static List<String> options(Kind kind, Path file) {
    Path settings = file.resolveSibling("settings.jfc");
    AtomicFile.write(settings, settings(kind));
    List<String> options =
        new ArrayList<>(
            List.of(
                "-XX:StartFlightRecording=filename=" + file + ",settings=" + settings,
                "-XX:FlightRecorderOptions=stackdepth=512,repository=" + file.getParent(),
                // Without this, a sample in inlined code is put down to a neighbouring method.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:+DebugNonSafepoints"));
    if (kind == Kind.ALLOCATION) {
      // A sample can be taken only when a thread has filled its allocation buffer.
      options.addAll(List.of("-XX:TLABSize=16k", "-XX:-ResizeTLAB"));
    }
    return options;
  }

  private static String settings(Kind kind) {
    String events =
        kind == Kind.ALLOCATION
            ? event(ALLOCATING, "throttle", "1000/s")
            : event(RUNNING, "period", "1 ms")
                + event(IN_NATIVE_CODE, "period", "1 ms")
                + event(COLLECTING, "threshold", "0 ms")
                + WAITING.stream()
                    .map(name -> event(name, "threshold", "0 ms"))
                    .collect(Collectors.joining());
    return "<configuration version=\"2.0\">" + events + "</configuration>\n";
  }

  private static String event(String name, String setting, String value) {
    return Text.format(
        "<event name=\"%s\"><setting name=\"enabled\">true</setting><setting"
            + " name=\"stackTrace\">true</setting><setting name=\"%s\">%s</setting></event>",
        name, setting, value);
  }

  /**
   * Reads the file of a fork that has ended.
   *
   * @param windows its measured iterations
   * @param threads how many workers ran the benchmark
   */
  static StackShares read(Path file, List<Iteration> windows, int threads) throws IOException {
    FlightRecording recording = new FlightRecording(windows);
    try (RecordingFile events = new RecordingFile(file)) {
      while (events.hasMoreEvents()) {
        recording.add(events.readEvent());
      }
    }
    return recording.shares(threads);
  }

  private void add(RecordedEvent event) {
    for (Iteration window : windows) {
      Instant end = window.closedAt();
      Instant start = end.minusNanos(Math.round(1e9 * window.seconds()));
      if (!event.getEndTime().isBefore(start) && !event.getStartTime().isAfter(end)) {
        Duration inside =
            Duration.between(
                ObjectUtils.max(start, event.getStartTime()),
                ObjectUtils.min(end, event.getEndTime()));
        add(event, (double) inside.toNanos() / 1e9, window);
      }
    }
  }

  private void add(RecordedEvent event, double seconds, Iteration window) {
    String type = event.getEventType().getName();
    if (type.equals(COLLECTING)) {
      collectingSeconds += seconds * window.ownShare();
      return;
    }
    if (event.getStackTrace() == null) {
      return;
    }
    List<String> stack = Frames.of(event.getStackTrace());
    boolean timed = Frames.isWorkers(event.getStackTrace());
    if (WAITING.contains(type)) {
      if (timed) {
        waits.merge(Frames.with(stack, Frames.WAITING), seconds, Double::sum);
      }
    } else if (timed || (!type.equals(IN_NATIVE_CODE) && Frames.isHelpers(event))) {
      // A helper thread that is in native code is most often idle there.
      samples++;
      helpersSamples += timed ? 0 : 1;
      if (type.equals(ALLOCATING)) {
        sampled.merge(
            Frames.with(stack, Frames.allocating(event.getClass("objectClass"))),
            (double) event.getLong("weight"),
            Double::sum);
      } else {
        sampled.merge(stack, 1.0, Double::sum);
      }
    }
  }

  /** Waits and collections are known in seconds. The samples divide the rest between them. */
  private StackShares shares(int threads) {
    double seconds = windows.stream().mapToDouble(Iteration::ownSeconds).sum();
    Map<List<String>, Double> shares = new HashMap<>();
    // Where other threads do the work, the workers' waiting for them says nothing of its cause.
    if (2 * helpersSamples <= samples && sum(waits) > 0) {
      // A recorded wait lasts until the worker has the core again, which is longer than it costs.
      double running =
          windows.stream().mapToDouble(each -> each.seconds() * each.runningShare()).sum();
      double waiting =
          Math.min(sum(waits) / threads, Math.max(0, seconds - running - collectingSeconds));
      double perSecond = waiting / sum(waits) / seconds;
      waits.forEach((stack, waited) -> shares.put(stack, waited * perSecond));
    }
    if (collectingSeconds > 0) {
      shares.put(List.of(Frames.COLLECTOR), collectingSeconds / seconds);
    }
    double rest = Math.max(0, 1 - sum(shares));
    double total = sum(sampled);
    sampled.forEach((stack, weight) -> shares.put(stack, rest * weight / total));
    return new StackShares(shares, samples, rest);
  }

  private static double sum(Map<List<String>, Double> weights) {
    return weights.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
