package dca.suite.regression;

import static java.util.Objects.requireNonNull;

import dca.suite.regression.Metric.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds where a series of runs gets slower or faster. */
public final class Trend {
  private Trend() {}

  /**
   * A change between two runs, both counted from 0.
   *
   * @param run the run that shows it
   * @param since the last earlier run that measured the benchmark
   * @param change a verdict of slower or faster
   */
  public record Step(int run, int since, Change change) {}

  /** Judges each benchmark against its last measurement, since a run may have had a filter. */
  public static List<Step> steps(List<JmhFile> runs, double threshold) {
    List<Step> steps = new ArrayList<>();
    Map<String, Map<Kind, Metric>> latest = new HashMap<>();
    Map<String, Integer> latestRun = new HashMap<>();
    for (int run = 0; run < runs.size(); run++) {
      JmhFile before = new JmhFile(latest, Map.of(), Optional.empty());
      for (Change change : Comparison.of(before, runs.get(run), threshold).changes()) {
        if (change.verdict() == Change.Verdict.SLOWER
            || change.verdict() == Change.Verdict.FASTER) {
          steps.add(new Step(run, requireNonNull(latestRun.get(change.benchmark())), change));
        }
      }
      latest.putAll(runs.get(run).benchmarks());
      for (String benchmark : runs.get(run).benchmarks().keySet()) {
        latestRun.put(benchmark, run);
      }
    }
    return steps;
  }
}
