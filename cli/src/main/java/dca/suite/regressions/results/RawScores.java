package dca.suite.regressions.results;

import static java.util.Objects.requireNonNull;

import dca.suite.regressions.results.Metric.Kind;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One benchmark as JMH's JSON or CSV has it. This class says what its secondary metrics mean.
 *
 * @param variant what was run
 * @param speed the primary metric
 * @param secondary the other metrics by name
 * @param iterationSeconds the length of a measured iteration, if the file gives it
 * @param settings see {@link BenchmarkScores#settings}
 * @param conditions what {@code dca bench} recorded besides
 */
record RawScores(
    Variant variant,
    Metric speed,
    Map<String, Secondary> secondary,
    Optional<Double> iterationSeconds,
    Map<String, String> settings,
    Optional<Conditions> conditions) {
  /**
   * A secondary metric. Profilers write many that we do not use, so each is read only if needed.
   *
   * @param unit its unit, as in the file
   * @param metric reads it
   */
  record Secondary(String unit, Supplier<Metric> metric) {}

  /** Only in our own harnesses do we know what the counter "channels" means. */
  private static final String OUR_HARNESSES = "dca.suite.jmh.";

  /** JMH allocates about 6 KB for an iteration on one thread. This leaves room for any version. */
  private static final double JMH_BYTES_PER_THREAD = 16 * 1024;

  /**
   * In a timed window, the JVM itself allocates a little, as when it links a call or recompiles.
   * The forks of our slowest benchmarks differ by up to 3.4 KB in a window.
   */
  private static final double WINDOW_BYTES_PER_THREAD = 4 * 1024;

  /** In sample mode, a thread makes a histogram for each power of two that a time reaches. */
  private static final double HISTOGRAM_BYTES = 16 + 1024 * Integer.BYTES;

  private static final int MOST_HISTOGRAMS = Long.SIZE;

  /** Few people measure for less. A short guess allows JMH more of the bytes, and so is safe. */
  private static final double ASSUMED_ITERATION_SECONDS = 0.1;

  /** The benchmark's scores by its key, and then those of each member of its group. */
  Map<String, BenchmarkScores> interpreted() {
    Map<Kind, Metric> metrics = new EnumMap<>(Map.of(Kind.SPEED, speed));
    Map<String, Metric> counters = new LinkedHashMap<>();
    secondary.forEach(
        (name, each) -> {
          // Before 1.37, JMH put a middle dot before a profiler's metrics.
          if (name.endsWith("gc.alloc.rate.norm")) {
            metrics.put(Kind.ALLOCATION, each.metric.get().withOverhead(overheadBytes()));
          } else if (name.endsWith("gc.alloc.rate") && !Double.isNaN(each.metric.get().mean())) {
            // The profiler ran, and JMH leaves out the bytes for an operation when there are none.
            metrics.putIfAbsent(Kind.ALLOCATION, speed.asZeros("B/op"));
          } else if (name.equals("channels") && variant.benchmark().startsWith(OUR_HARNESSES)) {
            metrics.put(Kind.CHANNELS, each.metric.get());
          } else if (isPlainName(name)
              && (each.unit.equals("#") || mayBeMember(name))
              && !Double.isNaN(each.metric.get().mean())) {
            // A counter that is NaN throughout was not measured.
            counters.put(name, each.metric.get());
          }
        });
    Map<String, BenchmarkScores> all = new LinkedHashMap<>();
    all.put(variant.key(), new BenchmarkScores(variant, metrics, counters, settings, conditions));
    for (String member : conditions.map(Conditions::members).orElse(List.of())) {
      if (secondary.containsKey(member)) {
        all.put(
            variant.keyOfMember(member),
            new BenchmarkScores(
                variant, Map.of(Kind.SPEED, metric(member)), Map.of(), settings, conditions));
      }
    }
    return all;
  }

  /** JMH writes a group's members just as it writes a benchmark's own counters of operations. */
  private boolean mayBeMember(String name) {
    return conditions.isEmpty()
        && variant.threads() > 1
        && metric(name).unit().equals(speed.unit());
  }

  private Metric metric(String name) {
    return requireNonNull(secondary.get(name)).metric.get();
  }

  /** A method or a field has such a name. A profiler's metric or a percentile has not. */
  private static boolean isPlainName(String name) {
    return name.matches("\\p{javaJavaIdentifierPart}+");
  }

  /** The most bytes per operation that may be JMH's own. It spends them once an iteration. */
  private double overheadBytes() {
    boolean timed = conditions.filter(Conditions::timedBytes).isPresent();
    double perSecond =
        speed.throughput() ? speed.mean() / (double) variant.threads() : 1e9 / speed.mean();
    double operationsPerThread =
        variant.mode().equals("ss")
            ? 1
            : perSecond * iterationSeconds.orElse(ASSUMED_ITERATION_SECONDS);
    double operations = operationsPerThread > 1 ? operationsPerThread : 1;
    double histograms = variant.mode().equals("sample") ? Math.min(operations, MOST_HISTOGRAMS) : 0;
    return ((timed ? WINDOW_BYTES_PER_THREAD : JMH_BYTES_PER_THREAD) + histograms * HISTOGRAM_BYTES)
        / operations;
  }
}
