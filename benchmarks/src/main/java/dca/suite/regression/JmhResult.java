package dca.suite.regression;

import dca.io.internal.json.JsonRecords;
import dca.io.internal.json.JsonTree;
import dca.io.internal.json.OrNaN;
import dca.suite.regression.Metric.Kind;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What we use of one entry in a JMH JSON file, key for key. Values that are only shown or compared
 * as text are left as trees, and so are the secondary metrics, most of which we do not judge.
 */
record JmhResult(
    String benchmark,
    String mode,
    Optional<Long> threads,
    Optional<JsonTree> jdkVersion,
    Optional<JsonTree> vmName,
    Optional<JsonTree> jvmArgs,
    Optional<JsonTree> params,
    Samples primaryMetric,
    Optional<Map<String, JsonTree>> secondaryMetrics) {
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

  /** What identifies the benchmark: its name, parameters, mode and threads. */
  String key() {
    String parameters =
        params.stream()
            .flatMap(
                all ->
                    all.keys().stream()
                        .sorted()
                        .map(
                            name ->
                                " "
                                    + name
                                    + "="
                                    + all.find(name).map(JsonTree::toString).orElse("")))
            .collect(Collectors.joining());
    long count = threads.orElse(1L);
    return benchmark
        + parameters
        + " ["
        + mode
        + (count == 1 ? "" : ", " + count + " threads")
        + "]";
  }

  /** What the entry says of the JVM, by our names. */
  Map<String, String> machine() {
    Map<String, String> machine = new TreeMap<>();
    jdkVersion.ifPresent(value -> machine.put("JDK", value.toString()));
    vmName.ifPresent(value -> machine.put("VM", value.toString()));
    jvmArgs.ifPresent(value -> machine.put("JVM options", value.toString()));
    return machine;
  }

  /** The metrics that we judge. */
  Map<Kind, Metric> metrics() {
    Map<Kind, Metric> metrics = new EnumMap<>(Map.of(Kind.SPEED, Metric.of(primaryMetric)));
    secondaryMetrics
        .orElse(Map.of())
        .forEach(
            (name, value) -> {
              // Before 1.37, JMH put a middle dot before a profiler's metrics.
              if (name.endsWith("gc.alloc.rate.norm")) {
                metrics.put(Kind.ALLOCATION, Metric.of(JsonRecords.read(value, Samples.class)));
              } else if (name.equals("channels")) {
                metrics.put(Kind.CHANNELS, Metric.of(JsonRecords.read(value, Samples.class)));
              }
            });
    return metrics;
  }
}
