package dca.suite.regression;

import static java.util.Objects.requireNonNull;

import dca.io.Json;
import dca.suite.regression.Change.Verdict;
import dca.suite.regression.Metric.Kind;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Two JMH files, judged metric by metric.
 *
 * @param changes a verdict for every metric that both have, and for every benchmark that one lacks
 * @param warnings how the machines differ
 * @param threshold the least relative change that counts
 */
public record Comparison(List<Change> changes, List<String> warnings, double threshold) {
  /** The default threshold. */
  public static final double THRESHOLD = 0.05;

  /** The chance that any interval of a comparison misses; Bonferroni's correction shares it out. */
  private static final double FAMILY_ALPHA = 0.05;

  /** Compares the benchmarks that match in name, parameters and mode. */
  public static Comparison of(JmhFile before, JmhFile after, double threshold) {
    long tests =
        after.benchmarks().entrySet().stream()
            .mapToLong(
                entry ->
                    entry.getValue().keySet().stream()
                        .filter(
                            kind ->
                                kind != Kind.CHANNELS
                                    && before
                                        .benchmarks()
                                        .getOrDefault(entry.getKey(), Map.of())
                                        .containsKey(kind))
                        .count())
            .sum();
    List<Change> changes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    after
        .benchmarks()
        .forEach(
            (key, metrics) -> {
              Map<Kind, Metric> old = before.benchmarks().get(key);
              if (old == null) {
                changes.add(
                    new Change(
                        key, Kind.SPEED, "", speed(metrics), Ratio.UNKNOWN, Verdict.ADDED, ""));
                return;
              }
              metrics.forEach(
                  (kind, metric) ->
                      Optional.ofNullable(old.get(kind))
                          .ifPresent(
                              earlier ->
                                  changes.add(
                                      Change.of(
                                          key,
                                          kind,
                                          earlier,
                                          metric,
                                          threshold,
                                          FAMILY_ALPHA / (double) Math.max(1, tests)))));
              if (!old.keySet().equals(metrics.keySet())) {
                warnings.add("Some metrics were measured on one side only, and are not judged.");
              }
            });
    before
        .benchmarks()
        .forEach(
            (key, metrics) -> {
              if (!after.benchmarks().containsKey(key)) {
                changes.add(
                    new Change(
                        key, Kind.SPEED, speed(metrics), "", Ratio.UNKNOWN, Verdict.REMOVED, ""));
              }
            });
    before
        .machine()
        .forEach(
            (label, value) -> {
              if (!after.machine().getOrDefault(label, value).equals(value)) {
                warnings.add(
                    "The runs differ in "
                        + label
                        + ": "
                        + value
                        + " against "
                        + after.machine().get(label)
                        + ".");
              }
            });
    if (tests == 0) {
      warnings.add("The files have no benchmark in common.");
    }
    return new Comparison(changes, warnings.stream().distinct().toList(), threshold);
  }

  private static String speed(Map<Kind, Metric> metrics) {
    Metric metric = requireNonNull(metrics.get(Kind.SPEED));
    return metric.show(metric.mean());
  }

  /** Whether anything is slower, allocates more or needs more channels. */
  public boolean regressed() {
    return changes.stream().anyMatch(change -> change.verdict() == Verdict.SLOWER);
  }

  private String summary() {
    return (regressed() ? "Regression: " : "No regression found: ")
        + Arrays.stream(Verdict.values())
            .filter(verdict -> count(verdict) > 0)
            .map(verdict -> count(verdict) + " " + Text.words(verdict))
            .collect(Collectors.joining(", "))
        + " (threshold "
        + Text.significant(100 * threshold, 3)
        + "%).";
  }

  private long count(Verdict verdict) {
    return changes.stream().filter(change -> change.verdict() == verdict).count();
  }

  private DataTable table(Predicate<Change> wanted) {
    DataTable table =
        new DataTable(
            "comparison",
            "verdict",
            "benchmark",
            "metric",
            "old",
            "new",
            "cost ratio",
            "interval",
            "advice");
    changes.stream()
        .filter(wanted)
        .sorted(Comparator.comparing(Change::verdict))
        .forEach(
            change ->
                table.add(
                    Text.words(change.verdict()),
                    JmhFile.shortName(change.benchmark()),
                    Text.words(change.kind()),
                    change.before(),
                    change.after(),
                    change.ratio().estimate(),
                    Double.isNaN(change.ratio().low())
                        ? ""
                        : Text.format("%.3f to %.3f", change.ratio().low(), change.ratio().high()),
                    change.advice()));
    return table;
  }

  /** For a terminal. */
  public String text() {
    return table(change -> true).text() + "\n" + summary() + "\n";
  }

  /** For a pull request: what changed first, and the rest folded away. */
  public String markdown() {
    Predicate<Change> notable =
        change -> change.verdict() != Verdict.UNCHANGED && change.verdict() != Verdict.INCONCLUSIVE;
    return "**"
        + summary()
        + "**\n\n"
        + warnings.stream()
            .map(warning -> "> " + DataTable.escapeMarkdown(warning) + "\n\n")
            .collect(Collectors.joining())
        + (changes.stream().anyMatch(notable) ? table(notable).markdown() + "\n" : "")
        + "<details><summary>Unchanged and inconclusive</summary>\n\n"
        + table(notable.negate()).markdown()
        + "\n</details>\n";
  }

  /** For a script. */
  public String json() {
    return Json.versioned(1)
        .put("regression", regressed())
        .put("threshold", threshold)
        .put("warnings", warnings)
        .put(
            "results",
            changes.stream()
                .map(
                    change ->
                        new Json()
                            .put("benchmark", change.benchmark())
                            .put("metric", Text.words(change.kind()))
                            .put("verdict", Text.words(change.verdict()))
                            .put("old", change.before())
                            .put("new", change.after())
                            .put("ratio", change.ratio().estimate())
                            .put("low", change.ratio().low())
                            .put("high", change.ratio().high())
                            .put("advice", change.advice()))
                .toList())
        .toString();
  }
}
