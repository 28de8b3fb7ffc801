package dca.io;

import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.io.internal.text.Workbook;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Picks rows by {@code --where}. A row must have one of the given values in each named column. */
final class RowFilter {
  private static final Pattern DECIMALS = Pattern.compile("-?\\d{1,30}[.,]\\d{1,30}");

  private RowFilter() {}

  /** The rows that are chosen; all of them if the user has made no choice. */
  static List<Row> kept(List<Row> rows, Columns columns, Reading reading) {
    SortedMap<Integer, List<String>> wanted = new TreeMap<>();
    reading.options.where.forEach(
        (name, values) ->
            wanted
                .computeIfAbsent(column(name, columns), unused -> new ArrayList<>())
                .addAll(values));
    List<Row> kept = rows;
    for (Map.Entry<Integer, List<String>> choice : wanted.entrySet()) {
      int column = choice.getKey();
      List<String> present =
          kept.stream()
              .map(row -> Workbook.calculated(row.at(column), columns.errorAt(row, column)))
              .distinct()
              .toList();
      for (String value : choice.getValue()) {
        Optional<String> spelling =
            present.stream().filter(field -> key(field).equals(key(value))).findFirst();
        if (spelling.isEmpty()) {
          throw columns.error(
              "--where leaves no row with %s in the column %s, which has %s"
                  .formatted(Words.quote(value), columns.quoted(column), Words.quote(present)));
        }
        reading.record(flag(columns.header.at(column), spelling.get()));
      }
      List<String> keys = choice.getValue().stream().map(RowFilter::key).toList();
      kept = kept.stream().filter(row -> keys.contains(key(row.at(column)))).toList();
    }
    if (!wanted.isEmpty()) {
      reading.note(
          String.format(Locale.ROOT, "--where keeps %,d of %,d rows.", kept.size(), rows.size()));
    }
    return kept;
  }

  private static int column(String name, Columns columns) {
    int column = columns.indexOf(name);
    if (column < 0) {
      throw columns.error(
          "--where names the column %s, which is not among %s"
              .formatted(Words.quote(name), Words.quote(columns.header.fields())));
    }
    return column;
  }

  /** A value without its letter case, and without the decimals that a spreadsheet may add. */
  static String key(String value) {
    String text =
        Normalizer.normalize(value.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return DECIMALS.matcher(text).matches()
        ? new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString()
        : text;
  }

  /** The option that picks a value. */
  static String flag(String heading, String value) {
    return "--where " + Words.argument(heading + "=" + value);
  }
}
