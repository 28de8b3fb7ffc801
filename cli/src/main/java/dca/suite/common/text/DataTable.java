package dca.suite.common.text;

import dca.io.AtomicFile;
import dca.io.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows under a header, for a CSV file, a terminal, Markdown or a page. Text stays text in each. */
public final class DataTable {
  private static final int CSV_DIGITS = 7;
  private static final int SHOWN_DIGITS = 4;

  private final String name;
  private final List<String> header;
  private final List<List<Object>> rows = new ArrayList<>();
  private Map<String, String> titles = Map.of();

  /**
   * A cell that stands out on a page.
   *
   * @param value what CSV and JSON hold
   * @param text what people see
   * @param flag the name of the page's style for it
   */
  public record Flagged(Object value, String text, String flag) {}

  /** An empty table, which is saved as NAME.csv. */
  public DataTable(String name, String... header) {
    this.name = name;
    this.header = List.of(header);
  }

  /** An empty table whose header is two lists of names, one after the other. */
  public static DataTable joined(String name, List<String> first, Collection<String> rest) {
    return new DataTable(name, Stream.concat(first.stream(), rest.stream()).toArray(String[]::new));
  }

  /** Gives some columns, by name, other headings for people. CSV and JSON keep the names. */
  public DataTable titled(Map<String, String> byName) {
    titles = byName;
    return this;
  }

  /** Adds a row that is two lists of cells, one after the other. */
  public DataTable addJoined(Collection<?> first, Collection<?> rest) {
    return add(Stream.concat(first.stream(), rest.stream()).toArray());
  }

  /** Adds a row. A number that is not finite shows as an empty cell. */
  public DataTable add(Object... cells) {
    if (cells.length != header.size()) {
      throw new IllegalStateException(
          name + " has " + header.size() + " columns, not " + cells.length);
    }
    rows.add(List.of(cells));
    return this;
  }

  /** The cell for a C/I margin in dB: a number with two decimals, or empty. */
  public static Number margin(double decibels) {
    return Text.margin(decibels).map(Number.class::cast).orElse(Double.NaN);
  }

  /** This table without the columns in which no row shows anything. */
  public DataTable withoutEmptyColumns() {
    List<List<String>> cells = shown();
    return columns(
        IntStream.range(0, header.size())
            .filter(
                column ->
                    cells.isEmpty() || cells.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray());
  }

  /** A table of just these columns, counted from 0, in this order. */
  public DataTable columns(int... kept) {
    DataTable table =
        new DataTable(name, Arrays.stream(kept).mapToObj(header::get).toArray(String[]::new))
            .titled(titles);
    rows.forEach(row -> table.add(Arrays.stream(kept).mapToObj(row::get).toArray()));
    return table;
  }

  /** This table under another file name. */
  public DataTable named(String other) {
    DataTable table = joined(other, header, List.of()).titled(titles);
    table.rows.addAll(rows);
    return table;
  }

  /** The file name, without .csv. */
  public String name() {
    return name;
  }

  /** The headings as people see them. */
  public List<String> header() {
    return header.stream()
        .map(column -> Text.printable(titles.getOrDefault(column, column)))
        .toList();
  }

  /** The flag of a cell that is {@link Flagged}, and otherwise an empty string. */
  public String flagAt(int row, int column) {
    return rows.get(row).get(column) instanceof Flagged cell ? cell.flag() : "";
  }

  private static Object stored(Object cell) {
    return cell instanceof Flagged flagged ? flagged.value() : cell;
  }

  /** The cells as people see them. */
  public List<List<String>> shown() {
    return rows.stream()
        .map(row -> row.stream().map(cell -> Text.printable(show(cell, SHOWN_DIGITS))).toList())
        .toList();
  }

  private static String show(Object cell, int digits) {
    if (cell instanceof Flagged flagged) {
      return flagged.text();
    }
    if (cell instanceof Boolean truth) {
      return truth ? "yes" : "no";
    }
    return cell instanceof Double number ? Text.significant(number, digits) : cell.toString();
  }

  /** The rows as JSON objects. */
  public List<Json> json() {
    return rows.stream().map(this::json).toList();
  }

  private Json json(List<Object> row) {
    Json object = new Json();
    IntStream.range(0, row.size())
        .forEach(k -> object.put(camelCase(header.get(k)), stored(row.get(k))));
    return object;
  }

  private static String camelCase(String words) {
    return Pattern.compile("[^A-Za-z0-9]+(.?)")
        .matcher(words)
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  /** CSV in which text that a spreadsheet would run as a formula begins with an apostrophe. */
  public String csv() {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      printer.printRecord(header.stream().map(DataTable::inert));
      for (List<Object> row : rows) {
        printer.printRecord(row.stream().map(DataTable::stored).map(DataTable::csvCell));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String csvCell(Object cell) {
    return cell instanceof Number ? show(cell, CSV_DIGITS) : inert(show(cell, CSV_DIGITS));
  }

  private static String inert(String text) {
    String line = Text.printable(text);
    return line.matches("\\s*[=+\\-@].*") ? "'" + line : line;
  }

  /** Saves the CSV in a folder. */
  public void saveIn(Path folder) {
    AtomicFile.write(folder.resolve(name + ".csv"), csv());
  }

  /** Aligned columns. */
  public String text() {
    List<List<String>> lines = new ArrayList<>(List.of(header()));
    lines.addAll(shown());
    int[] widths = new int[header.size()];
    lines.forEach(line -> Arrays.setAll(widths, k -> Math.max(widths[k], line.get(k).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringJoiner cells = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        cells.add(line.get(column) + " ".repeat(widths[column] - line.get(column).length()));
      }
      text.append(cells.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A Markdown table. */
  public String markdown() {
    return markdownRow(header())
        + "|---".repeat(header.size())
        + "|\n"
        + shown().stream().map(DataTable::markdownRow).collect(Collectors.joining());
  }

  private static String markdownRow(List<String> cells) {
    return cells.stream()
        .map(DataTable::escapeMarkdown)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  /** Text in which Markdown finds no markup. */
  public static String escapeMarkdown(String text) {
    return Text.printable(text)
        .replaceAll("[\\\\`*|~$\\[\\]]|(?<!\\w)_|_(?!\\w)", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;");
  }
}
