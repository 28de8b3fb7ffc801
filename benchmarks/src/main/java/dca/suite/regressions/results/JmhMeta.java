package dca.suite.regressions.results;

import dca.io.AtomicFile;
import dca.io.internal.json.JsonRecords;
import dca.io.internal.json.JsonTree;
import dca.suite.common.system.Provenance;
import java.nio.file.Files;
import java.nio.file.Path;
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
        .map(file -> JsonRecords.read(JsonTree.read(file).requireVersion(VERSION), JmhMeta.class));
  }

  void saveFor(Path results) {
    AtomicFile.write(fileOf(results), JsonRecords.json(VERSION, this).toString());
  }
}
