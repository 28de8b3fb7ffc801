package dca.suite.regression;

import dca.io.JsonValue;
import dca.suite.regression.Metric.Kind;
import dca.suite.system.Provenance;
import dca.suite.text.DataTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The results in any JMH JSON file.
 *
 * @param benchmarks the metrics of each benchmark, keyed by name, parameters and mode
 * @param machine what is known of where it ran, such as "JDK" and "CPU"
 * @param provenance what {@code dca bench} saved beside the file, if anything
 */
public record JmhFile(
    Map<String, Map<Kind, Metric>> benchmarks,
    Map<String, String> machine,
    Optional<Provenance> provenance) {
  static final int PROVENANCE_VERSION = 1;

  /** Where a result file's provenance is kept. */
  static Path provenanceOf(Path file) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("\\.json$", "") + ".meta.json");
  }

  /** Reads a file of any JMH version and mode. */
  public static JmhFile read(Path file) {
    JsonValue root = JsonValue.read(file);
    if (!root.isList() || root.size() == 0) {
      throw root.error("expected a list of JMH results, as written by -rf json");
    }
    Map<String, Map<Kind, Metric>> benchmarks = new LinkedHashMap<>();
    Map<String, String> machine = new TreeMap<>();
    for (JsonValue result : root.elements().toList()) {
      if (benchmarks.put(key(result), metrics(result)) != null) {
        throw result.error("the benchmark " + key(result) + " comes twice");
      }
      Map.of("JDK", "jdkVersion", "VM", "vmName", "JVM options", "jvmArgs")
          .forEach(
              (label, key) ->
                  result
                      .find(key)
                      .ifPresent(value -> machine.putIfAbsent(label, value.toString())));
    }
    Optional<Provenance> provenance =
        Optional.of(provenanceOf(file))
            .filter(Files::exists)
            .map(
                meta ->
                    Provenance.of(
                        JsonValue.read(meta).requireVersion(PROVENANCE_VERSION).get("provenance")));
    provenance.ifPresent(known -> machine.putAll(Map.of("CPU", known.cpu(), "system", known.os())));
    return new JmhFile(benchmarks, machine, provenance);
  }

  private static String key(JsonValue result) {
    String parameters =
        result
            .find("params")
            .map(
                params ->
                    params.keys().stream()
                        .sorted()
                        .map(
                            name ->
                                " "
                                    + name
                                    + "="
                                    + params.find(name).map(JsonValue::toString).orElse(""))
                        .collect(Collectors.joining()))
            .orElse("");
    long threads = result.find("threads").map(JsonValue::whole).orElse(1L);
    return result.get("benchmark").text()
        + parameters
        + " ["
        + result.get("mode").text()
        + (threads == 1 ? "" : ", " + threads + " threads")
        + "]";
  }

  private static Map<Kind, Metric> metrics(JsonValue result) {
    Map<Kind, Metric> metrics =
        new EnumMap<>(Map.of(Kind.SPEED, Metric.of(result.get("primaryMetric"))));
    result
        .find("secondaryMetrics")
        .ifPresent(
            secondary ->
                secondary
                    .keys()
                    .forEach(
                        name -> {
                          // Before 1.37, JMH put a middle dot before a profiler's metrics.
                          if (name.endsWith("gc.alloc.rate.norm")) {
                            metrics.put(Kind.ALLOCATION, Metric.of(secondary.get(name)));
                          } else if (name.equals("channels")) {
                            metrics.put(Kind.CHANNELS, Metric.of(secondary.get(name)));
                          }
                        }));
    return metrics;
  }

  /** A key without the benchmark's package. */
  public static String shortName(String key) {
    return key.replaceFirst("^([a-z_]\\w*\\.)+(?=[A-Z])", "");
  }

  /** The mean of every metric. */
  public DataTable table() {
    DataTable table = new DataTable("timings", "benchmark", "speed", "allocation", "channels");
    benchmarks.forEach(
        (key, metrics) ->
            table.add(
                shortName(key),
                shown(metrics.get(Kind.SPEED)),
                shown(metrics.get(Kind.ALLOCATION)),
                shown(metrics.get(Kind.CHANNELS))));
    return table;
  }

  private static String shown(@Nullable Metric metric) {
    return metric == null ? "" : metric.show(metric.mean());
  }
}
