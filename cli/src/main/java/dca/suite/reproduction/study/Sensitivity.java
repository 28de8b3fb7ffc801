package dca.suite.reproduction.study;

import static dca.suite.reproduction.study.Layouts.DRAWN;

import dca.demand.Demand;
import dca.mip.Backend;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PlainHeuristic;
import dca.paper.Policy;
import dca.paper.Reading;
import dca.plan.PlanChecker;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.List;

/** How the headline numbers move when one open point of the paper is read another way. */
public final class Sensitivity {
  /** Just outside and just inside the budgets that give the paper's maximum reuse of 9. */
  private static final double[] BUDGETS = {0.110, 0.112, 0.13, 0.16, 0.17};

  private final DataTable table =
      new DataTable(
          "sensitivity",
          "reading",
          "max reuse",
          "optimum, demand 1",
          "heuristic, demand 1",
          "heuristic, demand 10",
          "heuristic reuse",
          "heuristic reuse, our nine",
          "IP reuse, our nine",
          "Eq. 3 violations a plan");
  private final Backend backend;

  private Sensitivity(Backend backend) {
    this.backend = backend;
  }

  /** A row for each reading. An empty cell is a number that the reading does not touch. */
  public static DataTable table(Backend backend, Growth ours) {
    Sensitivity study = new Sensitivity(backend);
    study.budgetRow(Text.format("ours (budget %.4f)", Radio.PAPER.budget()), PaperGrid.GRID);
    for (double budget : BUDGETS) {
      study.budgetRow("budget " + budget, PaperGrid.withBudget(budget));
    }
    study.heuristicRow("first cell: most waiting neighbours", Reading.COUNT_NEIGHBOURS);
    study.heuristicRow("lower median", Reading.LOWER_MEDIAN);
    study.heuristicRow("one-sided check (invalid plans)", Reading.ONE_SIDED_CHECK);
    Series heuristic = ours.heuristic(Policy.MEDIAN).get();
    study.table.add(
        "reuse pooled over steps",
        "",
        "",
        "",
        "",
        heuristic.pooledReuse(),
        nine(heuristic).pooledReuse(),
        nine(ours.upperBound.get()).pooledReuse(),
        "");
    return study.table.add(
        "IP starts from the tiling",
        "",
        "",
        "",
        "",
        "",
        "",
        ours.upperBoundFromTiling.get().meanReuse(Setting.NINE),
        "");
  }

  private static Series nine(Series series) {
    return new Series(
        series.layouts().subList(0, Setting.NINE), series.counts().subList(0, Setting.NINE));
  }

  private void budgetRow(String name, Network network) {
    Series heuristic =
        new Growth(network, backend, DRAWN.all(), List.of()).heuristic(Policy.MEDIAN).get();
    table.add(
        name,
        BudgetRange.maxReuse(network),
        Growth.provenOptimum(network, uniform(1), backend),
        heuristic.at(0, 0),
        Growth.heuristicPlan(network, Policy.MEDIAN, uniform(10)).channels(),
        heuristic.meanReuse(DRAWN.all().size()),
        heuristic.meanReuse(Setting.NINE),
        new Growth(network, backend, DRAWN.nine(), List.of())
            .upperBound
            .get()
            .meanReuse(Setting.NINE),
        0);
  }

  private void heuristicRow(String name, Reading reading) {
    PlainHeuristic heuristic = new PlainHeuristic(PaperGrid.GRID, Policy.MEDIAN, reading);
    Series channels = Series.of(name, DRAWN.all(), demand -> heuristic.plan(demand).channels());
    table.add(
        name,
        "",
        "",
        channels.at(0, 0),
        heuristic.plan(uniform(10)).channels(),
        channels.meanReuse(DRAWN.all().size()),
        channels.meanReuse(Setting.NINE),
        "",
        violations(reading, DRAWN.all()));
  }

  /** The mean number of cell-channel pairs under the threshold in a plan made under a reading. */
  public static double violations(Reading reading, List<Layout> layouts) {
    PlainHeuristic heuristic = new PlainHeuristic(PaperGrid.GRID, Policy.MEDIAN, reading);
    return Series.of(
            "Violations",
            layouts,
            demand ->
                PlanChecker.check(PaperGrid.GRID, demand, heuristic.plan(demand))
                    .violations()
                    .size())
        .allValues()
        .average()
        .orElseThrow();
  }

  private static Demand uniform(int units) {
    return Demand.uniform(PaperGrid.GRID.size(), units);
  }
}
