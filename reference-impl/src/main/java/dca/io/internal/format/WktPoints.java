package dca.io.internal.format;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A site table whose positions are well-known text, such as POINT(9.2 47.1), in one column. */
final class WktPoints {
  private static final Pattern POINT =
      Pattern.compile(
          "(?i)(?:SRID=(\\d{1,9}+);)?+\\h*+(?:MULTI)?+POINT\\h*+(?:ZM|Z|M)?+\\h*+\\({1,2}+\\h*+"
              + "([^\\h(),]++)\\h++([^\\h(),]++)[^(),]*+\\){1,2}+");

  private static final Pattern SHAPE =
      Pattern.compile("(?is)(SRID=\\d++;)?+\\h*+(MULTI)?+(POINT|LINESTRING|POLYGON)[ ZM]*+\\(.*");

  private WktPoints() {}

  /** The table's columns, with two more for the points' coordinates; empty if it has no points. */
  static Optional<Columns> of(Table table, Choices choices, Remarks remarks) {
    for (int first = 0;
        first < Math.min(HeaderSearch.MAX_TITLE_ROWS, table.rows().size());
        first++) {
      List<String> fields = table.rows().get(first).fields();
      for (int column = 0; column < fields.size(); column++) {
        if (SHAPE.matcher(fields.get(column)).matches()) {
          return Optional.of(split(table, first, column, choices, remarks));
        }
      }
    }
    return Optional.empty();
  }

  private static Columns split(
      Table table, int first, int column, Choices choices, Remarks remarks) {
    List<Row> data = table.rows().subList(first, table.rows().size());
    Row header =
        first > 0 && table.rows().get(first - 1).size() > column
            ? table.rows().get(first - 1)
            : HeaderSearch.numbering(data);
    int width = Math.max(header.size(), column + 1);
    String name = header.at(column);
    table.rows().stream()
        .limit(first)
        .filter(row -> !row.equals(header))
        .forEach(row -> remarks.skip(table, row, "a title"));
    List<Row> rows = new ArrayList<>(List.of(widened(header, width, name + " x", name + " y")));
    List<Point> points = new ArrayList<>();
    Optional<String> system = Optional.empty();
    for (Row row : data) {
      Matcher point = POINT.matcher(row.at(column));
      if (row.fields().equals(header.fields())) {
        remarks.skip(table, row, "the header again");
        continue;
      }
      if (!point.matches()) {
        throw table.error(
            row,
            Words.quote(name),
            "a site must be one POINT, but this is " + Words.quote(row.at(column)));
      }
      system = system.or(() -> Optional.ofNullable(point.group(1)));
      points.add(new Point(Numbers.roughly(point.group(2)), Numbers.roughly(point.group(3)), 0));
      rows.add(widened(row, width, point.group(2), point.group(3)));
    }
    boolean whole =
        points.stream().allMatch(at -> at.x() == Math.rint(at.x()) && at.y() == Math.rint(at.y()));
    boolean degrees =
        system.isPresent()
            ? CoordinateSystems.isGeographic(system.get(), points)
            : !whole && CoordinateSystems.couldBeDegrees(points);
    if (system.isEmpty() && degrees && !choices.names(ColumnRole.X, ColumnRole.LAT)) {
      remarks.note(
          "The points are read as longitude and latitude; for a flat map pass --column %s --column %s."
              .formatted(Words.argument("x=" + name + " x"), Words.argument("y=" + name + " y")));
    }
    remarks.reads(column);
    return HeaderSearch.ofSites(table.with(rows), width, degrees, choices);
  }

  /** A row that is too wide stays so, and is refused like any other. */
  private static Row widened(Row row, int width, String x, String y) {
    List<String> fields = new ArrayList<>(IntStream.range(0, width).mapToObj(row::at).toList());
    fields.addAll(List.of(x, y));
    fields.addAll(row.from(width).fields());
    return new Row(row.line(), fields);
  }
}
