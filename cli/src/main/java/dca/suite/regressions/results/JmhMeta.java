package dca.suite.regressions.results;

import dca.io.AtomicFile;
import dca.io.Json;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.Room;
import dca.suite.common.system.Provenance;
import dca.suite.common.system.Redaction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code dca bench} saves as NAME.meta.json, beside the JMH results in NAME.json. Both maps
 * are by {@link Variant#key}.
 *
 * @param profile how long it was measured
 * @param provenance what it was made with
 * @param pairing how its forks were paired, if they were
 * @param partial whether the run was stopped before its end
 * @param conditions more about each benchmark that has scores
 * @param unmeasured the benchmarks that have none
 */
public record JmhMeta(
    Optional<String> profile,
    Provenance provenance,
    Optional<Pairing> pairing,
    Optional<Boolean> partial,
    Optional<Map<String, Conditions>> conditions,
    Optional<Map<String, Unmeasured>> unmeasured) {
  static final String ENDING = ".meta.json";
  private static final int VERSION = 1;

  /** Gives the keys that an earlier release stored, with whole paths in them, today's form. */
  public JmhMeta {
    conditions = conditions.map(JmhMeta::withoutPaths);
    unmeasured = unmeasured.map(JmhMeta::withoutPaths);
  }

  static <T> Map<String, T> withoutPaths(Map<String, T> byKey) {
    Map<String, T> all = new LinkedHashMap<>();
    byKey.forEach((key, value) -> all.put(Redaction.parameter(key), value));
    return all;
  }

  /** The file of the same name as some results, with another ending in place of ".json". */
  public static Path beside(Path results, String ending) {
    return results.resolveSibling(
        String.valueOf(results.getFileName()).replaceFirst("\\.json$", "") + ending);
  }

  /** Where the record for a file of results is kept. */
  public static Path fileOf(Path results) {
    return beside(results, ENDING);
  }

  static Optional<JmhMeta> readFor(Path results) {
    return Optional.of(fileOf(results))
        .filter(Files::exists)
        .map(file -> JsonFiles.readStored(file, JmhMeta.class, VERSION, Room.USUAL));
  }

  /** The forks in sample mode, each of which has stored a histogram for each iteration. */
  long sampledForks() {
    return conditions.orElse(Map.of()).entrySet().stream()
        .filter(each -> each.getKey().matches("(?s).* \\[sample(, \\d+ threads)?]"))
        .mapToLong(each -> each.getValue().warmUps().size())
        .sum();
  }

  void saveFor(Path results) {
    AtomicFile.write(fileOf(results), Json.versioned(VERSION).putAll(this).toString());
  }
}
