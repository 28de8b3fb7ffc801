package dca.suite.claims;

import static dca.suite.claims.Ensemble.SHARE_RULE;
import static dca.suite.inputs.PaperGrid.GRID;
import static dca.suite.study.Setting.CHEAP_STUDY_LAYOUTS;
import static dca.suite.study.Setting.NINE;

import dca.bounds.ClusterBound;
import dca.bounds.Tiling;
import dca.demand.Demand;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.formulation.MaxReuse;
import dca.heuristic.Policy;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.suite.study.Evidence;
import dca.suite.study.Growth;
import dca.suite.study.Series;
import dca.suite.study.Setting;
import dca.suite.text.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sections 3.3 to 3.6: the bounds, and the optima between them. */
final class BoundClaims {
  private static final Demand ONES = Demand.uniform(GRID.size(), 1);

  private BoundClaims() {}

  static List<Claim> all() {
    return List.of(
        clusterBoundAtStart(),
        clusterBoundFormula(),
        maxReuse(),
        printedPattern(),
        tiling(),
        boundOrder(),
        optimumOrder(),
        gap(),
        gapAtB3(),
        resultsAtB3(),
        windowGap());
  }

  private static Claim clusterBoundAtStart() {
    return new Claim(
        "cluster-bound-start",
        "Section 3.6.1",
        "L_r0 = ρ².",
        4,
        "Equal.",
        evidence ->
            Finding.exactly(4, ClusterBound.of(GRID, ONES).bound(), "It follows from ρ = 2."));
  }

  /** v: the variable cells in a cluster of greatest demand, once demand has begun to grow. */
  static int variableInCluster(Layout layout) {
    return (int)
        Arrays.stream(GRID.geometry().heaviestCluster(layout.demand(2).toArray()))
            .filter(layout.variableCells()::contains)
            .count();
  }

  private static Claim clusterBoundFormula() {
    return new Claim(
        "cluster-bound-formula",
        "Section 3.6.1",
        "L_r = vt + c + v.",
        "every step",
        "It holds at every step of every layout.",
        evidence -> {
          Series bound = evidence.growth.clusterBound.get();
          return everyStep(
              bound,
              (layout, step) ->
                  bound.at(layout, step)
                      == variableInCluster(bound.layouts().get(layout)) * step + 4,
              "A cluster has c + v = 4 cells.");
        });
  }

  private static Finding everyStep(
      Series series, BiPredicate<Integer, Integer> holds, String detail) {
    IntFunction<Long> count =
        layouts ->
            IntStream.range(0, layouts * PaperLayouts.STEPS)
                .filter(k -> holds.test(k / PaperLayouts.STEPS, k % PaperLayouts.STEPS))
                .count();
    int steps = series.size() * PaperLayouts.STEPS;
    return new Finding(
        Text.format("%,d of %,d steps", count.apply(series.size()), steps),
        Verdict.of(count.apply(series.size()) == steps),
        "On our nine layouts, " + count.apply(NINE) + " of 90. " + detail);
  }

  private static Claim maxReuse() {
    return new Claim(
        "max-reuse",
        "Section 3.6.1",
        "CIP′ gives one channel to at most 9 cells.",
        9,
        "Equal, with CIP′ solved to optimality.",
        evidence ->
            Finding.exactly(
                9,
                MaxReuse.solve(GRID, evidence.setting.backend()).length,
                "This number also guided our reading of S(i,i); the sensitivity table shows the"
                    + " budgets that give it."));
  }

  private static Claim printedPattern() {
    return new Claim(
        "max-reuse-pattern",
        "Section 3.6.1",
        "The cells in rows and columns 1, 4 and 7 can share a channel.",
        "feasible",
        "The checker passes the pattern.",
        evidence -> {
          int[] cells =
              IntStream.range(0, GRID.size())
                  .filter(
                      cell ->
                          cell / PaperLayouts.SIDE % 3 == 0 && cell % PaperLayouts.SIDE % 3 == 0)
                  .toArray();
          PlanChecker.Report check =
              PlanChecker.check(
                  GRID,
                  Demand.uniform(GRID.size(), 0),
                  Plan.ofPatterns(GRID.size(), List.of(cells)));
          return new Finding(
              check.valid() ? "feasible" : "infeasible",
              Verdict.of(check.valid()),
              Text.format("Its worst C/I margin is %.2f dB.", check.worstMarginDb()));
        });
  }

  private static Claim tiling() {
    return new Claim(
        "tiling-upper-bound",
        "Section 3.6.1",
        "Tiling that pattern gives U_c0 = 9.",
        9,
        "The tiling passes the checker, with 9 channels.",
        evidence ->
            Finding.exactly(
                9,
                Tiling.of(GRID).map(Plan::channels).orElse(0),
                "A valid bound. The proven optimum is "
                    + Growth.provenOptimum(GRID, ONES, evidence.setting.backend())
                    + "."));
  }

