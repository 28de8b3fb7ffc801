package dca.suite.reproduction.study;

import dca.formulation.pattern.Effort;
import dca.formulation.pattern.PatternSearch;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Tiling;
import dca.suite.common.inputs.PaperGrid;
import dca.time.Deadline;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The budgets, in whole thousandths, under which the paper's grid has a maximum reuse of 9 and the
 * printed pattern fits. All of them give ρ = 2.
 *
 * @param least the smallest
 * @param most the largest
 */
public record BudgetRange(double least, double most) {
  private static final double THOUSAND = 1000;

  /**
   * The largest budget to try, in thousandths. Neighbours across a corner stop conflicting at
   * 0.297, which ends ρ = 2.
   */
  private static final int CEILING = 297;

  /**
   * How many budgets are tried. They then lie about a third of a dB apart, and each costs a minute
   * of a full run.
   */
  private static final int POINTS = 6;

  /** Finds both ends. A larger budget never allows less reuse, so bisection finds them. */
  public static BudgetRange find() {
    return new BudgetRange(
        first(network -> Tiling.of(network).filter(plan -> plan.channels() == 9).isPresent())
            / THOUSAND,
        (first(network -> maxReuse(network) > 9) - 1) / THOUSAND);
  }

  private static int first(Predicate<Network> holds) {
    int fails = 0;
    int passes = CEILING;
    while (passes - fails > 1) {
      int middle = (fails + passes) / 2;
      if (holds.test(PaperGrid.withBudget(middle / THOUSAND))) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return passes;
  }

  /** The most cells that can share one channel, by exhaustive search. */
  static long maxReuse(Network network) {
    return new PatternSearch(
            network,
            IntStream.range(0, network.size()).toArray(),
            LongStream.generate(() -> 1).limit(network.size()).toArray(),
            new Effort(Long.MAX_VALUE, Deadline.never()))
        .heaviest(Long.MAX_VALUE)
        .orElseThrow();
  }

  /** Our own budget and evenly spaced ones from end to end, in rising order. */
  List<Double> budgets() {
    return DoubleStream.concat(
            DoubleStream.of(Radio.PAPER.budget()),
            IntStream.range(0, POINTS)
                .mapToDouble(k -> least + (most - least) * k / (POINTS - 1))
                .map(budget -> Math.rint(THOUSAND * budget) / THOUSAND))
        .sorted()
        .boxed()
        .toList();
  }
}
