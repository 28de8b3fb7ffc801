package dca.io.internal.format;

import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Picks rows by {@code --where}. A row must have one of the given values in each named column. */
final class RowFilter {
  private RowFilter() {}

  /** The rows that are chosen; all of them if the user has made no choice. */
  static List<Row> kept(List<Row> rows, Columns columns, Choices choices, Remarks remarks) {
    if (choices.where().isEmpty()) {
      return rows;
    }
    SortedMap<Integer, List<String>> wanted = new TreeMap<>();
    choices
        .where()
        .forEach(
            (name, values) ->
                wanted.merge(
                    column(name, columns),
                    values,
                    (some, more) -> Stream.concat(some.stream(), more.stream()).toList()));
    List<Row> kept = rows;
    for (Map.Entry<Integer, List<String>> choice : wanted.entrySet()) {
      int column = choice.getKey();
      String heading = columns.header().at(column);
      List<String> present = kept.stream().map(row -> row.at(column)).distinct().toList();
      for (String value : choice.getValue()) {
        String spelling =
            present.stream()
                .filter(field -> key(field).equals(key(value)))
                .findFirst()
                .orElseThrow(
                    () ->
                        columns.error(
                            "--where leaves no row with %s in the column %s, which has %s"
                                .formatted(
                                    Words.quote(value),
                                    Words.quote(heading),
                                    Words.quote(present))));
        remarks.option(flag(heading, spelling));
      }
      List<String> keys = choice.getValue().stream().map(RowFilter::key).toList();
      kept = kept.stream().filter(row -> keys.contains(key(row.at(column)))).toList();
      remarks.reads(column);
    }
    remarks.note(
        String.format(Locale.ROOT, "--where keeps %,d of %,d rows.", kept.size(), rows.size()));
    return kept;
  }

  private static int column(String name, Columns columns) {
    int column = HeaderSearch.indexOf(columns.header(), name);
    if (column < 0) {
      throw columns.error(
          "--where names the column %s, which is not among %s"
              .formatted(Words.quote(name), Words.quote(columns.header().fields())));
    }
    return column;
  }

  /** A value without its letter case, and without the decimals that a spreadsheet may add. */
  static String key(String value) {
    String text = value.strip().toLowerCase(Locale.ROOT);
    return text.matches("-?\\d{1,30}[.,]\\d{1,30}")
        ? new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString()
        : text;
  }

  /** The option that picks a value. */
  static String flag(String heading, String value) {
    return "--where " + Words.argument(heading + "=" + value);
  }
}
