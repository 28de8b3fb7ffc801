package dca.suite.reproduction.claims;

import dca.suite.common.text.Text;
import dca.suite.reproduction.study.Series;
import dca.suite.reproduction.study.Setting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Judges what the paper says of its nine layouts.
 *
 * <p>On layouts that we draw, that is done by the bootstrap. From those that a study covers, we
 * draw 2,000 seeded sets of nine with replacement, and see how a figure varies over the sets or how
 * often a statement holds. A study of exactly nine layouts is of a user's typed ones, and is judged
 * on that one set.
 */
public final class Ensemble {
  /** The seed of the draws. */
  public static final long SEED = 2004;

  static final int[] FIRST_NINE = IntStream.range(0, Setting.NINE).toArray();

  private static final int SETS = 2000;

  private static final Map<Integer, List<int[]>> DRAWN = new ConcurrentHashMap<>();

  private Ensemble() {}

  /** The sets of nine, each as indices below {@code layouts}. */
  public static Stream<int[]> sets(int layouts) {
    return layouts == Setting.NINE
        ? Stream.of(FIRST_NINE)
        : DRAWN.computeIfAbsent(layouts, Ensemble::draw).stream();
  }

  /** A value as it would be printed with some decimals. */
  static double rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }

  private static List<int[]> draw(int layouts) {
    Random random = new Random(SEED);
    return Stream.generate(() -> random.ints(Setting.NINE, 0, layouts).toArray())
        .limit(SETS)
        .toList();
  }

  /**
   * How a statistic of nine layouts varies.
   *
   * @param layouts how many layouts the sets are drawn from
   * @param mean its mean over the sets
   * @param deviation its standard deviation
   * @param ours its value on layouts a to i
   */
  public record Spread(int layouts, double mean, double deviation, double ours) {
    /** The mean reuse of nine layouts. Its deviation needs no draws: it is a layout's, over √9. */
    public static Spread ofReuse(Series channels) {
      double[] values = byLayout(channels, channels::reuse);
      return new Spread(
          values.length,
          StatUtils.mean(values),
          values.length == Setting.NINE ? 0 : Math.sqrt(StatUtils.variance(values) / Setting.NINE),
          StatUtils.mean(values, 0, Setting.NINE));
    }

    static Spread of(int layouts, ToDoubleFunction<int[]> statistic) {
      double[] values = sets(layouts).mapToDouble(statistic).toArray();
      return new Spread(
          layouts,
          StatUtils.mean(values),
          Math.sqrt(StatUtils.variance(values)),
          statistic.applyAsDouble(FIRST_NINE));
    }

    /**
     * Whether a value of the paper is within two standard deviations of the mean. On typed layouts,
     * whether it is their value to its own digits.
     */
    public boolean covers(double value) {
      int decimals = Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
      return typed() ? rounded(ours, decimals) == value : Math.abs(value - mean) <= reach();
    }

    /** How far from the mean a consistent value may lie. */
    private double reach() {
      return 2 * deviation;
    }

    private boolean typed() {
      return layouts == Setting.NINE;
    }

    private Verdict verdict(boolean covered) {
      return covered && !typed() ? Verdict.CONSISTENT : Verdict.of(covered);
    }

    Judgement judge(double paper, String unit) {
      String detail =
          typed()
              ? "The nine layouts give %4$.3f%5$s."
              : "Sets of nine from %3$d layouts give %1$.2f%5$s on average, with a standard"
                  + " deviation of %2$.2f. So %6$.2f%5$s to %7$.2f%5$s would be consistent. Our"
                  + " own nine give %4$.2f%5$s.";
      return new Judgement(
          Math.round(1000 * mean) / 1000.0,
          verdict(covers(paper)),
          Text.format(
              detail, mean, deviation, layouts, ours, unit, mean - reach(), mean + reach()));
    }
  }

  /**
   * Judges a range that the paper gives over its layouts. {@code least} must be within the spread
   * of the sets' minima, and {@code most} within that of their maxima.
   */
  static Judgement range(int layouts, IntToDoubleFunction value, double least, double most) {
    double[] values = IntStream.range(0, layouts).mapToDouble(value).toArray();
    Spread low = Spread.of(layouts, set -> StatUtils.min(pick(values, set)));
    Spread high = Spread.of(layouts, set -> StatUtils.max(pick(values, set)));
    String detail =
        low.typed()
            ? "The nine layouts give %6$.2f to %7$.2f."
            : "In sets of nine from %5$d layouts, the least is %1$.1f on average and the greatest"
                + " %3$.1f, with standard deviations of %2$.1f and %4$.1f. Our own nine give"
                + " %6$.1f to %7$.1f.";
    return new Judgement(
        Text.format("%.0f to %.0f", low.mean(), high.mean()),
        low.verdict(low.covers(least) && high.covers(most)),
        Text.format(
            detail,
            low.mean(),
            low.deviation(),
            high.mean(),
            high.deviation(),
            layouts,
            low.ours(),
            high.ours()));
  }

  /** Judges a yes-or-no statement by the share of sets for which it holds. */
  static Judgement share(int layouts, Predicate<int[]> holds, String detail) {
    if (layouts == Setting.NINE) {
      boolean held = holds.test(FIRST_NINE);
      return new Judgement(held + " on the nine layouts", Verdict.of(held), detail);
    }
    double share = (double) sets(layouts).filter(holds).count() / SETS;
    Verdict verdict =
        share >= 0.95
            ? Verdict.REPRODUCED
            : share >= 0.05 ? Verdict.CONSISTENT : Verdict.NOT_REPRODUCED;
    return new Judgement(
        "true for " + Text.percent(share) + " of sets of nine",
        verdict,
        (detail
                + " Our nine "
                + (holds.test(FIRST_NINE) ? "pass" : "fail")
                + " the rule; the sets are drawn from "
                + layouts
                + " layouts.")
            .strip());
  }

  /** As {@link #share}, for a statement that must hold on {@code atLeast} layouts of the nine. */
  static Judgement shareWith(int atLeast, int layouts, IntPredicate holds, String detail) {
    double[] passed =
        IntStream.range(0, layouts).mapToDouble(layout -> holds.test(layout) ? 1 : 0).toArray();
    return share(
        layouts,
        set -> sum(passed, set) >= atLeast,
        Text.format(
                layouts == Setting.NINE
                    ? "It holds on %d of the %d layouts. %4$s"
                    : "It holds on %d of the %d layouts, and %d of ours. %s",
                (int) StatUtils.sum(passed),
                layouts,
                (int) sum(passed, FIRST_NINE),
                detail)
            .strip());
  }

  /** The values of a set's layouts. */
  static double[] pick(double[] values, int[] set) {
    double[] picked = new double[set.length];
    Arrays.setAll(picked, k -> values[set[k]]);
    return picked;
  }

  /** The sum of the values of a set's layouts. */
  static double sum(double[] values, int[] set) {
    double sum = 0;
    for (int layout : set) {
      sum += values[layout];
    }
    return sum;
  }

  /** A value for each layout of a series. */
  static double[] byLayout(Series series, IntToDoubleFunction value) {
    return IntStream.range(0, series.size()).mapToDouble(value).toArray();
  }
}
