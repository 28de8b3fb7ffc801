package dca.suite.regressions.history;

import dca.suite.common.statistics.Interval;
import dca.suite.common.statistics.Interval.Sample;
import dca.suite.regressions.history.Course.Doubt;
import dca.suite.regressions.history.Series.Point;
import dca.suite.regressions.history.Shift.Evidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * Finds the shifts of one {@link Series}, and whether a slowdown can be ruled out.
 *
 * <p>The series is split where a shift is proven, and each stretch again where one is suspected.
 * Both searches see the series without its lone spikes, but every ratio comes from the scores as
 * measured. All sizes here are differences of logarithms.
 */
final class ShiftSearch {
  /** The chance of a false proof anywhere in a history, and of a false pass for one series. */
  private static final double RISK = 0.05;

  /** Even a series without noise needs a penalty, or rounding errors would split it. */
  private static final double LEAST_DEVIATION = 1e-7;

  /** A lone run that is 25% off is worth a line; smaller ones are common on a shared machine. */
  private static final double LEAST_SPIKE = Math.log(1.25);

  /** Normal noise seldom takes a run this far from both neighbours. */
  private static final double SPIKE_DEVIATIONS = 3;

  private final Series series;
  private final Noise noise;
  private final double[] measured;
  private final double[] smooth;
  private final int runs;
  private final double threshold;
  private final double least;
  private final double toProve;
  private final double toSuspect;
  private final double toSuspectOld;

  /** A search in one of a history's {@code count} series, which share the risk of a false alarm. */
  ShiftSearch(Series series, double threshold, int count) {
    this.series = series;
    this.threshold = Math.log1p(threshold);
    List<Sample> costs = series.costs();
    noise = Noise.of(costs);
    measured = costs.stream().mapToDouble(Sample::mean).toArray();
    runs = measured.length;
    smooth = series.exact() ? measured : ChangePoints.withoutSpikes(measured);
    least = series.exact() ? 0 : this.threshold + series.rounding();
    double deviation = Math.max(LEAST_DEVIATION, noise.deviation());
    // A proof may come at any run, and allows for the error in the estimate of the noise.
    double proof =
        noise.freedom() == 0
            ? Double.POSITIVE_INFINITY
            : Interval.quantile(noise.freedom(), 1 - RISK / count / runs);
    NormalDistribution normal = new NormalDistribution();
    double suspicion = normal.inverseCumulativeProbability(1 - RISK / count);
    // Doubt about the newest runs is over in a few nights. Doubt about the oldest would never end.
    toSuspectOld = deviation * normal.inverseCumulativeProbability(1 - RISK / count / runs);
    toProve = series.exact() ? LEAST_DEVIATION : deviation * proof;
    toSuspect = Math.min(toProve, deviation * suspicion);
  }

  /** Searches. */
  Course course() {
    List<Integer> proven =
        toProve < Double.POSITIVE_INFINITY
            ? ChangePoints.find(smooth, toProve * toProve)
            : List.of();
    SortedSet<Integer> ends = new TreeSet<>(proven);
    ends.add(runs);
    int from = 0;
    for (int to : List.copyOf(ends)) {
      addSuspected(from, to, ends);
      from = to;
    }
    List<Shift> shifts = new ArrayList<>();
    // The level of each run. It moves only by more than the threshold, so small changes add up.
    double[] levels = new double[runs];
    int levelStart = 0;
    from = 0;
    for (int to : ends) {
      double next = median(from, to);
      boolean moves = from > 0 && Math.abs(next - levels[from - 1]) > least;
      if (moves) {
        shifts.add(
            shift(levelStart, from, levels[from - 1], next, proves(levelStart, from, to, proven)));
        levelStart = from;
      }
      Arrays.fill(levels, from, to, moves || from == 0 ? next : levels[from - 1]);
      from = to;
    }
    Optional<Doubt> doubt = doubt(shifts, levels);
    shifts.addAll(spikes(shifts, levels));
    shifts.sort(Comparator.comparingInt(shift -> shift.after().run().number()));
    return new Course(series, shifts, visible(toProve), visible(toSuspect), doubt);
  }

  /**
   * Cuts a stretch in two where its sides differ most, and each side again. A rise that came and
   * went is passed over, since any long history has a few that stand out.
   */
  private void addSuspected(int from, int to, SortedSet<Integer> cuts) {
    int best = from;
    double most = toSuspect;
    for (int cut = from + 1; cut < to; cut++) {
      double size =
          Math.abs(mean(smooth, cut, to) - mean(smooth, from, cut)) / spread(from, cut, to);
      if (size > most && (2 * cut >= runs || size > toSuspectOld)) {
        most = size;
        best = cut;
      }
    }
    if (best > from) {
      cuts.add(best);
      addSuspected(from, best, cuts);
      addSuspected(best, to, cuts);
    }
  }

