package dca.suite.planning.report;

import static dca.suite.planning.report.PlanMap.pixels;

import dca.io.Inspection;
import dca.io.Inspection.Coverage;
import dca.method.StepResult;
import dca.network.Point;
import dca.plan.Plan;
import dca.suite.common.page.Templates;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A map of one step under the cellular model or of links, coloured by channel. A sector is a wedge
 * of its beamwidth and its radius, a cell with no azimuth a disc, and a link an arrow. A cell with
 * several channels has a ring or a stretch for each. Lengths are in pixels.
 */
public final class ChannelMap {
  /** Paul Tol's "muted" and then his "vibrant" colours, chosen for colour-blind readers. */
  private static final List<String> COLOURS =
      List.of(
          "#cc6677", "#88ccee", "#ddcc77", "#117733", "#332288", "#44aa99", "#aa4499", "#999933",
          "#ee7733", "#0077bb", "#882255", "#ee3377", "#33bbee", "#cc3311", "#009988", "#555555");

  private static final String NO_CHANNEL = "#dddddd";

  /** A wedge's rings and a link's stretches would be too thin to see beyond this many. */
  private static final int MOST_PARTS = 6;

  /** The least radius or length at which a cell has room for the number of a channel. */
  private static final double LABELLED = 20;

  /** A number that would stand nearer than this to another is left out. */
  private static final double LABEL_GAP = 13;

  /** Smaller cells are drawn at this radius, so that none vanishes. */
  private static final double LEAST_RADIUS = 2.5;

  /** A small network is drawn no larger than this for a cell spacing. */
  private static final double LARGEST_SPACING = 220;

  /** A link keeps this far to the right of its true line, so that its reverse shows too. */
  private static final double LANE = 2.5;

  private static final int BORDER = 14;
  private static final int HEAD = 58;
  private static final int FOOT = 34;
  private static final int LEAST_WIDTH = 860;
  private static final int LEGEND_STEP = 38;

  private final Inspection parsed;
  private final Plan plan;
  private final MapLabels labels;
  private final List<Point> masts;
  private final double spacing;
  private final List<Map<String, Object>> cells = new ArrayList<>();
  private final List<Map<String, String>> numbers = new ArrayList<>();

  private final List<Point> numbered = new ArrayList<>();

  private ChannelMap(Inspection parsed, StepResult result) {
    this.parsed = parsed;
    plan = result.solution().plan();
    labels = new MapLabels(parsed.instance(), result);
    masts = parsed.instance().map().positions();
    spacing = parsed.sites().orElseThrow().spacing();
  }

  /** Draws a step of a file that has sectors or links. */
  public static String svg(Inspection parsed, StepResult result, ScaleBar bar) {
    return new ChannelMap(parsed, result).draw(bar);
  }

  private String draw(ScaleBar bar) {
    boolean links = !parsed.links().isEmpty();
    List<Point> shown = new ArrayList<>(masts);
    parsed.links().forEach(link -> shown.add(link.receiver()));
    IntStream.range(0, parsed.coverage().size()).forEach(cell -> shown.addAll(outline(cell)));
    MapFrame frame = MapFrame.fitting(shown, LARGEST_SPACING, BORDER, 0);
    if (links) {
      for (int link = 0; link < masts.size(); link++) {
        arrow(link, frame.places().get(link), frame.places().get(masts.size() + link));
      }
    } else {
      // The largest go first, so that they hide no small one.
      IntStream.range(0, masts.size())
          .boxed()
          .sorted(Comparator.comparingDouble(cell -> -radius(cell)))
          .forEach(cell -> wedge(cell, frame.places().get(cell), radius(cell) * frame.spacing()));
    }
    Map<String, Object> page = new HashMap<>();
    String title = labels.title();
    page.put("title", title);
    page.put(
        "width", Math.round(Math.max(Math.max(LEAST_WIDTH, 10.5 * title.length()), frame.width())));
    page.put("height", Math.round(HEAD + frame.height() + FOOT));
    page.put("head", HEAD);
    page.put("foot", Math.round(HEAD + frame.height() + FOOT / 2.0));
    page.put("legend", legend());
    page.put("links", links);
    page.put("rim", masts.size() > 200 ? "0.3" : "1");
    page.put("cells", cells);
    page.put("numbers", numbers);
    page.put("bar", bar.at(frame.spacing()));
    page.put("caption", caption(links));
    return Templates.fill(ChannelMap.class, "channels.svg", page);
  }

  private String caption(boolean links) {
    boolean several = IntStream.range(0, plan.size()).anyMatch(k -> plan.channelsOf(k).length > 1);
    return (links
            ? "Arrows point to receivers."
            : "Cells are drawn to their radii, and tiny ones larger.")
        + (several ? (links ? " A stretch is a channel." : " A ring is a channel.") : "")
        + (plan.highestChannel() > COLOURS.size() ? " Colours repeat." : "")
        + " Point at one for its channels.";
  }

