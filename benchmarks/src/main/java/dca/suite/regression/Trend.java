package dca.suite.regression;

import dca.suite.regression.Metric.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** Finds where each benchmark's history steps to a new level. */
public final class Trend {
  /** The chance of a false step anywhere in a history without one, roughly. */
  private static final double FAMILY_ALPHA = 0.05;

  /** With fewer runs, a step and the drift between runs cannot be told apart. */
  private static final int RUNS_TO_SEE_DRIFT = 5;

  /** A penalty above rounding, for a series with no noise at all. */
  private static final double LEAST_PENALTY = 1e-18;

  private Trend() {}

  /**
   * A new level. Runs are counted from 0.
   *
   * @param run the first run at it
   * @param since the last earlier run that measured the benchmark
   * @param benchmark the benchmark's key
   * @param kind the metric
   * @param ratio the new level's cost over that of the level before
   */
  public record Step(int run, int since, String benchmark, Kind kind, double ratio) {
    /** Slower or faster. */
    public Change.Verdict verdict() {
      return ratio > 1 ? Change.Verdict.SLOWER : Change.Verdict.FASTER;
    }
  }

  /** One metric of one benchmark, in one unit. */
  private record Subject(String benchmark, Kind kind, String unit) {}

  private record Point(int run, Ratio.Logs costs, boolean constant) {}

  /** Every step, by run. A run may lack a benchmark, since it may have had a filter. */
  public static List<Step> steps(List<JmhFile> runs, double threshold) {
    Map<Subject, List<Point>> histories = new LinkedHashMap<>();
    for (int run = 0; run < runs.size(); run++) {
      for (var benchmark : runs.get(run).benchmarks().entrySet()) {
        for (var entry : benchmark.getValue().entrySet()) {
          Metric metric = entry.getValue();
          if (metric.costs(entry.getKey()).length > 0) {
            histories
                .computeIfAbsent(
                    new Subject(benchmark.getKey(), entry.getKey(), metric.unit()),
                    unused -> new ArrayList<>())
                .add(
                    new Point(
                        run,
                        Ratio.Logs.of(metric, metric.costs(entry.getKey())),
                        metric.constant()));
          }
        }
      }
    }
    List<Step> steps = new ArrayList<>();
    histories.forEach(
        (subject, points) ->
            steps.addAll(stepsIn(subject, points, threshold, FAMILY_ALPHA / histories.size())));
    steps.sort(Comparator.comparingInt(Step::run));
    return steps;
  }

  private static List<Step> stepsIn(
      Subject subject, List<Point> points, double threshold, double alpha) {
    // Channels are exact, so every change in them is a step.
    boolean exact = subject.kind() == Kind.CHANNELS && points.stream().allMatch(Point::constant);
    double[] measured = points.stream().mapToDouble(point -> point.costs().mean()).toArray();
    double[] series = exact ? measured : ChangePoints.withoutSpikes(measured);
    List<Integer> ends =
        new ArrayList<>(
            ChangePoints.find(series, exact ? LEAST_PENALTY : penalty(points, measured, alpha)));
    ends.add(series.length);
    List<Step> steps = new ArrayList<>();
    // The level moves only at a step that is reported, so that small ones add up.
    double level = StatUtils.mean(series, 0, ends.get(0));
    for (int k = 0; k + 1 < ends.size(); k++) {
      int start = ends.get(k);
      double next = StatUtils.mean(series, start, ends.get(k + 1) - start);
      if (exact || Math.abs(next - level) > Math.log1p(threshold)) {
        steps.add(
            new Step(
                points.get(start).run(),
                points.get(start - 1).run(),
                subject.benchmark(),
                subject.kind(),
                Math.exp(next - level)));
        level = next;
      }
    }
    return steps;
  }

  /**
   * The squared error that a step must save: what noise alone saves at the best of all places with
   * probability alpha. The noise is the drift between runs, and at least what their forks show.
   */
  private static double penalty(List<Point> points, double[] series, double alpha) {
    double variance =
        points.stream()
            .map(Point::costs)
            .filter(costs -> costs.count() > 1)
            .mapToDouble(Ratio.Logs::error)
            .average()
            .orElse(0);
    int freedom = points.stream().mapToInt(point -> point.costs().count() - 1).sum();
    if (series.length >= RUNS_TO_SEE_DRIFT && ChangePoints.noise(series) >= variance) {
      variance = ChangePoints.noise(series);
      freedom = series.length - 1;
    }
    if (freedom == 0) {
      // Nothing says how noisy these few runs are, so no step can be trusted.
      return Double.POSITIVE_INFINITY;
    }
    double deviations =
        new TDistribution(freedom).inverseCumulativeProbability(1 - alpha / 2 / series.length);
    return Math.max(LEAST_PENALTY, deviations * deviations * variance);
  }
}
