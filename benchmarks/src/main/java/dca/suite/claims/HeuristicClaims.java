package dca.suite.claims;

import static dca.suite.claims.Ensemble.SHARE_RULE;
import static dca.suite.inputs.PaperGrid.GRID;
import static dca.suite.study.Setting.CHEAP_STUDY_LAYOUTS;
import static dca.suite.study.Setting.NINE;
import static java.util.Objects.requireNonNull;

import dca.demand.Demand;
import dca.demand.PaperLayouts;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.suite.regression.Metric;
import dca.suite.study.Evidence;
import dca.suite.study.Growth;
import dca.suite.study.Series;
import dca.suite.text.Text;
import dca.time.internal.Stopwatch;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

/** Sections 4.2.1 and 4.2.3: the heuristic under linear growth and under uniform demand. */
final class HeuristicClaims {
  private HeuristicClaims() {}

  static List<Claim> all() {
    return List.of(
        reuse(),
        advantage(),
        withinOne(),
        withinTwo(),
        singleLayouts(),
        policyOrder(),
        maximumWorst(),
        linearTime(),
        timePerUnit(),
        uniform(1, 10),
        uniform(10, 92),
        fixedSavings(),
        dynamicSavings());
  }

  private static Series median(Evidence evidence) {
    return evidence.growth.heuristic(Policy.MEDIAN).get();
  }

  private static int uniformChannels(int demand) {
    return Growth.heuristicPlan(GRID, Policy.MEDIAN, Demand.uniform(GRID.size(), demand))
        .channels();
  }

  private static Claim reuse() {
    return new Claim(
        "heuristic-reuse",
        "Section 4.2.1",
        "The heuristic reuses a channel 4.64 times on average.",
        4.64,
        Ensemble.SPREAD_RULE,
        evidence ->
            Ensemble.Spread.ofMean(CHEAP_STUDY_LAYOUTS, median(evidence)::reuse)
                .judge(4.64, CHEAP_STUDY_LAYOUTS));
  }

  private static Claim advantage() {
    return new Claim(
        "heuristic-advantage",
        "Section 5",
        "The heuristic's reuse is about 3% above the IP's.",
        3,
        Ensemble.SPREAD_RULE + " Values are in percent.",
        evidence -> {
          double[] heuristic =
              IntStream.range(0, CHEAP_STUDY_LAYOUTS)
                  .mapToDouble(median(evidence)::reuse)
                  .toArray();
          double[] program =
              IntStream.range(0, CHEAP_STUDY_LAYOUTS)
                  .mapToDouble(evidence.growth.upperBound.get()::reuse)
                  .toArray();
          return Ensemble.Spread.of(
                  CHEAP_STUDY_LAYOUTS,
                  set ->
                      100
                          * (Arrays.stream(set).mapToDouble(k -> heuristic[k]).sum()
                                  / Arrays.stream(set).mapToDouble(k -> program[k]).sum()
                              - 1))
              .judge(3, CHEAP_STUDY_LAYOUTS);
        });
  }

  private static Claim withinOne() {
    return new Claim(
        "heuristic-within-one",
        "Section 4.2.1",
        "The heuristic is typically within one channel of the IP.",
        "typically",
        "H and U differ by at most 1 at more than half of the 90 steps." + SHARE_RULE,
        evidence -> {
          Series gaps = median(evidence).minus(evidence.growth.upperBound.get());
          ToIntFunction<int[]> close =
              set -> (int) gaps.values(set).filter(gap -> Math.abs(gap) <= 1).count();
          return Ensemble.share(
              CHEAP_STUDY_LAYOUTS,
              set -> close.applyAsInt(set) > 45,
              "It is so at " + close.applyAsInt(Ensemble.OUR_NINE) + " of our 90 steps.");
        });
  }

  private static Claim withinTwo() {
    return new Claim(
        "heuristic-within-two",
        "Section 4.2.1",
        "The heuristic is never more than two channels from the IP.",
        "at most 2",
        "H and U differ by at most 2 at every step of all nine layouts." + SHARE_RULE,
        evidence -> {
          Series gaps = median(evidence).minus(evidence.growth.upperBound.get());
          IntSummaryStatistics ours = gaps.values(Ensemble.OUR_NINE).summaryStatistics();
          return Ensemble.shareWith(
              NINE,
              CHEAP_STUDY_LAYOUTS,
              layout -> gaps.values(layout).allMatch(gap -> Math.abs(gap) <= 2),
              Text.format("On ours H − U runs from %d to %d.", ours.getMin(), ours.getMax()));
        });
  }

  private static Claim singleLayouts() {
    return Claim.untestable(
        "single-layouts",
        "Section 4.2.1",
        "The heuristic wins on layout c and is furthest off on e, f and g; the minimum policy"
            + " diverges on d and f.",
        "by layout",
        evidence ->
            "Figure 1 is lost. Our layouts a to i share only their letters with the authors'.");
  }

  private static int channels(Evidence evidence, Policy policy, int... layouts) {
    return evidence.growth.heuristic(policy).get().values(layouts).sum();
  }

