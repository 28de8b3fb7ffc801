package dca.suite.regressions.history;

import dca.suite.regressions.results.BenchmarkScores;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.Metric.Kind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A benchmark that lacks a score in the latest run, so that nothing can be said of it now.
 *
 * @param benchmark its key
 * @param failed whether it failed; if not, it vanished
 * @param run the run in which it failed, or the last in which it was seen
 * @param detail the rest of a sentence that begins with its name
 */
public record Absence(String benchmark, boolean failed, StoredRun run, String detail) {
  static List<Absence> in(List<StoredRun> runs, List<Series> series) {
    if (runs.isEmpty()) {
      return List.of();
    }
    StoredRun latest = runs.get(runs.size() - 1);
    Map<String, Absence> all = new LinkedHashMap<>();
    for (var gap : latest.results().unmeasured().entrySet()) {
      boolean failed = gap.getValue().failed();
      String detail =
          (failed ? "failed in " : "was not timed in ")
              + latest.inWords()
              + ": "
              + gap.getValue().reason();
      all.put(gap.getKey(), new Absence(gap.getKey(), failed, latest, detail));
    }
    // JMH lists a benchmark with NaN or 0 for a score when it completed no operation.
    for (var listed : latest.results().benchmarks().entrySet()) {
      if (listed.getValue().metrics().containsKey(Kind.SPEED)
          && listed.getValue().speed().costs(Kind.SPEED).length == 0) {
        String detail = "failed to give a usable score in " + latest.inWords();
        all.put(listed.getKey(), new Absence(listed.getKey(), true, latest, detail));
      }
    }
    for (Series each : series.stream().sorted(Comparator.comparing(Series::kind)).toList()) {
      StoredRun seen = each.last().run();
      if (seen.number() < latest.number()) {
        StoredRun next = runs.get(seen.number());
        String detail = "vanished at " + next.inWords() + successor(each, seen, next);
        all.putIfAbsent(each.key(), new Absence(each.key(), false, seen, detail));
      }
    }
    return List.copyOf(all.values());
  }

  /** What the next run has in its place: another unit, or other parameters, threads or mode. */
  private static String successor(Series series, StoredRun seen, StoredRun next) {
    BenchmarkScores same = next.results().benchmarks().get(series.key());
    if (same != null) {
      return ", which has no score of it in " + series.last().metric().unit();
    }
    String method = series.last().scores().variant().benchmark();
    return next.results().benchmarks().entrySet().stream()
        .filter(other -> other.getValue().variant().benchmark().equals(method))
        .map(Map.Entry::getKey)
        .filter(key -> !seen.results().benchmarks().containsKey(key))
        .map(key -> ", and cannot be compared with " + JmhFile.shortName(key))
        .findFirst()
        .orElse("");
  }
}
