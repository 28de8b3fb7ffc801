package dca.suite.claims;

import static dca.suite.claims.BoundClaims.variableInCluster;
import static dca.suite.claims.Ensemble.SHARE_RULE;
import static dca.suite.study.Setting.CHEAP_STUDY_LAYOUTS;
import static dca.suite.study.Setting.NINE;

import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.locality.LocalityAlgorithm;
import dca.suite.study.LocalityStudy;
import dca.suite.study.Series;
import dca.suite.text.Text;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Section 3.6: the locality method. U is locality 0, solved to optimality, unless a claim says
 * otherwise.
 */
final class LocalityClaims {
  private static final int LAST = PaperLayouts.STEPS - 1;

  private LocalityClaims() {}

  static List<Claim> all() {
    return List.of(
        timeLimitedStart(),
        slope(),
        upperBoundFormula(),
        ipReuse(),
        localityRange(),
        localityZeroWins());
  }

  private static Claim timeLimitedStart() {
    return new Claim(
            "time-limited-start",
            "Section 3.6.1",
            "The time-limited IP gives U_c0 = 10.",
            10,
            "Equal, for CIP_0 with f_max = 16 from a cold start.",
            evidence -> {
              OptionalInt channels = new LocalityStudy(evidence.setting).timeLimitedStart();
              String detail =
                  evidence.setting.backend().name()
                      + ", "
                      + evidence.setting.limits()
                      + ". The paper used CPLEX 7.0.";
              return channels.isPresent()
                  ? Finding.exactly(10, channels.getAsInt(), detail)
                  : new Finding("no plan", Verdict.NOT_REPRODUCED, detail);
            })
        .markedAs(Claim.Basis.MACHINE_SPEED);
  }

  private static Claim slope() {
    return new Claim(
        "upper-bound-slope",
        "Section 3.6.1",
        "U rises with slope about v, so U − L_r does not depend on t.",
        "slope v",
        "The least-squares slope is within 0.5 of v on all nine layouts." + SHARE_RULE,
        evidence -> {
          Series bound = evidence.growth.upperBound.get();
          double[] excess =
              IntStream.range(0, CHEAP_STUDY_LAYOUTS)
                  .mapToDouble(
                      layout -> {
                        SimpleRegression line = new SimpleRegression();
                        IntStream.rangeClosed(0, LAST)
                            .forEach(step -> line.addData(step, bound.at(layout, step)));
                        return line.getSlope() - variableInCluster(bound.layouts().get(layout));
                      })
                  .toArray();
          return Ensemble.shareWith(
              NINE,
              CHEAP_STUDY_LAYOUTS,
              layout -> Math.abs(excess[layout]) <= 0.5,
              Text.format("The slope less v is %.2f on average.", StatUtils.mean(excess)));
        });
  }

  private static Claim upperBoundFormula() {
    return new Claim(
        "upper-bound-formula",
        "Section 3.6.2",
        "U ≈ 9 + vt.",
        "9 + vt",
        "From the tiling, U is off by at most one channel on average over nine layouts."
            + SHARE_RULE,
        evidence -> {
          Series bound = evidence.growth.upperBoundFromTiling.get();
          double[] errors =
              IntStream.range(0, CHEAP_STUDY_LAYOUTS)
                  .mapToDouble(
                      layout ->
                          IntStream.rangeClosed(0, LAST)
                              .map(
                                  step ->
                                      Math.abs(
                                          bound.at(layout, step)
                                              - 9
                                              - variableInCluster(bound.layouts().get(layout))
                                                  * step))
                              .average()
                              .orElseThrow())
                  .toArray();
          return Ensemble.share(
              CHEAP_STUDY_LAYOUTS,
              set ->
                  Arrays.stream(set).mapToDouble(layout -> errors[layout]).average().orElseThrow()
                      <= 1,
              Text.format(
                  "It is off by %.2f on average, and by %.2f on ours.",
                  StatUtils.mean(errors), StatUtils.mean(errors, 0, NINE)));
        });
  }

  private static Claim ipReuse() {
    return new Claim(
        "ip-reuse",
        "Section 3.6.2",
        "The IP method reuses a channel 4.5 times on average.",
        4.5,
        Ensemble.SPREAD_RULE
            + " The IP is locality 0, solved to optimality from a 10-channel start.",
        evidence ->
            Ensemble.Spread.ofMean(CHEAP_STUDY_LAYOUTS, evidence.growth.upperBound.get()::reuse)
                .judge(4.5, CHEAP_STUDY_LAYOUTS));
  }

  private static Claim localityRange() {
    return new Claim(
            "locality-range",
            "Section 3.6.2",
            "g_max is from 2 to 5.",
            "2 to 5",
            "Our layouts were kept for this, so it is judged on unfiltered draws: all nine are in"
                + " the range."
                + SHARE_RULE,
            evidence -> {
              List<Layout> draws = PaperLayouts.draws().limit(CHEAP_STUDY_LAYOUTS).toList();
              Finding unfiltered =
                  Ensemble.share(
                      CHEAP_STUDY_LAYOUTS,
                      set -> Arrays.stream(set).mapToObj(draws::get).allMatch(PaperLayouts::kept),
                      "");
              IntSummaryStatistics ours =
                  PaperLayouts.first(NINE).stream()
                      .mapToInt(layout -> layout.maxLocality().orElseThrow())
                      .summaryStatistics();
              return new Finding(
                  unfiltered.measured(),
                  unfiltered.verdict(),
                  Text.format(
                      "%d of %d unfiltered draws are in the range. Our nine run from %d to %d by"
                          + " construction.",
                      draws.stream().filter(PaperLayouts::kept).count(),
                      CHEAP_STUDY_LAYOUTS,
                      ours.getMin(),
                      ours.getMax()));
            })
        .markedAs(Claim.Basis.BY_CONSTRUCTION);
  }

  private static Claim localityZeroWins() {
    return new Claim(
            "locality-zero-wins",
            "Section 3.6.2",
            "Locality 0 needs the fewest channels about 93% of the time.",
            93,
            "Within 5 points, on our nine layouts alone (each takes minutes). A tie goes to the"
                + " smaller g, as in the pseudo-code.",
            evidence -> {
              List<LocalityAlgorithm.Step> steps =
                  evidence.locality.get().stream().flatMap(List::stream).toList();
              long wins = steps.stream().filter(step -> step.winner() == 0).count();
              double percent = Math.round(1000.0 * (double) wins / steps.size()) / 10.0;
              return new Finding(
                  percent,
                  Verdict.of(Math.abs(percent - 93) <= 5),
                  Text.format(
                      "%d of %d steps on %s, %s. A faster solver lets larger localities win more"
                          + " often.",
                      wins,
                      steps.size(),
                      evidence.setting.backend().name(),
                      evidence.setting.limits()));
            })
        .markedAs(Claim.Basis.MACHINE_SPEED);
  }
}
