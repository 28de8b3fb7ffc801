package dca.suite.reproduction.study;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.method.SearchAssigner;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.MarkovDemand;
import dca.paper.PlainHeuristic;
import dca.paper.Policy;
import dca.paper.Reading;
import dca.plan.PlanChecker;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.time.Deadline;

/** Faults in the paper that a computation shows. */
public final class Errata {
  private Errata() {}

  /** A row for each fault, with its place in the paper and its demonstration. */
  public static DataTable table() {
    double reach = Radio.PAPER.reuseDistance();
    int printedSide = 1 + (int) Math.ceil(reach / Math.sqrt(2));
    Network pairwise = PaperGrid.GRID.reuseDistanceOnly();
    Demand ones = Demand.uniform(PaperGrid.GRID.size(), 1);
    Demand tens = Demand.uniform(PaperGrid.GRID.size(), 10);
    return new DataTable("errata", "place", "fault", "demonstration")
        .add(
            "Eq. 2",
            "S(i,i) is 1/0, so Eq. 3 holds for any assignment.",
            Text.format(
                "A finite own signal is needed. With the mobile 0.1 spacings away, a cell tolerates"
                    + " %.6f at B2.",
                Radio.PAPER.budget()))
        .add(
            "Section 3.3",
            "The formula for ρ rounds r/√2 up; the definition beside it needs rounding down.",
            Text.format(
                "At B2, r = %.3f. The formula gives ρ = %d and L_r0 = %d, but a checked plan under"
                    + " the reuse distance alone has %d channels.",
                reach,
                printedSide,
                printedSide * printedSide,
                PlanChecker.require(
                        pairwise,
                        ones,
                        new SearchAssigner(Double.POSITIVE_INFINITY, 100_000, 0)
                            .assign(ChannelAssigner.Request.of(pairwise, ones, Deadline.never()))
                            .solution()
                            .plan())
                    .channels()))
        .add(
            "Section 4.1",
            "The pseudo-code checks Eq. 3 at the holders, but not at the cell that joins them.",
            Text.format(
                "Its plans for our 90 steps break Eq. 3 at %.2f cell-channel pairs on average.",
                violations()))
        .add(
            "Section 4.1",
            "The prose starts a channel at the most demand nearby; the pseudo-code at the most"
                + " neighbours.",
            Text.format(
                "When every cell needs 10, the prose gives %d channels. With this one rule taken"
                    + " from the pseudo-code, it is %d. The paper reports 92.",
                Growth.heuristicPlan(PaperGrid.GRID, Policy.MEDIAN, tens).channels(),
                new PlainHeuristic(PaperGrid.GRID, Policy.MEDIAN, Reading.COUNT_NEIGHBOURS)
                    .plan(tens)
                    .channels()))
        .add(
            "Eq. 16",
            "Its three regimes assume that a period outlasts a call.",
            Text.format(
                "The mean off period is %.2f steps and the mean call %.0f, so demand never reaches"
                    + " the plateau. Eq. 18 holds all the same.",
                MarkovDemand.PAPER.meanPeriod(false), MarkovDemand.PAPER.meanHold()));
  }

  /** The mean number of cell-channel pairs under the threshold, if only the holders are checked. */
  private static double violations() {
    PlainHeuristic heuristic =
        new PlainHeuristic(PaperGrid.GRID, Policy.MEDIAN, Reading.ONE_SIDED_CHECK);
    return PaperGrid.growthSteps(Layouts.DRAWN.nine()).stream()
        .mapToInt(
            demand ->
                PlanChecker.check(PaperGrid.GRID, demand, heuristic.plan(demand))
                    .violations()
                    .size())
        .average()
        .orElseThrow();
  }
}