  private static Finding descending(List<Series> chain) {
    Series shortest = Collections.min(chain, Comparator.comparingInt(Series::size));
    return everyStep(
        shortest,
        (layout, step) ->
            IntStream.range(1, chain.size())
                .allMatch(k -> chain.get(k - 1).at(layout, step) >= chain.get(k).at(layout, step)),
        "Summed over those: "
            + chain.stream()
                .map(series -> Text.format("%,d", series.totalOfNine()))
                .collect(Collectors.joining(", "))
            + ".");
  }

  private static Claim boundOrder() {
    return new Claim(
        "bound-order",
        "Section 3.5",
        "U ≥ L_c ≥ L_r.",
        "every step",
        "It holds at every step of every layout.",
        evidence ->
            descending(
                List.of(
                    evidence.growth.upperBound.get(),
                    evidence.growth.windowBound.get(),
                    evidence.growth.clusterBound.get())));
  }

  private static Claim optimumOrder() {
    return new Claim(
        "optimum-order",
        "Section 3.4, Eq. 13",
        "U ≥ C* ≥ R* ≥ L_r.",
        "every step",
        "It holds at every step of every layout, with C* and R* proven.",
        evidence ->
            descending(
                List.of(
                    evidence.growth.upperBound.get(),
                    evidence.growth.optimum.get(),
                    evidence.growth.reuseDistanceOptimum.get(),
                    evidence.growth.clusterBound.get())));
  }

  private static Claim gap() {
    return gapBound("optimum-gap", "B2", 5, evidence -> evidence.growth);
  }

  private static Claim gapAtB3() {
    return gapBound("optimum-gap-b3", "B3", 7, evidence -> evidence.growthAtB3);
  }

  private static Claim gapBound(
      String id, String threshold, int limit, Function<Evidence, Growth> study) {
    return new Claim(
        id,
        "Section 3.6.1",
        "Cumulative interference costs at most "
            + limit
            + " channels more than a reuse distance alone at "
            + threshold
            + ": C* − R* ≤ (ρ + 1)² − ρ².",
        "at most " + limit,
        "The paper offers an empirical bound that depends on ρ alone, so one proven counterexample"
            + " refutes it.",
        evidence -> {
          Series gaps =
              study
                  .apply(evidence)
                  .optimum
                  .get()
                  .minus(study.apply(evidence).reuseDistanceOptimum.get());
          int largest = gaps.allValues().max().orElseThrow();
          int worst =
              IntStream.range(0, NINE)
                  .boxed()
                  .max(Comparator.comparingInt(layout -> gaps.values(layout).max().orElseThrow()))
                  .orElseThrow();
          return new Finding(
              "up to " + largest,
              Verdict.of(largest <= limit),
              Text.format(
                  "It holds at %d of %d steps of %d layouts, and at %d of our 90; our layout %s"
                      + " reaches %d.",
                  gaps.allValues().filter(gap -> gap <= limit).count(),
                  gaps.size() * PaperLayouts.STEPS,
                  gaps.size(),
                  gaps.values(Ensemble.OUR_NINE).filter(gap -> gap <= limit).count(),
                  Setting.letter(worst),
                  gaps.values(worst).max().orElseThrow()));
        });
  }

  private static Claim resultsAtB3() {
    return Claim.untestable(
        "b3-results",
        "Sections 3.6 and 5",
        "Results for B3 are on the authors' web site.",
        "not printed",
        evidence ->
            Text.format(
                "We do not have that site. Ours, summed over 90 steps: L_r %,d, L_c %,d, C* %,d, U"
                    + " %,d, H %,d (growth-b3.csv).",
                Stream.of(
                        evidence.growthAtB3.clusterBound,
                        evidence.growthAtB3.windowBound,
                        evidence.growthAtB3.optimum,
                        evidence.growthAtB3.upperBound,
                        evidence.growthAtB3.heuristic(Policy.MEDIAN))
                    .map(series -> series.get().totalOfNine())
                    .toArray()));
  }

  private static Claim windowGap() {
    return new Claim(
        "window-gap-small",
        "Section 3.6.2",
        "L_c − L_r is small on most layouts.",
        "small",
        "It is at most 1 at every step, on five or more of nine layouts." + SHARE_RULE,
        evidence -> {
          Series gaps = evidence.growth.windowBound.get().minus(evidence.growth.clusterBound.get());
          return Ensemble.shareWith(
              5,
              CHEAP_STUDY_LAYOUTS,
              layout -> gaps.values(layout).allMatch(gap -> gap <= 1),
              Text.format("The mean gap is %.2f.", gaps.allValues().average().orElseThrow()));
        });
  }
}
