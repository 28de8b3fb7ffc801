package dca.suite.regressions.results;

import static java.util.Objects.requireNonNull;

import dca.suite.regressions.results.Metric.Kind;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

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

  private static final String OUR_HARNESSES = "dca.suite.jmh.";

  /** JMH allocates about 6 KB for an iteration on one thread. This leaves room for any version. */
  private static final double JMH_BYTES_PER_THREAD = 16 * 1024;

  /**
   * In a timed window, the JVM itself allocates a little, as when it links a call or recompiles.
   */
  private static final double WINDOW_BYTES_PER_THREAD = 1024;

  /** In sample mode, a thread makes a histogram for each power of two that a time reaches. */
  private static final double HISTOGRAM_BYTES = 16 + 1024 * Integer.BYTES;

  private static final int MOST_HISTOGRAMS = Long.SIZE;

  /** Few people measure for less. A short guess allows JMH more of the bytes, and so is safe. */
  private static final double ASSUMED_ITERATION_SECONDS = 0.1;

  /** How closely the members' throughputs sum to their group's. A CSV has only six decimals. */
  private static final double SUM_TOLERANCE = 1e-4;

  /** Beyond this many candidates, trying every subset for the members would take too long. */
  private static final int MOST_CANDIDATES = 16;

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
          } else if (name.equals("channels") && isOurHarness(variant)) {
            metrics.put(Kind.CHANNELS, each.metric.get());
          } else if (each.unit.equals("#")
              && isPlainName(name)
              && !Double.isNaN(each.metric.get().mean())) {
            // A counter that is NaN throughout was not measured.
            counters.put(name, each.metric.get());
          }
        });
    Map<String, BenchmarkScores> all = new LinkedHashMap<>();
    all.put(variant.key(), new BenchmarkScores(variant, metrics, counters, settings, conditions));
    for (String member : conditions.map(Conditions::members).orElseGet(this::likelyMembers)) {
      if (secondary.containsKey(member)) {
        all.put(
            variant.keyOfMember(member),
            new BenchmarkScores(
                variant, Map.of(Kind.SPEED, metric(member)), Map.of(), settings, conditions));
      }
    }
    return all;
  }

  /** Only in our own harnesses do we know what a counter such as "channels" or "nodes" means. */
  static boolean isOurHarness(Variant variant) {
    return variant.benchmark().startsWith(OUR_HARNESSES);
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

  /**
   * JMH writes a group's members just as it writes a benchmark's own counters of operations. They
   * are told apart by how JMH makes the group's score of them: a throughput is their sum, and a
   * time lies between theirs.
   */
  private List<String> likelyMembers() {
    List<String> candidates =
        variant.threads() < 2
            ? List.of()
            : secondary.keySet().stream()
                .filter(name -> isPlainName(name) && metric(name).unit().equals(speed.unit()))
                .toList();
    if (candidates.size() < 2 || candidates.size() > MOST_CANDIDATES) {
      return List.of();
    }
    double[] means = candidates.stream().mapToDouble(name -> metric(name).mean()).toArray();
    if (!speed.throughput()) {
      boolean between =
          StatUtils.min(means) <= speed.mean() && speed.mean() <= StatUtils.max(means);
      return between ? candidates : List.of();
    }
    double allowed = SUM_TOLERANCE * speed.mean() + (means.length + 1) * speed.rounding();
    return IntStream.range(0, 1 << means.length)
        .boxed()
        .filter(subset -> Integer.bitCount(subset) >= 2 && miss(subset, means) <= allowed)
        .min(Comparator.comparingDouble(subset -> miss(subset, means)))
        .map(subset -> indexesIn(subset).mapToObj(candidates::get).toList())
        .orElse(List.of());
  }

  private double miss(int subset, double[] means) {
    return Math.abs(indexesIn(subset).mapToDouble(index -> means[index]).sum() - speed.mean());
  }

  private static IntStream indexesIn(int subset) {
    return IntStream.range(0, MOST_CANDIDATES).filter(index -> (subset >> index & 1) == 1);
  }
}
