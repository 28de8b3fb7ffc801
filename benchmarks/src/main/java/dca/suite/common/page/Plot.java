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
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** An XChart chart that keeps its data. Its series differ in marker as well as colour. */
public final class Plot {
  /**
   * Okabe and Ito's palette for colour-blind readers, with grey and wine for the longest legends.
   */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x000000, 0xE69F00, 0x56B4E9, 0x888888, 0x882255
  };

  private static final Color PALE = new Color(0xC4C4C4);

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
  private int width = 400;
  private int series;

  public Plot(String name, String title, String horizontal, String vertical) {
    this.data = new DataTable(name, "series", horizontal, vertical);
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Puts the legend beside a wider plot, where long names fit. */
  public Plot wide() {
    width = 620;
    return styled(
        style ->
            style
                .setLegendPosition(Styler.LegendPosition.OutsideE)
                .setLegendLayout(Styler.LegendLayout.Vertical));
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
    return add(name, xs, ys, series++, drawn -> {});
  }

  /** A step function. Such lines often overlap, so each has its own dashes and width. */
  public Plot stairs(String name, double[] xs, double[] ys) {
    BasicStroke stroke =
        new BasicStroke(
            Math.max(1.2f, 3 - 0.35f * series),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            DASHES.get(series % DASHES.size()),
            0);
    styled(style -> style.setLegendSeriesLineLength(36));
    Consumer<XYSeries> look =
        drawn ->
            drawn
                .setXYSeriesRenderStyle(XYSeriesRenderStyle.Step)
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(stroke);
    return add(name, xs, ys, series++, look);
  }

  public Plot points(String name, double[] xs, double[] ys) {
    return add(
        name, xs, ys, series++, drawn -> drawn.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter));
  }

  /** A pale line to read the others against. */
  public Plot guide(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, 0, drawn -> drawn.setMarker(SeriesMarkers.NONE).setLineColor(PALE));
  }

  private Plot add(String name, double[] xs, double[] ys, int index, Consumer<XYSeries> look) {
    IntStream.range(0, xs.length).forEach(k -> data.add(name, xs[k], ys[k]));
    if (xs.length > 0) {
      steps.add(
          chart -> {
            XYSeries drawn = chart.addSeries(name, xs, ys);
            Color colour = new Color(COLOURS[index % COLOURS.length]);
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
    XYChart chart = new XYChart(width, 340);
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
        .setLegendSeriesLineLength(18)
        .setLegendPadding(5)
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal)
        .setMarkerSize(6)
        .setLocale(Locale.ROOT);
    style
        .setAxisTitleFont(font)
        .setAxisTickLabelsFont(font)
        .setPlotGridLinesColor(new Color(0xE8E8E8))
        .setPlotGridLinesStroke(new BasicStroke(1))
        .setXAxisTickMarkSpacingHint(58);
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
