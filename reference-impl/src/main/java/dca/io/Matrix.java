package dca.io;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Unrecognised;
import dca.io.internal.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rectangle of values in a table, without titles above it or labels on its rows and columns.
 *
 * @param rows the values
 * @param rowLabels each row's label, or none
 * @param header the column labels, or none
 * @param firstColumn how many columns of the file lie to the left of the values
 */
record Matrix(List<Row> rows, List<String> rowLabels, List<String> header, int firstColumn) {
  private static final Pattern CORNER =
      Pattern.compile(
          "(?i)|[\\\\/#]|(rows?|col(umn)?s?|r|c|x|y|id|index|cell|site|demand|gains?)( ?[\\\\/]"
              + " ?\\w+)?");

  /** The place of the first row that is no title or header; past the end if there is none. */
  static int start(Table table) {
    List<Row> all = table.rows();
    return (int) all.stream().takeWhile(row -> isText(row, all.get(all.size() - 1))).count();
  }

  static Matrix of(Table table, Reading reading) {
    List<Row> all = table.rows();
    int start = start(table);
    if (start == all.size()) {
      throw table.error(all.get(0), Unrecognised.because("there is no row of numbers"));
    }
    int blank =
        all.subList(start, all.size()).stream()
            .mapToInt(row -> (int) row.fields().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElseThrow();
    List<Row> body = all.subList(start, all.size()).stream().map(row -> row.from(blank)).toList();
    if (numbersColumns(body)) {
      start++;
      body = body.subList(1, body.size());
    }
    Row header = start == 0 ? new Row(0, List.of()) : all.get(start - 1).from(blank);
    boolean labelled = hasRowLabels(header, body);
    if (labelled || header.size() == body.get(0).size()) {
      requireNoTotal(table, header.fields());
      requireNoTotal(table, firstFields(body));
    }
    List<Row> rows = body.stream().map(row -> row.from(labelled ? 1 : 0)).toList();
    Row first = rows.get(0);
    for (Row row : rows) {
      if (row.size() != first.size() || row.size() == 0) {
        throw table.error(
            row,
            "the grid is ragged: this row has %s values, but the row on %s has %s"
                .formatted(row.size(), table.place(first), first.size()));
      }
    }
    all.subList(0, start).forEach(row -> reading.skip(table, row, "a title or column labels"));
    if (start > 0 || labelled) {
      reading.note(
          "Read %s rows of %s values from %s on%s."
              .formatted(
                  rows.size(),
                  first.size(),
                  table.place(first),
                  labelled ? ", after each row's label" : ""));
    }
    return new Matrix(
        rows,
        labelled ? firstFields(body) : List.of(),
        header.fields(),
        blank + (labelled ? 1 : 0));
  }

  /** Refuses a row or column of totals, which would be read as cells. */
  static void requireNoTotal(Table table, List<String> labels) {
    for (String label : labels) {
      if (TotalRows.LABEL.matcher(label).matches()) {
        throw new InputException(
            table.file(),
            "the row or column " + Words.quote(label) + " would be read as cells; remove it");
      }
    }
  }

  static boolean hasLetter(String field) {
    return field.chars().anyMatch(Character::isLetter);
  }

  /** Whether a row is a title or header: words, with too few numbers to be mistyped values. */
  private static boolean isText(Row row, Row last) {
    List<String> filled = row.fields().stream().filter(field -> !field.isEmpty()).toList();
    long numbers = filled.stream().filter(Numbers::looksNumeric).count();
    long expected = last.fields().stream().filter(Numbers::looksNumeric).count();
    boolean words = filled.stream().anyMatch(Matrix::hasLetter);
    boolean date = filled.size() == 1 && filled.get(0).matches("\\d{4}-\\d\\d-\\d\\d.*");
    return date
        || (words
            && (numbers == 0
                || (!Numbers.looksNumeric(filled.get(0))
                    && (numbers < expected - 1 || 2 * numbers < filled.size()))));
  }

  /** Whether the first row numbers the columns, beside a corner or above a column of row labels. */
  private static boolean numbersColumns(List<Row> rows) {
    if (rows.size() < 2) {
      return false;
    }
    Row first = rows.get(0);
    List<String> below = firstFields(rows.subList(1, rows.size()));
    boolean labels = counts(below) || below.stream().noneMatch(Numbers::looksNumeric);
    List<String> after = first.from(1).fields();
    boolean cornered = isCorner(first.at(0)) && first.size() == rows.get(1).size();
    boolean cornerless = first.size() > 2 && first.size() == rows.get(1).size() - 1;
    return (cornered && (after.equals(below) || (labels && counts(after))))
        || (cornerless && labels && counts(first.fields()));
  }

  private static boolean hasRowLabels(Row header, List<Row> body) {
    List<String> first = firstFields(body);
    if (first.stream().allMatch(label -> !Numbers.looksNumeric(label) && hasLetter(label))) {
      return body.size() > 1 || header.size() > 0;
    }
    boolean cornered = header.size() == body.get(0).size() && isCorner(header.at(0));
    return header.size() > 1
        && (cornered
            ? counts(first) || header.at(0).isEmpty() || header.from(1).fields().equals(first)
            : counts(first)
                && header.size() == body.get(0).size() - 1
                && (counts(header.fields())
                    || header.fields().stream()
                        .allMatch(label -> label.matches("\\p{Alpha}(\\p{Alpha}*\\d+)?"))));
  }

  static List<String> firstFields(List<Row> rows) {
    return rows.stream().map(row -> row.at(0)).toList();
  }

  /** Whether a heading is one that people write above a column of row labels. */
  static boolean isCorner(String heading) {
    return CORNER.matcher(heading).matches();
  }

  /** Whether the fields count up from 0 or 1. */
  static boolean counts(List<String> fields) {
    return IntStream.of(0, 1)
        .anyMatch(
            first ->
                IntStream.range(0, fields.size())
                    .allMatch(k -> fields.get(k).equals(Integer.toString(first + k))));
  }

  /** The header without the corner above the row labels. */
  List<String> headings() {
    return rowLabels.isEmpty() || header.size() <= width()
        ? header
        : header.subList(1, header.size());
  }

  int width() {
    return rows.get(0).size();
  }

  /** A reader for the values. */
  Numbers numbers(Table table, Reading reading) {
    List<Row> whole = table.rows().subList(table.rows().size() - rows.size(), table.rows().size());
    return reading.numbers(
        table, whole, IntStream.range(firstColumn, firstColumn + width()).boxed().toList());
  }
}
