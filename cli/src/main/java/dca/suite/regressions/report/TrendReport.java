package dca.suite.regressions.report;

import dca.io.AtomicFile;
import dca.suite.common.command.SideFiles;
import dca.suite.common.page.Page;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.regressions.history.Course;
import dca.suite.regressions.history.Series;
import dca.suite.regressions.history.Step;
import dca.suite.regressions.history.StoredRun;
import dca.suite.regressions.history.Trend;
import dca.suite.regressions.history.TrendText;
import dca.suite.regressions.results.JmhFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** The page of a {@link Trend}. It opens with the benchmarks that moved, the worst first. */
public final class TrendReport {
  /** A section with more charts than this starts shut, so that the next heading is in reach. */
  private static final int MOST_OPEN = 12;

  private static final String KEY =
      "A step is where a benchmark's time, bytes or channels move to a new level, by more than the"
          + " drift between its runs explains. A ratio above 1 is worse. In each chart the line"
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
    List<Course> moved =
        trend.courses().stream()
            .filter(course -> !course.steps().isEmpty())
            .sorted(
                Comparator.comparing((Course course) -> !course.moved())
                    .thenComparingDouble(course -> -worstRise(course)))
            .toList();
    if (!moved.isEmpty()) {
      page.heading("Benchmarks that moved");
      int shown = Math.min(moved.size(), MOST_OPEN);
      charts(moved.subList(0, shown), "");
      charts(moved.subList(shown, moved.size()), Text.count(moved.size() - shown, "more chart"));
      page.heading("Steps").sortable(words.stepTable());
    }
    list("Failed or vanished", words.absences(Integer.MAX_VALUE));
    list("Could not tell", words.limitations());
    section(trend.untold().stream().filter(course -> course.steps().isEmpty()).toList());
    List<Course> steady =
        trend.courses().stream()
            .filter(course -> course.steps().isEmpty() && course.sensitive(trend.threshold()))
            .toList();
    if (!steady.isEmpty()) {
      page.heading("Steady");
      section(steady);
    }
    list("Warnings", trend.history().warnings());
    page.heading("Runs").sortable(runTable().withoutEmptyColumns());
  }

  /** The largest rise. A series that only fell gets a negative number, so that it comes later. */
  private static double worstRise(Course course) {
    return course.steps().stream()
        .filter(step -> !course.moved() || step.evidence() != Step.Evidence.SPIKE)
        .mapToDouble(step -> step.ratio() > 1 ? step.ratio() : -step.ratio())
        .max()
        .orElseThrow();
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      page.heading(heading).list(items);
    }
  }

  private void section(List<Course> courses) {
    charts(courses, courses.size() > MOST_OPEN ? Text.count(courses.size(), "chart") : "");
  }

  /** Charts that are shut under a summary, unless it is empty. */
  private void charts(List<Course> courses, String summary) {
    if (!courses.isEmpty()) {
      page.part(
          TrendReport.class,
          "trend-charts",
          Map.of(
              "folded", !summary.isEmpty(),
              "summary", summary,
              "charts",
                  courses.stream()
                      .map(course -> new TrendChart(course, trend.history().runs()).values())
                      .toList()));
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
