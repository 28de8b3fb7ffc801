package dca.io;

import dca.io.Inspection.Format;
import dca.io.ReadOptions.Gains;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measured gains as a square. Row i holds what cell i receives, unless the labels say the reverse.
 */
final class GainMatrixReader {
  /** How many rows are tried as the header, and how many columns as the row labels. */
  private static final int TRIED = 10;

  /**
   * Numbers under any other heading with no role may be the gains of a cell whose row is missing.
   */
  private static final String ABOUT_A_SITE =
      "|n|no|nr|number|index|row|unnamed0|height|tilt|pci|notes?|remarks?|comments?";

  private static final Pattern SIDE =
      Pattern.compile(
          "\\b(?:(?<near>%s|[eé]m(i|e)(ss?or|tteur|tter)|transmisor|von)|%s|r[eé]cept(or|eur)|empfänger)s?\\b"
              .formatted(Role.Part.NEAR, Role.Part.FAR));

  /**
   * Where the parts of a gain matrix stand in its table.
   *
   * @param labels the column of the cells' names, or -1
   * @param gains the column of each cell
   */
  private record Square(Row header, List<Row> rows, int labels, List<Integer> gains) {}

  private GainMatrixReader() {}

  static Inspection read(Table table, Gains unit, Reading reading) {
    Square square = byLabel(table, reading).orElseGet(() -> byPlace(table, reading));
    List<Row> rows = square.rows;
    List<String> names =
        square.labels < 0
            ? CellMap.numbered(rows.size()).names()
            : rows.stream().map(row -> row.at(square.labels)).toList();
    Matrix.requireNoTotal(table, names);
    MeasuredGains gains = new MeasuredGains(names, unit, reading);
    Columns columns = otherColumns(table, square, reading);
    Numbers numbers =
        reading.numbers(
            table, rows, Stream.concat(square.gains.stream(), columns.numeric().stream()).toList());
    boolean transposed = rowsAreTransmitters(square, names);
    for (int row = 0; row < rows.size(); row++) {
      for (int cell = 0; cell < rows.size(); cell++) {
        boolean mirror =
            reading.options.bothWays && rows.get(row).at(square.gains.get(cell)).isEmpty();
        Row line = rows.get(mirror ? cell : row);
        int column = square.gains.get(mirror ? row : cell);
        if (row != cell && line.at(column).isEmpty()) {
          throw table
              .errorAt(line, column)
              .apply(
                  "a number is missing; write no signal as 0, -inf or inf, or pass --both-ways if"
                      + " the reverse holds here");
        }
        gains.set(
            transposed ? cell : row,
            transposed ? row : cell,
            line.at(column),
            numbers,
            table.errorAt(line, column));
      }
    }
    reading.note(
        "Each row is the "
            + gains.description()
            + (transposed
                ? " from one transmitter at every cell, as the labels say."
                : " at one cell from every transmitter."));
    return gains.finish(Format.MATRIX, columns.steps(rows, numbers));
  }

  /** A corner such as tx/rx names the rows first. Labels such as tx_a and rx_b tell too. */
  private static boolean rowsAreTransmitters(Square square, List<String> names) {
    int corner = square.labels < 0 ? 0 : side(square.header.at(square.labels));
    int rows = names.stream().mapToInt(GainMatrixReader::side).sum();
    int columns =
        square.gains.stream().map(square.header::at).mapToInt(GainMatrixReader::side).sum();
    return corner != 0 ? corner > 0 : rows - columns >= names.size();
  }

  /** 1 if a label first names a transmitter, -1 if a receiver, and else 0. */
  private static int side(String label) {
    Matcher side = SIDE.matcher(Heading.of(label).words());
    return !side.find() ? 0 : side.group("near") != null ? 1 : -1;
  }

