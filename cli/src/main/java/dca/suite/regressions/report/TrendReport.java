package dca.suite.regressions.report;

import dca.io.AtomicFile;
import dca.suite.common.command.SideFiles;
import dca.suite.common.page.Page;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.regressions.history.Course;
import dca.suite.regressions.history.Series;
import dca.suite.regressions.history.Shift;
import dca.suite.regressions.history.StoredRun;
import dca.suite.regressions.history.Trend;
import dca.suite.regressions.history.TrendText;
import dca.suite.regressions.results.JmhFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** The page of a {@link Trend}. It opens with the benchmarks that moved, the worst first. */
public final class TrendReport {
  /** A section with more charts than this starts shut, so that the next heading is in reach. */
  private static final int MOST_OPEN = 12;

  private static final String KEY =
      "A shift is where a benchmark's time, bytes or channels move to a new level, by more than the"
          + " noise between its runs explains. A ratio above 1 is worse. In each chart the line"
          + " joins the runs' means, the band spans their forks, and the scale is logarithmic.";

  private final Trend trend;
  private final Page page = new Page("Benchmark trends");

  private TrendReport(Trend trend) {
    this.trend = trend;
  }

  /** What {@link #write} writes beside the page. */
  public static List<SideFiles> sideFiles(Path page) {
    return AtomicFile.isStream(page)
        ? List.of()
        : List.of(SideFiles.of(page.resolveSibling("figures/trend.csv"), "benchmark,metric,unit,"));
  }

  /** Writes the page, and every score as figures/trend.csv beside it. */
  public static void write(Trend trend, Path file) {
    TrendReport report = new TrendReport(trend);
    report.fill();
    report.page.save(file);
    if (!AtomicFile.isStream(file)) {
      report.scoreTable().saveIn(file.resolveSibling("figures"));
    }
  }

  private void fill() {
    TrendText words = new TrendText(trend);
    page.part(TrendReport.class, "trend-head", Map.of("conclusion", words.conclusion())).text(KEY);
    Map<Boolean, List<Course>> moved =
        trend.courses().stream()
            .sorted(Comparator.comparingDouble(course -> -worstRatio(course)))
            .collect(Collectors.partitioningBy(course -> !course.shifts().isEmpty()));
    List<Course> first = moved.getOrDefault(true, List.of());
    if (!first.isEmpty()) {
      page.heading("Benchmarks that moved");
      charts(first, MOST_OPEN);
      page.heading("Shifts").sortable(words.table());
    }
    list("Could not tell", words.doubts(Integer.MAX_VALUE));
    List<Course> rest = moved.getOrDefault(false, List.of());
    if (!rest.isEmpty()) {
      page.heading("Benchmarks with no shift found");
      charts(rest, rest.size() > MOST_OPEN ? 0 : MOST_OPEN);
    }
    list("Warnings", trend.history().warnings());
    page.heading("Runs").sortable(runTable().withoutEmptyColumns());
  }

  private static double worstRatio(Course course) {
    return course.shifts().stream().mapToDouble(Shift::ratio).max().orElse(0);
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      page.heading(heading).list(items);
    }
  }

  /** The charts, of which those after the first {@code open} are shut under a summary. */
  private void charts(List<Course> courses, int open) {
    List<Map<String, ?>> all =
        courses.stream()
            .<Map<String, ?>>map(course -> new TrendChart(course, trend.history().runs()).values())
            .toList();
    int shown = Math.min(open, all.size());
    part(all.subList(0, shown), false);
    part(all.subList(shown, all.size()), true);
  }

  private void part(List<Map<String, ?>> charts, boolean folded) {
    if (!charts.isEmpty()) {
      String summary = Text.count(charts.size(), "chart");
      page.part(
          TrendReport.class,
          "trend-charts",
          Map.of("folded", folded, "summary", summary, "charts", charts));
    }
  }

  private DataTable runTable() {
    DataTable table =
        new DataTable("runs", "run", "name", "benchmarks", "commit", "time", "CPU", "JDK");
    for (StoredRun run : trend.history().runs()) {
      JmhFile results = run.results();
      table.add(
          run.number(),
          run.name(),
          results.benchmarks().size(),
          results.provenance().map(Provenance::commit).orElse(""),
          results.provenance().map(Provenance::time).orElse(""),
          results.provenance().map(Provenance::cpu).orElse(""),
          results.benchmarks().values().stream()
              .flatMap(scores -> Stream.ofNullable(scores.settings().get("JDK")))
              .findFirst()
              .orElse(""));
    }
    return table;
  }

  /** A row for each series, and a column for each run. */
  private DataTable scoreTable() {
    List<StoredRun> runs = trend.history().runs();
    List<String> labels = List.of("benchmark", "metric", "unit");
    DataTable table =
        new DataTable(
            "trend",
            Stream.concat(labels.stream(), runs.stream().map(StoredRun::name))
                .toArray(String[]::new));
    for (Course course : trend.courses()) {
      Series series = course.series();
      Object[] row = new Object[labels.size() + runs.size()];
      Arrays.fill(row, Double.NaN);
      row[0] = series.key();
      row[1] = Text.words(series.kind());
      row[2] = series.last().metric().unit();
      for (Series.Point point : series.points()) {
        row[labels.size() + point.run().number() - 1] =
            series.last().valueAt(StatUtils.mean(point.logCosts()));
      }
      table.add(row);
    }
    return table;
  }
}
