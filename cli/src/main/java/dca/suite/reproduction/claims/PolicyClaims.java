package dca.suite.reproduction.claims;

import static dca.suite.reproduction.study.Setting.NINE;

import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.ClaimData.Column;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import dca.suite.reproduction.study.NoEvidence;
import dca.suite.reproduction.study.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.util.MathArrays;

/** Section 4.2.1: the three policies under linear growth. */
final class PolicyClaims {
  private PolicyClaims() {}

  static List<Claim> all() {
    return List.of(
        order(), medianWhenSpread(), minimumComparable(), minimumInClusters(), maximumWorst());
  }

  /** For each layout, a policy's channels summed over the ten steps. */
  private static double[] totals(Measurements under, Policy policy) {
    Series channels = under.heuristic(policy);
    return Ensemble.byLayout(channels, channels::total);
  }

  /** For each layout, the minimum policy's channels less the median's, as a mean over steps. */
  static double[] minimumsExcess(Measurements under) {
    Series excess = under.heuristic(Policy.MINIMUM).minus(under.heuristic(Policy.MEDIAN));
    return Ensemble.byLayout(excess, layout -> (double) excess.total(layout) / PaperLayouts.STEPS);
  }

  private static Claim order() {
    return Claim.empirical(
            "policy-order",
            "Section 4.2.1",
            "The median policy is best, then the minimum, then the maximum.",
            "median, minimum, maximum",
            Rule.statement("Channels summed over nine layouts come in that order."),
            Set.of(Study.MEDIAN_POLICY, Study.OTHER_POLICIES),
            under -> {
              double[] median = totals(under, Policy.MEDIAN);
              double[] minimum = totals(under, Policy.MINIMUM);
              double[] maximum = totals(under, Policy.MAXIMUM);
              return Ensemble.share(
                  median.length,
                  set ->
                      Ensemble.sum(median, set) < Ensemble.sum(minimum, set)
                          && Ensemble.sum(minimum, set) < Ensemble.sum(maximum, set),
                  Text.format(
                      "Reuse on a to i: %.2f, %.2f and %.2f.",
                      Arrays.stream(Policy.values())
                          .map(policy -> under.heuristic(policy).meanReuse(NINE))
                          .toArray()));
            })
        .from(ClaimData.steps(Column.H, Column.H_MINIMUM, Column.H_MAXIMUM))
        .inAnyScenario();
  }

  private static Claim medianWhenSpread() {
    return Claim.empirical(
            "median-best-when-spread",
            "Section 4.2.1",
            "The median policy leads most where the variable cells are spread over the whole grid.",
            "leads most",
            Rule.statement(
                "Over nine layouts, its lead over the minimum policy rises with the mean distance"
                    + " between variable cells: their covariance is positive."),
            Set.of(Study.MEDIAN_POLICY, Study.OTHER_POLICIES),
            under -> excessRisesWith(under, PolicyClaims::meanDistance))
        .from(ClaimData.steps(Column.SPREAD, Column.H, Column.H_MINIMUM))
        .inAnyScenario();
  }

  private static Claim minimumComparable() {
    return Claim.empirical(
            "minimum-often-comparable",
            "Section 4.2.1",
            "The minimum policy is often comparable to the median.",
            "often",
            Rule.statement(
                "Comparable is within one channel a step on average, as the paper uses the word of"
                    + " H and U. Often is on three or more of nine layouts."),
            Set.of(Study.MEDIAN_POLICY, Study.OTHER_POLICIES),
            under -> {
              double[] excess = minimumsExcess(under);
              return Ensemble.shareWith(
                  3,
                  excess.length,
                  layout -> Math.abs(excess[layout]) <= 1,
                  Text.format(
                      "It needs %.2f channels a step more on average.", StatUtils.mean(excess)));
            })
        .from(ClaimData.steps(Column.H, Column.H_MINIMUM))
        .inAnyScenario();
  }

  private static Claim minimumInClusters() {
    return Claim.empirical(
            "minimum-diverges-in-clusters",
            "Section 4.2.1",
            "The minimum policy falls behind where variable cells form large clusters.",
            "falls behind",
            Rule.statement(
                "Over nine layouts, its excess over the median policy rises with v, the most"
                    + " variable cells in a cluster: their covariance is positive."),
            Set.of(Study.MEDIAN_POLICY, Study.OTHER_POLICIES),
            under -> excessRisesWith(under, under::variableInCluster))
        .from(ClaimData.steps(Column.V, Column.H, Column.H_MINIMUM))
        .inAnyScenario();
  }

  private static Judgement excessRisesWith(Measurements under, ToDoubleFunction<Layout> feature) {
    double[] excess = minimumsExcess(under);
    double[] features =
        under.heuristic(Policy.MEDIAN).layouts().stream().mapToDouble(feature).toArray();
    if (!under.scenario().isPapers()
        && Stream.of(features, excess)
            .anyMatch(values -> StatUtils.min(values) == StatUtils.max(values))) {
      throw NoEvidence.doesNotApply("The layouts do not differ in what it speaks of.");
    }
    double[] products = MathArrays.ebeMultiply(excess, features);
    return Ensemble.share(
        excess.length,
        // The margin keeps rounding from turning a covariance of 0 into a positive one.
        set ->
            NINE * Ensemble.sum(products, set)
                > Ensemble.sum(excess, set) * Ensemble.sum(features, set) + 1e-9,
        Text.format(
            "Over all layouts the correlation is %.2f.",
            new PearsonsCorrelation().correlation(excess, features)));
  }

  /** The mean distance between variable cells, in cell spacings; 0 if there are under two. */
  static double meanDistance(Layout layout) {
    double sum = 0;
    for (int one : layout.variableCells()) {
      for (int other : layout.variableCells()) {
        int down = one / layout.columns() - other / layout.columns();
        int across = one % layout.columns() - other % layout.columns();
        sum += Math.sqrt(down * down + across * across);
      }
    }
    int count = layout.variableCells().size();
    return sum / Math.max(1, count * (count - 1));
  }

  private static Claim maximumWorst() {
    return Claim.empirical(
            "maximum-always-worst",
            "Section 4.2.1",
            "Maximum packing is the worst policy on every layout.",
            "all nine",
            Rule.statement("On all nine, no policy needs more channels over the ten steps."),
            Set.of(Study.MEDIAN_POLICY, Study.OTHER_POLICIES),
            under -> {
              double[] median = totals(under, Policy.MEDIAN);
              double[] minimum = totals(under, Policy.MINIMUM);
              double[] maximum = totals(under, Policy.MAXIMUM);
              return Ensemble.shareWith(
                  NINE,
                  maximum.length,
                  layout -> maximum[layout] >= Math.max(median[layout], minimum[layout]),
                  "");
            })
        .from(ClaimData.steps(Column.H, Column.H_MINIMUM, Column.H_MAXIMUM))
        .inAnyScenario();
  }
}
