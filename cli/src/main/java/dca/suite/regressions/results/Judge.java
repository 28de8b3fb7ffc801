package dca.suite.regressions.results;

import dca.suite.common.statistics.Interval;
import dca.suite.common.statistics.Interval.Sample;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.Change.Verdict;
import dca.suite.regressions.results.Metric.Kind;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * Turns two measurements of a metric into a verdict.
 *
 * @param threshold the least relative change that counts
 * @param alpha the chance that this metric's interval misses
 * @param design how the forks were run
 */
record Judge(double threshold, double alpha, Design design) {
  /** How the forks of the two sides were run. */
  enum Design {
    /** At different times. */
    APART,
    /** As a number of pairs that was fixed beforehand. */
    PAIRED,
    /** As pairs, added until there was a verdict. */
    SEQUENTIAL
  }

  /**
   * The first look at a sequential run. Fewer pairs say too little of their own spread, and may all
   * miss a cost that comes rarely.
   */
  static final int FIRST_LOOK = 4;

  /**
   * The part of alpha that is kept for the test without an outlier. The first test has the rest.
   */
  private static final double RETEST_SHARE = 0.1;

  /** The advice where pairs were added until the time was spent. */
  static final String MORE_TIME = "raise --time-limit";

  /** A change to a ratio of less than this is not worth a word. */
  private static final double NEGLIGIBLE = 0.005;

  /**
   * The costs of the forks that an interval rests on.
   *
   * @param old those of the old side
   * @param now those of the new side
   */
  record Forks(double[] old, double[] now) {
    double ratio() {
      return StatUtils.geometricMean(now) / StatUtils.geometricMean(old);
    }
  }

  /** The interval of new cost over old, with its verdict. */
  private record JudgedRatio(Forks forks, Interval ratio, Verdict verdict, String advice) {}

  /**
   * The old and new values that it shows are geometric means over the forks that the ratio rests
   * on, so that the reader can divide them and get the ratio.
   */
  Change judge(Change.Subject subject, Kind kind, Metric before, Metric after) {
    Forks all = new Forks(before.costs(kind), after.costs(kind));
    Optional<String> obstacle = obstacle(before, after, all);
    if (obstacle.isPresent()) {
      return Change.unjudged(
          subject, before.shown(), after.shown(), Verdict.INCONCLUSIVE, obstacle.get());
    }
    double level = Math.min(StatUtils.geometricMean(all.old), StatUtils.geometricMean(all.now));
    Forks own = new Forks(before.costsAbove(level, kind), after.costsAbove(level, kind));
    boolean overheadMatters = Math.abs(Math.log(own.ratio() / all.ratio())) > NEGLIGIBLE;
    JudgedRatio found = find(kind, before, after, own);
    Forks shown = overheadMatters ? all : found.forks();
    double certainSize =
        Math.abs(Math.log(found.ratio().estimate())) - Math.log(rounding(kind, before, after));
    Change change =
        new Change(
            subject,
            before.show(before.valueAt(StatUtils.geometricMean(shown.old), kind)),
            after.show(after.valueAt(StatUtils.geometricMean(shown.now), kind)),
            found.ratio(),
            found.verdict(),
            found.advice(),
            found.verdict() == Verdict.INCONCLUSIVE
                && certainSize > Math.log1p(Math.max(Comparison.GROSS, threshold)),
            false);
    return overheadMatters
        ? change.advising(
            "the ratio leaves out up to "
                + after.show(Math.ceil(Math.max(before.overhead(), after.overhead())))
                + " that may be JMH's own")
        : change;
  }

  private static Optional<String> obstacle(Metric before, Metric after, Forks forks) {
    if (!before.unit().equals(after.unit())) {
      return Optional.of("the units differ; measure both alike");
    }
    if (forks.old.length > 0 && forks.now.length > 0) {
      return Optional.empty();
    }
    return Optional.of(
        before.rounding() + after.rounding() > 0 && (before.mean() == 0 || after.mean() == 0)
            ? "too few digits: a score was rounded to 0; use -rf json"
            : "a side has no usable score; run it again");
  }

  private static double rounding(Kind kind, Metric before, Metric after) {
    return before.roundingFactor(kind) * after.roundingFactor(kind);
  }

  private JudgedRatio find(Kind kind, Metric before, Metric after, Forks forks) {
    if (kind == Kind.CHANNELS && before.constant() && after.constant()) {
      // A count that no iteration disagrees on has no error, and any rise is a worse plan.
      double ratio = forks.now[0] / forks.old[0];
      Verdict verdict = ratio > 1 ? Verdict.SLOWER : ratio < 1 ? Verdict.FASTER : Verdict.UNCHANGED;
      return new JudgedRatio(forks, new Interval(ratio, ratio, ratio), verdict, "");
    }
    JudgedRatio found = tested(kind, before, after, forks);
    if (found.verdict() == Verdict.INCONCLUSIVE
        && kind == Kind.ALLOCATION
        && before.mean() < 1
        && StatUtils.min(forks.now) >= 2 * Metric.ALLOCATION_FLOOR
        && found.ratio().estimate() > 1 + threshold) {
      // Noise does not make objects, so this needs no second fork.
      return new JudgedRatio(forks, found.ratio(), Verdict.SLOWER, "it allocated nothing before");
    }
    return found;
  }

