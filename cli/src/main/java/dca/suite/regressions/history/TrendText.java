package dca.suite.regressions.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.regressions.history.Step.Evidence;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.Metric.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A {@link Trend} in words, for a terminal and for the page. */
public final class TrendText {
  /**
   * A line names this many benchmarks, and counts the rest. The JSON and the page have them all.
   */
  private static final int MOST_NAMED = 3;

  private final Trend trend;
  private final List<Step> steps;

  /** Words for a trend. */
  public TrendText(Trend trend) {
    this.trend = trend;
    steps = trend.steps();
  }

  /** The steps with their warnings, then the notes, and last the conclusion. */
  public String text() {
    List<String> lines = new ArrayList<>();
    if (!steps.isEmpty()) {
      List<String> rows = stepTable().text().lines().toList();
      lines.add(rows.get(0));
      for (int row = 0; row < steps.size(); row++) {
        lines.add(rows.get(row + 1));
        steps.get(row).warnings().forEach(warning -> lines.add("  Warning: " + warning));
      }
      lines.add("");
    }
    lines.addAll(absences(MOST_NAMED));
    lines.addAll(limitations());
    lines.add(conclusion());
    return lines.stream().map(line -> Text.printable(line) + "\n").collect(joining());
  }

  /** A row for each step. */
  public DataTable stepTable() {
    DataTable table =
        new DataTable(
            "steps",
            "run",
            "against",
            "benchmark",
            "metric",
            "verdict",
            "cost ratio",
            "old",
            "new",
            "level ratio");
    for (Step step : steps) {
      table.add(
          step.after().run().name(),
          step.before().run().name(),
          JmhFile.shortName(step.after().key()),
          Text.words(step.after().kind()),
          step.verdict(),
          step.ratio(),
          step.before().shown(),
          step.after().shown(),
          step.levelRatio());
    }
    return table;
  }

  /**
   * A line for the benchmarks that failed or vanished alike, which names at most {@code mostNamed}.
   */
  public List<String> absences(int mostNamed) {
    return grouped(trend.absences(), Absence::detail).stream()
        .map(
            alike ->
                Text.someOf(
                        alike.stream().map(each -> JmhFile.shortName(each.benchmark())).toList(),
                        mostNamed)
                    + " "
                    + alike.get(0).detail().replaceFirst("\\.?$", "."))
        .toList();
  }

  /** A line for each reason that no step could show, with the size that could have. */
  public List<String> limitations() {
    return grouped(trend.untold(), Course::limitation).stream().map(TrendText::limitation).toList();
  }

  private static String limitation(List<Course> alike) {
    String names = Text.someOf(alike.stream().map(TrendText::name).toList(), MOST_NAMED);
    String provable = range(alike, Course::provable);
    String suspected = range(alike, Course::suspectable);
    String few = "Too few runs to measure the drift, which takes " + Noise.RUNS_TO_SEE_DRIFT;
    String sizes =
        "only a step of " + provable + " could have been proven, or of " + suspected + " suspected";
    return switch (alike.get(0).limitation()) {
          case ONE_RUN -> "Too few runs: one run can show no step";
          case FEW_RUNS -> few + ": " + sizes;
          case ONE_FORK ->
              few
                  + ", and one fork: no step could have been proven, and only one of "
                  + suspected
                  + " suspected";
          case FEW_DIGITS -> "Too few digits, which -rf json would give: " + sizes;
          case NOISE -> "Noisy runs: " + sizes;
        }
        + ". This holds for "
        + names
        + ".";
  }

  private static String range(List<Course> courses, ToDoubleFunction<Course> step) {
    String least = Course.size(courses.stream().mapToDouble(step).min().orElseThrow());
    String most = Course.size(courses.stream().mapToDouble(step).max().orElseThrow());
    return least.equals(most) ? least : least + " to " + most;
  }

  /** A series' benchmark, with its metric unless that is speed. */
  public static String name(Course course) {
    Kind kind = course.series().kind();
    return JmhFile.shortName(course.series().key())
        + (kind == Kind.SPEED ? "" : " (" + Text.words(kind) + ")");
  }

  /** The answer in one line. It begins "No steps" only if every benchmark could have shown one. */
  public String conclusion() {
    String runs = Text.count(trend.history().measured().size(), "run");
    List<Step> lasting = steps.stream().filter(step -> step.evidence() != Evidence.SPIKE).toList();
    int untold = Trend.benchmarksOf(trend.untold()).size();
    String ofAll =
        Text.format(
            "%,d of %s",
            untold, Text.count(Trend.benchmarksOf(trend.courses()).size(), "benchmark"));
    String answer;
    if (trend.courses().isEmpty()) {
      answer = "Could not tell: no run has a score.";
    } else if (!lasting.isEmpty()) {
      boolean proven = lasting.stream().anyMatch(step -> step.evidence() == Evidence.PROVEN);
      answer =
          (proven
                  ? Text.count(lasting.size(), "step") + " in " + runs + ": " + tally(lasting) + "."
                  : "Could not tell for certain from " + runs + ": " + tally(lasting) + ".")
              + (untold > 0 ? " Could not tell for " + ofAll + "." : "");
    } else if (untold > 0) {
      answer = "Could not tell for " + ofAll + " in " + runs + ".";
    } else {
      double worst = trend.courses().stream().mapToDouble(Course::provable).max().orElseThrow();
      answer =
          "No steps in "
              + runs
              + ". One of "
              + Course.size(worst)
              + " could have shown at any run.";
    }
    long failed = trend.absences().stream().filter(Absence::failed).count();
    return answer
        + counted(steps.size() - lasting.size(), "lone spike", ".")
        + counted(failed, "benchmark", " failed.")
        + counted(trend.absences().size() - failed, "benchmark", " vanished.");
  }

  private static String counted(long count, String noun, String ending) {
    return count == 0 ? "" : " " + Text.count(count, noun) + ending;
  }

  private static String tally(List<Step> steps) {
    List<Step> ordered =
        steps.stream()
            .sorted(
                Comparator.comparing((Step step) -> !step.regression())
                    .thenComparing(Step::evidence))
            .toList();
    return grouped(ordered, Step::verdict).stream()
        .map(alike -> Text.format("%,d %s", alike.size(), alike.get(0).verdict()))
        .collect(joining(", "));
  }

  private static <T, K> List<List<T>> grouped(List<T> items, Function<T, K> key) {
    return List.copyOf(
        items.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values());
  }
}
