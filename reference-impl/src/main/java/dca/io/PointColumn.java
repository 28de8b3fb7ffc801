package dca.io;

import static java.util.Objects.requireNonNullElse;

import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A site table with both coordinates in one column: POINT(9.2 47.1), or 47°06'N 9°12'E. */
final class PointColumn {
  private static final Pattern POINT =
      Pattern.compile(
          "(?i)(?:SRID=(?<system>\\d{1,9}+);)?+\\h*+(?:MULTI)?+POINT\\h*+(?:ZM|Z|M)?+\\h*+\\({1,2}+\\h*+"
              + "(?<x>[^\\h(),]++)\\h++(?<y>[^\\h(),]++)[^(),]*+\\){1,2}+");
  private static final Pattern SHAPE =
      Pattern.compile("(?is)(SRID=\\d++;)?+\\h*+(MULTI)?+(POINT|LINESTRING|POLYGON)[ ZM]*+\\(.*");

  /** The hemispheres tell which is which. */
  private static final Pattern MARKED =
      Pattern.compile("(?<y>\\d\\P{L}{1,30}+[NS])[,;/\\h]*+(?<x>\\d\\P{L}{1,30}+[EW])");

  private PointColumn() {}

  /** Empty if the table has no such column. */
  static Optional<Inspection> read(Table table, Reading reading) {
    for (int first = 0; first < Math.min(Tables.MOST_TITLES, table.rows().size()); first++) {
      Row row = table.rows().get(first);
      for (int column = 0; column < Math.min(row.size(), Limits.COLUMNS); column++) {
        boolean marked =
            MARKED.matcher(row.at(column)).matches()
                && MARKED.matcher(table.rows().get(table.rows().size() - 1).at(column)).matches();
        if (marked || SHAPE.matcher(row.at(column)).matches()) {
          return Optional.of(read(table, first, column, marked ? MARKED : POINT, reading));
        }
      }
    }
    return Optional.empty();
  }

  /** Splits the column in two. */
  private static Inspection read(
      Table table, int first, int column, Pattern form, Reading reading) {
    int top = Tables.headerAbove(table.rows(), first);
    boolean headed = top >= 0 && table.rows().get(top).size() > column;
    List<Row> data = table.rows().subList(headed ? top + 1 : first, table.rows().size());
    Row header = headed ? table.rows().get(top) : Tables.numbering(data);
    String name = header.at(column);
    Row wider = split(header, column, name + " x", name + " y");
    List<Row> rows = new ArrayList<>(table.rows().subList(0, headed ? top : first));
    rows.add(wider);
    int firstRow = rows.size();
    List<Point> points = new ArrayList<>();
    Set<String> systems = new TreeSet<>();
    for (Row row : data) {
      Matcher point = form.matcher(row.at(column));
      if (row.fields().equals(header.fields())) {
        rows.add(new Row(row.line(), wider.fields()));
      } else if (point.matches()) {
        systems.add(form.equals(MARKED) ? "4326" : requireNonNullElse(point.group("system"), ""));
        points.add(
            new Point(Numbers.roughly(point.group("x")), Numbers.roughly(point.group("y")), 0));
        rows.add(split(row, column, point.group("x"), point.group("y")));
      } else {
        throw table.error(
            row,
            Words.quote(name),
            "a site must be one POINT, but this is " + Words.quote(row.at(column)));
      }
    }
    systems.remove("");
    if (systems.size() > 1) {
      throw new InputException(
          table.file(),
          "the points are in several coordinate systems, " + Words.quote(List.copyOf(systems)));
    }
    boolean whole =
        points.stream().allMatch(at -> at.x() == Math.rint(at.x()) && at.y() == Math.rint(at.y()));
    CoordinateSystem system =
        !systems.isEmpty()
            ? CoordinateSystem.named(systems.iterator().next(), points, reading)
            : !whole && CoordinateSystem.couldBeDegrees(points)
                ? CoordinateSystem.DEGREES
                : CoordinateSystem.FLAT;
    Table both = new Table(table.file(), table.origin(), rows, table.comments(), Set.of());
    return SiteTableReader.read(
        new Columns(both, firstRow, wider, reading),
        new PositionReader.Given(column, system),
        reading);
  }

  private static Row split(Row row, int column, String x, String y) {
    List<String> fields = new ArrayList<>(row.fields());
    fields.set(column, y);
    fields.add(column, x);
    return new Row(row.line(), fields);
  }
}
