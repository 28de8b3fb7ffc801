package dca.suite.reproduction.claims;

import static dca.suite.reproduction.study.Setting.NINE;

import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.ClaimData.Column;
import dca.suite.reproduction.claims.Ensemble.Spread;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.LocalityStudy;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import dca.suite.reproduction.study.Series;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Section 3.6: the locality method. U is locality 0, solved to optimality, unless a claim says
 * otherwise.
 */
final class LocalityClaims {

  private static final String OLD_SOLVER =
      "This describes what CPLEX 7.0 found in about 10 s at 450 MHz. No solver or limit of today"
          + " stands for that.";

  private LocalityClaims() {}

  static List<Claim> all() {
    return List.of(
        timeLimitedStart(),
        slope(),
        upperBoundFormula(),
        ipReuse(),
        evenSpread(),
        localityRange(),
        localityZeroWins());
  }

  private static LocalityStudy.Result longestRun(Evidence evidence) {
    return evidence.locality.get().get(evidence.locality.get().size() - 1);
  }

  /**
   * A sentence with the figure that our back end gives at each time limit. These figures depend on
   * the machine, and no verdict rests on them.
   */
  private static String byLimit(Evidence evidence, Function<LocalityStudy.Result, Object> figure) {
    return "On this machine "
        + evidence.setting.backend().name()
        + " gives "
        + evidence.locality.get().stream()
            .map(
                result ->
                    figure.apply(result) + " at " + Text.significant(result.seconds(), 3) + " s")
            .collect(Collectors.joining(", "))
        + ".";
  }

  private static Claim timeLimitedStart() {
    Function<LocalityStudy.Result, Object> channels =
        result -> result.start().isPresent() ? (Object) result.start().getAsInt() : "no plan";
    return Claim.untestable(
            "time-limited-start",
            "Section 3.6.1",
            "The time-limited IP gives U_c0 = 10.",
            10,
            OLD_SOLVER)
        .showing(evidence -> channels.apply(longestRun(evidence)))
        .remarking(evidence -> byLimit(evidence, channels));
  }

  private static Claim slope() {
    return Claim.empirical(
            "upper-bound-slope",
            "Section 3.6.1",
            "U rises with slope about v, so U − L_r does not depend on t.",
            "slope v",
            Rule.statement("The least-squares slope is within 0.5 of v on all nine layouts."),
            Set.of(Study.UPPER_BOUND),
            under -> {
              Series bound = under.upperBound();
              double[] excess =
                  Ensemble.byLayout(bound, layout -> slopeLessV(under, bound, layout));
              return Ensemble.shareWith(
                  NINE,
                  bound.size(),
                  layout -> Math.abs(excess[layout]) <= 0.5,
                  Text.format("The slope less v is %.2f on average.", StatUtils.mean(excess)));
            })
        .from(ClaimData.steps(Column.V, Column.U))
        .inAnyScenario();
  }

  private static double slopeLessV(Measurements under, Series bound, int layout) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, PaperLayouts.STEPS).forEach(t -> line.addData(t, bound.at(layout, t)));
    return line.getSlope() - under.variableInCluster(bound.layouts().get(layout));
  }

  private static Claim upperBoundFormula() {
    return Claim.empirical(
            "upper-bound-formula",
            "Section 3.6.2",
            "U ≈ 9 + vt.",
            "9 + vt",
            Rule.statement(
                "From the tiling, U is off by at most one channel on average over nine layouts."),
            Set.of(Study.BOUNDS),
            under -> {
              Series bound = under.upperBoundFromTiling();
              double[] errors =
                  Ensemble.byLayout(bound, layout -> formulaError(under, bound, layout));
              return Ensemble.share(
                  bound.size(),
                  set -> Ensemble.sum(errors, set) <= NINE,
                  Text.format(
                      "It is off by %.2f on average, and by %.2f on a to i.",
                      StatUtils.mean(errors), StatUtils.mean(errors, 0, NINE)));
            })
        .from(ClaimData.steps(Column.V, Column.U_FROM_TILING));
  }

  /** The mean distance of U from 9 + vt, over a layout's steps. */
  private static double formulaError(Measurements under, Series bound, int layout) {
    int v = under.variableInCluster(bound.layouts().get(layout));
    return IntStream.range(0, PaperLayouts.STEPS)
        .map(t -> Math.abs(bound.at(layout, t) - 9 - v * t))
        .average()
        .orElseThrow();
  }

  private static Claim ipReuse() {
    return Claim.empirical(
            "ip-reuse",
            "Section 3.6.2",
            "The IP method reuses a channel 4.5 times on average.",
            4.5,
            Rule.figure("The IP is locality 0, solved to optimality from a 10-channel start."),
            Set.of(Study.UPPER_BOUND),
            under -> Spread.ofReuse(under.upperBound()).judge(4.5, ""))
        .from(ClaimData.steps(Column.U));
  }

  private static Claim localityRange() {
    String onDrawn =
        "Our layouts were kept for this, so it is judged on unfiltered draws: all nine are in the"
            + " range.";
    return Claim.calibration(
        "locality-range",
        "Section 3.6.2",
        "g_max is from 2 to 5.",
        "2 to 5",
        new Rule(
            Rule.statement(onDrawn).onDrawn(),
            "The least g_max of the nine typed layouts is 2, and the greatest 5."),
        evidence -> rangeOfLocalities(evidence.setting.layouts()));
  }

  private static Judgement rangeOfLocalities(Layouts layouts) {
    IntSummaryStatistics nine =
        layouts.nine().stream()
            .mapToInt(layout -> layout.maxLocality().orElseThrow())
            .summaryStatistics();
    String range = nine.getMin() + " to " + nine.getMax();
    if (layouts.typed()) {
      return new Judgement(
          range,
          Verdict.of(range.equals("2 to 5")),
          "This tests the typing, and our reading of a locality.");
    }
    List<Layout> draws = PaperLayouts.draws().limit(layouts.all().size()).toList();
    return Ensemble.share(
            draws.size(),
            set -> Arrays.stream(set).mapToObj(draws::get).allMatch(PaperLayouts::kept),
            "")
        .withDetail(
            Text.format(
                "%d of %d unfiltered draws are in the range. Our nine run from %s by construction.",
                draws.stream().filter(PaperLayouts::kept).count(), draws.size(), range));
  }

  private static Claim evenSpread() {
    return Claim.untestable(
        "ip-spreads-reuse",
        "Section 3.6.2",
        "The IP solver's plans roughly maximise the least distance between a channel's holders.",
        "roughly",
        "The objective counts only channels, so this describes which of many equal plans CPLEX 7.0"
            + " returned. We have neither it nor those plans.");
  }

  private static Claim localityZeroWins() {
    return Claim.untestable(
            "locality-zero-wins",
            "Section 3.6.2",
            "Locality 0 needs the fewest channels about 93% of the time.",
            93,
            OLD_SOLVER
                + " Given time, the largest locality is the whole problem and can only do better.")
        .showing(evidence -> longestRun(evidence).zeroWins())
        .remarking(
            evidence ->
                byLimit(evidence, result -> result.zeroWins() + "%")
                    + " That is over the 81 later steps of layouts a to i, with a tie going to"
                    + " the smaller g.")
        .from(evidence -> longestRun(evidence).table());
  }
}
