package dca.suite.regression;

import dca.suite.regression.Change.Verdict;
import dca.suite.regression.Metric.Kind;
import dca.suite.regression.Ratio.Logs;
import dca.suite.text.Text;
import java.util.Arrays;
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

  /** Runs on a noisy machine differ by about a fifth, so only a larger change raises suspicion. */
  private static final double GROSS = 0.25;

  /** An interval with its verdict. */
  private record Finding(Ratio ratio, Verdict verdict, String advice) {}

  Change judge(String benchmark, Kind kind, Metric before, Metric after) {
    Finding found = find(kind, before, after);
    double size = Math.abs(Math.log(found.ratio().estimate()));
    return new Change(
        benchmark,
        kind,
        before.show(before.mean()),
        after.show(after.mean()),
        found.ratio(),
        found.verdict(),
        found.advice(),
        found.verdict() == Verdict.INCONCLUSIVE && size > Math.log1p(Math.max(GROSS, threshold)));
  }

  private Finding find(Kind kind, Metric before, Metric after) {
    double[] old = before.costs(kind);
    double[] now = after.costs(kind);
    if (!before.unit().equals(after.unit())) {
      return new Finding(
          Ratio.UNKNOWN, Verdict.INCONCLUSIVE, "the units differ; measure both alike");
    }
    if (old.length == 0 || now.length == 0) {
      return new Finding(
          Ratio.UNKNOWN, Verdict.INCONCLUSIVE, "a side has no usable score; run it again");
    }
    if (kind == Kind.CHANNELS && before.constant() && after.constant()) {
      // A count that no iteration disagrees on has no error, and any rise is a worse plan.
      double ratio = now[0] / old[0];
      return new Finding(
          new Ratio(ratio, ratio, ratio),
          ratio > 1 ? Verdict.SLOWER : ratio < 1 ? Verdict.FASTER : Verdict.UNCHANGED,
          "");
    }
    Finding found =
        design != Design.APART && old.length == now.length
            ? paired(MathArrays.ebeDivide(now, old))
            : apart(before, old, after, now);
    if (found.verdict() == Verdict.INCONCLUSIVE
        && kind == Kind.ALLOCATION
        && before.mean() < 1
        && StatUtils.min(now) >= 2 * Metric.ALLOCATION_FLOOR
        && found.ratio().estimate() > 1 + threshold) {
      // Noise does not make objects, so this needs no second fork.
      return new Finding(found.ratio(), Verdict.SLOWER, "it allocated nothing before");
    }
    return found;
  }

  private Finding apart(Metric before, double[] old, Metric after, double[] now) {
    Logs first = Logs.of(before, old);
    Logs second = Logs.of(after, now);
    Finding found = judged(Ratio.of(first, second, alpha), Math.min(first.count(), second.count()));
    boolean slower = StatUtils.min(now) > (1 + threshold) * StatUtils.max(old);
    boolean faster = StatUtils.min(old) > (1 + threshold) * StatUtils.max(now);
    if (!slower && !faster) {
      return found;
    }
    return despiteOutlier(
        found,
        Ratio.of(first, Logs.of(after, withoutExtreme(now, slower)), alpha),
        Ratio.of(Logs.of(before, withoutExtreme(old, faster)), second, alpha));
  }

  private Finding paired(double[] ratios) {
    double share = shareAt(ratios.length);
    Finding found = judged(Ratio.ofPairs(ratios, share), ratios.length);
    boolean slower = StatUtils.min(ratios) > 1 + threshold;
    return slower || StatUtils.max(ratios) < 1 / (1 + threshold)
        ? despiteOutlier(found, Ratio.ofPairs(withoutExtreme(ratios, slower), share))
        : found;
  }

  /**
   * The part of alpha for the look at so many pairs. A sequential run adds two pairs between looks.
   * Its parts sum to alpha, so its intervals hold at every look together, and therefore wherever it
   * stops. The first gets half, since a minute may hold no second.
   */
  private double shareAt(int pairs) {
    if (design != Design.SEQUENTIAL) {
      return alpha;
    }
    int look = (pairs - FIRST_LOOK) / 2 + 1;
    return pairs < FIRST_LOOK ? 0 : alpha / (look * (look + 1.0));
  }

  /**
   * Where every fork shows a change, one that shows far more of it only widens the interval. The
   * change counts if it is real without that fork, which can only make it look smaller.
   */
  private Finding despiteOutlier(Finding whole, Ratio... trimmed) {
    for (Ratio ratio : trimmed) {
      Verdict verdict = verdict(ratio);
      if (whole.verdict() == Verdict.INCONCLUSIVE
          && (verdict == Verdict.SLOWER || verdict == Verdict.FASTER)) {
        return new Finding(
            ratio, verdict, "every fork shows it; the ratio leaves out the most extreme");
      }
    }
    return whole;
  }

  private static double[] withoutExtreme(double[] values, boolean largest) {
    int kept = Math.max(1, values.length - 1);
    return Arrays.stream(values)
        .sorted()
        .skip(largest ? 0 : values.length - kept)
        .limit(kept)
        .toArray();
  }

  private Finding judged(Ratio ratio, int forks) {
    Verdict verdict = verdict(ratio);
    return new Finding(ratio, verdict, verdict == Verdict.INCONCLUSIVE ? advice(ratio, forks) : "");
  }

  /**
   * A change must be both real (the interval leaves out 1) and large enough (past the threshold).
   */
  private Verdict verdict(Ratio ratio) {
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

  /** The interval shrinks with the square root of the forks, until it fits the room there is. */
  private String advice(Ratio ratio, int forks) {
    if (design == Design.SEQUENTIAL) {
      return "not settled by " + Text.count(forks, "pair") + "; raise --time-limit";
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
