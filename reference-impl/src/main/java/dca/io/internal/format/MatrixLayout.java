package dca.io.internal.format;

import dca.io.InputException;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.TextFile;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the parts of a gain matrix stand in its table.
 *
 * @param rows a whole row of the table for each cell
 * @param names each cell's name
 * @param gains the column of each cell's transmitter
 * @param demand the column of each step's demand
 */
record MatrixLayout(List<Row> rows, List<String> names, List<Integer> gains, List<Integer> demand) {
  /** How many rows are tried as the header, and how many columns as the row labels. */
  private static final int TRIED = 10;

  /**
   * Headings of numbers that describe a site. Numbers under any other heading may be the gains of a
   * transmitter whose row is missing.
   */
  private static final String ABOUT_A_SITE =
      "|n|no|nr|number|index|row|unnamed0|height|tilt|band|freq(uency)?|pci|notes?|remarks?|comments?";

  static final String LONG_FORM =
      "A long-form table of pairs needs the header from,to,gain, or --column from=1 --column to=2"
          + " --column gain=3";

  static MatrixLayout of(Table table, Choices choices, Remarks remarks) {
    return byLabel(table, choices, remarks).orElseGet(() -> byPlace(table, choices, remarks));
  }

  /** A label as rows and columns share it: "tx A" and "RX_a" are one cell. */
  private static String key(String label) {
    return label.toLowerCase(Locale.ROOT).replaceFirst("^(tx|rx|from|to)[ _:-]+(?=.)", "");
  }

  /** The layout, if every row's label also heads a column. The columns may be in any order. */
  private static Optional<MatrixLayout> byLabel(Table table, Choices choices, Remarks remarks) {
    List<Row> all = table.rows();
    int tops = Math.min(Matrix.start(table) + 1, Math.min(TRIED, all.size() - 1));
    for (int top = 0; top < tops; top++) {
      List<Row> rows = all.subList(top + 1, all.size());
      Row header = withCorner(all.get(top), rows);
      for (int column = 0; column < Math.min(TRIED, header.size()); column++) {
        Optional<List<Integer>> gains = labelled(header, rows, column);
        if (gains.isPresent()) {
          Limits.requireCells(table.file(), rows.size(), Limits.MATRIX_CELLS);
          all.subList(0, top).forEach(row -> remarks.skip(table, row, "a title"));
          return Optional.of(
              withOtherColumns(table, header, rows, column, gains.get(), choices, remarks));
        }
      }
    }
    return Optional.empty();
  }

  /** Adds an empty heading above the row labels where there is none, as in a table saved by R. */
  private static Row withCorner(Row header, List<Row> rows) {
    boolean cornerless =
        header.fields().stream().allMatch(TextFile::hasLetter)
            && rows.stream().allMatch(row -> row.size() == header.size() + 1)
            && header.fields().contains(rows.get(0).at(0));
    return cornerless
        ? new Row(header.line(), Stream.concat(Stream.of(""), header.fields().stream()).toList())
        : header;
  }

  /**
   * For each row, the column headed by its label in column {@code labels}. Empty unless every row
   * has exactly one such column, and no two rows share theirs.
   */
  private static Optional<List<Integer>> labelled(Row header, List<Row> rows, int labels) {
    // A symmetric matrix with no labels repeats its first row in its first column too.
    boolean values =
        Numbers.looksNumeric(header.at(labels))
            || (!TextFile.hasLetter(header.at(labels))
                && Numbers.looksNumeric(rows.get(0).at(labels))
                && !Numbers.looksNumeric(rows.get(0).at(labels + 1)));
    if (values || rows.size() >= header.size()) {
      return Optional.empty();
    }
    Map<String, List<Integer>> headed =
        IntStream.range(0, header.size())
            .filter(column -> column != labels && !header.at(column).isEmpty())
            .boxed()
            .collect(Collectors.groupingBy(column -> key(header.at(column))));
    List<Integer> gains =
        rows.stream()
            .map(row -> headed.getOrDefault(key(row.at(labels)), List.of()))
            .filter(found -> found.size() == 1)
            .map(found -> found.get(0))
            .distinct()
            .toList();
    return Optional.of(gains).filter(found -> found.size() == rows.size());
  }

  private static MatrixLayout withOtherColumns(
      Table table,
      Row header,
      List<Row> rows,
      int labels,
      List<Integer> gains,
      Choices choices,
      Remarks remarks) {
    List<String> names = rows.stream().map(row -> row.at(labels)).toList();
    TotalRows.refuseLabels(table, names);
    remarks.column(ColumnRole.ID, header.at(labels), "");
    if (header.at(labels).matches("(?i)(from|tx)\\W+(to|rx)")) {
      remarks.warn(
          "The corner "
              + Words.quote(header.at(labels))
              + " may mean that rows are transmitters. They are read as receivers; if that is"
              + " wrong, transpose the table.");
    }
    Set<Integer> taken = Set.copyOf(gains);
    List<Integer> demand = new ArrayList<>();
    int width = Math.max(header.size(), rows.stream().mapToInt(Row::size).max().orElseThrow());
    for (int column = 0; column < width; column++) {
      String heading = header.at(column);
      if (column == labels || taken.contains(column)) {
        continue;
      }
      if (isDemand(table, heading, rows, column, choices, remarks)) {
        demand.add(column);
        continue;
      }
      boolean aboutASite = (column < gains.get(0) || !heading.isEmpty()) && isAboutASite(heading);
      if (holdsNumbers(rows, column) && !aboutASite) {
        remarks.doubt(
            "column "
                + (column + 1)
                + ", "
                + Words.quote(heading)
                + ", holds numbers, but no row has that name",
            "add its row to make the matrix square, remove the column");
      }
      remarks.ignore(column, heading);
    }
    return new MatrixLayout(rows, names, gains, demand);
  }

