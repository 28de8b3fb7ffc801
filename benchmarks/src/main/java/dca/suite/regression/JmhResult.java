package dca.suite.regression;

import dca.io.internal.json.Between;
import dca.io.internal.json.JsonRecords;
import dca.io.internal.json.JsonTree;
import dca.io.internal.json.OrNaN;
import dca.suite.regression.Metric.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * What we use of one entry in a JMH JSON file, key for key. Values that are only shown or compared
 * as text are left as trees, and so are the secondary metrics, most of which we do not judge.
 */
record JmhResult(
    String benchmark,
    String mode,
    Optional<Long> threads,
    @Between(least = 1) Optional<Integer> measurementBatchSize,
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

  Variant variant() {
    SortedMap<String, String> values = new TreeMap<>();
    params.ifPresent(
        all ->
            all.keys()
                .forEach(
                    name -> values.put(name, all.find(name).map(JsonTree::toString).orElse(""))));
    return new Variant(benchmark, values, mode, threads.orElse(1L));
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
    int batch = measurementBatchSize.orElse(1);
    Map<String, Supplier<Metric>> secondary = new LinkedHashMap<>();
    secondaryMetrics
        .orElse(Map.of())
        .forEach(
            (name, value) ->
                secondary.put(
                    name, () -> Metric.of(JsonRecords.read(value, Samples.class), batch)));
    return Metric.judged(Metric.of(primaryMetric, batch), secondary);
  }
}
