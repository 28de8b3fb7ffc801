package dca.suite.reproduction.claims;

import static dca.suite.common.inputs.PaperGrid.GRID;
import static dca.suite.reproduction.study.Setting.NINE;

import dca.demand.Demand;
import dca.formulation.MipSolve;
import dca.network.Radio;
import dca.paper.ClusterBound;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.Tiling;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.ClaimData.Column;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Growth;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import dca.suite.reproduction.study.NoEvidence;
import dca.suite.reproduction.study.Series;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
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
        measuredGap(),
        gap(),
        gapAtB3(),
        resultsAtB3(),
        windowGap());
  }

  private static Claim clusterBoundAtStart() {
    return Claim.calibration(
        "cluster-bound-start",
        "Section 3.6.1",
        "L_r0 = ρ².",
        4,
        Rule.always("Equal."),
        evidence ->
            Judgement.exactly(4, ClusterBound.of(GRID, ONES).bound(), "It follows from ρ = 2."));
  }

  private static Claim clusterBoundFormula() {
    return Claim.identity(
        "cluster-bound-formula",
        "Section 3.6.1",
        "L_r = vt + c + v.",
        "every step",
        Rule.always("It holds at every step of every layout."),
        evidence -> {
          Series bound = evidence.growth.clusterBound.get();
          return everyStep(
              bound,
              (layout, step) ->
                  bound.at(layout, step)
                      == evidence.ours.variableInCluster(bound.layouts().get(layout)) * step + 4,
              "A cluster has c + v = 4 cells.");
        });
  }

  private static Judgement everyStep(
      Series series, BiPredicate<Integer, Integer> holds, String detail) {
    IntFunction<Long> count =
        layouts ->
            IntStream.range(0, layouts * PaperLayouts.STEPS)
                .filter(k -> holds.test(k / PaperLayouts.STEPS, k % PaperLayouts.STEPS))
                .count();
    int steps = series.size() * PaperLayouts.STEPS;
    return new Judgement(
        Text.format("%,d of %,d steps", count.apply(series.size()), steps),
        Verdict.of(count.apply(series.size()) == steps),
        "On layouts a to i, " + count.apply(NINE) + " of 90. " + detail);
  }

  private static Claim maxReuse() {
    return Claim.calibration(
        "max-reuse",
        "Section 3.6.1",
        "CIP′ gives one channel to at most 9 cells.",
        9,
        Rule.always("Equal, with CIP′ solved to optimality."),
        evidence ->
            Judgement.exactly(
                9,
                MipSolve.maxReuse(GRID, evidence.setting.backend()).length,
                Text.format(
                    "This number guided our reading of S(i,i). Budgets from %.3f to %.3f give it,"
                        + " and ours is %.4f.",
                    evidence.budgetRange.get().least(),
                    evidence.budgetRange.get().most(),
                    Radio.PAPER.budget())));
  }

  private static Claim printedPattern() {
    return Claim.calibration(
        "max-reuse-pattern",
        "Section 3.6.1",
        "The cells in rows and columns 1, 4 and 7 can share a channel.",
        "feasible",
        Rule.always("The checker passes the pattern."),
        evidence -> {
          int[] cells =
              IntStream.range(0, GRID.size())
                  .filter(
                      cell ->
                          cell / PaperLayouts.SIDE % 3 == 0 && cell % PaperLayouts.SIDE % 3 == 0)
                  .toArray();
          PlanChecker.Report check = ModelClaims.checkSharing(GRID, cells);
          return new Judgement(
              check.valid() ? "feasible" : "infeasible",
              Verdict.of(check.valid()),
              Text.format("Its worst C/I margin is %.2f dB.", check.worstMarginDb()));
        });
  }

  private static Claim tiling() {
    return Claim.calibration(
        "tiling-upper-bound",
        "Section 3.6.1",
        "Tiling that pattern gives U_c0 = 9.",
        9,
        Rule.always("The tiling passes the checker, with 9 channels."),
        evidence ->
            Judgement.exactly(
                9,
                Tiling.of(GRID).map(Plan::channels).orElse(0),
                "A valid bound. The proven optimum is "
                    + Growth.provenOptimum(GRID, ONES, evidence.setting.backend())
                    + "."));
  }

  private static Judgement descending(List<Series> chain) {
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
    return Claim.identity(
        "bound-order",
        "Section 3.5",
        "U ≥ L_c ≥ L_r.",
        "every step",
        Rule.always(
            "It holds at every step of every layout. We compute L_c upward from L_r, so that half"
                + " cannot fail."),
        evidence ->
            descending(
                List.of(
                    evidence.growth.upperBound.get(),
                    evidence.growth.windowBound.get(),
                    evidence.growth.clusterBound.get())));
  }

  private static Claim optimumOrder() {
    return Claim.identity(
        "optimum-order",
        "Section 3.4, Eq. 13",
        "U ≥ C* ≥ R* ≥ L_r.",
        "every step",
        Rule.always("It holds at every step of every layout, with C* and R* proven."),
        evidence ->
            descending(
                List.of(
                    evidence.growth.upperBound.get(),
                    evidence.growth.optimum.get(),
                    evidence.growth.reuseDistanceOptimum.get(),
                    evidence.growth.clusterBound.get())));
  }

  /**
   * The gap that the paper measured. U starts from the tiling here, since from the 10-channel start
   * the paper's own figures give a gap of 6 at t = 0.
   */
  private static Claim measuredGap() {
    return Claim.empirical(
            "upper-bound-gap",
            "Section 3.6.1",
            "U − L_r stays at most (ρ + 1)² − ρ² = 5 as demand grows.",
            "at most 5",
            Rule.statement(
                "With U starting from the tiling, it holds at every step of all nine layouts."),
            Set.of(Study.BOUNDS),
            under ->
                withinGapLimit(under, under.upperBoundFromTiling().minus(under.clusterBound())))
        .from(ClaimData.steps(Column.L_R, Column.U_FROM_TILING))
        .inAnyScenario();
  }

  private static Claim gap() {
    return Claim.empirical(
            "optimum-gap",
            "Section 3.6.1",
            "In the experiments, cumulative interference costs at most 5 channels more than a reuse"
                + " distance alone: C* − R* ≤ 5.",
            "at most 5",
            Rule.statement("With C* and R* proven, it holds at every step of all nine layouts."),
            Set.of(Study.BOUNDS),
            BoundClaims::optimaWithinGapLimit)
        .from(ClaimData.steps(Column.R, Column.C))
        .inAnyScenario();
  }

  /** An unproven optimum lies between its bound and its plan. A verdict must hold at both ends. */
  private static Judgement optimaWithinGapLimit(Measurements under) {
    Judgement worst = withinGapLimit(under, under.mostGap());
    long open =
        under.mostGap().minus(under.leastGap()).allValues().filter(width -> width > 0).count();
    if (open == 0) {
      return worst;
    }
    Judgement best = withinGapLimit(under, under.leastGap());
    if (best.verdict() != worst.verdict()) {
      throw NoEvidence.unproven("C*");
    }
    return new Judgement(
        best.measured().equals(worst.measured())
            ? worst.measured()
            : worst.measured() + ", and at best " + best.measured(),
        worst.verdict(),
        Text.format(
            "At %s an optimum was not proven. The verdict is the same wherever it lies between its"
                + " bound and its plan, for a limit of %d.",
            Text.count(open, "step"), gapLimit(under)));
  }

  /** The paper's limit on the gap: (ρ + 1)² − ρ². */
  private static int gapLimit(Measurements under) {
    return 2 * under.scenario().radio().clusterSide() + 1;
  }

  private static Judgement withinGapLimit(Measurements under, Series gaps) {
    int limit = gapLimit(under);
    return Ensemble.shareWith(
        NINE,
        gaps.size(),
        layout -> gaps.largest(layout) <= limit,
        Text.format(
            "The gap is %.1f on average, at most %d at %s of the steps, and %d at its largest.",
            gaps.allValues().average().orElseThrow(),
            limit,
            Text.percent(gaps.allValues().map(gap -> gap <= limit ? 1 : 0).average().orElseThrow()),
            gaps.allValues().max().orElseThrow()));
  }

  private static Claim gapAtB3() {
    Function<Evidence, Series> gaps =
        evidence ->
            evidence.growthAtB3.optimum.get().minus(evidence.growthAtB3.reuseDistanceOptimum.get());
    return Claim.untestable(
            "optimum-gap-b3",
            "Section 3.6.1",
            "The formula (ρ + 1)² − ρ² would bound C* − R* by 7 at B3.",
            "at most 7",
            "The paper prints no result at B3, so there is none to confirm or refute.")
        .showing(evidence -> "up to " + gaps.apply(evidence).allValues().max().orElseThrow())
        .remarking(
            evidence ->
                "On layouts a to i the gap is at most 7 at "
                    + gaps.apply(evidence).allValues().filter(gap -> gap <= 7).count()
                    + " of 90 steps.")
        .from(ClaimData::optimaAtB3);
  }

  private static Claim resultsAtB3() {
    return Claim.untestable(
            "b3-results",
            "Sections 3.6 and 5",
            "Results for B3 are on the authors' web site.",
            "not printed",
            "We could not get them from that site, morse.uml.edu/research.d/DCA/.")
        .remarking(
            evidence ->
                Text.format(
                    "Ours, summed over the 90 steps of layouts a to i: L_r %,d, L_c %,d, C* %,d,"
                        + " U %,d, H %,d (growth-b3.csv).",
                    Stream.of(
                            evidence.growthAtB3.clusterBound,
                            evidence.growthAtB3.windowBound,
                            evidence.growthAtB3.optimum,
                            evidence.growthAtB3.upperBound,
                            evidence.growthAtB3.heuristic(Policy.MEDIAN))
                        .map(series -> series.get().totalOfNine())
                        .toArray()))
        .from(evidence -> evidence.growthAtB3.table("b3", evidence.setting.layouts().nine()));
  }

  private static Claim windowGap() {
    return Claim.empirical(
            "window-gap-small",
            "Section 3.6.2",
            "L_c − L_r is small on most layouts.",
            "small",
            Rule.statement("It is at most 1 at every step, on five or more of nine layouts."),
            Set.of(Study.BOUNDS),
            under -> {
              Series gaps = under.windowBound().minus(under.clusterBound());
              return Ensemble.shareWith(
                  5,
                  gaps.size(),
                  layout -> gaps.values(layout).allMatch(gap -> gap <= 1),
                  Text.format("The mean gap is %.2f.", gaps.allValues().average().orElseThrow()));
            })
        .from(ClaimData.steps(Column.L_R, Column.L_C))
        .inAnyScenario();
  }
}
