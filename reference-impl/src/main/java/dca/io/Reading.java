package dca.io;

import static java.util.Objects.requireNonNullElse;

import dca.demand.Assumptions;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.Inspection.Column;
import dca.io.Inspection.Coverage;
import dca.io.Inspection.Format;
import dca.io.Inspection.SkippedRow;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One reading of one file: the user's options, and the report that the readers fill in as they go.
 *
 * <p>The readers keep one rule. Whatever a file says that would change the answer is used, or the
 * file is refused through {@link #doubt}. A {@link #note} only states a default.
 */
final class Reading {
  final Path file;
  final ReadOptions options;

  /** What a JSON instance states besides its cells. */
  Optional<String> name = Optional.empty();

  UnaryOperator<Radio> statedRadio = UnaryOperator.identity();
  double statedNoise;
  @Nullable Model statedModel;

  /** The parts of the {@link Inspection} that only some formats have. */
  @Nullable Model model;

  Optional<Inspection.Sites> sites = Optional.empty();
  final List<Coverage> coverage = new ArrayList<>();
  final List<Inspection.Link> links = new ArrayList<>();
  final Map<String, Integer> bands = new LinkedHashMap<>();
  final List<Column> columns = new ArrayList<>();
  final List<String> ignoredColumns = new ArrayList<>();

  /** How the file was saved, from the inside out: text, say, and then gzip. */
  final Deque<String> layers = new ArrayDeque<>();

  /** What the answer leaves out because the user has said so. */
  final List<String> leftOut = new ArrayList<>();

  private Optional<Radio> radio = Optional.empty();
  private final SortedMap<Integer, SkippedRow> skipped = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> recorded = new LinkedHashSet<>();
  private final Set<String> unused;

  Reading(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
    unused = options.given();
  }

  /** The model that the user or the file asks for. */
  @Nullable Model askedModel() {
    return options.model != null ? options.model : statedModel;
  }

  /** Says that an option, such as "--spacing", has a meaning for this file. */
  void applies(String flag) {
    unused.remove(flag);
  }

  /** Records an option, with its value, that must be given again to get the same network. */
  void record(String option) {
    applies(option.split(" ", 2)[0]);
    recorded.add(option);
  }

  /** The threshold, for a file that gives the gains itself. */
  double threshold() {
    applies("--threshold");
    return requireNonNullElse(options.threshold, statedRadio.apply(Radio.PAPER).threshold());
  }

  /** The radio settings: the user's, or else the file's, or else a model's defaults. */
  Radio radio(Radio defaults) {
    Radio stated = statedRadio.apply(defaults);
    applies("--threshold");
    radio =
        Optional.of(
            new Radio(
                requireNonNullElse(options.threshold, stated.threshold()),
                setting(
                    "--alpha",
                    options.pathLossExponent,
                    stated.pathLossExponent(),
                    defaults.pathLossExponent()),
                model == Model.LINKS
                    ? defaults.ownDistance()
                    : setting(
                        "--own-distance",
                        options.ownDistance,
                        stated.ownDistance(),
                        defaults.ownDistance())));
    return radio.get();
  }

  double noise() {
    return setting("--noise", options.noise, statedNoise, 0);
  }

  private double setting(String flag, @Nullable Double given, double stated, double usual) {
    applies(flag);
    double value = requireNonNullElse(given, stated);
    if (value != stated || value != usual) {
      record(flag + " " + Words.exactly(value));
    }
    return value;
  }

  /** A reader for the numbers in some columns. */
  Numbers numbers(Table table, List<Row> rows, List<Integer> columns) {
    if (options.decimalMark != null) {
      record("--decimal " + (options.decimalMark == ',' ? "comma" : "point"));
    }
    columns.stream()
        .filter(table.hiddenColumns()::contains)
        .findFirst()
        .ifPresent(
            column ->
                doubt(
                    "column " + (column + 1) + " is hidden", "pass --skip-hidden to leave it out"));
    return new Numbers(table, rows, columns, options.decimalMark);
  }

  void skip(Table table, Row row, String reason) {
    skipped.put(row.line(), new SkippedRow(table.place(row), reason));
  }

  /** States a default that was applied. */
  void note(String sentence) {
    notes.add(sentence);
  }

  /** For networks on which the paper's threshold is seldom meant. */
  void noteThePapersThreshold() {
    if (options.threshold == null && threshold() == Radio.B2) {
      note(
          "The threshold is the paper's 27234 (44.4 dB); --threshold sets yours, such as"
              + " --threshold 18dB.");
    }
  }

  /** Refuses the file with a cause and what settles it, unless the user has said --as-is. */
  void doubt(String finding, String remedy) {
    if (!options.asIs) {
      throw new InputException(
          file, finding + "; " + remedy + ", or pass --as-is to go on regardless");
    }
    record("--as-is");
    warnings.add("Read as it is, although " + finding + ".");
    leftOut.add("that " + finding);
  }

  /** Ends the reading, and tells the user's listener of it. */
  Inspection finish(Format format, Network network, List<Demand> steps, CellMap map) {
    long volume =
        steps.stream().flatMapToInt(step -> Arrays.stream(step.toArray())).asLongStream().sum();
    Limits.require(
        file,
        "units of demand over all cells and steps",
        volume,
        Limits.VOLUME,
        "divide all demands by a common factor, or split the series");
    requireOptionsApply(format);
    Assumptions assumptions =
        new Assumptions(
            Optional.ofNullable(model).map(Model::toString), List.copyOf(recorded), leftOut);
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.[^.]*)?(\\.gz)?$", "");
    Inspection inspection =
        new Inspection(
            new Instance(name.orElse(stem), network, steps, map, assumptions),
            format,
            String.join(", in ", layers),
            radio,
            sites,
            List.copyOf(columns),
            List.copyOf(ignoredColumns),
            List.copyOf(skipped.values()),
            List.copyOf(notes),
            List.copyOf(warnings),
            List.copyOf(coverage),
            List.copyOf(links),
            Collections.unmodifiableMap(bands));
    Stream.concat(columnsInBrief().stream(), notes.stream()).forEach(options.listener);
    warnings.forEach(warning -> options.listener.accept("Warning: " + warning));
    return inspection;
  }

  /** To pass over a model, noise or a choice of rows would answer another question. */
  private void requireOptionsApply(Format format) {
    Model asked = askedModel();
    if (asked != null && asked != requireNonNullElse(model, Model.PAPER)) {
      String needs = asked == Model.LINKS ? "a table of links" : "a site table";
      throw new InputException(
          file, "--model %s needs %s, and this is a %s".formatted(asked, needs, format));
    }
    for (String flag : unused) {
      switch (flag) {
        case "--noise" ->
            throw new InputException(
                file, "--noise applies to a table of links and to --model cellular alone");
        case "--where", "--column" ->
            throw new InputException(
                file, flag + " needs a table with columns, and this is a " + format);
        default -> note(flag + " has no meaning for this " + format + ".");
      }
    }
  }

  private List<String> columnsInBrief() {
    Map<String, List<Column>> byRole =
        columns.stream()
            .collect(Collectors.groupingBy(Column::role, LinkedHashMap::new, Collectors.toList()));
    StringJoiner used = new StringJoiner(", ");
    byRole.forEach(
        (role, same) ->
            used.add(
                role
                    + " = "
                    + Words.quote(same.stream().map(Column::name).toList())
                    + (same.get(0).unit().isEmpty() ? "" : " (" + same.get(0).unit() + ")")));
    String rest = ignoredColumns.isEmpty() ? "" : "; ignored: " + Words.quote(ignoredColumns);
    return columns.isEmpty() ? List.of() : List.of("Columns: " + used + rest + ".");
  }
}
