package dca.io.internal.format;

import dca.io.InputException;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the user should know of how a file was read. The readers add to it as they go. */
public final class Remarks {
  /**
   * A column that was used.
   *
   * @param role what it holds
   * @param name its heading
   * @param unit the unit it was read in; empty if it has none, or none is known
   */
  public record Column(ColumnRole role, String name, String unit) {}

  /**
   * A row that was left out.
   *
   * @param place where it is
   * @param reason why
   */
  public record Skipped(String place, String reason) {}

  private final Path file;
  private final boolean asIs;
  private final List<String> layers = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();
  private final SortedMap<Integer, Skipped> skipped = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Remarks(Path file, boolean asIs) {
    this.file = file;
    this.asIs = asIs;
  }

  /** Records a layer of the file, from the outside in: gzip, say, and then text. */
  void layer(String description) {
    layers.add(0, description);
  }

  void column(ColumnRole role, String name, String unit) {
    columns.add(new Column(role, name, unit));
  }

  void ignore(String column) {
    ignored.add(column);
  }

  void skip(Table table, Row row, String reason) {
    skipped.put(row.line(), new Skipped(table.place(row), reason));
  }

  /** States a default or a guess. */
  void note(String sentence) {
    notes.add(sentence);
  }

  /** Points at something that may well be right, but seldom is. */
  void warn(String sentence) {
    warnings.add(sentence);
  }

  /**
   * Stops, because a guess would change the answer. A user who has asked for the file as it is gets
   * a warning.
   */
  void doubt(String finding, String remedy) {
    if (!asIs) {
      throw new InputException(file, finding + "; " + remedy + ", or pass --as-is if it is right");
    }
    warn("Read as it is, although " + finding + ".");
  }

  /** How the file was saved, as in "text parted by commas, in gzip". */
  public String source() {
    return String.join(", in ", layers);
  }

  /** The columns used. */
  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** The headings of the other columns. */
  public List<String> ignored() {
    return List.copyOf(ignored);
  }

  /** The rows left out, in the file's order. Empty rows are not listed. */
  public List<Skipped> skipped() {
    return List.copyOf(skipped.values());
  }

  /** The defaults and guesses. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** What looks wrong. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The columns, the notes and the warnings, a line each. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (!columns.isEmpty() || !ignored.isEmpty()) {
      StringJoiner used = new StringJoiner(", ");
      columns.stream()
          .collect(Collectors.groupingBy(Column::role, TreeMap::new, Collectors.toList()))
          .forEach(
              (role, same) ->
                  used.add(
                      role
                          + " = "
                          + Words.quote(same.stream().map(Column::name).toList())
                          + (same.get(0).unit().isEmpty() ? "" : " (" + same.get(0).unit() + ")")));
      String rest = (columns.isEmpty() ? "" : "; ") + "ignored: " + Words.quote(ignored);
      lines.add("Columns: " + used + (ignored.isEmpty() ? "" : rest) + ".");
    }
    lines.addAll(notes);
    warnings.forEach(warning -> lines.add("Warning: " + warning));
    return lines;
  }
}
