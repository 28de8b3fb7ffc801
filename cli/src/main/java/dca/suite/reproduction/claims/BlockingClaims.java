package dca.suite.reproduction.claims;

import static dca.suite.reproduction.study.Setting.NINE;

import dca.paper.MarkovCell;
import dca.paper.MarkovDemand;
import dca.paper.Policy;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.ClaimData.Column;
import dca.suite.reproduction.study.Blocking;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import dca.suite.reproduction.study.Series;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** Section 4.2.2: Markov demand and blocking. */
final class BlockingClaims {
  /** The steps of one cell's demand that the rules on its mean and its range call for. */
  private static final int DEMAND_STEPS = 1_000_000;

  private BlockingClaims() {}

  static List<Claim> all() {
    return List.of(
        meanDemand(), demandRange(), averageChannels(), maximumWorst(), medianBest(), collapse());
  }

  private static IntSummaryStatistics simulatedDemand() {
    return IntStream.generate(
            new MarkovCell(MarkovDemand.PAPER, new SplittableRandom(Blocking.SEED))::next)
        .limit(DEMAND_STEPS)
        .summaryStatistics();
  }

  private static Claim meanDemand() {
    return Claim.calibration(
        "mean-demand",
        "Section 4.2.2, Eq. 18",
        "A variable cell needs 5.1 channels on average.",
        5.1,
        Rule.always("Eq. 18 and a million simulated steps both round to 5.1."),
        evidence -> {
          double simulated = simulatedDemand().getAverage();
          return new Judgement(
              Math.round(1000 * simulated) / 1000.0,
              Verdict.of(
                  Math.round(10 * simulated) == 51
                      && Math.round(10 * MarkovDemand.PAPER.meanDemand()) == 51),
              Text.format("Eq. 18 gives %.3f.", MarkovDemand.PAPER.meanDemand()));
        });
  }

  private static Claim demandRange() {
    return Claim.calibration(
        "demand-range",
        "Section 4.2.2",
        "A variable cell's demand stays between 1 and 10.",
        "1 to 10",
        Rule.always("A million simulated steps reach both ends and pass neither."),
        evidence -> {
          IntSummaryStatistics demand = simulatedDemand();
          return new Judgement(
              demand.getMin() + " to " + demand.getMax(),
              Verdict.of(demand.getMin() == 1 && demand.getMax() == 10),
              "We read the traffic so that it does: each step brings 1 or 2 calls, held for 1 to 5"
                  + " steps.");
        });
  }

  /** C_avg for each layout, from the heuristic's channels under linear growth. */
  static IntToDoubleFunction averageChannels(Series channels) {
    return layout -> MarkovDemand.PAPER.atMeanDemand(units -> channels.at(layout, units - 1));
  }

  private static Claim averageChannels() {
    return Claim.empirical(
            "average-channels",
            "Section 4.2.2",
            "C_avg is from 16 to 25 across the layouts.",
            "16 to 25",
            Rule.figure("Both ends must be. C_avg is H, interpolated between demands 5 and 6."),
            Set.of(Study.MEDIAN_POLICY),
            under -> {
              Series channels = under.heuristic(Policy.MEDIAN);
              return Ensemble.range(channels.size(), averageChannels(channels), 16, 25);
            })
        .from(ClaimData.steps(Column.H, Column.C_AVG));
  }

  /**
   * Judges whether a policy's blocking comes first in {@code order}, with no tie, on {@code
   * atLeast} of nine layouts.
   */
  private static Judgement ranks(
      Measurements under, int atLeast, Policy expected, Comparator<Double> order) {
    List<Blocking> layouts = under.blocking();
    Predicate<Blocking> leads =
        layout ->
            Stream.of(Policy.values())
                .allMatch(
                    other ->
                        other == expected
                            || order.compare(
                                    layout.atAverageLoad(expected), layout.atAverageLoad(other))
                                < 0);
    return Ensemble.shareWith(
        atLeast, layouts.size(), layout -> leads.test(layouts.get(layout)), "");
  }

  private static Claim maximumWorst() {
    return Claim.empirical(
            "blocking-maximum-worst",
            "Section 4.2.2",
            "Maximum packing blocks the most calls.",
            "all nine",
            Rule.statement("With C_avg channels, it does on all nine layouts."),
            Set.of(Study.BLOCKING),
            under -> ranks(under, NINE, Policy.MAXIMUM, Comparator.reverseOrder()))
        .from(ClaimData::blocking)
        .inAnyScenario();
  }

  private static Claim medianBest() {
    return Claim.empirical(
            "blocking-median-best",
            "Section 4.2.2",
            "The median policy blocks the fewest calls on almost all layouts.",
            "almost all",
            Rule.statement("With C_avg channels, it does on seven or more of nine layouts."),
            Set.of(Study.BLOCKING),
            under -> ranks(under, 7, Policy.MEDIAN, Comparator.naturalOrder()))
        .from(ClaimData::blocking)
        .inAnyScenario();
  }

  private static Claim collapse() {
    return Claim.empirical(
            "blocking-collapse",
            "Section 4.2.2, Figure 4",
            "The blocking curves collapse onto one against γ = C_avg / C.",
            "one curve",
            Rule.statement(
                "Where the nine curves cross 1% blocking, the coefficient of variation in γ is at"
                    + " most half of that in C."),
            Set.of(Study.BLOCKING),
            under -> {
              List<Blocking> layouts = under.blocking();
              double[] channels =
                  layouts.stream().mapToDouble(Blocking::channelsAtOnePercent).toArray();
              double[] loads =
                  IntStream.range(0, layouts.size())
                      .mapToDouble(
                          layout -> layouts.get(layout).averageChannels() / channels[layout])
                      .toArray();
              return Ensemble.share(
                  layouts.size(),
                  set -> variation(loads, set) <= variation(channels, set) / 2,
                  Text.format(
                      "On a to i, the spread is %.1f%% in C and %.1f%% in γ.",
                      100 * variation(channels, Ensemble.FIRST_NINE),
                      100 * variation(loads, Ensemble.FIRST_NINE)));
            })
        .from(ClaimData::blocking)
        .inAnyScenario();
  }

  /** The coefficient of variation over a set of layouts. */
  private static double variation(double[] values, int[] set) {
    double[] chosen = Ensemble.pick(values, set);
    return Math.sqrt(StatUtils.variance(chosen)) / StatUtils.mean(chosen);
  }
}
