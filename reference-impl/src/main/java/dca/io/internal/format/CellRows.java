package dca.io.internal.format;

import dca.demand.Demand;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.TextFile;
import dca.io.internal.text.Words;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The chosen rows of a table of sites or of links, with what both kinds say of a cell. */
final class CellRows {
  /** These lie far beyond any real value, and keep the gains finite. */
  private static final double LARGEST_ALPHA = 20;

  private static final double LARGEST_POWER = 1e15;
  private static final double LARGEST_POWER_DB = 300;

  private final Columns columns;
  private final Choices choices;
  private final Remarks remarks;
  private final List<Row> rows;
  private final List<String> ids;
  private final Numbers numbers;

  /** {@code kind} is what messages call a row: a site or a link. */
  CellRows(Columns found, String kind, Choices choices, Remarks remarks) {
    this.choices = choices;
    this.remarks = remarks;
    List<Row> all = TotalRows.removed(found.dataRows(remarks), found, remarks);
    if (all.isEmpty()) {
      throw found.error("no " + kind + " follows the header");
    }
    rows = RowFilter.kept(all, found, choices, remarks);
    Limits.requireCells(found.table().file(), rows.size(), Limits.SITES);
    List<Integer> numeric =
        found.without(List.of(ColumnRole.ID, ColumnRole.BAND)).byRole().values().stream()
            .flatMap(List::stream)
            .toList();
    numbers =
        found
            .table()
            .numbers(
                all.stream().flatMap(row -> numeric.stream().map(row::at)), choices.decimalMark());
    columns = withOneId(found);
    // A row keeps its number whichever other rows are chosen.
    Set<Integer> lines = new HashSet<>(rows.stream().map(Row::line).toList());
    ids =
        IntStream.range(0, all.size())
            .filter(place -> lines.contains(all.get(place).line()))
            .mapToObj(place -> idOf(all.get(place), place + 1))
            .toList();
  }

  /**
   * Keeps the best id column that has no repeats, such as a cell's id where sites' ids repeat. If
   * there is none, it keeps the best.
   */
  private Columns withOneId(Columns found) {
    if (!found.has(ColumnRole.ID)) {
      return found;
    }
    int best = found.first(ColumnRole.ID);
    List<String> filled =
        rows.stream().map(row -> row.at(best)).filter(id -> !id.isEmpty()).toList();
    return found.with(
        ColumnRole.ID,
        filled.stream().distinct().count() == filled.size()
            ? best
            : found.of(ColumnRole.ID).stream().filter(this::tellsApart).findFirst().orElse(best));
  }

  /** Whether a column has another readable value in every row. */
  boolean tellsApart(int column) {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .map(row -> row.at(column))
        .allMatch(id -> !id.isEmpty() && TextFile.isReadable(id) && seen.add(id));
  }

  private String idOf(Row row, int number) {
    String id = columns.has(ColumnRole.ID) ? columns.field(row, ColumnRole.ID) : "";
    return id.isEmpty() ? Integer.toString(number) : id;
  }

  Columns columns() {
    return columns;
  }

  List<Row> rows() {
    return rows;
  }

  List<String> ids() {
    return ids;
  }

  Numbers numbers() {
    return numbers;
  }

  /** A cell's id and its place in the file, for a message. */
  String describe(int cell) {
    return Words.quote(ids.get(cell)) + " (" + columns.table().place(rows.get(cell)) + ")";
  }

  /** The columns with no role whose headings pass a test. */
  List<Integer> unused(Predicate<String> heading) {
    return columns.unused().stream()
        .filter(column -> heading.test(columns.header().at(column)))
        .toList();
  }

  List<Demand> steps() {
    return columns.steps(rows, numbers, remarks);
  }

  /** A cell's transmitter at a position, with the power and the exponent of its row. */
  Site site(int cell, Point position, Radio radio) {
    Row row = rows.get(cell);
    double power =
        columns.has(ColumnRole.POWER_DB)
            ? Radio.ofDecibels(columns.number(row, ColumnRole.POWER_DB, numbers, LARGEST_POWER_DB))
            : positive(row, ColumnRole.POWER, LARGEST_POWER, 1);
    return new Site(
        position, power, positive(row, ColumnRole.ALPHA, LARGEST_ALPHA, radio.pathLossExponent()));
  }

  /** The number for a role, which must be above 0; {@code otherwise} if no column has the role. */
  double positive(Row row, ColumnRole role, double limit, double otherwise) {
    if (!columns.has(role)) {
      return otherwise;
    }
    double value = columns.number(row, role, numbers, limit);
    if (value <= 0) {
      throw columns
          .errorAt(row, columns.first(role))
          .apply(
              "the value must be positive"
                  + (role == ColumnRole.POWER ? "; for decibels pass --column power-db=NAME" : ""));
    }
    return value;
  }

  /** The heading of a power column that states no unit, if one is read as linear. */
  @Nullable String barePower() {
    return columns.has(ColumnRole.POWER)
            && !choices.names(ColumnRole.POWER)
            && ColumnNames.plain(columns.heading(ColumnRole.POWER)).endsWith("power")
        ? columns.heading(ColumnRole.POWER)
        : null;
  }
}
