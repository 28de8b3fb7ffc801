package dca.suite.regressions.results;

import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.Metric.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run's scores, for people. */
public final class ScoreTable {
  private static final String HEURISTIC = "dca.suite.jmh.HeuristicBenchmark.perUnit";

  private ScoreTable() {}

  /** Each benchmark's means, the range of its forks' speeds, and its warm-up. */
  public static DataTable of(JmhFile run) {
    DataTable table =
        new DataTable(
            "timings", "benchmark", "speed", "allocation", "channels", "spread", "warm-up");
    run.benchmarks()
        .forEach(
            (key, scores) ->
                table.add(
                    JmhFile.shortName(key),
                    scores.speed().shown(),
                    shown(scores.metrics().get(Kind.ALLOCATION))
                        + (scores.metrics().containsKey(Kind.ALLOCATION)
                                && !scores.judges(Kind.ALLOCATION)
                            ? " with set-up"
                            : ""),
                    shown(scores.metrics().get(Kind.CHANNELS)),
                    spread(scores.speed()),
                    scores.conditions().map(Conditions::warmUpInWords).orElse("")));
    return table;
  }

  private static String shown(@Nullable Metric metric) {
    return metric == null ? "" : metric.shown();
  }

  private static String spread(Metric speed) {
    DoubleSummaryStatistics forks = Arrays.stream(speed.forkMeans()).summaryStatistics();
    double size = speed.unitFor(speed.mean()).size();
    return forks.getCount() < 2
        ? Text.count(forks.getCount(), "fork")
        : Text.format(
            "%s to %s in %d forks",
            Text.significant(forks.getMin() / size, 3),
            Text.significant(forks.getMax() / size, 3),
            forks.getCount());
  }

  /** What to say under the table: what the run lacks, and what its scores do or do not mean. */
  public static List<String> remarks(JmhFile run) {
    List<String> remarks = new ArrayList<>();
    if (run.smoke()) {
      remarks.add(Warnings.SMOKE);
    } else {
      besideThePaper(run).ifPresent(remarks::add);
    }
    if (run.benchmarks().values().stream().anyMatch(BenchmarkScores::unsettled)) {
      remarks.add(
          "Where a warm-up has not settled, the JIT or the growth of memory was still busy at its"
              + " limit, so the score may be too slow. --profile full warms up for longer.");
    }
    long failed = 0;
    for (var gap : run.unmeasured().entrySet()) {
      if (gap.getValue().failed()) {
        failed++;
        remarks.add(JmhFile.shortName(gap.getKey()) + " failed: " + gap.getValue().reason());
      }
    }
    if (!run.unmeasured().isEmpty() || run.partial()) {
      long scored =
          run.benchmarks().values().stream().map(BenchmarkScores::variant).distinct().count();
      remarks.add(
          (run.partial() ? "This run is partial: " : "")
              + Text.count(scored, "benchmark")
              + " measured, "
              + failed
              + " failed"
              + (run.partial()
                  ? ", " + (run.unmeasured().size() - failed) + " not reached."
                  : "."));
    }
    return remarks;
  }

  /** The heuristic's cost beside the paper's, if the run has measured it. */
  private static Optional<String> besideThePaper(JmhFile run) {
    List<BenchmarkScores> runs =
        run.benchmarks().values().stream()
            .filter(scores -> scores.variant().benchmark().equals(HEURISTIC))
            .toList();
    // A run has the paper's own policy first, unless the user chose others.
    return runs.stream()
        .findFirst()
        .map(first -> first.variant().parameters().getOrDefault("policy", ""))
        .map(
            policy ->
                runs.stream()
                    .filter(scores -> policy.equals(scores.variant().parameters().get("policy")))
                    .map(ScoreTable::costAndVersion)
                    .collect(
                        Collectors.joining(
                            " and ",
                            "Per unit of demand, the heuristic (" + policy + " policy) takes ",
                            ". The paper reports 2 ms, on a 600 MHz Alpha.")));
  }

  private static String costAndVersion(BenchmarkScores scores) {
    return Text.significant(scores.speed().mean(), 3)
        + " ns "
        + scores.variant().parameters().get("version")
        + (scores.unsettled() ? " (warm-up not settled)" : "");
  }
}
