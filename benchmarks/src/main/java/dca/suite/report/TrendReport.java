package dca.suite.report;

import dca.suite.regression.Change;
import dca.suite.regression.Comparison;
import dca.suite.regression.JmhFile;
import dca.suite.regression.Metric;
import dca.suite.support.DataTable;
import dca.suite.support.Provenance;
import dca.suite.support.Text;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A chart for each benchmark over stored runs, with a mark where a run differs from the one before.
 */
public final class TrendReport {
  private TrendReport() {}

  /** Writes the page for runs in the order given, and returns the steps found. */
  public static DataTable write(Map<String, JmhFile> named, double threshold, Path file) {
    List<String> names = List.copyOf(named.keySet());
    List<JmhFile> runs = List.copyOf(named.values());
    DataTable steps = new DataTable("steps", "run", "benchmark", "metric", "verdict", "cost ratio");
    Map<String, Set<Integer>> stepsByBenchmark = new HashMap<>();
    for (int run = 1; run < runs.size(); run++) {
      for (Change change : Comparison.of(runs.get(run - 1), runs.get(run), threshold).changes()) {
        if (change.verdict() == Change.Verdict.SLOWER
            || change.verdict() == Change.Verdict.FASTER) {
          steps.add(
              run + 1,
              JmhFile.shortName(change.benchmark()),
              Text.words(change.kind()),
              Text.words(change.verdict()),
              change.ratio().estimate());
          stepsByBenchmark.computeIfAbsent(change.benchmark(), unused -> new HashSet<>()).add(run);
        }
      }
    }
    Page page =
        new Page("Benchmark trends")
            .text(
                Text.count(runs.size(), "run")
                    + ". A step is a run that dca compare judges slower or faster than the run"
                    + " before, in time, bytes or channels.")
            .table(steps);
    List<String> benchmarks =
        runs.stream().flatMap(run -> run.benchmarks().keySet().stream()).distinct().toList();
    for (int index = 0; index < benchmarks.size(); index++) {
      String key = benchmarks.get(index);
      page.figure(
          "trend-" + (index + 1),
          "wide",
          JmhFile.shortName(key),
          List.of(
              chart(
                  "trend-" + (index + 1),
                  key,
                  runs,
                  stepsByBenchmark.getOrDefault(key, Set.of()))));
    }
    DataTable list = new DataTable("runs", "run", "file", "commit", "time", "CPU", "JDK");
    for (int run = 0; run < runs.size(); run++) {
      JmhFile each = runs.get(run);
      list.add(
          run + 1,
          Path.of(names.get(run)).getFileName(),
          each.provenance().map(Provenance::commit).orElse(""),
          each.provenance().map(Provenance::time).orElse(""),
          each.machine().getOrDefault("CPU", ""),
          each.machine().getOrDefault("JDK", ""));
    }
    page.heading("Runs").table(list).save(file);
    return steps;
  }

  private static Picture chart(String name, String key, List<JmhFile> runs, Set<Integer> steps) {
    SortedMap<Integer, Metric> speeds = new TreeMap<>();
    for (int run = 0; run < runs.size(); run++) {
      Metric speed = runs.get(run).benchmarks().getOrDefault(key, Map.of()).get(Metric.Kind.SPEED);
      if (speed != null && Double.isFinite(speed.mean())) {
        speeds.put(run, speed);
      }
    }
    Plot plot =
        new Plot(
                name,
                "Mean of the forks",
                "run",
                speeds.values().stream().map(Metric::unit).findFirst().orElse("no score"))
            .wide()
            .styled(
                style ->
                    style
                        .setYAxisMin(0.0)
                        .setXAxisTickLabelsFormattingFunction(
                            run -> run == Math.rint(run) ? Long.toString(Math.round(run)) : " "));
    plot.line(
        "score",
        speeds.keySet().stream().mapToDouble(run -> run + 1).toArray(),
        speeds.values().stream().mapToDouble(Metric::mean).toArray());
    speeds.keySet().retainAll(steps);
    return plot.styled(style -> style.setMarkerSize(10))
        .points(
            "step",
            speeds.keySet().stream().mapToDouble(run -> run + 1).toArray(),
            speeds.values().stream().mapToDouble(Metric::mean).toArray())
        .picture();
  }
}
