package dca.suite.regressions.history;

import java.util.Comparator;
import java.util.List;

/**
 * Where each benchmark of a history shifts to a new level.
 *
 * @param history the runs
 * @param threshold the least relative change that counts
 * @param courses one for each metric of each benchmark
 * @param absences the benchmarks that failed or vanished
 */
public record Trend(
    History history, double threshold, List<Course> courses, List<Absence> absences) {
  /** Searches every metric of every benchmark. */
  public static Trend of(History history, double threshold) {
    List<Series> all = Series.in(history.runs());
    List<Course> courses =
        all.stream().map(each -> new ShiftSearch(each, threshold, all.size()).course()).toList();
    return new Trend(history, threshold, courses, Absence.in(history.runs(), all));
  }

  /** Every shift and spike, by run, and the worst first within a run. */
  public List<Shift> shifts() {
    return courses.stream()
        .flatMap(course -> course.shifts().stream())
        .sorted(
            Comparator.<Shift>comparingInt(shift -> shift.after().run().number())
                .thenComparingDouble(shift -> -shift.ratio()))
        .toList();
  }

  /** Whether some cost is shown to have risen to a new level. */
  public boolean regressed() {
    return shifts().stream().anyMatch(Shift::regression);
  }

  /** Whether there are scores, and every benchmark either passes or is shown to be slower. */
  public boolean conclusive() {
    return !courses.isEmpty() && absences.isEmpty() && untold().isEmpty();
  }

  /** The series that neither pass nor are shown to be slower. */
  List<Course> untold() {
    return courses.stream().filter(course -> course.doubt().isPresent()).toList();
  }
}