  /**
   * Gives roles to the columns that hold no gains, and refuses those that would change the answer.
   */
  private static Columns otherColumns(Table table, Square square, Reading reading) {
    int width =
        Math.max(
            square.header.size(), square.rows.stream().mapToInt(Row::size).max().orElseThrow());
    Set<Integer> taken = Set.copyOf(square.gains);
    List<String> headings =
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    taken.contains(column) || column == square.labels
                        ? ""
                        : square.header.at(column))
            .toList();
    Columns columns =
        new Columns(
            table,
            table.rows().size() - square.rows.size(),
            new Row(square.header.line(), headings),
            reading);
    columns.settle(EnumSet.of(Role.DEMAND, Role.BAND));
    List<Integer> others =
        columns.unused().stream()
            .filter(column -> !taken.contains(column) && column != square.labels)
            .toList();
    UnusedColumns.check(
        columns,
        others,
        square.rows,
        Set.of(Role.DEMAND, Role.POWER),
        Set.of(Role.DEMAND),
        reading);
    Bands.check(columns, square.rows, reading);
    for (int column : others) {
      Heading heading = columns.heading(column);
      boolean aboutASite =
          headings.get(column).isEmpty()
              ? column < square.gains.get(0)
              : !heading.name().isEmpty()
                  && (heading.name().matches(ABOUT_A_SITE) || Role.of(heading).isPresent());
      if (holdsNumbers(square.rows, column) && !aboutASite) {
        reading.doubt(
            "column %s, %s, holds numbers, but no row has that name"
                .formatted(column + 1, columns.quoted(column)),
            "add its row to make the matrix square, remove the column");
      }
    }
    columns.report(role -> "", others);
    return columns;
  }

  private static boolean holdsNumbers(List<Row> rows, int column) {
    return 2 * rows.stream().filter(row -> Numbers.looksNumeric(row.at(column))).count()
        >= rows.size();
  }

  /** A label as rows and columns share it: "tx A" and "RX_a" are one cell. */
  private static String key(String label) {
    return RowFilter.key(label).replaceFirst("^(tx|rx|from|to)[ _:-]+(?=.)", "");
  }

  /** The square, if every row's label also heads one column. The columns may be in any order. */
  private static Optional<Square> byLabel(Table table, Reading reading) {
    List<Row> all = table.rows();
    for (int top = 0; top <= Matrix.start(table) && top < Math.min(TRIED, all.size() - 1); top++) {
      List<Row> rows = all.subList(top + 1, all.size());
      Row header = withCorner(all.get(top), rows);
      for (int labels = 0;
          labels < Math.min(TRIED, header.size()) && rows.size() < header.size();
          labels++) {
        List<Integer> gains = headed(header, rows, labels);
        if (gains.size() == rows.size()) {
          all.subList(0, top).forEach(row -> reading.skip(table, row, "a title"));
          return Optional.of(new Square(header, rows, labels, gains));
        }
      }
    }
    return Optional.empty();
  }

  /** Adds an empty heading above the row labels where there is none, as in a table saved by R. */
  private static Row withCorner(Row header, List<Row> rows) {
    boolean cornerless =
        header.fields().stream().allMatch(Matrix::hasLetter)
            && rows.stream().allMatch(row -> row.size() == header.size() + 1)
            && header.fields().contains(rows.get(0).at(0));
    return cornerless
        ? new Row(header.line(), Stream.concat(Stream.of(""), header.fields().stream()).toList())
        : header;
  }

  /** The different columns that are headed by one row's label each. */
  private static List<Integer> headed(Row header, List<Row> rows, int labels) {
    // A symmetric matrix with no labels repeats its first row in its first column too.
    Row first = rows.get(0);
    if (Numbers.looksNumeric(header.at(labels))
        || (!Matrix.hasLetter(header.at(labels))
            && Numbers.looksNumeric(first.at(labels))
            && !Numbers.looksNumeric(first.at(labels + 1)))) {
      return List.of();
    }
    Map<String, List<Integer>> columns =
        IntStream.range(0, header.size())
            .filter(column -> column != labels && !header.at(column).isEmpty())
            .boxed()
            .collect(Collectors.groupingBy(column -> key(header.at(column))));
    return rows.stream()
        .map(row -> columns.getOrDefault(key(row.at(labels)), List.of()))
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .distinct()
        .toList();
  }

  /** The square if labels do not match: the k-th column of gains is the k-th cell's. */
  private static Square byPlace(Table table, Reading reading) {
    List<Row> all = table.rows();
    int start = Matrix.start(table);
    // Headed columns of text may stand to the right of all numbers.
    int end = start == 0 || start == all.size() ? Integer.MAX_VALUE : all.get(start - 1).size();
    List<Row> body = all.subList(start, all.size());
    int headed = end;
    while (end > 1 && end <= Limits.COLUMNS && !holdsNumbers(body, end - 1)) {
      end--;
    }
    int width =
        end < headed && body.stream().allMatch(row -> row.size() <= headed)
            ? end
            : Integer.MAX_VALUE;
    Matrix matrix =
        Matrix.of(
            table.with(
                all.stream()
                    .map(
                        row ->
                            new Row(
                                row.line(), row.fields().subList(0, Math.min(width, row.size()))))
                    .toList()),
            reading);
    int size = matrix.rows().size();
    int first = matrix.firstColumn();
    List<String> fields = new ArrayList<>(Collections.nCopies(first, ""));
    if (matrix.headings().size() >= matrix.width()) {
      Row above = all.get(all.size() - size - 1);
      boolean cornerless =
          !matrix.rowLabels().isEmpty() && matrix.header().size() == matrix.width();
      fields =
          cornerless
              ? Stream.concat(Stream.of(""), above.fields().stream()).toList()
              : above.fields();
    }
    Row header = new Row(0, fields);
    // Cells may be called t1, t2 and so on, so only "demand" is taken out of a square.
    List<String> named = reading.options.columns.getOrDefault(Role.DEMAND, List.of());
    IntPredicate demand =
        column -> {
          String name = Heading.of(header.at(column)).whole();
          return named.stream().anyMatch(header.at(column)::equalsIgnoreCase)
              || (Role.DEMAND.rank(name) >= 0
                  && (matrix.width() != size || name.startsWith("demand")));
        };
    List<Integer> gains =
        IntStream.range(first, first + matrix.width()).filter(demand.negate()).boxed().toList();
    if (gains.size() != size) {
      throw new InputException(
          table.file(),
          "a gain matrix must be square, but this has %s rows of %s values; further columns must be headed 'demand'. A table of pairs needs the header from,to,gain, or --column from=1 --column to=2 --column gain=3"
              .formatted(size, gains.size()));
    }
    List<String> labels = matrix.rowLabels().stream().map(GainMatrixReader::key).toList();
    for (int cell = 0; cell < labels.size(); cell++) {
      String heading = key(header.at(gains.get(cell)));
      if (Matrix.hasLetter(heading)
          && !heading.equals(labels.get(cell))
          && labels.contains(heading)) {
        throw new InputException(
            table.file(),
            "the rows and the columns list the cells in different orders, as "
                + Words.quote(heading)
                + " shows, and their names differ; give both the same names");
      }
    }
    return new Square(
        header,
        all.subList(all.size() - size, all.size()),
        labels.isEmpty() ? -1 : first - 1,
        gains);
  }
}
