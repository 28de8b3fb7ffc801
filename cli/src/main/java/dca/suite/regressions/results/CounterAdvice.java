package dca.suite.regressions.results;

import dca.suite.common.text.Text;
import dca.suite.regressions.results.Change.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a benchmark's counters say about a time that changed.
 *
 * <p>It speaks of more, less or the same work only where the counters are our harnesses' counts of
 * a solver's work, and every one of them repeats. Otherwise it gives the figures with no
 * conclusion: someone else's counter may count anything, and may fall just because fewer calls fit
 * an iteration.
 */
final class CounterAdvice {
  /** The counters by which our harnesses report a solver's work, with their names in words. */
  private static final Map<String, String> SOLVER_WORK =
      Map.of(
          "nodes", "nodes",
          "simplexIterations", "simplex iterations",
          "lpSolves", "LP solves",
          "columns", "columns");

  /** More would not fit a table's cell. Every counter also has a line of its own. */
  private static final int MOST_LISTED = 4;

  private CounterAdvice() {}

  /** The advice beside a time with this verdict. Empty if no counter can be compared. */
  static Optional<String> of(Variant variant, Verdict time, List<CounterPair> counters) {
    if (counters.isEmpty()) {
      return Optional.empty();
    }
    boolean solverWork =
        RawScores.isOurHarness(variant)
            && counters.stream().map(CounterPair::name).allMatch(SOLVER_WORK::containsKey);
    if (solverWork
        && counters.stream()
            .allMatch(counter -> counter.before().mean() == 0 && !counter.differs())) {
      // The solver settled every model by means that it does not count, such as presolve.
      return Optional.empty();
    }
    return Optional.of(
        solverWork
            ? onSolverWork(time, counters)
            : "its own counters: " + figures(counters, Map.of()));
  }

  private static String onSolverWork(Verdict time, List<CounterPair> counters) {
    String figures = figures(counters, SOLVER_WORK);
    if (counters.stream().anyMatch(CounterPair::varies)) {
      return "solver work that does not repeat: " + figures;
    }
    if (!counters.stream().allMatch(CounterPair::repeats)) {
      return "solver work, from too few forks to show that it repeats: " + figures;
    }
    long changed = counters.stream().filter(CounterPair::differs).count();
    if (changed == 0) {
      // The counters see only the back end, and not our own searches around it.
      return counters.stream()
              .map(counter -> SOLVER_WORK.get(counter.name()))
              .collect(Collectors.joining(", ", "the same solver work (", ")"))
          + (time == Verdict.SLOWER
              ? ", so look for slower code or for work that is not counted"
              : "");
    }
    long risen = counters.stream().filter(CounterPair::rose).count();
    return (risen == changed ? "more" : risen == 0 ? "less" : "different")
        + " solver work: "
        + figures;
  }

  /** The counters that differ come first. */
  private static String figures(List<CounterPair> counters, Map<String, String> names) {
    return counters.stream()
            .sorted(Comparator.comparing(counter -> !counter.differs()))
            .limit(MOST_LISTED)
            .map(
                counter ->
                    names.getOrDefault(counter.name(), counter.name()) + " " + values(counter))
            .collect(Collectors.joining(", "))
        + (counters.size() > MOST_LISTED
            ? ", and " + (counters.size() - MOST_LISTED) + " more"
            : "");
  }

  private static String values(CounterPair counter) {
    String both = counter.oldValue() + " to " + counter.newValue();
    if (counter.varies()) {
      return both + " (means of values that vary)";
    }
    if (!counter.differs()) {
      return "still " + counter.newValue();
    }
    double old = counter.before().mean();
    if (old <= 0) {
      return both;
    }
    // The percentage lets a reader see whether the change is large enough to explain the time.
    String percent = Text.significant(100 * (counter.after().mean() / old - 1), 2);
    return both + " (" + (counter.rose() ? "+" : "") + percent + "%)";
  }
}
