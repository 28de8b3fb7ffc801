package dca.suite.regression;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.io.internal.json.JsonRecords;
import dca.io.internal.json.JsonTree;
import dca.io.internal.text.FileBytes;
import dca.io.internal.text.TextFile;
import dca.suite.regression.Metric.Kind;
import dca.suite.system.Processes;
import dca.suite.system.Provenance;
import dca.suite.text.DataTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The results in any JMH file, JSON or CSV, or in a folder of them.
 *
 * @param benchmarks the metrics of each benchmark, by {@link Variant#key}
 * @param machine what is known of where it ran, such as "JDK" and "CPU"
 * @param provenance what {@code dca bench} saved beside the file, if anything
 * @param pairing how its forks were paired with another file's, if they were
 */
public record JmhFile(
    Map<String, Map<Kind, Metric>> benchmarks,
    Map<String, String> machine,
    Optional<Provenance> provenance,
    Optional<Pairing> pairing) {
  private static final int META_VERSION = 1;
  private static final String META_ENDING = ".meta.json";

  /** Results of which nothing else is known. */
  public JmhFile(Map<String, Map<Kind, Metric>> benchmarks) {
    this(benchmarks, Map.of(), Optional.empty(), Optional.empty());
  }

  /**
   * What is saved beside a result.
   *
   * @param profile how long it was measured
   * @param provenance what it was made with
   * @param pairing how its forks were paired, if they were
   */
  public record Meta(Optional<String> profile, Provenance provenance, Optional<Pairing> pairing) {
    /** For a run of one build. */
    public Meta(Profile profile, Provenance provenance) {
      this(Optional.of(profile.toString()), provenance, Optional.empty());
    }

    /** The same, for one side of a paired run. */
    public Meta paired(Pairing how) {
      return new Meta(profile, provenance, Optional.of(how));
    }
  }

  private static Path metaOf(Path file) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("\\.json$", "") + META_ENDING);
  }

  /** Saves results as NAME.json, and the rest beside them as NAME.meta.json. */
  public static void save(Path file, ArrayNode results, Meta meta) {
    AtomicFile.write(metaOf(file), JsonRecords.json(META_VERSION, meta).toString());
    AtomicFile.write(file, results.toPrettyString() + "\n");
  }

  /** The result files in a folder, by name: its JSON files, or its CSV files if it has none. */
  public static List<Path> filesIn(Path folder) {
    List<Path> json =
        Processes.filesEndingIn(".json", folder).stream()
            .filter(file -> !file.toString().endsWith(META_ENDING))
            .toList();
    return json.isEmpty() ? Processes.filesEndingIn("csv", folder) : json;
  }

  /** Reads a file of any JMH version and mode, or a folder whose files are parts of one run. */
  public static JmhFile read(Path file) {
    if (Files.isDirectory(file)) {
      return merged(file);
    }
    String text = TextFile.of(FileBytes.read(file), null, note -> {});
    if (JmhCsv.recognises(text)) {
      return new JmhFile(JmhCsv.read(file, text));
    }
    if (text.contains("# JMH version") || text.matches("(?s)\\s*Benchmark\\s.*")) {
      throw new InputException(
          file, "this is JMH's text output, which has no forks; run it with -rf json");
    }
    return of(
        JsonTree.parse(file, text),
        Optional.of(metaOf(file))
            .filter(Files::exists)
            .map(
                meta ->
                    JsonRecords.read(
                        JsonTree.read(meta).requireVersion(META_VERSION), Meta.class)));
  }

  /** What each entry of some results measured. */
  public static List<Variant> variants(ArrayNode results) {
    return JsonTree.parse(Path.of("JMH's results"), results.toString())
        .elements()
        .map(entry -> JsonRecords.read(entry, JmhResult.class).variant())
        .toList();
  }

  private static JmhFile of(JsonTree root, Optional<Meta> meta) {
    if (!root.isList() || root.size() == 0) {
      throw root.error("expected a list of JMH results, as written by -rf json");
    }
    Map<String, Map<Kind, Metric>> benchmarks = new LinkedHashMap<>();
    Map<String, String> machine = new TreeMap<>();
    for (JsonTree entry : root.elements().toList()) {
      JmhResult result = JsonRecords.read(entry, JmhResult.class);
      String key = result.variant().key();
      if (benchmarks.put(key, result.metrics()) != null) {
        throw entry.error("the benchmark " + key + " comes twice");
      }
      result.machine().forEach(machine::putIfAbsent);
    }
    Optional<Provenance> provenance = meta.map(Meta::provenance);
    provenance.ifPresent(known -> machine.putAll(Map.of("CPU", known.cpu(), "system", known.os())));
    return new JmhFile(benchmarks, machine, provenance, meta.flatMap(Meta::pairing));
  }

  private static JmhFile merged(Path folder) {
    List<Path> files = filesIn(folder);
    if (files.isEmpty()) {
      throw new InputException(folder, "this folder has no .json or .csv file");
    }
    if (files.size() == 1) {
      return read(files.get(0));
    }
    Map<String, Map<Kind, Metric>> benchmarks = new LinkedHashMap<>();
    Map<String, String> machine = new TreeMap<>();
    for (Path file : files) {
      JmhFile part = read(file);
      part.machine.forEach(machine::putIfAbsent);
      part.benchmarks.forEach(
          (key, metrics) -> {
            if (benchmarks.put(key, metrics) != null) {
              throw new InputException(
                  file,
                  "the benchmark "
                      + key
                      + " is also in another file of this folder; name one file, or use dca trend"
                      + " for a history");
            }
          });
    }
    return new JmhFile(benchmarks, machine, Optional.empty(), Optional.empty());
  }

  boolean has(String key, Kind kind) {
    return benchmarks.getOrDefault(key, Map.of()).containsKey(kind);
  }

  /** A metric that this file has. */
  Metric metric(String key, Kind kind) {
    return requireNonNull(requireNonNull(benchmarks.get(key)).get(kind));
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
