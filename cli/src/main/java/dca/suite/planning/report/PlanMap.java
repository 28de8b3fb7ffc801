package dca.suite.planning.report;

import dca.demand.Instance;
import dca.method.StepResult;
import dca.network.CellMap;
import dca.network.Point;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Templates;
import dca.suite.common.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A map of one step, coloured by C/I margin. A grid's cells are tiles. Other cells are labelled
 * markers while they are few, and else dots. Lengths are in pixels.
 */
public final class PlanMap {
  /** Viridis, from the light end: safe for colour-blind readers, and light enough to write on. */
  private static final List<String> COLOURS =
      List.of("#fde725", "#a0da39", "#4ac16d", "#7fc6d8", "#dddddd");

  /** Darker colours, since dots carry no writing and are too small to tell light ones apart. */
  private static final List<String> DOT_COLOURS =
      List.of("#f2c500", "#4ac16d", "#277f8e", "#46327e", "#cccccc");

  private static final List<String> LEGEND =
      List.of("under 1 dB", "1 to 3 dB", "3 to 10 dB", "10 dB or more", "no channel");

  /** The size at which the template draws a tile. Tiles and markers shrink to fit. */
  private static final double TILE = 64;

  private static final double MARKER = 48;

  /** The least zoom at which a cell shows all its labels, and not its channels alone. */
  private static final double ALL_LABELS = 0.75;

  /** The least zoom at which a cell shows any label. */
  private static final double ANY_LABEL = 0.25;

  /** More markers than this would be pushed far from where their sites stand. */
  private static final int MAX_MARKERS = 200;

  private static final int HEAD = 58;
  private static final int FOOT = 34;

  private final Instance instance;
  private final StepResult result;
  private final MapLabels labels;
  private final Map<String, Object> page = new HashMap<>();

  private PlanMap(Instance instance, StepResult result) {
    this.instance = instance;
    this.result = result;
    labels = new MapLabels(instance, result);
  }

  /** Draws a step. Cells with no position are set out in rows, and get no scale bar. */
  public static Picture of(String name, Instance instance, StepResult result, ScaleBar bar) {
    String title = new MapLabels(instance, result).title();
    return new Picture(
        PlanRows.table(name, instance, List.of(result)),
        title,
        new PlanMap(instance, result).svg(title, bar));
  }

  private String svg(String title, ScaleBar bar) {
    CellMap map = instance.map();
    int size = map.names().size();
    int side = (int) Math.ceil(Math.sqrt(size));
    boolean placed = !map.positions().isEmpty();
    List<Point> positions =
        placed ? map.positions() : CellMap.grid(side, side, false).positions().subList(0, size);
    boolean dots = map.columns() == 0 && size > MAX_MARKERS;
    MapFrame frame =
        map.columns() > 0 ? tiles(positions) : dots ? dots(positions) : markers(positions);
    if (placed) {
      page.put("bar", bar.at(frame.spacing()));
    } else {
      page.put("caption", "The file gives no positions, so the cells stand in its order.");
    }
    boolean idle = IntStream.range(0, size).anyMatch(cell -> shade(cell) == LEGEND.size() - 1);
    List<String> colours = dots ? DOT_COLOURS : COLOURS;
    List<Map<String, Object>> legend = new ArrayList<>();
    for (int k = 0; k < LEGEND.size() - (idle ? 0 : 1); k++) {
      int x = 78 + 92 * k + (k == 4 ? 14 : 0);
      legend.add(Map.of("x", x, "fill", colours.get(k), "label", LEGEND.get(k)));
    }
    page.put("legend", legend);
    double text = Math.max(idle || page.containsKey("caption") ? 560 : 460, 10.5 * title.length());
    page.put("title", title);
    page.put("width", Math.round(Math.max(text, frame.width())));
    page.put("height", Math.round(HEAD + frame.height() + FOOT));
    page.put("head", HEAD);
    page.put("foot", Math.round(HEAD + frame.height() + FOOT / 2.0));
    Stream.of("cells", "ties", "dots", "bar", "caption", "square", "hexagon", "site")
        .forEach(key -> page.putIfAbsent(key, false));
    return Templates.fill(PlanMap.class, "plan.svg", page);
  }

  private MapFrame tiles(List<Point> positions) {
    boolean hexagonal = instance.map().hexagonal();
    MapFrame frame = MapFrame.fitting(positions, TILE, 6, hexagonal ? 0.58 : 0.5);
    page.put(hexagonal ? "hexagon" : "square", true);
    labelled(frame.places(), frame.spacing() / TILE);
    return frame;
  }

