package dca.suite.report;

import dca.simulation.AssignerComparison;
import dca.simulation.Performance;
import dca.simulation.SimulatedAssigner;
import dca.suite.study.AssignerTables;
import dca.suite.study.Evidence;
import dca.suite.study.TradeOff;
import dca.suite.text.Text;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;

/** Our own results on dynamic assignment, which are no claims of the paper. */
public final class DynamicFigures {
  /** The most blocking that the chart shows, unless twice the target is more. */
  private static final double TOP = 0.3;

  /** The least blocking that the chart shows is the target divided by this. */
  private static final double BELOW_TARGET = 30;

  private DynamicFigures() {}

  /** All the curves in one chart, with the floor and the target. */
  public static Picture blocking(String title, AssignerComparison curves) {
    Plot plot =
        new Plot("blocking-by-assigner", title, "channels C", "blocking probability")
            .wide()
            .logarithmicY();
    DoublePredicate shown =
        blocking ->
            blocking >= curves.target() / BELOW_TARGET
                && blocking <= Math.max(TOP, 2 * curves.target());
    NavigableMap<Integer, Double> across = new TreeMap<>();
    BiConsumer<String, Map<Integer, Double>> add =
        (name, points) -> {
          Map<Integer, Double> kept = new TreeMap<>(points);
          // A curve with no point in that range keeps all its points that a log scale can show.
          kept.values()
              .removeIf(
                  points.values().stream().anyMatch(shown::test)
                      ? value -> !shown.test(value)
                      : value -> value <= 0);
          kept.keySet().forEach(channels -> across.put(channels, curves.target()));
          plot.line(name, numbers(kept.keySet()), numbers(kept.values()));
        };
    for (SimulatedAssigner assigner : curves.curves().keySet()) {
      Map<Integer, Performance> curve = curves.curve(assigner).points();
      Map<Integer, Double> points = new TreeMap<>();
      curve.forEach((channels, point) -> points.put(channels, point.blocking().blocking()));
      add.accept(assigner.toString(), points);
    }
    add.accept("floor", curves.floor());
    across.putIfAbsent(across.isEmpty() ? 1 : across.firstKey(), curves.target());
    return plot.guide("target", numbers(across.keySet()), numbers(across.values())).picture();
  }

  private static double[] numbers(Collection<? extends Number> values) {
    return values.stream().mapToDouble(Number::doubleValue).toArray();
  }

  private static Picture tradeOff(TradeOff study) {
    Plot plot =
        new Plot(
                "trade-off",
                "The 90 steps of our nine layouts",
                "channels, summed over the steps",
                "reassignments")
            .wide()
            .styled(style -> style.setMarkerSize(11));
    study
        .rows()
        .forEach(
            row ->
                plot.points(
                    row.name(), new double[] {row.channels()}, new double[] {row.reassignments()}));
    return plot.picture();
  }

  private static String tradeOffText() {
    return "The paper wants few channels and few reassignments: calls that must change channel from"
        + " one step to the next. auto keeps each step's proven optimum and then moves few"
        + " calls, --spare allows more channels, and --no-reassignments knows the whole"
        + " series in advance.";
  }

  private static String blockingText(Evidence evidence) {
    return Text.format(
            "Every assigner meets the same %,d steps of the paper's traffic on layout b. online may"
                + " move two calls for an arrival, and fixed is one static plan. The table has the"
                + " fewest channels that keep blocking under 1%%, with its 95%% interval.",
            evidence.assignerSteps())
        + evidence.assigners.get().floorChannels().stream()
            .mapToObj(
                least ->
                    " For the demand simulated, the floor proves that no assigner can do with fewer"
                        + " than "
                        + least
                        + ".")
            .collect(Collectors.joining());
  }

  static void addTo(Page page, Evidence evidence) {
    TradeOff study = evidence.tradeOff.get();
    AssignerComparison curves = evidence.assigners.get();
    List.of(
            study.table(),
            AssignerTables.full(curves, curves.curves().keySet(), Double.NaN).withoutEmptyColumns())
        .forEach(table -> table.saveIn(evidence.setting.folder()));
    page.subheading("Channels against reassignments")
        .text(tradeOffText())
        .figure("trade-off", "wide", "Lower and further left is better.", List.of(tradeOff(study)))
        .table(study.table())
        .subheading("Blocking by assigner")
        .text(blockingText(evidence))
        .figure(
            "blocking-by-assigner",
            "wide",
            "blocking-by-assigner.csv has every figure, with the intervals.",
            List.of(blocking("Layout b", curves)))
        .table(AssignerTables.summary(curves));
  }

  /** The text and tables of {@link #addTo}, for the Markdown summary. */
  static List<String> markdown(Evidence evidence) {
    return List.of(
        "### Channels against reassignments",
        tradeOffText(),
        evidence.tradeOff.get().table().markdown().strip(),
        "### Blocking by assigner",
        blockingText(evidence),
        AssignerTables.summary(evidence.assigners.get()).markdown().strip());
  }
}
