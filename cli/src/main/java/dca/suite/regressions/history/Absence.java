package dca.suite.regressions.history;

import dca.suite.regressions.results.BenchmarkScores;
import dca.suite.regressions.results.Metric.Kind;
import dca.suite.regressions.results.Unmeasured;
import dca.suite.regressions.results.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A benchmark that failed in some run, or that the latest runs lack without saying why.
 *
 * @param benchmark its key
 * @param failed whether it failed; if not, it vanished
 * @param run the latest run in which it failed, or the last in which it was seen
 * @param detail the rest of a sentence that begins with its name
 */
public record Absence(String benchmark, boolean failed, StoredRun run, String detail) {
  /** The failures, and then the benchmarks that vanished. */
  static List<Absence> in(History history, List<Series> series) {
    Map<String, Absence> failures = new LinkedHashMap<>();
    Map<String, StoredRun> lastNamed = new HashMap<>();
    for (StoredRun run : history.runs()) {
      for (Map.Entry<String, Unmeasured> gap : run.results().unmeasured().entrySet()) {
        lastNamed.put(gap.getKey(), run);
        if (gap.getValue().failed()) {
          String detail = "failed in " + run.inWords() + ": " + gap.getValue().reason();
          failures.put(gap.getKey(), new Absence(gap.getKey(), true, run, detail));
        }
      }
    }
    List<Absence> all = new ArrayList<>(failures.values());
    List<StoredRun> measured = history.measured();
    for (Series each : series) {
      StoredRun seen = each.last().run();
      // A record names a group, and not its members.
      StoredRun named = lastNamed.getOrDefault(each.last().scores().variant().key(), seen);
      int accounted = Math.max(seen.number(), named.number());
      List<StoredRun> later = measured.stream().filter(run -> run.number() > accounted).toList();
      if (each.kind() == Kind.SPEED && !later.isEmpty()) {
        String detail = "last seen in " + seen.inWords() + since(each, later.get(later.size() - 1));
        all.add(new Absence(each.key(), false, seen, "vanished: " + detail));
      }
    }
    if (!measured.isEmpty()) {
      all.addAll(neverScored(measured.get(measured.size() - 1), series));
    }
    return all;
  }

  /** What the latest run has in place of a series' score. */
  private static String since(Series series, StoredRun latest) {
    BenchmarkScores now = latest.results().benchmarks().get(series.key());
    if (now != null) {
      String old = series.last().metric().unit();
      return now.speed().costs(Kind.SPEED).length == 0
          ? "; the latest run lists it with no usable score"
          : "; its unit is now " + now.speed().unit() + ", which cannot be compared with " + old;
    }
    Variant old = series.last().scores().variant();
    return latest.results().benchmarks().values().stream()
        .map(BenchmarkScores::variant)
        .filter(other -> other.benchmark().equals(old.benchmark()))
        .filter(other -> other.parameters().equals(old.parameters()))
        .filter(other -> !other.equals(old))
        .findFirst()
        .map(other -> "; the latest run has it only in another mode or with other threads")
        .orElse("");
  }

  /** JMH lists a benchmark with NaN or 0 for a score when it completed no operation. */
  private static List<Absence> neverScored(StoredRun latest, List<Series> series) {
    Set<String> scored =
        series.stream()
            .filter(each -> each.kind() == Kind.SPEED)
            .map(Series::key)
            .collect(Collectors.toSet());
    String detail = "failed to give a usable score in " + latest.inWords();
    return latest.results().benchmarks().keySet().stream()
        .filter(key -> !scored.contains(key))
        .map(key -> new Absence(key, true, latest, detail))
        .toList();
  }
}
