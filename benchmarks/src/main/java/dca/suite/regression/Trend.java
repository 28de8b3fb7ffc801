package dca.suite.regression;

import dca.suite.regression.Metric.Kind;
import dca.suite.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** Finds where each benchmark's history steps to a new level. */
public final class Trend {
  /** The chance of a false step anywhere in a history without one, roughly. */
  private static final double FAMILY_ALPHA = 0.05;

  /** With fewer runs, a step and the drift between runs cannot be told apart. */
  private static final int RUNS_TO_SEE_DRIFT = 5;

  /**
   * How far times are taken to drift from run to run where too few runs show it, as the deviation
   * of their logarithms. A shared machine has about this much.
   */
  private static final double ASSUMED_DRIFT = 0.1;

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

  private record Run(int number, Metric metric) {}

  private record Point(int run, Ratio.Logs costs, boolean constant) {}

  /** What to say of a history that has too few runs to show how much they drift. */
  public static Optional<String> cautionFor(int runs) {
    return runs >= RUNS_TO_SEE_DRIFT
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "Too few runs to measure the drift between them, which takes %d. Times are taken to"
                    + " drift by %.0f%%, so only a much larger step can show.",
                RUNS_TO_SEE_DRIFT, 100 * ASSUMED_DRIFT));
  }

  /** Every step, by run. A run may lack a benchmark, since it may have had a filter. */
  public static List<Step> steps(List<JmhFile> runs, double threshold) {
    Map<Subject, List<Run>> histories = new LinkedHashMap<>();
    for (int run = 0; run < runs.size(); run++) {
      for (var benchmark : runs.get(run).benchmarks().entrySet()) {
        for (var entry : benchmark.getValue().metrics().entrySet()) {
          Metric metric = entry.getValue();
          boolean judged =
              entry.getKey() != Kind.ALLOCATION || !benchmark.getValue().setUpInBytes();
          if (judged && metric.costs(entry.getKey()).length > 0) {
            histories
                .computeIfAbsent(
                    new Subject(benchmark.getKey(), entry.getKey(), metric.unit()),
                    unused -> new ArrayList<>())
                .add(new Run(run, metric));
          }
        }
      }
    }
    List<Step> steps = new ArrayList<>();
    histories.forEach(
        (subject, history) ->
            steps.addAll(
                stepsIn(
                    subject,
                    points(history, subject.kind()),
                    threshold,
                    FAMILY_ALPHA / histories.size())));
    steps.sort(Comparator.comparingInt(Step::run));
    return steps;
  }

  /** JMH's own bytes depend on the length of an iteration, so they are left out of any rise. */
  private static List<Point> points(List<Run> history, Kind kind) {
    double lowest =
        history.stream()
            .mapToDouble(run -> StatUtils.geometricMean(run.metric().costs(kind)))
            .min()
            .orElseThrow();
    return history.stream()
        .map(
            run ->
                new Point(
                    run.number(),
                    Ratio.Logs.of(run.metric(), run.metric().costsAbove(lowest, kind)),
                    run.metric().constant()))
        .toList();
  }

  private static List<Step> stepsIn(
      Subject subject, List<Point> points, double threshold, double alpha) {
    // Channels are exact, so every change in them is a step.
    boolean exact = subject.kind() == Kind.CHANNELS && points.stream().allMatch(Point::constant);
    double[] measured = points.stream().mapToDouble(point -> point.costs().mean()).toArray();
    double[] series = exact ? measured : ChangePoints.withoutSpikes(measured);
    List<Integer> ends =
        new ArrayList<>(
            ChangePoints.find(
                series, exact ? LEAST_PENALTY : penalty(subject.kind(), points, measured, alpha)));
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
  private static double penalty(Kind kind, List<Point> points, double[] series, double alpha) {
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
    if (series.length < RUNS_TO_SEE_DRIFT && kind == Kind.SPEED) {
      variance += ASSUMED_DRIFT * ASSUMED_DRIFT;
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
