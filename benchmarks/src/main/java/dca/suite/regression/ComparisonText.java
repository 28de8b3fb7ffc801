package dca.suite.regression;

import dca.io.Json;
import dca.suite.regression.Change.Verdict;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A comparison as it is printed.
 *
 * @param comparison the verdicts
 */
public record ComparisonText(Comparison comparison) {
  private String summary() {
    long suspected = count(change -> change.suspected() && change.ratio().estimate() > 1);
    return (comparison.regressed()
            ? "Regression: "
            : comparison.conclusive() ? "No regression found: " : "Could not tell: ")
        + Text.count(comparison.judged(), "benchmark")
        + " judged, "
        + comparison.notJudged().size()
        + " could not be"
        + ifAny("; %d failed", failed())
        + ifAny("; %d vanished", vanished())
        + ifAny("; %d did not settle in the warm-up", unsettled())
        + (comparison.partial() ? "; the run is partial" : "")
        + ". Metrics: "
        + Arrays.stream(Verdict.values())
            .map(verdict -> ifAny("%d " + Text.words(verdict), count(verdict)))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "))
        + ifAny("; %d suspected slower", suspected)
        + " (threshold "
        + Text.significant(100 * comparison.threshold(), 3)
        + "%).";
  }

  private static String ifAny(String pattern, long count) {
    return count == 0 ? "" : Text.format(pattern, count);
  }

  private int failed() {
    return comparison.benchmarksWith(Verdict.FAILED).size();
  }

  private int vanished() {
    return comparison.benchmarksWith(Verdict.REMOVED).size();
  }

  private int unsettled() {
    return comparison.benchmarksWhere(change -> change.subject().unsettled()).size();
  }

  private long count(Verdict verdict) {
    return count(change -> change.verdict() == verdict);
  }

  private long count(Predicate<Change> wanted) {
    return comparison.changes().stream().filter(wanted).count();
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
    comparison.changes().stream()
        .filter(wanted)
        .sorted(Comparator.comparing(Change::verdict))
        .forEach(
            change ->
                table.add(
                    change.words(),
                    JmhFile.shortName(change.subject().key()),
                    change.subject().metric(),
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
        change ->
            change.suspected()
                || !Set.of(Verdict.UNCHANGED, Verdict.INCONCLUSIVE, Verdict.SHOWN)
                    .contains(change.verdict());
    return "**"
        + summary()
        + "**\n\n"
        + comparison.warnings().stream()
            .map(warning -> "> " + DataTable.escapeMarkdown(warning) + "\n\n")
            .collect(Collectors.joining())
        + (count(notable) > 0 ? table(notable).markdown() + "\n" : "")
        + "<details><summary>Unchanged and inconclusive</summary>\n\n"
        + table(notable.negate()).markdown()
        + "\n</details>\n";
  }

  /** For a script. */
  public String json() {
    return Json.versioned(1)
        .put("regression", comparison.regressed())
        .put("judged", comparison.judged())
        .put("notJudged", comparison.notJudged().size())
        .put("failed", failed())
        .put("vanished", vanished())
        .put("partial", comparison.partial())
        .put("threshold", comparison.threshold())
        .put("warnings", comparison.warnings())
        .put(
            "results",
            comparison.changes().stream()
                .map(
                    change ->
                        new Json()
                            .put("benchmark", change.subject().key())
                            .put("metric", change.subject().metric())
                            .put("verdict", Text.words(change.verdict()))
                            .put("old", change.before())
                            .put("new", change.after())
                            .put("ratio", change.ratio().estimate())
                            .put("low", change.ratio().low())
                            .put("high", change.ratio().high())
                            .put("advice", change.advice())
                            .put("suspected", change.suspected())
                            .put("unsettled", change.subject().unsettled()))
                .toList())
        .toString();
  }
}
