package dca.io.internal.format;

import dca.io.InputException;
import dca.io.internal.text.Angles;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Point;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads the positions of a site table, and settles which columns give them. */
final class PositionReader {
  /** The largest coordinate. No map is larger, and its square stays finite. */
  private static final double FARTHEST = 1e15;

  /**
   * Sites that stand closer than this, and far from the origin, are taken to be in degrees. A tenth
   * of a degree is 11 km.
   */
  private static final double SPACING_IN_DEGREES = 0.1;

  /** A given spacing above this is in metres, since in degrees it would pass 1,000 km. */
  private static final double SPACING_IN_METRES = 10;

  /** The roles of one angle's columns. */
  private record Axis(
      Angles angle, ColumnRole degrees, ColumnRole minutes, ColumnRole seconds, ColumnRole side) {}

  private static final Axis LATITUDE =
      new Axis(
          Angles.LATITUDE,
          ColumnRole.LAT,
          ColumnRole.LAT_MINUTES,
          ColumnRole.LAT_SECONDS,
          ColumnRole.LAT_SIDE);
  private static final Axis LONGITUDE =
      new Axis(
          Angles.LONGITUDE,
          ColumnRole.LON,
          ColumnRole.LON_MINUTES,
          ColumnRole.LON_SECONDS,
          ColumnRole.LON_SIDE);

  private final List<Row> rows;
  private final Numbers numbers;
  private final Remarks remarks;
  private final String prefix;
  private Columns columns;

  /** {@code prefix} begins the roles that messages name: nothing for a site, or "tx-" or "rx-". */
  PositionReader(List<Row> rows, Columns columns, Numbers numbers, Remarks remarks, String prefix) {
    this.prefix = prefix;

    this.rows = rows;
    this.columns = columns;
    this.numbers = numbers;
    this.remarks = remarks;
  }

  /** The columns, with the roles that {@link #read} found them to have. */
  Columns columns() {
    return columns;
  }

  /** If {@code forced}, x and y are a flat map whatever they look like. */
  Positions read(boolean forced, Choices choices) {
    if (columns.has(ColumnRole.X)) {
      String firstX = columns.field(rows.get(0), ColumnRole.X);
      if (!forced && isMarkedAngle(firstX)) {
        takeAsDegrees(firstX.matches("[NS].*|.*[NS]"));
      } else {
        Positions flat = flat();
        if (forced || !flat.unit().isEmpty() || !turnOutToBeDegrees(flat.places(), choices)) {
          return flat;
        }
      }
    }
    findParts(LATITUDE);
    findParts(LONGITUDE);
    boolean lopsided =
        columns.has(ColumnRole.LAT_MINUTES) != columns.has(ColumnRole.LON_MINUTES)
            || columns.has(ColumnRole.LAT_SECONDS) != columns.has(ColumnRole.LON_SECONDS);
    if (lopsided || (hasUnreadMinutes(LATITUDE) && hasUnreadMinutes(LONGITUDE))) {
      remarks.doubt(
          "the positions are whole degrees, and not all their minutes and seconds are found",
          "name them with --column lat-minutes=NAME, and likewise lat-seconds, lon-minutes and"
              + " lon-seconds");
    }
    return Positions.onEarth(
        rows.stream()
            .map(row -> new Point(angle(row, LONGITUDE), angle(row, LATITUDE), 0))
            .toList());
  }

  private static boolean isMarkedAngle(String field) {
    return Angles.looksLikeOne(field)
        && field.matches(".*[\u00b0NSEW].*")
        && !Numbers.looksNumeric(field);
  }

  private Positions flat() {
    String unit = ColumnNames.lengthUnit(columns.heading(ColumnRole.X));
    String other = ColumnNames.lengthUnit(columns.heading(ColumnRole.Y));
    if (!unit.isEmpty() && !other.isEmpty() && !unit.equals(other)) {
      remarks.doubt("x is in " + unit + " and y in " + other, "convert one of them");
    }
    for (int column : columns.unused()) {
      if (ColumnNames.plain(columns.header().at(column)).matches("(utm|mga)zone|zone")
          && spansZones(column)) {
        remarks.doubt(
            "the sites lie in several UTM zones, whose maps do not join",
            "give latitude and longitude");
      }
    }
    return new Positions(
        rows.stream()
            .map(row -> new Point(length(row, ColumnRole.X), length(row, ColumnRole.Y), 0))
            .toList(),
        List.of(),
        unit.isEmpty() ? other : unit);
  }

  /**
   * Whether a column names several UTM zones. A zone may be a district too, so the eastings must
   * have UTM's six digits.
   */
  private boolean spansZones(int column) {
    return rows.stream()
            .allMatch(
                row ->
                    row.at(column).matches("\\d{1,2} ?[A-Z]?") && length(row, ColumnRole.X) >= 1e5)
        && rows.stream().map(row -> row.at(column).replaceAll("\\D", "")).distinct().count() > 1;
  }

  private double length(Row row, ColumnRole role) {
    return columns.number(row, role, numbers, FARTHEST);
  }

