package dca.suite.report;

import dca.demand.Instance;
import dca.demand.Layout;
import dca.method.StepResult;
import dca.network.CellMap;
import dca.network.Point;
import dca.plan.Plan;
import dca.suite.support.DataTable;
import dca.suite.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws cells where they stand: layouts, and plans with each cell's channels and C/I margin. */
public final class CellPictures {
  /** Viridis, from the light end: safe for colour-blind readers, and light enough to write on. */
  private static final List<String> MARGIN_COLOURS =
      List.of("#fde725", "#a0da39", "#4ac16d", "#7fc6d8");

  private static final List<String> MARGIN_LABELS =
      List.of("under 1 dB", "1 to 3 dB", "3 to 10 dB", "10 dB or more");
  private static final double SPACING = 64;
  private static final int CHANNELS_SHOWN = 4;

  private CellPictures() {}

  /** A layout, with its variable cells shaded. */
  static Picture layout(String name, String title, Layout layout) {
    DataTable data = new DataTable(name, "variable cell");
    List<String> names = CellMap.grid(layout.rows(), layout.columns(), false).names();
    layout.variableCells().forEach(cell -> data.add(names.get(cell)));
    List<Map<String, Object>> cells =
        IntStream.range(0, names.size())
            .mapToObj(
                cell ->
                    Map.<String, Object>of(
                        "x",
                        2 + 20 * (cell % layout.columns()),
                        "y",
                        22 + 20 * (cell / layout.columns()),
                        "fill",
                        layout.variableCells().contains(cell) ? "#0072b2" : "#ffffff"))
            .toList();
    return new Picture(
        data,
        title,
        Templates.fill(
            "layout.svg",
            Map.of(
                "title",
                title,
                "width",
                4 + 20 * layout.columns(),
                "height",
                24 + 20 * layout.rows(),
                "cells",
                cells)));
  }

  /** The rows of a plan: one for each step and cell. */
  public static DataTable planTable(String name, Instance instance, List<StepResult> results) {
    DataTable table = new DataTable(name, "id", "step", "demand", "channels", "margin_db");
    for (StepResult result : results) {
      for (int cell = 0; cell < instance.network().size(); cell++) {
        table.add(
            instance.map().names().get(cell),
            result.step(),
            instance.steps().get(result.step()).at(cell),
            channels(result.solution().plan(), cell, " ", Integer.MAX_VALUE),
            DataTable.margin(result.check().marginsDb().get(cell)));
      }
    }
    return table;
  }

  /** A cell's channels as text, cut short after so many. */
  public static String channels(Plan plan, int cell, String separator, int most) {
    int[] held = plan.channelsOf(cell);
    return Arrays.stream(held)
            .limit(held.length > most ? most - 1 : most)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(separator))
        + (held.length > most ? separator + "…" : "");
  }

  /**
   * A map of one step. Cells with no position are set out in rows; those at one position, in a
   * ring.
   */
  public static Picture plan(String name, Instance instance, StepResult result) {
    CellMap map = instance.map();
    int size = map.names().size();
    int side = (int) Math.ceil(Math.sqrt(size));
    List<Point> places =
        fannedOut(
            map.positions().isEmpty()
                ? CellMap.grid(side, side, false).positions().subList(0, size)
                : map.positions());
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Point::y).summaryStatistics();
    boolean square = map.columns() > 0 && !map.hexagonal();
    List<Map<String, Object>> cells = new ArrayList<>();
    for (int cell = 0; cell < size; cell++) {
      double margin = result.check().marginsDb().get(cell);
      Plan plan = result.solution().plan();
      cells.add(
          Map.of(
              "x",
              Math.round(SPACING * (places.get(cell).x() - xs.getMin() + 0.6)),
              "y",
              Math.round(SPACING * (ys.getMax() - places.get(cell).y() + 1.5)),
              "name",
              map.names().get(cell),
              "channels",
              channels(plan, cell, " ", CHANNELS_SHOWN),
              "all",
              channels(plan, cell, ", ", Integer.MAX_VALUE),
              "large",
              plan.channelsOf(cell).length < 3,
              "margin",
              Text.margin(margin)
                  .map(shown -> shown + " dB")
                  .orElse(plan.channelsOf(cell).length == 0 ? "" : "clear"),
              "fill",
              plan.channelsOf(cell).length == 0
                  ? "#eeeeee"
                  : MARGIN_COLOURS.get(margin < 1 ? 0 : margin < 3 ? 1 : margin < 10 ? 2 : 3)));
    }
    String title =
        instance.name()
            + (instance.steps().size() > 1 ? ", step " + result.step() : "")
            + ": "
            + Text.count(result.solution().channels(), "channel");
    String svg =
        Templates.fill(
            "plan.svg",
            Map.of(
                "title",
                title,
                "cells",
                cells,
                "square",
                square,
                "hexagon",
                map.hexagonal(),
                "site",
                map.columns() == 0,
                "width",
                Math.max(460, Math.round(SPACING * (xs.getMax() - xs.getMin() + 1.2))),
                "height",
                Math.round(SPACING * (ys.getMax() - ys.getMin() + 2.2)),
                "legend",
                IntStream.range(0, MARGIN_COLOURS.size())
                    .mapToObj(
                        k ->
                            Map.of(
                                "x",
                                78 + 92 * k,
                                "fill",
                                MARGIN_COLOURS.get(k),
                                "label",
                                MARGIN_LABELS.get(k)))
                    .toList()));
    return new Picture(planTable(name, instance, List.of(result)), title, svg);
  }

  private static List<Point> fannedOut(List<Point> places) {
    Map<Point, Long> counts =
        places.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    Map<Point, Integer> placed = new HashMap<>();
    List<Point> spread = new ArrayList<>();
    for (Point place : places) {
      double count = (double) counts.getOrDefault(place, 1L);
      double angle = 2 * Math.PI * placed.merge(place, 1, Integer::sum) / count;
      double radius = count == 1 ? 0 : Math.max(0.35, 0.11 * count);
      spread.add(
          new Point(place.x() + radius * Math.cos(angle), place.y() + radius * Math.sin(angle), 0));
    }
    return spread;
  }
}
