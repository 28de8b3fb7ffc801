package dca.suite.regressions.results;

import static java.util.function.Predicate.not;

import dca.io.internal.json.Between;
import dca.io.internal.json.JsonRecords;
import dca.io.internal.json.JsonTree;
import dca.io.internal.json.OrNaN;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What we use of one entry in a JMH JSON file, key for key. Values that are only shown or compared
 * as text are left as trees, and so are the secondary metrics, most of which we do not judge.
 */
record JmhResult(
    String benchmark,
    String mode,
    Optional<Long> threads,
    @Between(least = 1) Optional<Integer> measurementBatchSize,
    Optional<JsonTree> measurementTime,
    Optional<JsonTree> jmhVersion,
    Optional<JsonTree> jdkVersion,
    Optional<JsonTree> vmName,
    Optional<JsonTree> jvmArgs,
    Optional<JsonTree> params,
    Samples primaryMetric,
    Optional<Map<String, JsonTree>> secondaryMetrics) {
  /** Release 8684fe0 gave these to JMH's host, which handed them on. They change no score. */
  private static final Set<String> HOST_OPTIONS =
      Set.of("-Djmh.ignoreLock=true", "-Duser.language=en");

  /**
   * One metric.
   *
   * @param score JMH's summary
   * @param scoreUnit its unit
   * @param rawData for each fork, the value of each iteration
   * @param rawDataHistogram in sample mode: for each fork and iteration, pairs of value and count
   */
  record Samples(
      @OrNaN Optional<Double> score,
      String scoreUnit,
      @OrNaN Optional<List<List<Double>>> rawData,
      Optional<List<List<List<JsonTree>>>> rawDataHistogram) {}

  Variant variant() {
    SortedMap<String, String> values = new TreeMap<>();
    params.ifPresent(all -> all.keys().forEach(name -> values.put(name, textOf(all, name))));
    return new Variant(benchmark, values, mode, threads.orElse(1L));
  }

  private static String textOf(JsonTree object, String key) {
    return object.find(key).map(JsonTree::toString).orElse("");
  }

  /** The entry's scores, with what {@code dca bench} recorded of them. */
  RawScores scores(Optional<Conditions> conditions) {
    int batch = measurementBatchSize.orElse(1);
    Map<String, RawScores.Secondary> secondary = new LinkedHashMap<>();
    for (var metric : secondaryMetrics.orElse(Map.of()).entrySet()) {
      JsonTree value = metric.getValue();
      String unit = value.isObject() ? textOf(value, "scoreUnit") : "";
      Supplier<Metric> reader = () -> Metric.of(JsonRecords.read(value, Samples.class), batch);
      secondary.put(metric.getKey(), new RawScores.Secondary(unit, reader));
    }
    return new RawScores(
        variant(),
        Metric.of(primaryMetric, batch),
        secondary,
        measurementTime.flatMap(length -> Metric.seconds(length.toString())),
        settings(),
        conditions);
  }

  private Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    jmhVersion.ifPresent(value -> settings.put("JMH", value.toString()));
    jdkVersion.ifPresent(value -> settings.put("JDK", value.toString()));
    vmName.ifPresent(value -> settings.put("VM", value.toString()));
    jvmArgs
        .map(value -> value.isList() ? value.elements() : Stream.of(value))
        .map(options -> options.map(JsonTree::toString).filter(not(HOST_OPTIONS::contains)))
        .map(options -> options.collect(Collectors.joining(" ")))
        .ifPresent(options -> settings.put("JVM options", options.isEmpty() ? "none" : options));
    return settings;
  }
}
