package dca.suite.regressions.history;

import dca.suite.regressions.results.Metric.Kind;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Where each benchmark of a history steps to a new level.
 *
 * @param history the runs
 * @param threshold the least relative change that counts
 * @param courses one for each metric of each benchmark
 * @param absences the benchmarks that failed or vanished
 */
public record Trend(
    History history, double threshold, List<Course> courses, List<Absence> absences) {
  /** The chance of a falsely proven step anywhere in a history without one, roughly. */
  private static final double FAMILY_ALPHA = 0.05;

  /** Searches every metric of every benchmark. */
  public static Trend of(History history, double threshold) {
    List<Series> series = Series.in(history.runs());
    List<StepSearch> searches =
        series.stream().map(each -> new StepSearch(each, threshold)).toList();
    Map<Kind, Penalties> penalties = new EnumMap<>(Kind.class);
    Function<Kind, Penalties> learn =
        kind ->
            new Penalties(
                searches.stream().filter(search -> search.series().kind() == kind).toList(),
                FAMILY_ALPHA / series.size());
    List<Course> courses =
        searches.stream()
            .map(search -> search.course(penalties.computeIfAbsent(search.series().kind(), learn)))
            .toList();
    return new Trend(history, threshold, courses, Absence.in(history, series));
  }

  /** Every step and spike, by run, and the worst first within a run. */
  public List<Step> steps() {
    return courses.stream()
        .flatMap(course -> course.steps().stream())
        .sorted(
            Comparator.<Step>comparingInt(step -> step.after().run().number())
                .thenComparingDouble(step -> -step.ratio()))
        .toList();
  }

  /** Whether some cost rose to a new level, or is suspected to have. */
  public boolean regressed() {
    return steps().stream().anyMatch(Step::regression);
  }

  /** The series without a step whose runs could not have shown one, the least sensitive first. */
  public List<Course> untold() {
    return courses.stream()
        .filter(course -> !course.moved() && !course.sensitive(threshold))
        .sorted(Comparator.comparingDouble(course -> -course.provable()))
        .toList();
  }

  /** The keys of the benchmarks that some series belong to. */
  static Set<String> benchmarksOf(List<Course> courses) {
    return courses.stream().map(course -> course.series().key()).collect(Collectors.toSet());
  }
}
