package dca.suite.reproduction.report;

import static java.util.Objects.requireNonNull;

import dca.suite.common.page.Picture;
import dca.suite.common.page.Templates;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Ensemble;
import dca.suite.reproduction.claims.Readings;
import dca.suite.reproduction.study.PaperReading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Draws a specification curve: one number of the paper, under every reading. Above, the readings
 * stand in order of the value that they give. Below, each has a mark in the row of every option
 * that it takes, so the options that matter show as runs.
 */
final class SpecificationCurve {
  /** The edges of the plots, in pixels. The left margin holds the options' names. */
  private static final int LEFT = 150;

  private static final int WIDTH = 270;
  private static final int TOP = 86;
  private static final int HEIGHT = 140;
  private static final int ROW = 14;

  /** A reading with its value, and that value's standard deviation over sets of nine layouts. */
  private record Point(PaperReading reading, double value, double deviation) {
    double low() {
      return value - 2 * deviation;
    }

    double high() {
      return value + 2 * deviation;
    }
  }

  /**
   * The row of one option, for the template.
   *
   * @param point the name of the paper's open point, in the row of its first option alone
   * @param marks an SVG path with a stroke for each reading that takes the option
   */
  record OptionRow(int y, String point, String name, boolean ours, String marks) {}

  private final List<Point> points;
  private final double paper;
  private final double least;
  private final double most;

  private SpecificationCurve(List<Point> unsorted, double paper) {
    points = unsorted.stream().sorted(Comparator.comparingDouble(Point::value)).toList();
    this.paper = paper;
    least = points.stream().mapToDouble(Point::low).reduce(paper, Math::min);
    most = points.stream().mapToDouble(Point::high).reduce(paper, Math::max);
  }

  /** The curves for the paper's 4.64, 92 and 4.5. */
  static List<Picture> all(Readings readings) {
    return List.of(
        reuse(readings.ofHeuristic(), Readings.Row::heuristicReuse, 4.64)
            .picture("readings-heuristic-reuse", "The heuristic's reuse"),
        new SpecificationCurve(
                readings.ofHeuristic().stream()
                    .map(row -> new Point(row.reading(), row.atTen(), 0))
                    .toList(),
                92)
            .picture("readings-uniform-10", "Channels at demand 10"),
        reuse(readings.ofProgram(), Readings.Row::programReuse, 4.5)
            .picture("readings-ip-reuse", "The IP's reuse"));
  }

  private static SpecificationCurve reuse(
      List<Readings.Row> rows,
      Function<Readings.Row, Optional<Ensemble.Spread>> value,
      double paper) {
    List<Point> points = new ArrayList<>();
    for (Readings.Row row : rows) {
      value
          .apply(row)
          .ifPresent(
              spread -> points.add(new Point(row.reading(), spread.mean(), spread.deviation())));
    }
    return new SpecificationCurve(points, paper);
  }

  private double column() {
    return (double) WIDTH / points.size();
  }

  private String top(double value) {
    return Text.format("%.1f", TOP + HEIGHT * (most - value) / (most - least));
  }

  /** An SVG path with a stroke across the column of each point that is {@code drawn}. */
  private String strokes(Predicate<Point> drawn, Function<Point, String> height) {
    return IntStream.range(0, points.size())
        .filter(k -> drawn.test(points.get(k)))
        .mapToObj(
            k ->
                Text.format(
                    "M%.1f %sh%.2f", LEFT + k * column(), height.apply(points.get(k)), column()))
        .collect(Collectors.joining());
  }

  private String band() {
    StringBuilder path = new StringBuilder();
    for (int k = 0; k < points.size(); k++) {
      String high = top(points.get(k).high());
      String low = top(points.get(k).low());
      path.append(
          Text.format("M%.1f %sh%.2fV%sh-%3$.2fz", LEFT + k * column(), high, column(), low));
    }
    return path.toString();
  }

  /** Round values for the axis: between three and eight of them. */
  private List<Map<String, String>> ticks() {
    double power = Math.pow(10, Math.floor(Math.log10((most - least) / 3)));
    double step =
        DoubleStream.of(5, 2, 1)
            .map(factor -> factor * power)
            .filter(size -> 3 * size <= most - least)
            .findFirst()
            .orElse(power);
    return LongStream.rangeClosed((long) Math.ceil(least / step), (long) Math.floor(most / step))
        .mapToObj(
            k ->
                Map.of(
                    "y", top((double) k * step), "label", Text.significant((double) k * step, 4)))
        .toList();
  }

  /** A row for each option of every open point in which these readings differ. */
  private List<OptionRow> options() {
    List<OptionRow> rows = new ArrayList<>();
    int y = TOP + HEIGHT + 10;
    for (Map.Entry<String, String> ours : PaperReading.OURS.choices().entrySet()) {
      Function<Point, String> option =
          point -> requireNonNull(point.reading().choices().get(ours.getKey()));
      List<String> taken = points.stream().map(option).distinct().sorted().toList();
      if (taken.size() > 1) {
        y += ROW / 2;
        for (String name : taken) {
          y += ROW;
          String height = String.valueOf(y);
          String marks = strokes(point -> option.apply(point).equals(name), point -> height);
          String heading = name.equals(taken.get(0)) ? ours.getKey() : "";
          rows.add(new OptionRow(y, heading, name, name.equals(ours.getValue()), marks));
        }
      }
    }
    return rows;
  }

  private Picture picture(String name, String title) {
    DataTable data =
        new DataTable(name, "departures from our reading", "value", "standard deviation");
    points.forEach(
        point ->
            data.add(
                String.join("; ", point.reading().departures()), point.value(), point.deviation()));
    int ours = points.stream().map(Point::reading).toList().indexOf(PaperReading.OURS);
    List<OptionRow> options = options();
    String heading = title + " under " + points.size() + " readings";
    Map<String, Object> values = new HashMap<>();
    values.put("title", heading);
    values.put("left", LEFT);
    values.put("width", WIDTH);
    values.put("right", LEFT + WIDTH + 10);
    values.put("bottom", options.stream().mapToInt(OptionRow::y).max().orElse(TOP + HEIGHT) + ROW);
    values.put("ticks", ticks());
    values.put("spread", points.get(0).deviation() > 0);
    values.put("band", band());
    values.put("curve", strokes(point -> true, point -> top(point.value())));
    values.put("paper", Text.significant(paper, 3));
    values.put("paperY", top(paper));
    values.put("oursValue", Text.significant(points.get(ours).value(), 3));
    values.put("oursX", Text.format("%.1f", LEFT + (ours + 0.5) * column()));
    values.put("oursY", top(points.get(ours).value()));
    values.put("options", options);
    return new Picture(
        data, heading, Templates.fill(SpecificationCurve.class, "readings.svg", values));
  }
}
