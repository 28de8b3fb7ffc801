package dca.suite.regressions.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.Room;
import dca.io.internal.text.FileBytes;
import dca.suite.common.system.Processes;
import dca.suite.common.system.Provenance;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The results in any JMH file, JSON or CSV, or in a folder of them.
 *
 * @param benchmarks the scores of each benchmark and each member of a group, by {@link Variant#key}
 * @param records what {@code dca bench} saved beside the file, or beside each file of the folder
 */
public record JmhFile(Map<String, BenchmarkScores> benchmarks, List<JmhMeta> records) {
  private static final Pattern EMPTY_LIST = Pattern.compile("\\s*\\[\\s*]\\s*");

  /** In sample mode an iteration has a few thousand bins, and a fork has up to five iterations. */
  private static final int BINS_A_FORK = 100_000;

  /** A bin's time has up to 17 digits and an exponent, and its count has fewer. */
  private static final int BYTES_A_FIELD = 24;

  /** Saves results as NAME.json, and the rest beside them as NAME.meta.json. */
  public static void save(Path file, ArrayNode results, JmhMeta meta) {
    if (!AtomicFile.isStream(file)) {
      meta.saveFor(file);
    }
    AtomicFile.write(file, results.toPrettyString() + "\n");
  }

  /** The result files in a folder, by name: its JSON files, or its CSV files if it has none. */
  public static List<Path> filesIn(Path folder) {
    List<Path> json =
        Processes.filesEndingIn(".json", folder).stream().filter(file -> !isRecord(file)).toList();
    return json.isEmpty() ? Processes.filesEndingIn("csv", folder) : json;
  }

  /** Whether a file is a NAME.meta.json, which is read with its results and never alone. */
  public static boolean isRecord(Path file) {
    return file.toString().endsWith(JmhMeta.ENDING);
  }

  /** Reads a file of any JMH version and mode, or a folder whose files are parts of one run. */
  public static JmhFile read(Path file) {
    if (!Files.isDirectory(file)) {
      return sampled(file).orElseGet(() -> parse(file, FileBytes.read(file).text(null)));
    }
    Map<Path, JmhFile> parts = new LinkedHashMap<>();
    filesIn(file).forEach(part -> parts.put(part, read(part)));
    if (parts.isEmpty()) {
      throw new InputException(file, "this folder has no .json or .csv file");
    }
    return merged(parts);
  }

  /**
   * Reads one file of a history. A run that measured nothing leaves a file that is empty, or holds
   * an empty list or a CSV header alone. Such a file has no benchmarks, and is no error.
   *
   * @param mayBeOther whether to pass over a file that is plainly not JMH's, and not refuse it
   */
  public static Optional<JmhFile> readInHistory(Path file, boolean mayBeOther) {
    Optional<JmhFile> sampled = sampled(file);
    if (sampled.isPresent()) {
      return sampled;
    }
    FileBytes content = FileBytes.read(file);
    boolean blank = new String(content.bytes(), StandardCharsets.ISO_8859_1).isBlank();
    String text = blank ? "[]" : content.text(null);
    boolean csv = JmhCsv.recognises(text);
    if (EMPTY_LIST.matcher(text).matches() || (csv && text.strip().indexOf('\n') < 0)) {
      return Optional.of(new JmhFile(Map.of(), JmhMeta.readFor(file).stream().toList()));
    }
    return mayBeOther && !csv && !text.stripLeading().startsWith("[")
        ? Optional.empty()
        : Optional.of(parse(file, text));
  }

  /** Our own results in sample mode, whose histograms can pass the usual limits. */
  private static Optional<JmhFile> sampled(Path file) {
    Optional<JmhMeta> meta = JmhMeta.readFor(file);
    return meta.map(own -> own.sampledForks() * BINS_A_FORK)
        .filter(bins -> bins > 0)
        .map(bins -> Room.forMore(2 * bins, bins, BYTES_A_FIELD))
        .map(
            room ->
                of(file, JsonFiles.read(file, JsonNode.class, JsonFiles.ANY_VERSION, room), meta));
  }

  private static JmhFile parse(Path file, String text) {
    if (JmhCsv.recognises(text)) {
      return new JmhFile(JmhCsv.read(file, text), List.of());
    }
    if (text.contains("# JMH version") || text.matches("(?s)\\s*Benchmark\\s.*")) {
      throw new InputException(
          file, "this is JMH's text output, which has no forks; run it with -rf json");
    }
    return of(file, JsonFiles.parse(file, text, JsonNode.class), JmhMeta.readFor(file));
  }

  /** Results that are to be saved in a file, as they would be read from it. */
  public static JmhFile of(Path file, ArrayNode results, JmhMeta meta) {
    return of(file, results, Optional.of(meta));
  }

  private static JmhFile of(Path file, JsonNode root, Optional<JmhMeta> meta) {
    // An empty list is a result only where our record says why it is empty.
    boolean explained =
        meta.filter(own -> own.conditions().isPresent() || own.unmeasured().isPresent())
            .isPresent();
    if (!root.isArray() || (root.isEmpty() && !explained)) {
      throw new InputException(file, "expected a list of JMH results, as written by -rf json");
    }
    Map<String, Conditions> conditions = meta.flatMap(JmhMeta::conditions).orElse(Map.of());
    Map<String, BenchmarkScores> benchmarks = new LinkedHashMap<>();
    for (int index = 0; index < root.size(); index++) {
      String place = "[" + index + "]";
      JmhResult result = JsonFiles.convert(file, place, root.get(index), JmhResult.class);
      String key = result.variant().key();
      if (benchmarks.containsKey(key)) {
        throw new InputException(file, "at " + place, "the benchmark " + key + " comes twice");
      }
      benchmarks.putAll(
          result.scores(file, place, Optional.ofNullable(conditions.get(key))).interpreted());
    }
    return new JmhFile(benchmarks, meta.stream().toList());
  }

  /** The parts of one run, which must share no benchmark, as one. */
  public static JmhFile merged(Map<Path, JmhFile> parts) {
    Map<String, BenchmarkScores> benchmarks = new LinkedHashMap<>();
    List<JmhMeta> records = new ArrayList<>();
    for (Map.Entry<Path, JmhFile> part : parts.entrySet()) {
      records.addAll(part.getValue().records);
      for (var scores : part.getValue().benchmarks.entrySet()) {
        if (benchmarks.put(scores.getKey(), scores.getValue()) != null) {
          throw new InputException(
              part.getKey(),
              "the benchmark "
                  + scores.getKey()
                  + " is also in another file of this folder; name one file, or use dca trend"
                  + " for a history");
        }
      }
    }
    return new JmhFile(benchmarks, records);
  }

  /** What the results were made with, if {@code dca bench} made them. */
  public Optional<Provenance> provenance() {
    return records.stream().findFirst().map(JmhMeta::provenance);
  }

  /** How the machines of two runs differ, in any of their parts, as far as they are recorded. */
  List<String> otherMachineThan(JmhFile other) {
    List<String> differences = new ArrayList<>();
    for (JmhMeta own : records) {
      for (JmhMeta theirs : other.records) {
        Provenance old = own.provenance();
        Provenance now = theirs.provenance();
        Warnings.difference("CPU", old.cpu(), now.cpu()).ifPresent(differences::add);
        Warnings.difference("system", old.os(), now.os()).ifPresent(differences::add);
      }
    }
    return differences;
  }

  /** How the forks were paired with another file's, if they were. */
  Optional<Pairing> pairing() {
    return records.size() == 1 ? records.get(0).pairing() : Optional.empty();
  }

  /** Whether the run was stopped before its end. */
  public boolean partial() {
    return records.stream().anyMatch(meta -> meta.partial().orElse(false));
  }

  /** Whether the scores are those of the smoke profile, which mean nothing. */
  public boolean smoke() {
    return records.stream().anyMatch(meta -> meta.profile().equals(Optional.of("smoke")));
  }

  /** The benchmarks that failed, or that the run has no score for, by key. */
  public Map<String, Unmeasured> unmeasured() {
    Map<String, Unmeasured> all = new LinkedHashMap<>();
    records.forEach(meta -> meta.unmeasured().ifPresent(all::putAll));
    all.entrySet()
        .removeIf(gap -> !gap.getValue().failed() && benchmarks.containsKey(gap.getKey()));
    return all;
  }

  /** A key without the benchmark's package, and with a tab or a line break spelt out. */
  public static String shortName(String key) {
    return key.replaceFirst("^([a-z_]\\w*\\.)+(?=[A-Z])", "")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
