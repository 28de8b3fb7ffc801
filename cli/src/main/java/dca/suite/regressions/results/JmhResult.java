package dca.suite.regressions.results;

import static java.util.function.Predicate.not;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.JsonNode;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.OrNaN;
import dca.suite.common.system.Redaction;
import java.nio.file.Path;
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
import org.apache.commons.lang3.Validate;

/**
 * What we use of one entry in a JMH JSON file, key for key. Values that are only shown or compared
 * as text are left as trees, and so are the secondary metrics, most of which we do not judge.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
record JmhResult(
    String benchmark,
    String mode,
    Optional<Long> threads,
    Optional<Integer> measurementBatchSize,
    Optional<JsonNode> measurementTime,
    Optional<JsonNode> jmhVersion,
    Optional<JsonNode> jdkVersion,
    Optional<JsonNode> vmName,
    Optional<JsonNode> jvmArgs,
    Optional<JsonNode> params,
    Samples primaryMetric,
    Optional<Map<String, JsonNode>> secondaryMetrics) {
  /** Release 8684fe0 gave these to JMH's host, which handed them on. They change no score. */
  private static final Set<String> HOST_OPTIONS =
      Set.of(Redaction.option("-Djmh.ignoreLock=true"), Redaction.option("-Duser.language=en"));

  /**
   * One metric.
   *
   * @param score JMH's summary
   * @param scoreUnit its unit
   * @param rawData for each fork, the value of each iteration
   * @param rawDataHistogram in sample mode: for each fork and iteration, pairs of value and count
   */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Samples(
      @OrNaN double score,
      String scoreUnit,
      @OrNaN Optional<List<List<Double>>> rawData,
      Optional<List<List<List<List<Double>>>>> rawDataHistogram) {
    Samples {
      Validate.isTrue(
          rawDataHistogram.stream()
              .flatMap(List::stream)
              .flatMap(List::stream)
              .flatMap(List::stream)
              .allMatch(bin -> bin.size() == 2),
          "a histogram bin needs a value and a count");
    }
  }

  JmhResult {
    Validate.isTrue(measurementBatchSize.orElse(1) > 0, "'measurementBatchSize' is at least 1");
    Validate.isTrue(params.map(JsonNode::isObject).orElse(true), "'params' must be an object");
  }

  Variant variant() {
    SortedMap<String, String> values = new TreeMap<>();
    params.ifPresent(all -> all.forEachEntry((name, value) -> values.put(name, textOf(value))));
    return new Variant(benchmark, values, mode, threads.orElse(1L));
  }

  private static String textOf(JsonNode value) {
    return value.isContainerNode() ? value.toString() : value.asText("");
  }

  /** The scores of the entry at a place in a file, with what {@code dca bench} recorded of them. */
  RawScores scores(Path file, String place, Optional<Conditions> conditions) {
    int batch = measurementBatchSize.orElse(1);
    Map<String, RawScores.Secondary> secondary = new LinkedHashMap<>();
    for (var metric : secondaryMetrics.orElse(Map.of()).entrySet()) {
      JsonNode value = metric.getValue();
      String unit = textOf(value.path("scoreUnit"));
      String at = place + ".secondaryMetrics." + metric.getKey();
      Supplier<Metric> reader =
          () -> Metric.of(JsonFiles.convert(file, at, value, Samples.class), batch);
      secondary.put(metric.getKey(), new RawScores.Secondary(unit, reader));
    }
    return new RawScores(
        variant(),
        Metric.of(primaryMetric, batch),
        secondary,
        measurementTime.flatMap(length -> Metric.seconds(textOf(length))),
        settings(),
        conditions);
  }

  private Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    jmhVersion.ifPresent(value -> settings.put("JMH", textOf(value)));
    jdkVersion.ifPresent(value -> settings.put("JDK", textOf(value)));
    vmName.ifPresent(value -> settings.put("VM", textOf(value)));
    jvmArgs
        .map(value -> value.isArray() ? value.valueStream() : Stream.of(value))
        .map(options -> options.map(JmhResult::textOf).map(Redaction::option))
        .map(options -> options.filter(not(HOST_OPTIONS::contains)))
        .map(options -> options.collect(Collectors.joining(" ")))
        .ifPresent(options -> settings.put("JVM options", options.isEmpty() ? "none" : options));
    return settings;
  }
}
