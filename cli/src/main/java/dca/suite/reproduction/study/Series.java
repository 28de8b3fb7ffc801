package dca.suite.reproduction.study;

import dca.demand.Demand;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.common.system.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A channel count for every step of linear growth on some layouts.
 *
 * @param layouts the layouts, of which the first nine are a to i
 * @param counts by layout, then by step
 */
public record Series(List<Layout> layouts, List<int[]> counts) {
  /** Computes a count for every step, on all cores. Step 0 is the same on every layout. */
  public static Series of(String task, List<Layout> layouts, ToIntFunction<Demand> method) {
    int start = method.applyAsInt(layouts.get(0).demand(1));
    return new Series(
        layouts, Progress.inParallel(task, layouts, layout -> steps(layout, start, method)));
  }

  /**
   * Computes a count for every step on the calling thread, for a method that is not thread-safe.
   */
  static Series onThisThread(List<Layout> layouts, ToIntFunction<Demand> method) {
    int start = method.applyAsInt(layouts.get(0).demand(1));
    return new Series(
        layouts, layouts.stream().map(layout -> steps(layout, start, method)).toList());
  }

  private static int[] steps(Layout layout, int start, ToIntFunction<Demand> method) {
    return IntStream.range(0, PaperLayouts.STEPS)
        .map(step -> step == 0 ? start : method.applyAsInt(layout.demand(step + 1)))
        .toArray();
  }

  /** The number of layouts. */
  public int size() {
    return layouts.size();
  }

  /** The count at one step of one layout. */
  public int at(int layout, int step) {
    return counts.get(layout)[step];
  }

  /** A layout's counts, summed over its steps. */
  public int total(int layout) {
    return Arrays.stream(counts.get(layout)).sum();
  }

  /** The counts summed over layouts a to i. */
  public int totalOfNine() {
    return IntStream.range(0, Setting.NINE).map(this::total).sum();
  }

  /** The mean count of layouts a to i at a step. */
  public double meanOfNine(int step) {
    return IntStream.range(0, Setting.NINE).map(layout -> at(layout, step)).average().orElseThrow();
  }

  /** A layout's reuse rate: demand over channels at each step, then the mean. */
  public double reuse(int layout) {
    Layout cells = layouts.get(layout);
    int atStart = cells.rows() * cells.columns();
    return IntStream.range(0, PaperLayouts.STEPS)
        .mapToDouble(
            step -> (double) (atStart + step * cells.variableCells().size()) / at(layout, step))
        .average()
        .orElseThrow();
  }

  /** The mean reuse rate of the first layouts. */
  public double meanReuse(int count) {
    return IntStream.range(0, count).mapToDouble(this::reuse).average().orElseThrow();
  }

  /** This series less another, on the layouts that both have. */
  public Series minus(Series other) {
    int common = Math.min(size(), other.size());
    IntFunction<int[]> difference =
        k -> IntStream.range(0, PaperLayouts.STEPS).map(t -> at(k, t) - other.at(k, t)).toArray();
    return new Series(
        layouts.subList(0, common), IntStream.range(0, common).mapToObj(difference).toList());
  }

  /** Every count of some layouts. */
  public IntStream values(int... chosen) {
    return Arrays.stream(chosen).flatMap(layout -> Arrays.stream(counts.get(layout)));
  }

  /** A layout's largest count. */
  public int largest(int layout) {
    return values(layout).max().orElseThrow();
  }

  /** Every count. */
  public IntStream allValues() {
    return counts.stream().flatMapToInt(Arrays::stream);
  }
}