  /**
   * Where every fork shows a change, one that shows far more of it only widens the interval. So the
   * change also counts if it is real without that fork. Any of the forks could have been the one
   * left out, and they divide {@link #RETEST_SHARE} between them (Bonferroni).
   */
  private JudgedRatio tested(Kind kind, Metric before, Metric after, Forks forks) {
    boolean paired = design != Design.APART && forks.old.length == forks.now.length;
    double chance = paired ? alphaAt(forks.old.length) : alpha;
    double rounding = rounding(kind, before, after);
    Interval whole = interval(paired, before, after, forks, (1 - RETEST_SHARE) * chance);
    Interval wide = widened(whole, rounding);
    Verdict verdict = verdict(wide);
    if (verdict != Verdict.INCONCLUSIVE) {
      return new JudgedRatio(forks, wide, verdict, "");
    }
    int choices = forks.old.length + (paired ? 0 : forks.now.length);
    for (Forks rest : paired ? withoutExtremePair(forks) : withoutExtremeFork(forks)) {
      Interval ratio =
          widened(interval(paired, before, after, rest, RETEST_SHARE * chance / choices), rounding);
      if (verdict(ratio) == Verdict.SLOWER || verdict(ratio) == Verdict.FASTER) {
        return new JudgedRatio(
            rest, ratio, verdict(ratio), "every fork shows it; the most extreme is left out");
      }
    }
    String advice =
        verdict(whole) != Verdict.INCONCLUSIVE || rounding > 1 + threshold
            ? "too few digits; use -rf json, or a smaller unit of time"
            : advice(
                whole, Math.min(before.logs(forks.old).count(), after.logs(forks.now).count()));
    return new JudgedRatio(forks, wide, verdict, advice);
  }

  /** Student's interval for forks that ran as pairs, and Welch's for forks that ran apart. */
  static Interval interval(
      boolean paired, Metric before, Metric after, Forks forks, double chance) {
    Interval logs =
        paired
            ? Interval.student(Sample.ofLogs(MathArrays.ebeDivide(forks.now, forks.old)), chance)
            : Interval.welch(before.logs(forks.old), after.logs(forks.now), chance);
    return logs.map(Math::exp);
  }

  /** The same estimate, with an interval that is wider by a factor at each end. */
  private static Interval widened(Interval ratio, double factor) {
    return new Interval(ratio.estimate(), ratio.low() / factor, ratio.high() * factor);
  }

  /** The forks without the most extreme pair, if every pair shows a change in one direction. */
  private List<Forks> withoutExtremePair(Forks forks) {
    double[] ratios = MathArrays.ebeDivide(forks.now, forks.old);
    boolean slower = StatUtils.min(ratios) > 1 + threshold;
    if (!slower && StatUtils.max(ratios) >= 1 / (1 + threshold)) {
      return List.of();
    }
    int extreme = extreme(ratios, slower);
    return List.of(new Forks(without(forks.old, extreme), without(forks.now, extreme)));
  }

  /** The forks without the most extreme of either side, if the two sides do not overlap. */
  private List<Forks> withoutExtremeFork(Forks forks) {
    boolean slower = StatUtils.min(forks.now) > (1 + threshold) * StatUtils.max(forks.old);
    if (!slower && StatUtils.min(forks.old) <= (1 + threshold) * StatUtils.max(forks.now)) {
      return List.of();
    }
    return List.of(
        new Forks(forks.old, without(forks.now, extreme(forks.now, slower))),
        new Forks(without(forks.old, extreme(forks.old, !slower)), forks.now));
  }

  private static int extreme(double[] values, boolean largest) {
    return ArrayUtils.indexOf(values, largest ? StatUtils.max(values) : StatUtils.min(values));
  }

  /** The values without the one at {@code index}, unless that is the only one. */
  private static double[] without(double[] values, int index) {
    return values.length == 1 ? values : ArrayUtils.remove(values, index);
  }

  /**
   * The part of alpha for the look at a number of pairs. A sequential run adds two pairs between
   * looks. Its parts sum to alpha, so its intervals hold at every look together, and therefore
   * wherever it stops. The first look gets half, since the time limit may leave room for no other.
   */
  private double alphaAt(int pairs) {
    if (design != Design.SEQUENTIAL) {
      return alpha;
    }
    int look = (pairs - FIRST_LOOK) / 2 + 1;
    return pairs < FIRST_LOOK ? 0 : alpha / (look * (look + 1.0));
  }

  /**
   * A change must be both real (the interval leaves out 1) and large enough (past the threshold).
   */
  private Verdict verdict(Interval ratio) {
    double limit = 1 + threshold;
    if (ratio.low() > 1 && ratio.estimate() > limit) {
      return Verdict.SLOWER;
    }
    if (ratio.high() < 1 && ratio.estimate() < 1 / limit) {
      return Verdict.FASTER;
    }
    return ratio.low() >= 1 / limit && ratio.high() <= limit
        ? Verdict.UNCHANGED
        : Verdict.INCONCLUSIVE;
  }

  /** Estimates how many forks a verdict would take. The interval shrinks with their square root. */
  private String advice(Interval ratio, int forks) {
    if (design == Design.SEQUENTIAL) {
      return "no verdict from " + Text.count(forks, "pair") + "; " + MORE_TIME;
    }
    if (Double.isNaN(ratio.low())) {
      return "one fork shows no error; run 5 or more on each side";
    }
    double size = Math.abs(Math.log(ratio.estimate()));
    double room = size > Math.log1p(threshold) ? size : Math.log1p(threshold) - size;
    double needed =
        Math.max(
            forks + 1,
            Math.ceil(forks * Math.pow(Math.log(ratio.high() / ratio.estimate()) / room, 2)));
    return needed > 100
        ? "too noisy or too near the threshold; use longer iterations or a quieter machine"
        : Text.format("about %.0f forks on each side should settle it", needed);
  }
}