  private static boolean isAboutASite(String heading) {
    return (ColumnNames.plain(heading).matches(ABOUT_A_SITE) && TextFile.isReadable(heading))
        || Stream.of(
                ColumnRole.ID,
                ColumnRole.X,
                ColumnRole.Y,
                ColumnRole.LAT,
                ColumnRole.LON,
                ColumnRole.AZIMUTH)
            .anyMatch(role -> ColumnNames.names(List.of(heading), role));
  }

  private static boolean holdsNumbers(List<Row> rows, int column) {
    return 2 * rows.stream().filter(row -> Numbers.looksNumeric(row.at(column))).count()
        >= rows.size();
  }

  private static boolean isDemand(
      Table table, String heading, List<Row> rows, int column, Choices choices, Remarks remarks) {
    List<String> chosen = choices.columns().get(ColumnRole.DEMAND);
    boolean demand =
        chosen == null
            ? ColumnNames.names(List.of(heading), ColumnRole.DEMAND)
            : chosen.stream().anyMatch(heading::equalsIgnoreCase);
    if (demand && rows.stream().allMatch(row -> row.at(column).isEmpty())) {
      throw new InputException(
          table.file(), "a column headed " + Words.quote(heading) + " has no values");
    }
    if (demand) {
      remarks.column(ColumnRole.DEMAND, heading, "");
    }
    return demand;
  }

  /** The layout if labels do not match: the k-th column of gains is the k-th cell's. */
  private static MatrixLayout byPlace(Table whole, Choices choices, Remarks remarks) {
    Table table = withoutRemarks(whole, remarks);
    Matrix matrix = Matrix.of(table, remarks);
    int size = matrix.rows().size();
    TextFile.requireReadable(table.file(), matrix.rowLabels());
    List<Row> rows = table.rows().subList(table.rows().size() - size, table.rows().size());
    List<String> headings = matrix.headings();
    List<Integer> gains = new ArrayList<>();
    List<Integer> demand = new ArrayList<>();
    // Cells may be called t1, t2 and so on, so a square has no demand.
    boolean square =
        matrix.width() == size
            && headings.stream()
                .noneMatch(heading -> ColumnNames.plain(heading).startsWith("demand"));
    for (int k = 0; k < Math.max(matrix.width(), headings.size()); k++) {
      int column = matrix.firstColumn() + k;
      if (!square
          && k < headings.size()
          && isDemand(table, headings.get(k), rows, column, choices, remarks)) {
        demand.add(column);
      } else if (k < matrix.width()) {
        gains.add(column);
      }
    }
    if (gains.size() != size) {
      throw new InputException(
          table.file(),
          "a gain matrix must be square, but this has "
              + size
              + " rows of "
              + gains.size()
              + " values; further columns must be headed 'demand'"
              + (matrix.width() > 3 ? "" : ". " + LONG_FORM));
    }
    Limits.requireCells(table.file(), size, Limits.MATRIX_CELLS);
    List<String> labels = matrix.rowLabels();
    for (int cell = 0; cell < labels.size() && headings.size() >= matrix.width(); cell++) {
      String heading = headings.get(gains.get(cell) - matrix.firstColumn());
      if (TextFile.hasLetter(heading)
          && !heading.equals(labels.get(cell))
          && labels.contains(heading)) {
        throw new InputException(
            table.file(),
            "the rows and the columns list the cells in different orders, as "
                + Words.quote(heading)
                + " shows, and their names differ; give both the same names");
      }
    }
    return new MatrixLayout(
        rows, labels.isEmpty() ? CellMap.numbered(size).names() : labels, gains, demand);
  }

  /** Drops the headed columns of text to the right of all numbers. */
  private static Table withoutRemarks(Table table, Remarks remarks) {
    List<Row> all = table.rows();
    int start = Matrix.start(table);
    if (start == 0 || start == all.size()) {
      return table;
    }
    List<Row> body = all.subList(start, all.size());
    Row header = all.get(start - 1);
    int end = header.size();
    while (end > 1
        && !holdsNumbers(body, end - 1)
        && !ColumnNames.names(List.of(header.at(end - 1)), ColumnRole.DEMAND)) {
      end--;
    }
    int width = end;
    if (body.stream().allMatch(row -> row.size() <= width)
        || body.stream().anyMatch(row -> row.size() > header.size())) {
      return table;
    }
    IntStream.range(width, header.size())
        .forEach(column -> remarks.ignore(column, header.at(column)));
    return table.with(
        all.stream()
            .map(row -> new Row(row.line(), row.fields().subList(0, Math.min(width, row.size()))))
            .toList());
  }
}
