package dca.io;

import dca.io.Inspection.Format;
import dca.io.ReadOptions.Gains;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Unrecognised;
import dca.io.internal.text.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Measured gains in long form: a row for each transmitter and receiver. */
final class PairTableReader {
  private static final Set<Role> ROLES =
      EnumSet.of(Role.FROM, Role.TO, Role.GAIN, Role.DEMAND, Role.BAND);

  /** A spreadsheet may write a cell's number as 12 in one column and 12.0 in the other. */
  private static final Pattern WHOLE = Pattern.compile("^(\\d++)[.,]0++$");

  private final Columns columns;
  private final Reading reading;

  /** Each cell's number, in the order of first mention. */
  private final Map<String, Integer> cells = new LinkedHashMap<>();

  private PairTableReader(Columns columns, Reading reading) {
    this.columns = columns;
    this.reading = reading;
  }

  static Inspection read(Columns columns, Reading reading) {
    return new PairTableReader(columns, reading).read();
  }

  private Inspection read() {
    columns.settle(ROLES);
    List<Row> all = columns.dataRows();
    if (all.isEmpty()) {
      throw columns.error("no pair follows the header");
    }
    List<Row> rows = RowFilter.kept(all, columns, reading);
    if (!columns.has(Role.GAIN)) {
      if (columns.unused().size() != 1
          || columns.heading(columns.unused().get(0)).name().matches(".*(sep|dist|weight).*")) {
        throw columns.error(
            Unrecognised.because(
                "this is a table of pairs, but no column is headed gain or loss; name it with"
                    + " --column gain=NAME. If the rows are edges, write a DIMACS graph"));
      }
      columns.set(Role.GAIN, columns.unused());
    }
    UnusedColumns.check(
        columns, columns.unused(), rows, Set.of(Role.DEMAND, Role.POWER), ROLES, reading);
    Bands.check(columns, rows, reading);
    Numbers numbers = reading.numbers(columns.table, rows, columns.numeric());
    for (Row row : rows) {
      cell(row, Role.FROM);
      cell(row, Role.TO);
    }
    List<String> names = List.copyOf(cells.keySet());
    Map<String, String> spellings = new HashMap<>();
    for (String name : names) {
      String other = spellings.put(RowFilter.key(name), name);
      if (other != null) {
        reading.doubt(
            "%s and %s may be one cell or two".formatted(Words.quote(other), Words.quote(name)),
            "spell each cell one way");
      }
    }
    MeasuredGains gains = new MeasuredGains(names, unit(rows), reading);
    @Nullable Row[][] given = new Row[names.size()][names.size()];
    int column = columns.first(Role.GAIN);
    for (Row row : rows) {
      int at = cell(row, Role.TO);
      int from = cell(row, Role.FROM);
      Row earlier = given[at][from];
      if (earlier != null
          && !columns.numeric().stream().allMatch(each -> earlier.at(each).equals(row.at(each)))) {
        throw repeated(row, earlier);
      }
      given[at][from] = row;
      gains.set(at, from, row.at(column), numbers, columns.errorAt(row, column));
    }
    columns.report(role -> role == Role.GAIN ? gains.description() : "", columns.unused());
    List<Row> own = new ArrayList<>();
    for (int cell = 0; cell < given.length; cell++) {
      Row row = given[cell][cell];
      if (row == null && columns.has(Role.DEMAND)) {
        throw columns.error(
            "a cell's demand stands in the row from the cell to itself, and "
                + Words.quote(names.get(cell))
                + " has none");
      }
      own.add(row == null ? columns.header : row);
    }
    return gains.finish(Format.PAIRS, columns.steps(own, numbers));
  }

  private int cell(Row row, Role role) {
    String name = WHOLE.matcher(columns.field(row, role)).replaceFirst("$1");
    if (name.isEmpty()) {
      throw columns.errorAt(row, columns.first(role)).apply("a cell's name is missing");
    }
    int cell = cells.computeIfAbsent(name, unused -> cells.size());
    Limits.requireCells(reading.file, cells.size(), Limits.MATRIX_CELLS);
    return cell;
  }

  /**
   * The user's unit, or else the heading's. Decibels of loss are a loss unless some are negative.
   */
  private Gains unit(List<Row> rows) {
    int column = columns.first(Role.GAIN);
    Heading heading = columns.heading(column);
    Gains given = reading.options.gains;
    boolean loss = heading.name().matches(Role.Part.LOSS);
    if (loss
        && heading.unit() != Unit.LINEAR
        && (given == null
            || (given == Gains.DB
                && rows.stream().noneMatch(row -> Numbers.roughly(row.at(column)) < 0)))) {
      return Gains.LOSS;
    }
    if (given != null) {
      return given;
    }
    if (heading.unit() == Unit.DB || heading.name().matches("rsrp|rssi")) {
      return Gains.DB;
    }
    if (heading.unit() == Unit.LINEAR && !loss) {
      return Gains.LINEAR;
    }
    throw columns.error(
        "this is a table of pairs, but "
            + columns.quoted(column)
            + " states no unit; pass --gains linear, --gains db or --gains loss");
  }

  private InputException repeated(Row row, Row earlier) {
    String choice =
        columns.unused().stream()
            .filter(column -> !row.at(column).equals(earlier.at(column)))
            .findFirst()
            .map(
                column ->
                    ", as "
                        + RowFilter.flag(columns.header.at(column), earlier.at(column))
                        + " may")
            .orElse("");
    return columns.table.error(
        row,
        "this pair has another value at "
            + columns.table.place(earlier)
            + "; keep one row for each pair"
            + choice);
  }
}
