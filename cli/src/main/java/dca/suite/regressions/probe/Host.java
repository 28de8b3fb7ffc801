package dca.suite.regressions.probe;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Calls the JMH of the build under test: to list its benchmarks, or to run forks. */
public final class Host {
  /** The first argument for writing every {@link Declaration} to a file, as an array. */
  public static final String LIST = "list";

  /**
   * The first argument for carrying out the {@link Order} in a file, once for each byte of the
   * standard input. The host deletes the file when the order is done, and ends if it fails.
   */
  public static final String RUN = "run";

  private Host() {}

  /** Takes {@link #LIST} or {@link #RUN}, and the file. */
  public static void main(String[] arguments)
      throws IOException, ClassNotFoundException, RunnerException {
    if (arguments[0].equals(LIST)) {
      try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(arguments[1]))) {
        out.writeObject(declarations().toArray(new Declaration[0]));
      }
    } else {
      while (System.in.read() >= 0) {
        try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(arguments[1]))) {
          run((Order) in.readObject());
        }
        Files.delete(Path.of(arguments[1]));
      }
    }
  }

  private static Set<BenchmarkListEntry> entries(String pattern) {
    return BenchmarkList.defaultList()
        .find(
            OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT),
            List.of(pattern),
            List.of());
  }

  private static List<Declaration> declarations() {
    Set<BenchmarkListEntry> entries = new TreeSet<>();
    for (BenchmarkListEntry entry : entries(".*")) {
      for (Mode mode : Mode.values()) {
        if (mode != Mode.All && (entry.getMode() == mode || entry.getMode() == Mode.All)) {
          entries.add(entry.cloneWith(mode));
        }
      }
    }
    return entries.stream().map(Host::declaration).toList();
  }

  private static Declaration declaration(BenchmarkListEntry entry) {
    int asked = entry.getThreads().orElse(Defaults.THREADS);
    int threads = asked == Threads.MAX ? Runtime.getRuntime().availableProcessors() : asked;
    int perGroup = Arrays.stream(entry.getThreadGroups()).sum();
    Collection<String> members = entry.getThreadGroupLabels().orElse(List.of());
    Map<String, List<String>> parameters = new TreeMap<>();
    entry
        .getParams()
        .orElse(Map.of())
        .forEach((name, values) -> parameters.put(name, List.of(values)));
    return new Declaration(
        entry.getUsername(),
        entry.getMode().shortLabel(),
        // JMH runs whole groups only.
        (threads + perGroup - 1) / perGroup * perGroup,
        members.size() > 1 ? List.copyOf(members) : List.of(),
        parameters,
        entry.generatedTarget(),
        entry.getJvmArgs().hasValue() ? List.copyOf(entry.getJvmArgs().get()) : null,
        entry.getJvm().hasValue(),
        entry.getTimeout().orElse(Defaults.TIMEOUT).convertTo(TimeUnit.SECONDS));
  }

  private static void run(Order order) throws RunnerException {
    // JMH's lock is one file for the whole machine, and would fail a run for an unrelated one.
    System.setProperty("jmh.ignoreLock", "true");
    Declaration declaration = order.declaration();
    String name = "^" + Pattern.quote(declaration.benchmark()) + "$";
    List<String> last =
        new ArrayList<>(entries(name).iterator().next().getJvmArgsAppend().orElse(List.of()));
    last.addAll(order.addedJvmArgs());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(name)
            .mode(Mode.deepValueOf(declaration.mode()))
            .threads(declaration.threads())
            .forks(1)
            .warmupForks(0)
            .jvmArgs(order.jvmArgs().toArray(new String[0]))
            .jvmArgsAppend(last.toArray(new String[0]))
            .shouldFailOnError(true)
            .resultFormat(ResultFormatType.JSON)
            .result(order.resultFile());
    order.parameters().forEach((parameter, value) -> options.param(parameter, value));
    Order.Iterations iterations = order.iterations();
    if (iterations != null) {
      TimeValue each = TimeValue.milliseconds(iterations.milliseconds());
      options
          .warmupIterations(iterations.warmUps())
          .warmupTime(each)
          .measurementIterations(iterations.measured())
          .measurementTime(each);
    }
    // Profilers nest in this order, so JMH's count of bytes does not have the probe's reports.
    if (order.probe() != null) {
      options.addProfiler(Probe.class.getName(), order.probe());
    }
    new Runner(options.addProfiler("gc").build()).run();
  }
}
