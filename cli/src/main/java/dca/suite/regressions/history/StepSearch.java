package dca.suite.regressions.history;

import dca.suite.common.statistics.Interval.Sample;
import dca.suite.regressions.history.Step.Evidence;
import dca.suite.regressions.results.Comparison;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.stat.StatUtils;

/**
 * Finds the steps of one {@link Series}.
 *
 * <p>The series is split where a step is proven. Each stretch is then split again with a lower
 * penalty, and the gross steps found that way are suspected. Both searches see the series without
 * its lone spikes, but every ratio comes from the scores as measured. All sizes here are
 * differences of logarithms.
 */
final class StepSearch {
  private final Series series;
  private final Noise noise;
  private final double[] measured;
  private final double[] smooth;
  private final double least;
  private final double gross;

  /**
   * A level that differs enough from the one before.
   *
   * @param start the index of its first run
   * @param before an earlier run that shows the old level
   * @param after the first run that shows this level
   * @param size the difference of the levels
   */
  private record Move(int start, int before, int after, double size) {}

  StepSearch(Series series, double threshold) {
    this.series = series;
    List<Sample> costs = series.costs();
    noise = Noise.of(series.kind(), costs);
    measured = costs.stream().mapToDouble(Sample::mean).toArray();
    smooth = series.exact() ? measured : ChangePoints.withoutSpikes(measured);
    double rounding = series.rounding();
    least = series.exact() ? 0 : Math.log1p(threshold) + rounding;
    gross = Math.log1p(Math.max(Comparison.GROSS, threshold)) + rounding;
  }

  Series series() {
    return series;
  }

  Noise noise() {
    return noise;
  }

  /** Adds how far the cost moved from the score before, under the number of each run. */
  void addDifferencesTo(Map<Integer, List<Double>> byRun) {
    for (int index = 1; index < measured.length; index++) {
      int run = series.points().get(index).run().number();
      double difference = measured[index] - measured[index - 1];
      byRun.computeIfAbsent(run, unused -> new ArrayList<>()).add(difference);
    }
  }

  /** Searches. */
  Course course(Penalties penalties) {
    int runs = measured.length;
    double toProve = series.exact() ? Penalties.LEAST : penalties.toProve(noise);
    double toSuspect = Math.min(toProve, penalties.toSuspect(noise));
    NavigableSet<Integer> starts = new TreeSet<>(split(0, runs, toProve));
    Set<Integer> proven = Set.copyOf(starts);
    if (toSuspect < toProve) {
      List<Integer> ends = new ArrayList<>(starts);
      ends.add(runs);
      int from = 0;
      for (int to : ends) {
        moves(from, to, split(from, to, toSuspect), gross).forEach(move -> starts.add(move.start));
        from = to;
      }
    }
    List<Move> moves = moves(0, runs, List.copyOf(starts), least);
    List<Step> steps = new ArrayList<>();
    for (Move move : moves) {
      steps.add(step(move, proven.contains(move.start) ? Evidence.PROVEN : Evidence.SUSPECTED));
    }
    steps.addAll(spikes(moves, Math.max(gross, Math.sqrt(toSuspect))));
    steps.sort(Comparator.comparingInt(step -> step.after().run().number()));
    return new Course(series, steps, visible(toProve, least), visible(toSuspect, gross));
  }

  /** The least relative step that pays a penalty at the last run, where it is hardest to see. */
  private double visible(double penalty, double limit) {
    int runs = measured.length;
    return runs < 2
        ? Double.POSITIVE_INFINITY
        : Math.expm1(Math.max(limit, Math.sqrt(penalty * runs / (runs - 1))));
  }

  private List<Integer> split(int from, int to, double penalty) {
    return ChangePoints.find(Arrays.copyOfRange(smooth, from, to), penalty).stream()
        .map(start -> from + start)
        .toList();
  }

  /** The level moves only at a step beyond the limit, so that small ones add up. */
  private List<Move> moves(int from, int to, List<Integer> starts, double limit) {
    List<Move> moves = new ArrayList<>();
    int levelStart = from;
    double level = median(from, starts.isEmpty() ? to : starts.get(0));
    for (int k = 0; k < starts.size(); k++) {
      int start = starts.get(k);
      int end = k + 1 < starts.size() ? starts.get(k + 1) : to;
      double next = median(start, end);
      if (Math.abs(next - level) > limit) {
        moves.add(located(levelStart, start, end, level, next));
        levelStart = start;
        level = next;
      }
    }
    return moves;
  }

  /**
   * Picks the two runs to name: the closest ones that show at least half of the move, and more than
   * the threshold. The runs at or beyond the two medians always do.
   */
  private Move located(int levelStart, int start, int end, double level, double next) {
    double size = next - level;
    double sign = Math.signum(size);
    double half = Math.abs(size) / 2;
    for (int after = start; after < end; after++) {
      if (sign * (measured[after] - level) >= half) {
        for (int before = after - 1; before >= levelStart; before--) {
          if (sign * (measured[after] - measured[before]) >= Math.max(least, half)) {
            return new Move(start, before, after, size);
          }
        }
      }
    }
    throw new IllegalStateException("no two runs show a step of " + series.key());
  }

  /** The lone runs that are further than a limit from both neighbours, and are part of no move. */
  private List<Step> spikes(List<Move> moves, double limit) {
    List<Step> spikes = new ArrayList<>();
    for (int run = 1; run + 1 < measured.length; run++) {
      int at = run;
      double size = measured[run] - smooth[run];
      // The run between two spikes is far from both neighbours too, but it is at the level.
      if (Math.abs(size) > limit
          && moves.stream().noneMatch(move -> move.before <= at && at <= move.after)
          && Math.abs(measured[run] - levelAt(run, moves)) > limit) {
        spikes.add(
            step(new Move(run, run - 1, run, measured[run] - levelAt(run, moves)), Evidence.SPIKE));
      }
    }
    return spikes;
  }

  private double levelAt(int run, List<Move> moves) {
    return median(
        moves.stream().mapToInt(Move::after).filter(start -> start <= run).max().orElse(0),
        moves.stream()
            .mapToInt(Move::after)
            .filter(start -> start > run)
            .min()
            .orElse(measured.length));
  }

  private double median(int from, int to) {
    return StatUtils.percentile(measured, from, to - from, 50);
  }

  private Step step(Move move, Evidence evidence) {
    return new Step(
        series.points().get(move.before),
        series.points().get(move.after),
        Math.exp(measured[move.after] - measured[move.before]),
        Math.exp(move.size),
        evidence);
  }
}