  private List<Map<String, Object>> legend() {
    return IntStream.rangeClosed(1, Math.min(COLOURS.size(), plan.highestChannel()))
        .mapToObj(
            channel ->
                Map.<String, Object>of(
                    "x",
                    60 + LEGEND_STEP * (channel - 1),
                    "fill",
                    colour(channel),
                    "label",
                    channel))
        .toList();
  }

  private static String colour(int channel) {
    return channel == 0 ? NO_CHANNEL : COLOURS.get((channel - 1) % COLOURS.size());
  }

  /** The channels that a cell shows; 0 stands for none. */
  private int[] shownChannels(int cell) {
    int[] held = plan.channelsOf(cell);
    return held.length == 0
        ? new int[] {0}
        : Arrays.copyOf(held, Math.min(held.length, MOST_PARTS));
  }

  /** In cell spacings, like the positions. */
  private double radius(int cell) {
    return parsed.coverage().get(cell).radius() / spacing;
  }

  /** Points around a cell's wedge, so that the frame holds all of it. */
  private List<Point> outline(int cell) {
    Coverage coverage = parsed.coverage().get(cell);
    Point mast = masts.get(cell);
    return IntStream.rangeClosed(-4, 4)
        .mapToDouble(step -> coverage.azimuth().orElse(0.0) + step * coverage.beamwidth() / 8)
        .map(Math::toRadians)
        .mapToObj(
            angle ->
                new Point(
                    mast.x() + radius(cell) * Math.sin(angle),
                    mast.y() + radius(cell) * Math.cos(angle),
                    0))
        .toList();
  }

  private static Point towards(Point from, double bearing, double distance) {
    double angle = Math.toRadians(bearing);
    return new Point(
        from.x() + distance * Math.sin(angle), from.y() - distance * Math.cos(angle), 0);
  }

  private void wedge(int cell, Point mast, double trueRadius) {
    Coverage coverage = parsed.coverage().get(cell);
    double radius = Math.max(LEAST_RADIUS, trueRadius);
    double ahead = coverage.azimuth().orElse(0.0);
    int[] channels = shownChannels(cell);
    List<Map<String, String>> parts = new ArrayList<>();
    for (int ring = 0; ring < channels.length; ring++) {
      // Rings of equal area, from the outside in.
      double outer = radius * Math.sqrt(1 - (double) ring / channels.length);
      double inner = radius * Math.sqrt(1 - (ring + 1.0) / channels.length);
      String arc = "A" + pixels(outer) + " " + pixels(outer) + " 0 0 1 ";
      String path =
          (coverage.azimuth().isPresent() ? "M" + pixels(mast) + "L" : "M")
              + pixels(towards(mast, ahead - coverage.beamwidth() / 2, outer))
              + arc
              + pixels(towards(mast, ahead, outer))
              + arc
              + pixels(towards(mast, ahead + coverage.beamwidth() / 2, outer))
              + "z";
      parts.add(Map.of("path", path, "colour", colour(channels[ring])));
      double offset =
          inner > 0 ? (inner + outer) / 2 : coverage.azimuth().isPresent() ? 0.65 * outer : 0;
      if (radius >= LABELLED && outer - inner >= LABELLED / 2) {
        number(channels[ring], towards(mast, ahead, offset));
      }
    }
    cells.add(Map.of("tip", labels.tip(cell), "parts", parts));
  }

  private void arrow(int link, Point transmitter, Point receiver) {
    double length = transmitter.distanceTo(receiver);
    double ahead =
        Math.toDegrees(Math.atan2(receiver.x() - transmitter.x(), transmitter.y() - receiver.y()));
    double lane = Math.min(LANE, length / 6);
    Point start = towards(transmitter, ahead + 90, lane);
    Point end = towards(start, ahead, length);
    double head = Math.min(9, Math.max(LEAST_RADIUS, length / 3));
    int[] channels = shownChannels(link);
    List<Map<String, String>> parts = new ArrayList<>();
    for (int part = 0; part < channels.length; part++) {
      String path =
          "M"
              + pixels(towards(start, ahead, length * part / channels.length))
              + "L"
              + pixels(towards(start, ahead, length * (part + 1) / channels.length))
              + (part + 1 < channels.length ? "" : "L" + pixels(towards(end, ahead + 150, head)));
      parts.add(Map.of("path", path, "colour", colour(channels[part])));
      if (length >= LABELLED * channels.length) {
        Point middle = towards(start, ahead, length * (part + 0.4) / channels.length);
        number(channels[part], towards(middle, ahead + 90, 8));
      }
    }
    cells.add(Map.of("tip", labels.tip(link), "parts", parts));
  }

  private void number(int channel, Point place) {
    if (channel > 0 && numbered.stream().allMatch(other -> other.distanceTo(place) > LABEL_GAP)) {
      numbered.add(place);
      numbers.add(Map.of("at", pixels(place), "text", Text.format("%d", channel)));
    }
  }
}