  /** Whether x and y hold degrees, as mapping programs export them. If so, changes their roles. */
  private boolean turnOutToBeDegrees(List<Point> places, Choices choices) {
    DoubleSummaryStatistics xs =
        places.stream().mapToDouble(at -> Math.abs(at.x())).summaryStatistics();
    DoubleSummaryStatistics ys =
        places.stream().mapToDouble(at -> Math.abs(at.y())).summaryStatistics();
    double extent = Math.max(Positions.range(places, Point::x), Positions.range(places, Point::y));
    boolean inRange =
        Math.max(xs.getMax(), ys.getMax()) <= 180 && Math.min(xs.getMax(), ys.getMax()) <= 90;
    // Whoever makes up a map of their own starts near its origin.
    if (!inRange || Math.hypot(xs.getMin(), ys.getMin()) < Math.max(1, extent)) {
      return false;
    }
    double spacing = Spacings.median(places.stream().distinct().toList());
    boolean degrees =
        spacing < SPACING_IN_DEGREES
            && (choices.spacing() == null || choices.spacing() > SPACING_IN_METRES);
    if (degrees) {
      takeAsDegrees(ys.getMax() > 90);
    } else if (spacing < 1) {
      remarks.warn(
          "x and y are read as a flat map, but look like degrees. If they are, pass "
              + flags(ColumnRole.LON, ColumnRole.LAT)
              + ".");
    }
    return degrees;
  }

  private void takeAsDegrees(boolean latitudeFirst) {
    remarks.note(
        "x and y look like degrees, and are read as "
            + (latitudeFirst ? "latitude and longitude" : "longitude and latitude")
            + "; for a flat map pass "
            + flags(ColumnRole.X, ColumnRole.Y)
            + ".");
    columns =
        columns
            .with(latitudeFirst ? ColumnRole.LAT : ColumnRole.LON, columns.first(ColumnRole.X))
            .with(latitudeFirst ? ColumnRole.LON : ColumnRole.LAT, columns.first(ColumnRole.Y))
            .without(List.of(ColumnRole.X, ColumnRole.Y));
  }

  private String flags(ColumnRole forX, ColumnRole forY) {
    return "--column "
        + prefix
        + forX
        + "="
        + Words.quote(columns.heading(ColumnRole.X))
        + " --column "
        + prefix
        + forY
        + "="
        + Words.quote(columns.heading(ColumnRole.Y));
  }

  /**
   * Finds the columns of minutes, seconds and hemisphere. A bare heading such as "min" belongs to
   * the degrees on its left.
   */
  private void findParts(Axis axis) {
    int next = columns.first(axis.degrees()) + 1;
    for (Map.Entry<ColumnRole, String> part :
        List.of(
            Map.entry(axis.minutes(), ColumnNames.MINUTES),
            Map.entry(axis.seconds(), ColumnNames.SECONDS),
            Map.entry(axis.side(), ColumnNames.SIDE))) {
      if (!columns.has(part.getKey())
          && columns.unused().contains(next)
          && ColumnNames.plain(columns.header().at(next)).matches(part.getValue())) {
        columns = columns.with(part.getKey(), next);
      }
      next += columns.of(part.getKey()).contains(next) ? 1 : 0;
    }
    // Beside decimal degrees, minutes repeat the fraction, and "lat_min" may be a minimum.
    if (!columns.has(axis.minutes()) || !isWhole(axis)) {
      columns = columns.without(List.of(axis.minutes(), axis.seconds()));
    }
    // A "direction" after the longitude is more often an antenna's.
    if (columns.has(axis.side())
        && rows.stream()
            .map(row -> columns.field(row, axis.side()))
            .noneMatch(axis.angle()::isSide)) {
      columns = columns.without(List.of(axis.side()));
    }
  }

  /** Whether most degrees are whole. A row with both a fraction and minutes is then refused. */
  private boolean isWhole(Axis axis) {
    int column = columns.first(axis.degrees());
    return 2
            * rows.stream().filter(row -> tidied(row.at(column)).matches("\\D*+\\d++\\D*+")).count()
        > rows.size();
  }

  /** Whole degrees without the decimals or the exponent that a spreadsheet may add. */
  private static String tidied(String degrees) {
    double value = Numbers.roughly(degrees);
    return value == Math.rint(value) && Math.abs(value) <= 360
        ? (Math.copySign(1, value) < 0 ? "-" : "") + (int) Math.abs(value)
        : degrees;
  }

  private boolean hasUnreadMinutes(Axis axis) {
    int next = columns.first(axis.degrees()) + 1;
    return !columns.has(axis.minutes())
        && columns.unused().contains(next)
        && isWhole(axis)
        && rows.stream()
            .mapToDouble(row -> Numbers.roughly(row.at(next)))
            .allMatch(value -> Math.abs(value) <= 60);
  }

  /** The parts of an angle are joined, and read as if they stood in one field. */
  private double angle(Row row, Axis axis) {
    int first = columns.first(axis.degrees());
    String text = columns.has(axis.minutes()) ? tidied(row.at(first)) : row.at(first);
    Function<String, InputException> error = columns.errorAt(row, first);
    if (text.isEmpty()) {
      throw error.apply("a number is missing");
    }
    boolean negative = text.matches("[-\u2212].*");
    for (ColumnRole role : List.of(axis.minutes(), axis.seconds())) {
      for (int column : columns.of(role)) {
        String field = row.at(column).replaceFirst("['\"\u2032\u2033]+$", "");
        double part = numbers.finite(field, columns.errorAt(row, column));
        if (part < 0 && !negative) {
          // Less than a degree west or south, the sign falls to the first part that is not 0.
          if (!text.matches("[0. ]+")) {
            throw columns.errorAt(row, column).apply("this is negative, but its degrees are not");
          }
          text = "-" + text;
          negative = true;
        }
        text += " " + BigDecimal.valueOf(Math.abs(part)).toPlainString();
      }
    }
    for (int column : columns.of(axis.side())) {
      text += " " + row.at(column);
    }
    return axis.angle().parse(text.strip(), numbers, error);
  }
}
