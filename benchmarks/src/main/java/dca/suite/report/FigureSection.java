package dca.suite.report;

import dca.heuristic.Policy;
import dca.suite.study.Blocking;
import dca.suite.study.Evidence;
import dca.suite.study.Growth;
import dca.suite.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The part of the report that redraws the paper's figures, from the studies that ran. */
final class FigureSection {
  private FigureSection() {}

  static void addTo(Page page, Summary summary) {
    Evidence evidence = summary.evidence();
    Growth growth = evidence.growth;
    page.heading("The paper's figures, on our layouts")
        .figure(
            "figure-1",
            "small",
            "Figure 1. Our nine layouts, which are not the authors'. Shaded cells have variable"
                + " demand.",
            PaperFigures.layouts());
    if (PaperFigures.hasGrowth(growth)) {
      page.figure(
          "figure-2",
          "panels",
          "Figure 2. Channels as the variable cells' demand grows from 1 to 10. C* is ours; the"
              + " paper has the rest.",
          PaperFigures.growth(growth));
      if (summary.heuristic().isEmpty()) {
        page.figure(
            "figure-2-mean",
            "wide",
            "The same, averaged over the nine.",
            List.of(PaperFigures.meanGrowth(growth)));
      }
    }
    evidence.blocking.ifComputed().ifPresent(layouts -> addBlocking(page, layouts, evidence));
    List<Picture> spreads = new ArrayList<>();
    growth
        .upperBound
        .ifComputed()
        .map(series -> PaperFigures.spread("spread-ip", "IP reuse", series, 4.5))
        .ifPresent(spreads::add);
    growth
        .heuristic(Policy.MEDIAN)
        .ifComputed()
        .map(series -> PaperFigures.spread("spread-heuristic", "Heuristic reuse", series, 4.64))
        .ifPresent(spreads::add);
    if (!spreads.isEmpty()) {
      page.figure(
          "spread",
          "wide",
          "The paper's reuse rates on the spread that sets of nine layouts give.",
          spreads);
    }
  }

  private static void addBlocking(Page page, List<Blocking> layouts, Evidence evidence) {
    PaperFigures.blockingTable(layouts).saveIn(evidence.setting.folder());
    page.figure(
        "figure-3",
        "panels",
        Text.format(
            "Figure 3. Blocking by policy, over %,d steps. Points with under 10 blocked calls are"
                + " left out; blocking.csv has them all, with 95%% confidence intervals.",
            Blocking.STEPS),
        PaperFigures.blocking(layouts));
    page.figure(
        "figure-4",
        "wide",
        "Figure 4. The median policy's blocking on the nine layouts, before and after scaling by"
            + " C_avg.",
        PaperFigures.collapse(layouts));
  }
}
