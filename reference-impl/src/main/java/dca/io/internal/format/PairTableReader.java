package dca.io.internal.format;

import dca.demand.Demand;
import dca.io.InputException;
import dca.io.Inspection.Format;
import dca.io.internal.text.ForeignFormats;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.TextFile;
import dca.io.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Measured gains in long form: a row for each transmitter and receiver. A missing pair is no
 * signal.
 */
final class PairTableReader {
  private final Table table;
  private final Columns columns;
  private final Remarks remarks;
  private final List<Row> rows;
  private final Numbers numbers;

  /** Each cell's number, in the order of first mention. */
  private final Map<String, Integer> cells = new LinkedHashMap<>();

  private PairTableReader(Columns columns, Choices choices, Remarks remarks) {
    table = columns.table();
    this.columns = columns;
    this.remarks = remarks;
    List<Row> all = columns.dataRows(remarks);
    if (all.isEmpty()) {
      throw columns.error("no pair follows the header");
    }
    rows = RowFilter.kept(all, columns, choices, remarks);
    numbers =
        table.numbers(
            rows.stream().map(row -> columns.field(row, ColumnRole.GAIN)), choices.decimalMark());
    for (Row row : rows) {
      cell(row, ColumnRole.FROM);
      cell(row, ColumnRole.TO);
    }
  }

  static InstanceFile read(Columns found, Choices choices, Remarks remarks) {
    if (!found.has(ColumnRole.GAIN) && found.unused().size() != 1) {
      ForeignFormats.refuseTrace(found.table().file(), found.header().fields());
      throw found.error(
          "this is a long-form table of pairs, but no column is headed gain or loss; name it with"
              + " --column gain=NAME. If the rows are edges, write a DIMACS graph; for a demand"
              + " grid, pass --grid");
    }
    Columns columns =
        found.has(ColumnRole.GAIN) ? found : found.with(ColumnRole.GAIN, found.unused().get(0));
    return new PairTableReader(columns, choices, remarks).result(choices);
  }

  private int cell(Row row, ColumnRole role) {
    // A spreadsheet may write a cell's number as 12 in one column and 12.0 in the other.
    String name = columns.field(row, role).replaceFirst("^(\\d++)[.,]0++$", "$1");
    if (name.isEmpty()) {
      throw columns.errorAt(row, columns.first(role)).apply("a cell's name is missing");
    }
    int cell = cells.computeIfAbsent(name, unused -> cells.size());
    Limits.requireCells(table.file(), cells.size(), Limits.MATRIX_CELLS);
    return cell;
  }

  /**
   * The user's scale, or else the heading's. Decibels under a heading that says loss are a loss,
   * unless some are negative.
   */
  private GainScale scale(@Nullable GainScale given) {
    String heading = columns.heading(ColumnRole.GAIN);
    GainScale named = ColumnNames.scale(heading).orElse(null);
    if (given == GainScale.DB
        && named == GainScale.LOSS
        && rows.stream()
            .noneMatch(row -> Numbers.roughly(columns.field(row, ColumnRole.GAIN)) < 0)) {
      return GainScale.LOSS;
    }
    GainScale scale = given != null ? given : named;
    if (scale == null) {
      throw columns.error(
          "this is a long-form table of pairs, but "
              + Words.quote(heading)
              + " states no unit; pass --gains linear, --gains db or --gains loss");
    }
    return scale;
  }

  private InstanceFile result(Choices choices) {
    List<String> names = List.copyOf(cells.keySet());
    TextFile.requireReadable(table.file(), names);
    GainScale scale = scale(choices.gains());
    MeasuredGains gains = new MeasuredGains(table.file(), names, scale, choices, remarks);
    @Nullable Row[][] given = new Row[names.size()][names.size()];
    int column = columns.first(ColumnRole.GAIN);
    for (Row row : rows) {
      int at = cell(row, ColumnRole.TO);
      int from = cell(row, ColumnRole.FROM);
      Row earlier = given[at][from];
      if (earlier != null && !earlier.at(column).equals(row.at(column))) {
        throw repeated(row, earlier);
      }
      given[at][from] = row;
      gains.set(at, from, row.at(column), numbers, columns.errorAt(row, column));
    }
    reportMissingPairs(given);
    columns.report(role -> role == ColumnRole.GAIN ? scale.description() : "", remarks);
    return gains.result(Format.PAIRS, steps(given, names));
  }

  private InputException repeated(Row row, Row earlier) {
    ForeignFormats.refuseTrace(table.file(), columns.header().fields());
    String choice =
        columns.unused().stream()
            .filter(column -> !row.at(column).equals(earlier.at(column)))
            .findFirst()
            .map(column -> RowFilter.flag(columns.header().at(column), earlier.at(column)))
            .map(flag -> ", as " + flag + " may")
            .orElse("");
    return table.error(
        row,
        "this pair has another value at "
            + table.place(earlier)
            + "; keep one row for each pair"
            + choice);
  }

  private void reportMissingPairs(@Nullable Row[][] given) {
    long listed = 0;
    long bothWays = 0;
    for (int at = 0; at < given.length; at++) {
      for (int from = 0; from < given.length; from++) {
        if (at != from && given[at][from] != null) {
          listed++;
          bothWays += given[from][at] != null ? 1 : 0;
        }
      }
    }
    long all = given.length * (given.length - 1L);
    if (listed < all) {
      remarks.note(
          (all - listed) + " of " + all + " pairs are not listed, and count as no signal.");
    }
    if (listed > 0 && bothWays == 0) {
      remarks.warn(
          "No pair is listed in both directions. If a row holds for both, add its reverse.");
    }
  }

  /** A cell's demand stands in the row from the cell to itself. */
  private List<Demand> steps(@Nullable Row[][] given, List<String> names) {
    List<Row> own = new ArrayList<>();
    for (int cell = 0; cell < given.length; cell++) {
      Row row = given[cell][cell];
      if (row == null && columns.has(ColumnRole.DEMAND)) {
        throw new InputException(
            table.file(),
            "a cell's demand stands in the row from the cell to itself, and "
                + Words.quote(names.get(cell))
                + " has none");
      }
      own.add(row == null ? new Row(0, List.of()) : row);
    }
    return columns.steps(own, numbers, remarks);
  }
}
