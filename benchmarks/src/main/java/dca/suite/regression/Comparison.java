package dca.suite.regression;

import dca.io.Json;
import dca.suite.regression.Change.Verdict;
import dca.suite.regression.Metric.Kind;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * Two JMH files, judged metric by metric.
 *
 * @param changes a verdict for every metric that both have, and for every benchmark that one lacks
 * @param warnings what to bear in mind, such as how the machines differ
 * @param threshold the least relative change that counts
 */
public record Comparison(List<Change> changes, List<String> warnings, double threshold) {
  /** The default threshold. */
  public static final double THRESHOLD = 0.05;

  /** The chance that any interval of a comparison misses; Bonferroni's correction shares it out. */
  private static final double FAMILY_ALPHA = 0.05;

  /** Times vary far more than bytes, so where pairs are scarce they get this much more of it. */
  private static final int SPEED_WEIGHT = 4;

  /** Compares the benchmarks that match in name, parameters and mode. */
  public static Comparison of(JmhFile before, JmhFile after, double threshold) {
    Optional<Pairing> pairing =
        after
            .pairing()
            .filter(own -> before.pairing().map(Pairing::id).equals(Optional.of(own.id())));
    Judge.Design design =
        pairing
            .map(how -> how.sequential() ? Judge.Design.SEQUENTIAL : Judge.Design.PAIRED)
            .orElse(Judge.Design.APART);
    ToIntFunction<Kind> weight =
        kind -> design == Judge.Design.SEQUENTIAL && kind == Kind.SPEED ? SPEED_WEIGHT : 1;
    int weights =
        after.benchmarks().keySet().stream()
            .flatMap(key -> sharedKinds(before, after, key).stream())
            .filter(kind -> kind != Kind.CHANNELS)
            .mapToInt(weight)
            .sum();
    Function<Kind, Judge> judge =
        kind ->
            new Judge(
                threshold, FAMILY_ALPHA * weight.applyAsInt(kind) / Math.max(1, weights), design);
    List<Change> changes = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (String key : after.benchmarks().keySet()) {
      if (before.benchmarks().containsKey(key)) {
        sharedKinds(before, after, key)
            .forEach(
                kind ->
                    changes.add(
                        judge
                            .apply(kind)
                            .judge(key, kind, before.metric(key, kind), after.metric(key, kind))));
        warnings.addAll(cautions(before, after, key));
      } else {
        changes.add(Change.oneSided(key, after.metric(key, Kind.SPEED), Verdict.ADDED));
      }
    }
    for (String key : before.benchmarks().keySet()) {
      if (!after.benchmarks().containsKey(key)) {
        changes.add(Change.oneSided(key, before.metric(key, Kind.SPEED), Verdict.REMOVED));
      }
    }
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
    pairing.ifPresent(
        how ->
            how.alternated()
                .forEach(
                    (key, reason) ->
                        warnings.add(
                            "The forks of "
                                + JmhFile.shortName(key)
                                + " took turns, which is noisier than sharing a core: "
                                + reason
                                + ".")));
    if (weights == 0) {
      warnings.add("The files have no benchmark in common.");
    }
    return new Comparison(changes, warnings.stream().map(Text::printable).toList(), threshold);
  }

  private static List<Kind> sharedKinds(JmhFile before, JmhFile after, String key) {
    return Arrays.stream(Kind.values())
        .filter(kind -> before.has(key, kind) && after.has(key, kind))
        .toList();
  }

  private static List<String> cautions(JmhFile before, JmhFile after, String key) {
    List<String> cautions = new ArrayList<>();
    Metric old = before.metric(key, Kind.SPEED);
    Metric now = after.metric(key, Kind.SPEED);
    if (Arrays.stream(Kind.values())
        .anyMatch(kind -> before.has(key, kind) != after.has(key, kind))) {
      cautions.add("Some metrics were measured on one side only, and are not judged.");
    }
    if (old.batch() != now.batch()) {
      cautions.add(
          Text.format(
              "%s has a batch size of %d against %d, so its ratios are for one call.",
              JmhFile.shortName(key), old.batch(), now.batch()));
    }
    if (old.stated().isPresent() || now.stated().isPresent()) {
      cautions.add(
          "JMH's CSV gives neither forks nor batch size. Every "
              + JmhCsv.ITERATIONS_A_FORK
              + " samples are taken as one fork, as by JMH's default; -rf json needs no such"
              + " guess.");
    }
    return cautions;
  }

  /** Whether anything is slower, allocates more or needs more channels. */
  public boolean regressed() {
    return count(Verdict.SLOWER) > 0;
  }

  private Set<String> benchmarksWith(Verdict... verdicts) {
    return changes.stream()
        .filter(change -> List.of(verdicts).contains(change.verdict()))
        .map(Change::benchmark)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** The benchmarks that have an inconclusive metric, and are not known to regress in another. */
  public Set<String> notJudged() {
    Set<String> open = benchmarksWith(Verdict.INCONCLUSIVE);
    open.removeAll(benchmarksWith(Verdict.SLOWER));
    return open;
  }

  private int judged() {
    return benchmarksWith(Verdict.SLOWER, Verdict.FASTER, Verdict.UNCHANGED, Verdict.INCONCLUSIVE)
            .size()
        - notJudged().size();
  }

  /** Whether the files have benchmarks in common, and each got an answer. */
  public boolean conclusive() {
    return judged() > 0 && notJudged().isEmpty();
  }

  private String summary() {
    long suspected =
        changes.stream()
            .filter(change -> change.suspected() && change.ratio().estimate() > 1)
            .count();
    return (regressed()
            ? "Regression: "
            : conclusive() ? "No regression found: " : "Could not tell: ")
        + Text.count(judged(), "benchmark")
        + " judged, "
        + notJudged().size()
        + " could not be. Metrics: "
        + Arrays.stream(Verdict.values())
            .filter(verdict -> count(verdict) > 0)
            .map(verdict -> count(verdict) + " " + Text.words(verdict))
            .collect(Collectors.joining(", "))
        + (suspected == 0 ? "" : "; " + suspected + " suspected slower")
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
                    change.words(),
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
        change ->
            change.suspected()
                || (change.verdict() != Verdict.UNCHANGED
                    && change.verdict() != Verdict.INCONCLUSIVE);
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
        .put("judged", judged())
        .put("notJudged", notJudged().size())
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
                            .put("advice", change.advice())
                            .put("suspected", change.suspected()))
                .toList())
        .toString();
  }
}
