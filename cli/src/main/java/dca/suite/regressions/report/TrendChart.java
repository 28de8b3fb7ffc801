package dca.suite.regressions.report;

import dca.suite.common.page.Plot;
import dca.suite.common.text.Text;
import dca.suite.regressions.history.Course;
import dca.suite.regressions.history.Series.Point;
import dca.suite.regressions.history.Shift;
import dca.suite.regressions.history.StoredRun;
import dca.suite.regressions.results.Metric;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;

/**
 * One series as a small chart: a line through the runs, a band for their forks, and a mark at each
 * shift. A page may hold thousands, so each is a few SVG paths with whole coordinates, where a
 * {@link Plot} would take a shape for every point.
 */
final class TrendChart {
  /** The size of the template's viewBox, which the page stretches to fit. */
  private static final int WIDTH = 999;

  private static final int HEIGHT = 200;

  /**
   * The axis spans at least this, in logarithms, so that 1% of noise does not look like a shift.
   */
  private static final double LEAST_SPAN = 0.2;

  /** With more runs than this, dots would hide the line. */
  private static final int MOST_DOTS = 40;

  private final Course course;
  private final List<StoredRun> runs;
  private final List<double[]> forks;
  private final double low;
  private final double high;

  TrendChart(Course course, List<StoredRun> runs) {
    this.course = course;
    this.runs = runs;
    forks = course.series().points().stream().map(Point::logCosts).toList();
    var range = forks.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    double padding = Math.max(0, LEAST_SPAN - (range.getMax() - range.getMin())) / 2;
    // Below the cost of no bytes at all, the axis would show a negative number.
    low = range.getMin() - (latest().valueAt(range.getMin() - padding) < 0 ? 0 : padding);
    high = Math.max(range.getMax(), low + LEAST_SPAN);
  }

  /** What the template trend-charts needs. */
  Map<String, ?> values() {
    Metric metric = latest().metric();
    Map<String, Object> values = new HashMap<>();
    values.put("title", course.series().name());
    values.put("remark", remark());
    values.put("top", label(metric.throughput() ? low : high));
    values.put("bottom", label(metric.throughput() ? high : low));
    values.put("first", runs.get(0).name());
    values.put("last", runs.size() > 1 ? runs.get(runs.size() - 1).name() : "");
    StringBuilder line = new StringBuilder();
    StringBuilder band = new StringBuilder();
    StringBuilder dots = new StringBuilder();
    for (int index = 0; index < forks.size(); index++) {
      String mean = place(index, StatUtils.mean(forks.get(index)));
      line.append(mean).append(' ');
      band.append(place(index, StatUtils.max(forks.get(index)))).append(' ');
      dots.append(forks.size() <= MOST_DOTS ? "M" + mean + "h0" : "");
    }
    for (int index = forks.size() - 1; index >= 0; index--) {
      band.append(place(index, StatUtils.min(forks.get(index)))).append(' ');
    }
    values.put("line", line);
    values.put("band", forks.stream().anyMatch(run -> run.length > 1) ? band : "");
    values.put("dots", dots);
    values.put("shifts", course.shifts().stream().map(this::mark).toList());
    return values;
  }

  private Point latest() {
    return course.series().last();
  }

  private String label(double logCost) {
    return latest().metric().show(Math.max(0, latest().valueAt(logCost)));
  }

  private String remark() {
    return "Latest: "
        + latest().shown()
        + (latest().metric().throughput() ? ", higher is better" : "")
        + (Double.isFinite(course.provable())
            ? ". Provable at any run: a shift of " + Course.size(course.provable()) + "."
            : ". No shift is provable.");
  }

  private Map<String, ?> mark(Shift shift) {
    return Map.of(
        "x", x(shift.after()),
        "style", shift.evidence() == Shift.Evidence.SPIKE ? "spike" : shift.verdict(),
        "verdict", shift.verdict(),
        "text",
            Text.format(
                "%s× the cost at %s against %s",
                Text.significant(shift.ratio(), 3),
                shift.after().run().name(),
                shift.before().run().name()),
        "scores", "From " + shift.before().shown() + " to " + shift.after().shown() + ".",
        "warnings", shift.warnings());
  }

  private String place(int index, double logCost) {
    double share = (logCost - low) / (high - low);
    return x(course.series().points().get(index))
        + ","
        + Math.round(HEIGHT * (latest().metric().throughput() ? share : 1 - share));
  }

  private long x(Point point) {
    return Math.round(WIDTH * (point.run().number() - 1.0) / Math.max(1, runs.size() - 1));
  }
}
