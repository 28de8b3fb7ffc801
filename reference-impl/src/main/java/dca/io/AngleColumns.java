package dca.io;

import dca.io.internal.text.Angles;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A latitude or a longitude, which a table may spread over columns of degrees, minutes, seconds and
 * hemisphere.
 */
record AngleColumns(Angles angle, Role degrees, Role minutes, Role seconds, Role side) {
  static final AngleColumns LATITUDE =
      new AngleColumns(
          Angles.LATITUDE, Role.LAT, Role.LAT_MINUTES, Role.LAT_SECONDS, Role.LAT_SIDE);
  static final AngleColumns LONGITUDE =
      new AngleColumns(
          Angles.LONGITUDE, Role.LON, Role.LON_MINUTES, Role.LON_SECONDS, Role.LON_SIDE);

  private static final Pattern WHOLE = Pattern.compile("\\D*+\\d++\\D*+");

  /** Finds the columns of both angles' parts, and refuses whole degrees whose parts it misses. */
  static void find(Columns columns, List<Row> rows, Reading reading) {
    LATITUDE.findParts(columns, rows);
    LONGITUDE.findParts(columns, rows);
    boolean lopsided =
        columns.has(Role.LAT_MINUTES) != columns.has(Role.LON_MINUTES)
            || columns.has(Role.LAT_SECONDS) != columns.has(Role.LON_SECONDS);
    if (lopsided
        || (LATITUDE.hasUnreadMinutes(columns, rows)
            && LONGITUDE.hasUnreadMinutes(columns, rows))) {
      reading.doubt(
          "the positions are whole degrees, and not all their minutes and seconds are found",
          "name them with --column lat-minutes=NAME, and likewise lat-seconds, lon-minutes and"
              + " lon-seconds");
    }
  }

  /** A bare heading such as "min" belongs to the degrees on its left. */
  private void findParts(Columns columns, List<Row> rows) {
    int next = columns.first(degrees) + 1;
    for (Map.Entry<Role, String> part :
        List.of(
            Map.entry(minutes, Role.Part.MINUTES),
            Map.entry(seconds, Role.Part.SECONDS),
            Map.entry(side, Role.Part.SIDE))) {
      if (!columns.has(part.getKey())
          && columns.unused().contains(next)
          && columns.heading(next).whole().matches(part.getValue())) {
        columns.set(part.getKey(), List.of(next));
      }
      next += columns.of(part.getKey()).contains(next) ? 1 : 0;
    }
    // Beside decimal degrees, minutes repeat the fraction, and "lat_min" may be a minimum.
    if (!columns.has(minutes) || !isWhole(columns, rows)) {
      columns.drop(minutes, seconds);
    }
    if (columns.has(side)
        && rows.stream().map(row -> columns.field(row, side)).noneMatch(angle::isSide)) {
      columns.drop(side);
    }
  }

  /** Whether most degrees are whole. A row with both a fraction and minutes is then refused. */
  private boolean isWhole(Columns columns, List<Row> rows) {
    int column = columns.first(degrees);
    return 2 * rows.stream().filter(row -> WHOLE.matcher(tidied(row.at(column))).matches()).count()
        > rows.size();
  }

  /** Whole degrees without the decimals or the exponent that a spreadsheet may add. */
  private static String tidied(String degrees) {
    double value = Numbers.roughly(degrees);
    return value == Math.rint(value) && Math.abs(value) <= 360
        ? (Math.copySign(1, value) < 0 ? "-" : "") + (int) Math.abs(value)
        : degrees;
  }

  private boolean hasUnreadMinutes(Columns columns, List<Row> rows) {
    int next = columns.first(degrees) + 1;
    return !columns.has(minutes)
        && columns.unused().contains(next)
        && isWhole(columns, rows)
        && rows.stream().allMatch(row -> Math.abs(Numbers.roughly(row.at(next))) <= 60);
  }

  /** The angle whose degrees have the role {@code whole}. Its parts are read as one field. */
  double read(Columns columns, Row row, Role whole, Numbers numbers) {
    int first = columns.first(whole);
    String text = columns.has(minutes) ? tidied(row.at(first)) : row.at(first);
    if (text.isEmpty()) {
      throw columns.errorAt(row, first).apply("a number is missing");
    }
    for (Role role : List.of(minutes, seconds)) {
      for (int column : columns.of(role)) {
        String field = row.at(column).replaceFirst("['\"\u2032\u2033]+$", "");
        double part = numbers.finite(field, columns.errorAt(row, column));
        if (part < 0 && !text.matches("[-\u2212].*")) {
          // Less than a degree west or south, the sign falls to the first part that is not 0.
          if (!text.matches("[0. ]+")) {
            throw columns.errorAt(row, column).apply("this is negative, but its degrees are not");
          }
          text = "-" + text;
        }
        text += " " + BigDecimal.valueOf(Math.abs(part)).toPlainString();
      }
    }
    for (int column : columns.of(side)) {
      text += " " + row.at(column);
    }
    return angle.parse(text.strip(), numbers, columns.errorAt(row, first));
  }
}
