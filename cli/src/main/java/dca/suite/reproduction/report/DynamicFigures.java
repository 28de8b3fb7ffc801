package dca.suite.reproduction.report;

import dca.suite.common.page.Page;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Plot;
import dca.suite.common.text.Text;
import dca.suite.planning.report.AssignerTables;
import dca.suite.planning.report.BlockingChart;
import dca.suite.planning.report.NamedCurves;
import dca.suite.reproduction.study.DynamicStudies;
import dca.suite.reproduction.study.TradeOff;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Our own results on dynamic assignment, which are no claims of the paper. */
final class DynamicFigures {
  private DynamicFigures() {}

  private static Picture tradeOff(TradeOff study) {
    Plot plot =
        new Plot(
                "trade-off",
                "The 90 steps of our nine layouts",
                "channels, summed over the steps",
                "reassignments")
            .styled(style -> style.setMarkerSize(11));
    study
        .rows()
        .forEach(
            row ->
                plot.points(
                    row.title(),
                    new double[] {row.channels()},
                    new double[] {row.reassignments()}));
    return plot.picture();
  }

  private static String tradeOffText() {
    return "The paper wants few channels and few reassignments: calls that must change channel from"
        + " one step to the next. Our default method, auto, keeps each step's proven optimum"
        + " and then moves as few calls as it can. With --spare it may use more channels at"
        + " each step, and with --no-reassignments it knows the whole series in advance.";
  }

  private static String blockingText(DynamicStudies studies) {
    return Text.format(
            "An assigner gives channels to calls as they come and go. Each meets the same %,d steps"
                + " of the paper's traffic on layout b. The one named online may move two calls for"
                + " an arrival, and fixed is one static plan. The table has the fewest channels"
                + " that keep blocking under 1%%, with its 95%% interval.",
            studies.steps())
        + studies.assigners().floorChannels().stream()
            .mapToObj(
                least ->
                    " For the demand simulated, the floor proves that no assigner can do with fewer"
                        + " than "
                        + least
                        + ".")
            .collect(Collectors.joining());
  }

  static void addTo(Page page, DynamicStudies studies, Path folder) {
    TradeOff study = studies.tradeOff();
    NamedCurves curves = NamedCurves.of(studies.assigners());
    List.of(
            study.table(),
            AssignerTables.full(curves, curves.curves().keySet(), Double.NaN).withoutEmptyColumns())
        .forEach(table -> table.saveIn(folder));
    page.subheading("Channels against reassignments")
        .text(tradeOffText())
        .figure(
            "trade-off", "single", "Lower and further left is better.", List.of(tradeOff(study)))
        .table(study.table())
        .subheading("Blocking by assigner")
        .text(blockingText(studies))
        .figure(
            "blocking-by-assigner",
            "single",
            "blocking-by-assigner.csv has every figure, with the intervals.",
            List.of(BlockingChart.of("Layout b", curves)))
        .table(AssignerTables.summary(curves));
  }

  /** The text and tables of {@link #addTo}, for the Markdown summary. */
  static List<String> markdown(DynamicStudies studies) {
    return List.of(
        "### Channels against reassignments",
        tradeOffText(),
        studies.tradeOff().table().markdown().strip(),
        "### Blocking by assigner",
        blockingText(studies),
        AssignerTables.summary(NamedCurves.of(studies.assigners())).markdown().strip());
  }
}
