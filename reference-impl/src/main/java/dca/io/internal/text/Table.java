package dca.io.internal.text;

import dca.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Rows of trimmed fields, from delimited text, a worksheet or GeoJSON.
 *
 * @param file where it came from
 * @param origin what kind of source that is
 * @param rows the rows that are not empty, each without its trailing empty fields
 * @param comments the rows that are comments
 * @param hiddenColumns the columns, from 0, that a spreadsheet does not show
 */
public record Table(
    Path file, Origin origin, List<Row> rows, List<Row> comments, Set<Integer> hiddenColumns) {
  /**
   * A kind of source.
   *
   * @param description its name for people
   * @param rowWord what its users call a row
   * @param delimiter what parts its fields, or {@link #TYPED}
   */
  public record Origin(String description, String rowWord, char delimiter) {
    /** The delimiter of a source that is not text. Its own numbers come with a decimal point. */
    public static final char TYPED = 0;
  }

  /**
   * One row.
   *
   * @param line where it starts in the file, from 1
   * @param fields its fields
   */
  public record Row(int line, List<String> fields) {
    /** The number of fields. */
    public int size() {
      return fields.size();
    }

    /** The field in a column; empty past the row's end. */
    public String at(int column) {
      return column < fields.size() ? fields.get(column) : "";
    }

    /** The row without the columns before this one. */
    public Row from(int column) {
      return new Row(line, fields.subList(Math.min(column, size()), size()));
    }
  }

  /** The same source with other rows. */
  public Table with(List<Row> others) {
    return new Table(file, origin, others, comments, hiddenColumns);
  }

  /** Where a row is, as in "line 3". */
  public String place(Row row) {
    return origin.rowWord() + " " + row.line();
  }

  /** An exception that names a row, a column and the cause. */
  public InputException error(Row row, String column, String cause) {
    return new InputException(file, place(row) + ", column " + column, cause);
  }

  /** An exception that names a row and the cause. */
  public InputException error(Row row, String cause) {
    return new InputException(file, place(row), cause);
  }

  /** Turns a cause into an exception that names a field's row, and its column by number from 1. */
  public Function<String, InputException> errorAt(Row row, int column) {
    return cause -> error(row, Integer.toString(column + 1), cause);
  }

  /** Whether a row begins with "# " or "##". One hash is not enough, since an id may be "#12". */
  static boolean isComment(String start) {
    return start.startsWith("# ") || start.startsWith("##");
  }

  /** Tidies rows as they arrive, and stops a huge file before it fills the heap. */
  public static final class Builder {
    private final Path file;
    private final Predicate<List<String>> isHeader;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> comments = new ArrayList<>();
    private final Map<String, String> shortFields = new HashMap<>();
    private long fields;
    private long characters;

    /** A row that passes {@code isHeader} is kept even if it begins like a comment. */
    public Builder(Path file, Predicate<List<String>> isHeader) {
      this.file = file;
      this.isHeader = isHeader;
    }

    /** Adds a row. */
    public void add(int line, Stream<String> raw) {
      List<String> kept = new ArrayList<>();
      raw.forEachOrdered(
          field -> {
            Limits.requireFields(file, ++fields);
            // A workbook stores a text once, however many cells show it.
            characters += field.length();
            Limits.requireBytes(file, characters, true);
            String tidy = field.replace('\u00a0', ' ').strip();
            kept.add(
                tidy.length() > 2 ? tidy : shortFields.computeIfAbsent(tidy, Function.identity()));
          });
      while (!kept.isEmpty() && kept.get(kept.size() - 1).isEmpty()) {
        kept.remove(kept.size() - 1);
      }
      if (!kept.isEmpty()) {
        boolean hashed = isComment(kept.get(0)) || kept.get(0).equals("#");
        (hashed && !isHeader.test(kept) ? comments : rows).add(new Row(line, List.copyOf(kept)));
      }
      Limits.requireRows(file, rows.size() + comments.size());
    }

    /** The table, which may have no rows. */
    public Table build(Origin origin) {
      return new Table(file, origin, rows, comments, Set.of());
    }
  }
}
