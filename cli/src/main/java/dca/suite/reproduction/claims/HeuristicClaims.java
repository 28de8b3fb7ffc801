package dca.suite.reproduction.claims;

import static dca.suite.reproduction.study.Setting.NINE;

import dca.paper.Policy;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.ClaimData.Column;
import dca.suite.reproduction.claims.Ensemble.Spread;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import dca.suite.reproduction.study.Series;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.hipparchus.stat.regression.SimpleRegression;

/** Section 4.2.1: the heuristic against the IP under linear growth, and its speed. */
final class HeuristicClaims {
  private HeuristicClaims() {}

  static List<Claim> all() {
    return List.of(
        reuse(),
        advantage(),
        withinOne(),
        withinTwo(),
        SingleLayouts.claim(),
        linearTime(),
        timePerUnit());
  }

  private static Claim reuse() {
    return Claim.empirical(
            "heuristic-reuse",
            "Section 4.2.1",
            "The heuristic reuses a channel 4.64 times on average.",
            4.64,
            Rule.figure(""),
            Set.of(Study.MEDIAN_POLICY),
            under -> Spread.ofReuse(under.heuristic(Policy.MEDIAN)).judge(4.64, ""))
        .from(ClaimData.steps(Column.H));
  }

  private static Claim advantage() {
    return Claim.empirical(
            "heuristic-advantage",
            "Section 5",
            "The heuristic's reuse is about 3% above the IP's.",
            3,
            Rule.figure("Values are in percent."),
            Set.of(Study.MEDIAN_POLICY, Study.UPPER_BOUND),
            under -> {
              Series upper = under.upperBound();
              double[] program = Ensemble.byLayout(upper, upper::reuse);
              double[] heuristic = Ensemble.byLayout(upper, under.heuristic(Policy.MEDIAN)::reuse);
              return Spread.of(
                      upper.size(),
                      set -> 100 * (Ensemble.sum(heuristic, set) / Ensemble.sum(program, set) - 1))
                  .judge(3, "%");
            })
        .from(ClaimData.steps(Column.H, Column.U));
  }

  /** H − U: the heuristic's channels less the integer program's. */
  static Series excess(Measurements under) {
    return under.heuristic(Policy.MEDIAN).minus(under.upperBound());
  }

  private static Claim withinOne() {
    return Claim.empirical(
            "heuristic-within-one",
            "Section 4.2.1",
            "The heuristic is typically within one channel of the IP.",
            "typically",
            Rule.statement("H and U differ by at most 1 at more than half of the 90 steps."),
            Set.of(Study.MEDIAN_POLICY, Study.UPPER_BOUND),
            under -> {
              Series gaps = excess(under);
              double[] close =
                  Ensemble.byLayout(
                      gaps,
                      layout ->
                          (double) gaps.values(layout).filter(gap -> Math.abs(gap) <= 1).count());
              return Ensemble.share(
                  gaps.size(),
                  set -> Ensemble.sum(close, set) > 45,
                  Text.format(
                      "It is so at %.0f of the 90 steps of a to i.",
                      Ensemble.sum(close, Ensemble.FIRST_NINE)));
            })
        .from(ClaimData.steps(Column.H, Column.U))
        .inAnyScenario();
  }

  private static Claim withinTwo() {
    return Claim.empirical(
            "heuristic-within-two",
            "Section 4.2.1",
            "On the nine layouts, the heuristic is never more than two channels from the IP.",
            "at most 2",
            Rule.statement("H and U differ by at most 2 at every step of all nine layouts."),
            Set.of(Study.MEDIAN_POLICY, Study.UPPER_BOUND),
            under -> {
              Series gaps = excess(under);
              IntSummaryStatistics ours = gaps.values(Ensemble.FIRST_NINE).summaryStatistics();
              return Ensemble.shareWith(
                  NINE,
                  gaps.size(),
                  layout -> gaps.values(layout).allMatch(gap -> Math.abs(gap) <= 2),
                  Text.format(
                      "On a to i, H − U runs from %d to %d.", ours.getMin(), ours.getMax()));
            })
        .from(ClaimData.steps(Column.H, Column.U))
        .inAnyScenario();
  }

  private static Claim linearTime() {
    return Claim.empirical(
            "linear-time",
            "Section 4.2.1",
            "The heuristic's time is linear in demand.",
            1,
            Rule.always(
                "Work is counted, as the pairs of a candidate and a holder that are examined. With"
                    + " every demand of layouts a to i at t = 4 scaled by 1, 2, 4, 8 and 16, the"
                    + " slope of log work on log demand is from 0.8 to 1.2."),
            Set.of(Study.MEDIAN_POLICY),
            under ->
                new Judgement(
                    Math.round(100 * workSlope(under)) / 100.0,
                    Verdict.of(Math.abs(workSlope(under) - 1) <= 0.2),
                    "A slope of 1 is linear."))
        .remarking(
            evidence ->
                !evidence.setting.full()
                    ? "A --full run also times it with JMH."
                    : "On this machine JMH times a unit of demand at "
                        + nanoseconds(evidence, "grid=7x7@5 ")
                        + " with the variable cells at 5, and "
                        + nanoseconds(evidence, "grid=7x7@50 ")
                        + " with them at 50.")
        .from(ClaimData::work)
        .inAnyScenario();
  }

  private static double workSlope(Measurements under) {
    SimpleRegression line = new SimpleRegression();
    under
        .work()
        .forEach(
            (scale, work) ->
                line.addData(StrictMath.log(scale), StrictMath.log(work.doubleValue())));
    return line.getSlope();
  }

  private static Claim timePerUnit() {
    return Claim.untestable(
            "time-per-unit",
            "Section 4.2.1",
            "The heuristic takes about 2 ms per unit of demand.",
            "2 ms",
            "We have no 600 MHz Alpha.")
        .showing(evidence -> nanoseconds(evidence, "version=tuned"))
        .remarking(
            evidence ->
                "Written plainly, ours takes "
                    + nanoseconds(evidence, "version=plain")
                    + " on this machine.");
  }

  /** JMH's time for the first benchmark whose name holds {@code parameter}. */
  private static String nanoseconds(Evidence evidence, String parameter) {
    return evidence.timings.get().benchmarks().entrySet().stream()
        .filter(entry -> entry.getKey().contains(parameter))
        .map(
            entry ->
                Text.significant(entry.getValue().speed().mean(), 2)
                    + " ns"
                    + (entry.getValue().unsettled() ? " (warm-up not settled)" : ""))
        .findFirst()
        .orElseThrow();
  }
}
