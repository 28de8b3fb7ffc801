package dca.suite.regression;

import dca.io.internal.json.JsonRecords;
import dca.io.internal.json.JsonTree;
import dca.suite.regression.Metric.Kind;
import dca.suite.system.Provenance;
import dca.suite.text.DataTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

  /** What we use of the file beside a result. */
  private record Meta(Provenance provenance) {}

  /** Where a result file's provenance is kept. */
  static Path provenanceOf(Path file) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("\\.json$", "") + ".meta.json");
  }

  /** Reads a file of any JMH version and mode. */
  public static JmhFile read(Path file) {
    JsonTree root = JsonTree.read(file);
    if (!root.isList() || root.size() == 0) {
      throw root.error("expected a list of JMH results, as written by -rf json");
    }
    Map<String, Map<Kind, Metric>> benchmarks = new LinkedHashMap<>();
    Map<String, String> machine = new TreeMap<>();
    for (JsonTree entry : root.elements().toList()) {
      JmhResult result = JsonRecords.read(entry, JmhResult.class);
      if (benchmarks.put(result.key(), result.metrics()) != null) {
        throw entry.error("the benchmark " + result.key() + " comes twice");
      }
      result.machine().forEach(machine::putIfAbsent);
    }
    Optional<Provenance> provenance =
        Optional.of(provenanceOf(file))
            .filter(Files::exists)
            .map(meta -> JsonTree.read(meta).requireVersion(PROVENANCE_VERSION))
            .map(meta -> JsonRecords.read(meta, Meta.class).provenance());
    provenance.ifPresent(known -> machine.putAll(Map.of("CPU", known.cpu(), "system", known.os())));
    return new JmhFile(benchmarks, machine, provenance);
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
