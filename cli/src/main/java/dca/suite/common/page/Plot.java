package dca.suite.common.page;

import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** An XChart chart that keeps its data. Its series differ in marker as well as colour. */
public final class Plot {
  /**
   * Okabe and Ito's palette for colour-blind readers, with wine, indigo and olive for long legends.
   */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xE69F00, 0x882255, 0x332288, 0x999933
  };

  /** Grey and black are kept for limits and references, so that neither looks like data. */
  private static final Color GREY = new Color(0x999999);

  /** A phone shows this width at nearly full size, so one drawing serves every screen. */
  private static final int WIDTH = 420;

  /** The height without the legend, which stands under the plot with a line for each series. */
  private static final int PLOT_HEIGHT = 300;

  private static final int LEGEND_LINE = 19;

  /** XChart cuts off a label at 45% of the width, so a longer one is broken into lines. */
  private static final int LABEL_CHARACTERS = 26;

  /** A legend of at most this many characters, marks included, fits on one line. */
  private static final int ONE_LINE_CHARACTERS = 52;

  /** A series' mark in the legend is about as wide as this many characters. */
  private static final int MARK_CHARACTERS = 6;

  /** With a label at each point of a longer line, the labels of the x axis would touch. */
  private static final int MOST_LABELLED_POINTS = 10;

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN);

  /** The lengths of dashes and gaps, in pixels. The first line is as good as solid. */
  private static final List<float[]> DASHES =
      List.of(
          new float[] {1000, 0.01f},
          new float[] {10, 4},
          new float[] {3, 3},
          new float[] {12, 3, 2, 3},
          new float[] {6, 6},
          new float[] {1.5f, 2.5f},
          new float[] {18, 5});

  private final DataTable data;
  private final String title;
  private final String horizontal;
  private final String vertical;
  private final List<Consumer<XYChart>> steps = new ArrayList<>();
  private final List<String> legend = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private int series;

  public Plot(String name, String title, String horizontal, String vertical) {
    this.data = new DataTable(name, "series", horizontal, vertical);
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  public Plot logarithmicX() {
    return styled(
        style ->
            style
                .setXAxisLogarithmic(true)
                .setXAxisTickLabelsFormattingFunction(value -> Text.significant(value, 2)));
  }

  public Plot logarithmicY() {
    return styled(
        style ->
            style
                .setYAxisLogarithmic(true)
                .setYAxisTickLabelsFormattingFunction(value -> Text.significant(value, 2)));
  }

  public Plot styled(Consumer<XYStyler> change) {
    steps.add(chart -> change.accept(chart.getStyler()));
    return this;
  }

  public Plot line(String name, double[] xs, double[] ys) {
    if (xs.length > MOST_LABELLED_POINTS) {
      labelRoundNumbers(name, xs, ys);
    }
    return add(name, xs, ys, series++, drawn -> {});
  }

  /**
   * XChart labels every x if they are evenly spaced, and has no option against that. One unseen
   * point off that spacing makes it label round numbers.
   */
  private void labelRoundNumbers(String name, double[] xs, double[] ys) {
    double[] offSpacing = {xs[0] + (xs[1] - xs[0]) / 3};
    steps.add(
        chart ->
            chart
                .addSeries("an unseen point of " + name, offSpacing, new double[] {ys[0]})
                .setMarker(SeriesMarkers.NONE)
                .setShowInLegend(false));
  }

  /**
   * A step function in a colour of the palette. Such lines often overlap, so each colour also has
   * its own dashes and width.
   */
  public Plot stairs(String name, int colour, double[] xs, double[] ys) {
    BasicStroke stroke =
        stroke(Math.max(1.4f, 3 - 0.3f * colour), DASHES.get(colour % DASHES.size()));
    return add(
        name,
        xs,
        ys,
        colour,
        drawn ->
            drawn
                .setXYSeriesRenderStyle(XYSeriesRenderStyle.Step)
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(stroke));
  }

  private static BasicStroke stroke(float width, float[] dashes) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  public Plot points(String name, double[] xs, double[] ys) {
    return add(
        name, xs, ys, series++, drawn -> drawn.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter));
  }

  /**
   * A histogram's bars. Each reaches from {@code from} to {@code to}, counted from its x. XChart's
   * own bar chart could hold no {@link #limit}, so the bars are the outline of one filled area.
   */
  public Plot bars(String name, double[] xs, double[] ys, double from, double to) {
    record(name, xs, ys);
    int index = series++;
    double[] cornerXs =
        Arrays.stream(xs)
            .flatMap(x -> DoubleStream.of(x + from, x + from, x + to, x + to))
            .toArray();
    double[] cornerYs = Arrays.stream(ys).flatMap(y -> DoubleStream.of(0, y, y, 0)).toArray();
    steps.add(
        chart ->
            chart
                .addSeries("the bars of " + name, cornerXs, cornerYs)
                .setXYSeriesRenderStyle(XYSeriesRenderStyle.Area)
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(SeriesLines.NONE)
                .setFillColor(colour(index))
                .setShowInLegend(false));
    // An area has no mark in the legend. A thick line of one point has one, and draws nothing.
    BasicStroke thick = stroke(10, DASHES.get(0));
    return draw(
        name,
        new double[] {xs[0]},
        new double[] {0},
        index,
        drawn -> drawn.setMarker(SeriesMarkers.NONE).setLineStyle(thick));
  }

  private static Color colour(int index) {
    return new Color(COLOURS[index % COLOURS.length]);
  }

  /** A limit, or a value of the paper's: black dashes with no markers, which no data ever has. */
  public Plot limit(String name, double[] xs, double[] ys) {
    return unmarked(name, xs, ys, Color.BLACK, stroke(1.6f, new float[] {6, 4}));
  }

  /** A second line to read the data against, in grey dots. */
  public Plot guide(String name, double[] xs, double[] ys) {
    return unmarked(name, xs, ys, GREY, stroke(2.2f, new float[] {2.2f, 2.2f}));
  }

  private Plot unmarked(String name, double[] xs, double[] ys, Color colour, BasicStroke stroke) {
    return add(
        name,
        xs,
        ys,
        0,
        drawn -> drawn.setMarker(SeriesMarkers.NONE).setLineColor(colour).setLineStyle(stroke));
  }

  private Plot add(String name, double[] xs, double[] ys, int index, Consumer<XYSeries> look) {
    record(name, xs, ys);
    return draw(name, xs, ys, index, look);
  }

  private void record(String name, double[] xs, double[] ys) {
    IntStream.range(0, xs.length).forEach(k -> data.add(name, xs[k], ys[k]));
  }

  private Plot draw(String name, double[] xs, double[] ys, int index, Consumer<XYSeries> look) {
    if (xs.length > 0) {
      // XChart refuses a name twice, and a user's may be one of ours.
      String label =
          WordUtils.wrap(name, LABEL_CHARACTERS, "\n", true)
              + " ".repeat(Collections.frequency(names, name));
      names.add(name);
      legend.addAll(label.lines().toList());
      steps.add(
          chart -> {
            XYSeries drawn = chart.addSeries(label, xs, ys);
            Color colour = colour(index);
            drawn
                .setMarker(MARKERS.get(index % MARKERS.size()))
                .setMarkerColor(colour)
                .setLineColor(colour)
                .setLineStyle(new BasicStroke(1.4f));
            look.accept(drawn);
          });
    }
    return this;
  }

  public Picture picture() {
    return new Picture(data, title + ": " + vertical + " against " + horizontal, svg());
  }

  private String svg() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ChartEncoder.saveChart(chart(), out, "svg");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (LinkageError | InternalError noFonts) {
      // A bare server may have no fonts. The page then says so, and the numbers are still saved.
      return "";
    }
    return compact(out.toString(StandardCharsets.UTF_8));
  }

  private XYChart chart() {
    boolean oneLine =
        legend.stream().mapToInt(name -> name.length() + MARK_CHARACTERS).sum()
            <= ONE_LINE_CHARACTERS;
    XYChart chart = new XYChart(WIDTH, PLOT_HEIGHT + LEGEND_LINE * (oneLine ? 1 : legend.size()));
    chart.setTitle(title);
    chart.setXAxisTitle(horizontal);
    chart.setYAxisTitle(vertical);
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    XYStyler style = chart.getStyler();
    style
        .setChartBackgroundColor(Color.WHITE)
        .setChartTitleFont(font.deriveFont(Font.BOLD, 13f))
        .setLegendFont(font)
        .setLegendBorderColor(Color.WHITE)
        .setLegendSeriesLineLength(28)
        .setLegendPadding(5)
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(oneLine ? Styler.LegendLayout.Horizontal : Styler.LegendLayout.Vertical)
        .setMarkerSize(6)
        .setLocale(Locale.ROOT);
    style
        .setAxisTitleFont(font)
        .setAxisTickLabelsFont(font)
        .setPlotGridLinesColor(new Color(0xE8E8E8))
        .setPlotGridLinesStroke(new BasicStroke(1))
        .setXAxisTickMarkSpacingHint(66);
    steps.forEach(step -> step.accept(chart));
    return chart;
  }

  /** Text is drawn as outlines with 17 digits a coordinate; hundredths of a pixel are enough. */
  private static String compact(String svg) {
    return Pattern.compile("\\.(\\d\\d)\\d+(?![\\dE])")
        .matcher(svg.substring(svg.indexOf("<svg")))
        .replaceAll(".$1")
        .replaceAll(" ([MLQZ])(?=[-\\d \"])", "$1");
  }
}