  /** A marker that had to make room is tied to its site by a line. */
  private MapFrame markers(List<Point> positions) {
    // At this size the markers cover at most a sixth of the map.
    double size = Math.min(MARKER, MapFrame.MAX_HEIGHT / Math.sqrt(positions.size()) / 2);
    long crowd =
        Collections.max(
            positions.stream()
                .collect(Collectors.groupingBy(at -> at, Collectors.counting()))
                .values());
    double border = size * Math.max(1.2, 0.2 + 0.6 * Math.sqrt((double) crowd));
    // Sites along a road need room beside it.
    border = Math.max(border, positions.size() * size * size / MapFrame.MAX_WIDTH);
    MapFrame frame =
        MapFrame.fitting(
            positions, instance.map().positions().isEmpty() ? 1.2 * size : 3 * MARKER, border, 0);
    List<Point> shown =
        Crowds.pushedApart(
            frame.places(), 1.08 * size, size / 2 + 2, frame.width(), frame.height());
    page.put("site", true);
    labelled(shown, size / MARKER);
    List<Map<String, String>> ties =
        IntStream.range(0, shown.size())
            .filter(cell -> shown.get(cell).distanceTo(frame.places().get(cell)) > size / 4)
            .mapToObj(
                cell ->
                    Map.of("from", pixels(frame.places().get(cell)), "to", pixels(shown.get(cell))))
            .toList();
    page.put("ties", ties);
    if (!ties.isEmpty()) {
      page.put("caption", "A marker moved to make room is tied to its site.");
    }
    return frame;
  }

  private void labelled(List<Point> places, double zoom) {
    List<Map<String, Object>> cells = new ArrayList<>();
    for (int cell = 0; cell < places.size(); cell++) {
      int[] held = result.solution().plan().channelsOf(cell);
      String channels = shortened(held, zoom >= ALL_LABELS ? 8 : 4);
      // A bold digit is 0.7 of the font's size wide, and the label may be 42 wide.
      double font =
          Math.min(zoom >= ALL_LABELS ? 17 : 28, 42 / (0.7 * Math.max(1, channels.length())));
      cells.add(
          Map.of(
              "at", pixels(places.get(cell)),
              "tip", labels.tip(cell),
              "fill", COLOURS.get(shade(cell)),
              "name", Text.cut(instance.map().names().get(cell), 9),
              "channels", channels,
              "font", pixels(font),
              "margin", labels.lack(cell).orElse(labels.margin(cell))));
    }
    page.put("cells", cells);
    page.put("zoom", Text.significant(zoom, 4));
    page.put("allLabels", zoom >= ALL_LABELS);
    page.put("anyLabel", zoom >= ANY_LABEL);
  }

  /** The first channel, and as many more as fit in {@code most} characters. */
  private static String shortened(int[] channels, int most) {
    String all = PlanRows.joined(channels, ",");
    int end = Math.max(all.indexOf(','), all.lastIndexOf(',', most - 1));
    return all.length() <= most || end < 0 ? all : all.substring(0, end) + "…";
  }

  /** Cells whose dots would hide each other share a pie. Every slice keeps its own tooltip. */
  private MapFrame dots(List<Point> positions) {
    MapFrame frame = MapFrame.fitting(positions, MARKER, 14, 0);
    // A dense centre makes the spacing small, although the map has room for larger dots.
    double room = MapFrame.MAX_HEIGHT / Math.sqrt(positions.size());
    double radius = Math.max(1.5, Math.min(6, Math.max(0.45 * frame.spacing(), 0.2 * room)));
    List<Map<String, String>> dots = new ArrayList<>();
    for (List<Integer> group : Crowds.grouped(frame.places(), radius)) {
      double reach = radius * Math.min(3, Math.cbrt(group.size()));
      for (int k = 0; k < group.size(); k++) {
        int cell = group.get(k);
        dots.add(
            Map.of(
                "path", slice(frame.places().get(group.get(0)), reach, k, group.size()),
                "fill", DOT_COLOURS.get(shade(cell)),
                "tip", labels.tip(cell)));
      }
      if (group.size() > 1) {
        page.put("caption", "Cells on one spot share a pie. Point at a cell for its channels.");
      }
    }
    page.put("dots", dots);
    page.put("rim", Text.significant(radius / 10, 2));
    page.putIfAbsent("caption", "Point at a cell for its channels.");
    return frame;
  }

  private static String slice(Point centre, double radius, int place, int count) {
    DoubleFunction<String> rim =
        slices -> {
          double angle = 2 * Math.PI * slices / count;
          return pixels(
              new Point(
                  centre.x() + radius * Math.sin(angle), centre.y() - radius * Math.cos(angle), 0));
        };
    String arc = "A" + pixels(radius) + " " + pixels(radius) + " 0 0 1 ";
    // One arc cannot close a circle.
    return count == 1
        ? "M" + rim.apply(0) + arc + rim.apply(0.5) + arc + rim.apply(0) + "z"
        : "M" + pixels(centre) + "L" + rim.apply(place) + arc + rim.apply(place + 1) + "z";
  }

  /** The cell's place in the legend. */
  private int shade(int cell) {
    double margin = result.check().marginsDb().get(cell);
    if (result.solution().plan().channelsOf(cell).length == 0) {
      return LEGEND.size() - 1;
    }
    return margin < 1 ? 0 : margin < 3 ? 1 : margin < 10 ? 2 : 3;
  }

  static String pixels(double length) {
    return BigDecimal.valueOf(Math.round(100 * length), 2).stripTrailingZeros().toPlainString();
  }

  static String pixels(Point place) {
    return pixels(place.x()) + " " + pixels(place.y());
  }
}