  private static Claim policyOrder() {
    return new Claim(
        "policy-order",
        "Section 4.2.1",
        "The median policy is best, then the minimum, then the maximum.",
        "median, minimum, maximum",
        "Channels summed over nine layouts come in that order." + SHARE_RULE,
        evidence ->
            Ensemble.share(
                CHEAP_STUDY_LAYOUTS,
                set ->
                    channels(evidence, Policy.MEDIAN, set) < channels(evidence, Policy.MINIMUM, set)
                        && channels(evidence, Policy.MINIMUM, set)
                            < channels(evidence, Policy.MAXIMUM, set),
                Text.format(
                    "Reuse on ours: %.2f, %.2f and %.2f.",
                    Arrays.stream(Policy.values())
                        .map(policy -> evidence.growth.heuristic(policy).get().meanReuse(NINE))
                        .toArray())));
  }

  private static Claim maximumWorst() {
    return new Claim(
        "maximum-always-worst",
        "Section 4.2.1",
        "Maximum packing is the worst policy on every layout.",
        "all nine",
        "On all nine, no policy needs more channels over the ten steps." + SHARE_RULE,
        evidence ->
            Ensemble.shareWith(
                NINE,
                CHEAP_STUDY_LAYOUTS,
                layout ->
                    channels(evidence, Policy.MAXIMUM, layout)
                        >= Math.max(
                            channels(evidence, Policy.MEDIAN, layout),
                            channels(evidence, Policy.MINIMUM, layout)),
                ""));
  }

  private static Claim linearTime() {
    return new Claim(
            "linear-time",
            "Section 4.2.1",
            "The heuristic's time is linear in demand.",
            1,
            "With every demand scaled by 1, 2, 4, 8 and 16, the slope of log time on log demand is"
                + " from 0.8 to 1.2.",
            evidence -> {
              Heuristic heuristic = new Heuristic(GRID, Policy.MEDIAN);
              SimpleRegression line = new SimpleRegression();
              for (int scale : new int[] {16, 8, 4, 2, 1}) {
                List<int[]> demands =
                    PaperLayouts.first(CHEAP_STUDY_LAYOUTS).stream()
                        .map(
                            layout ->
                                Arrays.stream(layout.demand(5).toArray())
                                    .map(units -> units * scale)
                                    .toArray())
                        .toList();
                line.addData(
                    Math.log(scale),
                    Math.log(
                        IntStream.range(0, 7)
                            .mapToDouble(
                                attempt -> {
                                  Stopwatch clock = new Stopwatch();
                                  demands.forEach(
                                      demand -> heuristic.assign(demand, (holders, count) -> {}));
                                  return clock.seconds();
                                })
                            .min()
                            .orElseThrow()));
              }
              return new Finding(
                  Math.round(100 * line.getSlope()) / 100.0,
                  Verdict.of(Math.abs(line.getSlope() - 1) <= 0.2),
                  "The best of seven passes over 200 layouts at each scale. A slope under 1 means"
                      + " that time grows more slowly than demand: the cells are ordered once a"
                      + " plan, whatever the demand.");
            })
        .markedAs(Claim.Basis.MACHINE_SPEED);
  }

  private static Claim timePerUnit() {
    return new Claim(
            "time-per-unit",
            "Section 4.2.1",
            "The heuristic takes about 2 ms per unit of demand.",
            "2 ms",
            "None can apply.",
            evidence -> {
              Function<String, String> time =
                  version ->
                      evidence.timings.get().benchmarks().entrySet().stream()
                          .filter(entry -> entry.getKey().contains("version=" + version))
                          .map(
                              entry ->
                                  Text.significant(
                                          requireNonNull(entry.getValue().get(Metric.Kind.SPEED))
                                              .mean(),
                                          2)
                                      + " ns")
                          .findFirst()
                          .orElseThrow();
              return new Finding(
                  time.apply("tuned"),
                  Verdict.NOT_TESTABLE,
                  "We have no 600 MHz Alpha. Written plainly, ours takes "
                      + time.apply("plain")
                      + " here.");
            })
        .markedAs(Claim.Basis.MACHINE_SPEED);
  }

  private static Claim uniform(int demand, int paper) {
    return new Claim(
        "uniform-demand-" + demand,
        "Section 4.2.3",
        "The heuristic needs " + paper + " channels when every cell needs " + demand + ".",
        paper,
        "Equal. No layout is involved, so there is no spread to allow for.",
        evidence ->
            Finding.exactly(
                paper,
                uniformChannels(demand),
                "The paper leaves tie-breaks open; see the sensitivity table. The proven optimum is"
                    + " "
                    + Growth.provenOptimum(
                        GRID, Demand.uniform(GRID.size(), demand), evidence.setting.backend())
                    + "."));
  }

  private static Claim fixedSavings() {
    return new Claim(
        "fixed-savings",
        "Section 4.2.3",
        "At uniform demand 10 the heuristic saves 8 channels over ten copies of its plan for demand"
            + " 1.",
        8,
        "Equal.",
        evidence ->
            Finding.exactly(
                8,
                10 * uniformChannels(1) - uniformChannels(10),
                "It follows from the two uniform counts."));
  }

  private static Claim dynamicSavings() {
    return new Claim(
        "dynamic-savings",
        "Section 4.2.3",
        "With only the variable cells at demand 10, U saves 51 to 71% of the channels for uniform"
            + " peak demand.",
        "51 to 71",
        Ensemble.SPREAD_RULE + " Both ends must be.",
        evidence -> {
          double peak = uniformChannels(10);
          return Ensemble.range(
              CHEAP_STUDY_LAYOUTS,
              layout ->
                  100
                      * (1
                          - evidence.growth.upperBound.get().at(layout, PaperLayouts.STEPS - 1)
                              / peak),
              51,
              71);
        });
  }
}
