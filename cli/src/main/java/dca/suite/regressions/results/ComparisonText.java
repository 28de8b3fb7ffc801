package dca.suite.regressions.results;

import dca.io.Json;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.Change.Verdict;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A comparison as it is printed.
 *
 * @param comparison the verdicts
 * @param explanations why some of the changes came about, where that was asked
 */
public record ComparisonText(Comparison comparison, Map<Change, Explanation> explanations) {

  /** The verdict on the whole, in one line. */
  public String summary() {
    int unsettled = comparison.benchmarksWhere(change -> change.subject().unsettled()).size();
    long suspected = count(change -> change.suspected() && change.ratio().estimate() > 1);
    return (comparison.regressed()
            ? "Regression: "
            : comparison.conclusive() ? "No regression found: " : "Could not tell: ")
        + Text.count(comparison.judged(), "benchmark")
        + " judged, "
        + comparison.notJudged().size()
        + " could not be"
        + ifAny("; %d had the same code, and no timing", count(Change::sameCode))
        + ifAny("; %d failed", failed())
        + ifAny("; %d vanished", vanished())
        + ifAny("; %d did not settle in the warm-up", unsettled)
        + (comparison.partial() ? "; the run is partial" : "")
        + ". Metrics: "
        + Arrays.stream(Verdict.values())
            .map(
                verdict ->
                    ifAny("%d " + Text.words(verdict), count(each -> each.verdict() == verdict)))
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
        .sorted(Comparator.comparing(Change::sameCode).thenComparing(Change::verdict))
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

  /** The explanations alone, for a terminal. */
  public String causes() {
    return causes(DataTable::text, words -> words);
  }

  /** Each explanation under its heading, in plain text or in Markdown. */
  private String causes(Function<DataTable, String> tables, UnaryOperator<String> words) {
    StringBuilder text = new StringBuilder();
    explanations.forEach(
        (change, explanation) -> {
          text.append(words.apply(Text.printable("Causes for " + change.title()))).append("\n\n");
          if (!explanation.causes().isEmpty()) {
            text.append(tables.apply(explanation.table())).append("\n");
          }
          text.append(words.apply(Text.printable(explanation.remark()))).append("\n\n");
        });
    return text.toString();
  }

  /** For a terminal. */
  public String text() {
    return table(change -> true).text() + "\n" + causes() + summary() + "\n";
  }

  /** For a pull request: what changed first, and the rest folded away. */
  public String markdown() {
    Predicate<Change> notable =
        change ->
            change.suspected()
                || !Set.of(
                        Verdict.UNCHANGED, Verdict.NOT_SLOWER, Verdict.INCONCLUSIVE, Verdict.SHOWN)
                    .contains(change.verdict());
    return "**"
        + summary()
        + "**\n\n"
        + comparison.warnings().stream()
            .map(warning -> "> " + DataTable.escapeMarkdown(warning) + "\n\n")
            .collect(Collectors.joining())
        + (count(notable) > 0 ? table(notable).markdown() + "\n" : "")
        + causes(DataTable::markdown, DataTable::escapeMarkdown)
        + (count(notable.negate()) == 0
            ? ""
            : "<details><summary>Unchanged and inconclusive</summary>\n\n"
                + table(notable.negate()).markdown()
                + "\n</details>\n");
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
        .put("results", comparison.changes().stream().map(this::json).toList())
        .toString();
  }

  private Json json(Change change) {
    Json result =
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
            .put("sameCode", change.sameCode())
            .put("unsettled", change.subject().unsettled());
    Explanation explanation = explanations.get(change);
    return explanation == null
        ? result
        : result.put("causes", explanation.json()).put("explanation", explanation.remark());
  }
}