  /** The standard error of the difference across a cut, in deviations of one run. */
  private static double spread(int from, int cut, int to) {
    return Math.sqrt(1.0 / (cut - from) + 1.0 / (to - cut));
  }

  private static double mean(double[] values, int from, int to) {
    return StatUtils.mean(values, from, to - from);
  }

  /** A level of one run proves nothing in a series that has had a spike of half that size. */
  private boolean proves(int levelStart, int start, int end, List<Integer> proven) {
    double size = Math.abs(smooth[start] - smooth[start - 1]);
    double spike = Math.max(size / 2, SPIKE_DEVIATIONS * noise.deviation());
    boolean lone = start - levelStart == 1 || end - start == 1;
    return proven.contains(start)
        && !(lone && IntStream.range(0, runs).anyMatch(k -> stray(k) > spike));
  }

  private double stray(int run) {
    return Math.abs(measured[run] - smooth[run]);
  }

  /**
   * Names the closest two runs that show at least half of a move, and more than the threshold. The
   * runs at or beyond the medians of the two levels always do.
   */
  private Shift shift(int levelStart, int start, double level, double next, boolean proven) {
    double sign = Math.signum(next - level);
    double half = Math.abs(next - level) / 2;
    // Noise moves the place of a shift further than this about once in twenty times.
    int blur = (int) Math.min(runs, Math.pow(2 * noise.deviation() / half, 2));
    for (int after = start; after < runs; after++) {
      for (int before = after - 1; before >= levelStart; before--) {
        if (sign * (measured[after] - level) >= half
            && sign * (measured[after] - measured[before]) >= Math.max(least, half)) {
          List<String> changes = series.changes(before - blur, after + blur);
          Evidence evidence = proven && changes.isEmpty() ? Evidence.PROVEN : Evidence.SUSPECTED;
          return shift(before, after, next - level, evidence, changes);
        }
      }
    }
    throw new IllegalStateException("no two runs show a shift of " + series.key());
  }

  private Shift shift(int before, int after, double size, Evidence evidence, List<String> changes) {
    List<Point> points = series.points();
    double ratio = Math.exp(measured[after] - measured[before]);
    return new Shift(
        points.get(before), points.get(after), ratio, Math.exp(size), evidence, changes);
  }

  /** The lone runs that are far from both neighbours and from their level, and show no shift. */
  private List<Shift> spikes(List<Shift> shifts, double[] levels) {
    double limit = Math.max(Math.max(LEAST_SPIKE, least), toSuspect);
    return IntStream.range(0, runs)
        .filter(k -> stray(k) > limit && Math.abs(measured[k] - levels[k]) > limit)
        .filter(k -> shifts.stream().noneMatch(each -> each.spans(series.points().get(k))))
        .mapToObj(
            k -> shift(k - 1, k, measured[k] - levels[k], Evidence.SPIKE, series.changes(k - 1, k)))
        .toList();
  }

  private Optional<Doubt> doubt(List<Shift> shifts, double[] levels) {
    if (shifts.stream().anyMatch(Shift::regression) || (series.exact() && runs > 1)) {
      return Optional.empty();
    } else if (noise.freedom() == 0) {
      return Optional.of(Doubt.FEW_RUNS);
    } else if (series.spansMachines()) {
      return Optional.of(Doubt.OTHER_MACHINE);
    } else if (shifts.stream().anyMatch(Shift::doubtful)) {
      return Optional.of(Doubt.SUSPECTED);
    } else if (series.rounding() > threshold) {
      return Optional.of(Doubt.FEW_DIGITS);
    }
    return Optional.of(Doubt.NOISE).filter(unused -> mostRise(levels) > threshold);
  }

  /**
   * A one-sided bound on the rise from the older half of the runs to the newer. Speed-ups are taken
   * out, and so is a fall by luck, since either could hide a slowdown.
   */
  private double mostRise(double[] levels) {
    double[] rest = IntStream.range(0, runs).mapToDouble(k -> smooth[k] - levels[k]).toArray();
    int older = runs / 2;
    double rise = mean(rest, older, runs) - mean(rest, 0, older);
    double error = noise.deviation() * spread(0, older, runs);
    return Math.max(0, rise)
        + error * Interval.quantile(noise.freedom(), 1 - RISK)
        + series.rounding();
  }

  /** The least relative shift that pays a penalty at the last run. */
  private double visible(double size) {
    return Math.expm1(Math.max(least, size * spread(0, runs - 1, runs)));
  }

  private double median(int from, int to) {
    return StatUtils.percentile(measured, from, to - from, 50);
  }
}
