package dca.io.internal.format;

import dca.demand.Assumptions;
import dca.demand.Instance;
import dca.io.InputException;
import dca.io.Inspection;
import dca.io.Inspection.Column;
import dca.io.Inspection.SkippedRow;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Radio;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the user should know of how a file was read. The readers add to it as they go. */
final class Remarks {
  private final Path file;
  private final boolean asIs;
  private final List<String> layers = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();
  private final SortedMap<Integer, SkippedRow> skipped = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<Integer> ignoredPlaces = new HashSet<>();
  private final Set<Integer> readWithNoRole = new HashSet<>();
  private final SortedSet<String> options = new TreeSet<>();
  private final List<String> leftOut = new ArrayList<>();
  private @Nullable Model model;
  private List<Inspection.Coverage> coverage = List.of();
  private List<Inspection.Link> links = List.of();
  private Map<String, Integer> bands = Map.of();

  Remarks(Path file, boolean asIs) {
    this.file = file;
    this.asIs = asIs;
  }

  /** Records a layer of the file, from the outside in: gzip, say, and then text. */
  void layer(String description) {
    layers.add(0, description);
  }

  void column(ColumnRole role, String name, String unit) {
    columns.add(new Column(role.toString(), name, unit));
  }

  /** Records that a column has no role. */
  void ignore(int column, String heading) {
    if (!readWithNoRole.contains(column)) {
      ignoredPlaces.add(column);
      Optional.of(heading).filter(name -> !name.isEmpty()).ifPresent(ignored::add);
    }
  }

  /** Records that a column is read although it has no role, as one that chooses the rows is. */
  void reads(int column) {
    readWithNoRole.add(column);
  }

  /** Whether a field has a say in the instance: its row is not skipped, nor its column ignored. */
  boolean counts(int line, int column) {
    return !skipped.containsKey(line) && !ignoredPlaces.contains(column);
  }

  void model(Model used) {
    model = used;
  }

  /** The model that a table of positions was read under; null for any other file. */
  @Nullable Model model() {
    return model;
  }

  /** Records an option that must be given again to get the same network. */
  void option(String flag) {
    options.add(flag);
  }

  void coverage(List<Inspection.Coverage> byCell) {
    coverage = List.copyOf(byCell);
  }

  void links(List<Inspection.Link> byCell) {
    links = List.copyOf(byCell);
  }

  void bands(Map<String, Integer> cellsByBand) {
    bands = Collections.unmodifiableMap(cellsByBand);
  }

  /**
   * States what the file says and the model leaves out.
   *
   * @param phrase the same in brief, to follow "This answer ignores"
   */
  void leaveOut(String sentence, String phrase) {
    note(sentence);
    leftOut.add(phrase);
  }

  void skip(Table table, Row row, String reason) {
    skipped.put(row.line(), new SkippedRow(table.place(row), reason));
  }

  /** States a default or a guess. */
  void note(String sentence) {
    notes.add(sentence);
  }

  /** Points at something that is allowed, but is more often a mistake. */
  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Refuses the file, because a guess would change the answer. Under --as-is it only warns. */
  void doubt(String finding, String remedy) {
    if (!asIs) {
      throw new InputException(file, finding + "; " + remedy + ", or pass --as-is if it is right");
    }
    warn("Read as it is, although " + finding + ".");
  }

  /** The public view of a file, with the remarks made so far. */
  Inspection about(InstanceFile parsed) {
    Optional<Radio> radio = Optional.ofNullable(parsed.radio());
    Instance read = parsed.instance();
    Assumptions assumptions =
        new Assumptions(
            Optional.ofNullable(model).map(Model::toString), List.copyOf(options), leftOut);
    return new Inspection(
        new Instance(read.name(), read.network(), read.steps(), read.map(), assumptions),
        parsed.format(),
        String.join(", in ", layers),
        radio,
        Optional.ofNullable(parsed.survey()).map(survey -> survey.summary(radio.orElseThrow())),
        List.copyOf(columns),
        List.copyOf(ignored),
        List.copyOf(skipped.values()),
        List.copyOf(notes),
        List.copyOf(warnings),
        coverage,
        links,
        bands);
  }

  /** The columns, the notes and the warnings, a line each. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (!columns.isEmpty() || !ignored.isEmpty()) {
      String used =
          columns.stream()
              .map(Column::role)
              .distinct()
              .map(this::describe)
              .collect(Collectors.joining(", "));
      String rest = (columns.isEmpty() ? "" : "; ") + "ignored: " + Words.quote(ignored);
      lines.add("Columns: " + used + (ignored.isEmpty() ? "" : rest) + ".");
    }
    lines.addAll(notes);
    warnings.forEach(warning -> lines.add("Warning: " + warning));
    return lines;
  }

  private String describe(String role) {
    List<Column> same = columns.stream().filter(column -> column.role().equals(role)).toList();
    String unit = same.get(0).unit().isEmpty() ? "" : " (" + same.get(0).unit() + ")";
    return role + " = " + Words.quote(same.stream().map(Column::name).toList()) + unit;
  }
}
