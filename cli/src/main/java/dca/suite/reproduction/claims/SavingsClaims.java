package dca.suite.reproduction.claims;

import dca.demand.Demand;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.reproduction.claims.ClaimData.Column;
import dca.suite.reproduction.study.Growth;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import dca.suite.reproduction.study.Series;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** Section 4.2.3: uniform demand, and what dynamic assignment saves over it. */
final class SavingsClaims {
  static final int PEAK = 10;

  private SavingsClaims() {}

  static List<Claim> all() {
    return List.of(
        uniform(1, 10, ""),
        uniform(
            PEAK,
            92,
            "We took the prose's first cell over the pseudo-code's because it comes nearer this"
                + " figure."),
        fixedSavings(),
        savings(
            "dynamic-savings", "Section 4.2.3", "U", Study.UPPER_BOUND, Measurements::upperBound),
        savings(
            "heuristic-savings",
            "Section 5",
            "the heuristic",
            Study.MEDIAN_POLICY,
            under -> under.heuristic(Policy.MEDIAN)));
  }

  private static Claim uniform(int demand, int paper, String detail) {
    return Claim.empirical(
            "uniform-demand-" + demand,
            "Section 4.2.3",
            "The heuristic needs " + paper + " channels when every cell needs " + demand + ".",
            paper,
            Rule.always("Equal. No layout is involved, so there is no spread to allow for."),
            Set.of(Study.UNIFORM_DEMAND),
            under -> Judgement.exactly(paper, under.uniformChannels(demand), detail))
        .remarking(
            evidence ->
                "The proven optimum is "
                    + Growth.provenOptimum(
                        PaperGrid.GRID,
                        Demand.uniform(PaperGrid.GRID.size(), demand),
                        evidence.setting.backend())
                    + ".");
  }

  private static Claim fixedSavings() {
    return Claim.identity(
        "fixed-savings",
        "Section 4.2.3",
        "At uniform demand 10 the heuristic saves 8 channels over ten copies of its plan for demand"
            + " 1.",
        8,
        Rule.always("Equal."),
        evidence ->
            Judgement.exactly(
                8,
                PEAK * evidence.ours.uniformChannels(1) - evidence.ours.uniformChannels(PEAK),
                "This is arithmetic on the two uniform counts. A miss here is the miss of one of"
                    + " those, and is counted there."));
  }

  private static Claim savings(
      String id,
      String place,
      String method,
      Study study,
      Function<Measurements, Series> channels) {
    return Claim.empirical(
            id,
            place,
            "With only the variable cells at demand 10, "
                + method
                + " saves 51 to 71% of the channels for uniform peak demand.",
            "51 to 71",
            Rule.figure("Both ends must be."),
            Set.of(Study.UNIFORM_DEMAND, study),
            under -> {
              Series needed = channels.apply(under);
              return Ensemble.range(needed.size(), saving(under, needed), 51, 71);
            })
        .from(ClaimData.steps(study == Study.UPPER_BOUND ? Column.U : Column.H, Column.H_AT_PEAK));
  }

  /**
   * For each layout, the percentage of the channels for uniform peak demand that its last step
   * saves.
   */
  static IntToDoubleFunction saving(Measurements under, Series needed) {
    double peak = under.uniformChannels(PEAK);
    return layout -> 100 * (1 - needed.at(layout, PaperLayouts.STEPS - 1) / peak);
  }
}
