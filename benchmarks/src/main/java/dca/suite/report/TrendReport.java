package dca.suite.report;

import dca.suite.regression.BenchmarkScores;
import dca.suite.regression.JmhFile;
import dca.suite.regression.Metric;
import dca.suite.regression.Trend;
import dca.suite.system.Provenance;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A chart for each benchmark over stored runs, with a mark at each {@link Trend.Step}. */
public final class TrendReport {
  private final List<JmhFile> runs;
  private final List<Trend.Step> steps;

  private TrendReport(List<JmhFile> runs, double threshold) {
    this.runs = runs;
    steps = Trend.steps(runs, threshold);
  }

  /** Writes the page for runs in the order given, and returns the steps found. */
  public static DataTable write(Map<String, JmhFile> named, double threshold, Path file) {
    TrendReport report = new TrendReport(List.copyOf(named.values()), threshold);
    DataTable steps = report.stepTable();
    Page page =
        new Page("Benchmark trends")
            .text(
                Text.count(named.size(), "run")
                    + ", "
                    + Text.count(report.steps.size(), "step")
                    + ". A step is where a benchmark's whole history moves to a new level in time,"
                    + " bytes or channels, by more than the drift between its runs explains. A lone"
                    + " spike is no step, unless it is the last run.");
    Trend.cautionFor(named.size()).ifPresent(page::text);
    if (!report.steps.isEmpty()) {
      page.table(steps);
    }
    page.heading("Runs").table(report.runTable(List.copyOf(named.keySet()))).heading("Benchmarks");
    report
        .chartsByMethod()
        .forEach(
            (method, charts) -> page.figure(charts.get(0).data().name(), "wide", method, charts));
    page.save(file);
    return steps;
  }

  private DataTable stepTable() {
    DataTable table =
        new DataTable(
            "steps", "run", "against run", "benchmark", "metric", "verdict", "cost ratio");
    for (Trend.Step step : steps) {
      table.add(
          step.run() + 1,
          step.since() + 1,
          JmhFile.shortName(step.benchmark()),
          Text.words(step.kind()),
          Text.words(step.verdict()),
          step.ratio());
    }
    return table;
  }

  private DataTable runTable(List<String> names) {
    DataTable table = new DataTable("runs", "run", "file", "commit", "time", "CPU", "JDK");
    for (int run = 0; run < runs.size(); run++) {
      JmhFile each = runs.get(run);
      table.add(
          run + 1,
          Path.of(names.get(run)).getFileName(),
          each.provenance().map(Provenance::commit).orElse(""),
          each.provenance().map(Provenance::time).orElse(""),
          each.provenance().map(Provenance::cpu).orElse(""),
          each.benchmarks().values().stream()
              .flatMap(scores -> Stream.ofNullable(scores.settings().get("JDK")))
              .findFirst()
              .orElse(""));
    }
    return table;
  }

  private Map<String, List<Picture>> chartsByMethod() {
    List<String> benchmarks =
        runs.stream().flatMap(run -> run.benchmarks().keySet().stream()).distinct().toList();
    Map<String, List<Picture>> charts = new LinkedHashMap<>();
    for (int index = 0; index < benchmarks.size(); index++) {
      String key = benchmarks.get(index);
      String[] methodAndRest = JmhFile.shortName(key).split(" ", 2);
      charts
          .computeIfAbsent(methodAndRest[0], unused -> new ArrayList<>())
          .add(chart("trend-" + (index + 1), methodAndRest[1], key));
    }
    return charts;
  }

  private Picture chart(String name, String title, String key) {
    SortedMap<Integer, Metric> speeds = new TreeMap<>();
    for (int run = 0; run < runs.size(); run++) {
      BenchmarkScores scores = runs.get(run).benchmarks().get(key);
      if (scores != null && Double.isFinite(scores.speed().mean())) {
        speeds.put(run, scores.speed());
      }
    }
    double[] forks =
        speeds.values().stream().flatMapToDouble(each -> Arrays.stream(each.forkMeans())).toArray();
    double top = Arrays.stream(forks).filter(value -> value > 0).max().orElse(1);
    Metric.Unit unit =
        speeds.values().stream()
            .map(each -> each.unitFor(top))
            .findFirst()
            .orElse(new Metric.Unit("no score", 1));
    double[] forkRuns =
        speeds.entrySet().stream()
            .flatMapToDouble(
                entry -> Arrays.stream(entry.getValue().forkMeans()).map(v -> entry.getKey() + 1))
            .toArray();
    IntPredicate stepped =
        run -> steps.stream().anyMatch(step -> step.run() == run && step.benchmark().equals(key));
    SortedMap<Integer, Metric> marked = new TreeMap<>(speeds);
    marked.keySet().removeIf(run -> !stepped.test(run));

    return new Plot(name, title, "run", unit.name())
        .wide()
        .styled(
            style ->
                style
                    .setXAxisMin(1.0)
                    .setXAxisMax(Math.max(2.0, runs.size()))
                    .setYAxisMin(0.0)
                    .setYAxisMax(1.1 * top / unit.size())
                    .setYAxisTickLabelsFormattingFunction(value -> Text.significant(value, 3))
                    .setXAxisTickLabelsFormattingFunction(
                        run -> run == Math.rint(run) ? Long.toString(Math.round(run)) : " ")
                    .setMarkerSize(9))
        .dots("fork", forkRuns, Arrays.stream(forks).map(value -> value / unit.size()).toArray())
        .line("mean", numbers(speeds), means(speeds, unit))
        .points("step", numbers(marked), means(marked, unit))
        .picture();
  }

  private static double[] numbers(SortedMap<Integer, Metric> speeds) {
    return speeds.keySet().stream().mapToDouble(run -> run + 1).toArray();
  }

  private static double[] means(SortedMap<Integer, Metric> speeds, Metric.Unit unit) {
    return speeds.values().stream().mapToDouble(speed -> speed.mean() / unit.size()).toArray();
  }
}
