package dca.io;

import com.fasterxml.jackson.databind.JsonNode;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Angles;
import dca.io.internal.text.FileBytes;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.io.internal.text.Workbook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a table's header, and from it the kind of table. With no header of ours, it is a square or
 * a grid.
 */
final class Tables {
  /** The rows searched for a header. A large grid should not be searched to its end. */
  static final int MOST_TITLES = 50;

  /** The columns of OpenCelliD's and Mozilla's exports, which often come with no header. */
  private static final List<String> CELL_EXPORT =
      List.of(
          "radio mcc net area cell unit lon lat range samples changeable created updated averageSignal"
              .split(" "));

  /** Parted by spaces, a title such as "Loss from each row to each column" is wider than this. */
  private static final int WIDEST_SPACED_PAIRS = 4;

  private Tables() {}

  /**
   * The rows of a workbook's sheet, of which the user must say what to do with those that are
   * hidden.
   */
  static Table sheet(FileBytes content, Reading reading) {
    String name = reading.options.sheet;
    Workbook sheet = Workbook.read(content, name, headers());
    if (name != null) {
      reading.record("--sheet " + Words.argument(name.strip().toLowerCase(Locale.ROOT)));
    }
    if (!sheet.zeros().isEmpty()) {
      reading.doubt(
          "cell %s is a formula whose saved result is 0, like all on its sheet, as if never calculated"
              .formatted(sheet.zeros().get(0).getAddress()),
          "open the workbook in a spreadsheet and save it again");
    }
    if (reading.options.skipHidden) {
      reading.record("--skip-hidden");
      return sheet.visible();
    }
    if (!sheet.hiddenRows().isEmpty()) {
      reading.doubt(
          "hidden rows would be read like the others, %s in all from row %s on"
              .formatted(sheet.hiddenRows().size(), sheet.hiddenRows().first()),
          "pass --skip-hidden to leave them out");
    }
    return sheet.table();
  }

  /** Tells the headers that begin like a comment. It gives up on a file that is all comments. */
  static Predicate<List<String>> headers() {
    AtomicInteger tried = new AtomicInteger();
    return row -> tried.addAndGet(row.size()) < Limits.COLUMNS && isHeader(row);
  }

  private static boolean isHeader(List<String> row) {
    List<Role> roles = roles(row);
    return Stream.of(
                List.of(Role.X, Role.Y),
                List.of(Role.LAT, Role.LON),
                List.of(Role.TX_X, Role.RX_X),
                List.of(Role.TX_LAT, Role.RX_LAT))
            .anyMatch(roles::containsAll)
        || (row.size() <= WIDEST_SPACED_PAIRS
            && roles.containsAll(List.of(Role.FROM, Role.TO, Role.GAIN)));
  }

  static Inspection read(Table table, Reading reading) {
    ReadOptions options = reading.options;
    if (table.rows().isEmpty()) {
      throw new InputException(table.file(), "the file holds no data");
    }
    reading.layers.push(table.origin().description());
    table.comments().forEach(row -> reading.skip(table, row, "a comment"));
    if (options.grid) {
      return GridReader.read(table, reading);
    }
    List<Columns> candidates = candidates(table, reading);
    boolean pairsNamed = options.names(Role.FROM, Role.TO, Role.GAIN);
    Optional<Inspection> placed =
        options.gains != null || pairsNamed
            ? Optional.empty()
            : ofPositions(candidates, reading).or(() -> PointColumn.read(table, reading));
    if (placed.isPresent()) {
      return placed.get();
    }
    int widest =
        table.origin().delimiter() == ' ' && !pairsNamed ? WIDEST_SPACED_PAIRS : Limits.COLUMNS;
    for (Columns columns : candidates) {
      if (columns.has(Role.FROM, Role.TO) && columns.header.size() <= widest) {
        return PairTableReader.read(columns, reading);
      }
    }
    if (pairsNamed || (options.gains == null && !options.columns.isEmpty())) {
      throw new InputException(
          table.file(),
          "no header has the columns %s together with %s"
              .formatted(
                  Words.quote(options.columns.values().stream().flatMap(List::stream).toList()),
                  pairsNamed ? "a transmitter (from) and a receiver (to)" : "a position"));
    }
    return options.gains == null
        ? GridReader.read(table, reading)
        : GainMatrixReader.read(table, options.gains, reading);
  }

  /** A table of links or of sites; empty if no candidate gives positions. */
  static Optional<Inspection> ofPositions(List<Columns> candidates, Reading reading) {
    for (Columns columns :
        reading.options.names(Role.X, Role.Y, Role.LAT, Role.LON)
            ? List.<Columns>of()
            : candidates) {
      // Measured gains are better than computed ones, so a table with both is one of pairs.
      boolean measured =
          columns.has(Role.FROM, Role.TO, Role.GAIN) && reading.askedModel() != Model.LINKS;
      if (PositionReader.End.areIn(columns, PositionReader.End.OF_A_LINK) && !measured) {
        return Optional.of(LinkTableReader.read(columns, reading));
      }
    }
    return candidates.stream()
        .filter(columns -> PositionReader.End.areIn(columns, PositionReader.End.OF_A_SITE))
        .findFirst()
        .map(columns -> SiteTableReader.read(columns, PositionReader.Given.NONE, reading));
  }

  /** The ways to read the table's top as a header with every column that the user named. */
  private static List<Columns> candidates(Table table, Reading reading) {
    List<Row> top = table.rows().subList(0, Math.min(MOST_TITLES, table.rows().size()));
    List<Columns> found = new ArrayList<>();
    byNumber(table, top, reading).ifPresent(found::add);
    int start =
        (int) top.stream().takeWhile(row -> row.size() <= CELL_EXPORT.indexOf("range")).count();
    if (start < top.size() && start <= Matrix.start(table) && isCellExport(top.get(start))) {
      found.add(new Columns(table, start, new Row(0, CELL_EXPORT), reading));
    }
    // However wide the rows are, no more headings are tried than two full headers have.
    for (int index = 0, tried = 0; index < top.size() && tried <= Limits.COLUMNS; index++) {
      Row row = top.get(index);
      if (row.fields().stream()
              .filter(field -> !field.isEmpty() && !Numbers.looksNumeric(field))
              .limit(2)
              .count()
          > 1) {
        found.add(new Columns(table, index + 1, row, reading));
        tried += row.size();
      }
    }
    return found.stream().filter(Columns::hasNamed).toList();
  }

  private static boolean isCellExport(Row row) {
    return row.at(0).matches("(?i)GSM|UMTS|LTE|CDMA|NR")
        && row.size() <= CELL_EXPORT.size()
        && IntStream.of(1, 2, 3, 4, 6, 7).mapToObj(row::at).allMatch(Numbers::looksNumeric);
  }

  /** If the user gave coordinates or gains by number, the data begins where those hold numbers. */
  private static Optional<Columns> byNumber(Table table, List<Row> top, Reading reading) {
    List<String> names =
        reading.options.columns.entrySet().stream()
            .filter(named -> named.getKey().toString().matches("([tr]x-)?(x|y|lat|lon)|gain"))
            .map(named -> named.getValue().get(0).strip())
            .toList();
    if (!names.stream().allMatch(name -> name.matches("[1-9]\\d{0,4}"))) {
      return Optional.empty();
    }
    List<Integer> places = names.stream().map(name -> Integer.parseInt(name) - 1).toList();
    for (int index = 0; index < top.size(); index++) {
      if (places.stream().map(top.get(index)::at).anyMatch(Angles::looksLikeOne)) {
        int header = headerAbove(top, index);
        boolean headed =
            header >= 0 && places.stream().map(top.get(header)::at).noneMatch(String::isEmpty);
        return Optional.of(
            new Columns(
                table,
                headed ? header + 1 : index,
                headed ? top.get(header) : numbering(table.rows()),
                reading));
      }
    }
    return Optional.empty();
  }

  /**
   * The place of the last row before one that has a usual heading; else of the row just before it.
   */
  static int headerAbove(List<Row> rows, int place) {
    return IntStream.iterate(place - 1, above -> above >= 0, above -> above - 1)
        .filter(above -> rows.get(above).size() > 1 && !roles(rows.get(above).fields()).isEmpty())
        .findFirst()
        .orElse(place - 1);
  }

  /** Of a long row, the first headings are enough to tell a header. */
  private static List<Role> roles(List<String> row) {
    return row.stream()
        .limit(MOST_TITLES)
        .map(Heading::of)
        .flatMap(heading -> Role.of(heading).stream())
        .toList();
  }

  /** A header that numbers the columns, for rows that have none. */
  static Row numbering(List<Row> rows) {
    int width = rows.stream().mapToInt(Row::size).max().orElseThrow();
    return new Row(0, IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList());
  }

  /** JSON objects as a table: the leading headings, and then a column for each of their keys. */
  static Table ofObjects(
      Path file,
      String rowWord,
      List<String> leading,
      IntFunction<List<String>> lead,
      List<JsonNode> objects) {
    Limits.requireCells(file, objects.size(), Limits.SITES);
    List<Map<String, String>> flat = objects.stream().map(Tables::flattened).toList();
    List<String> keys =
        flat.stream().flatMap(object -> object.keySet().stream()).distinct().toList();
    Limits.requireFields(file, (long) keys.size() * flat.size());
    Table.Builder rows = new Table.Builder(file, unused -> true);
    rows.add(0, Stream.concat(leading.stream(), keys.stream()));
    for (int place = 0; place < flat.size(); place++) {
      Map<String, String> object = flat.get(place);
      if (leading.isEmpty() && object.values().stream().allMatch(String::isBlank)) {
        throw new InputException(
            file, rowWord + " " + (place + 1), "expected an object with a position");
      }
      rows.add(
          place + 1,
          Stream.concat(
              lead.apply(place).stream(), keys.stream().map(key -> object.getOrDefault(key, ""))));
    }
    return rows.build(new Table.Origin("JSON", rowWord, Table.Origin.TYPED));
  }

  /** An object's values as text. Those of an object within it get keys such as antenna.azimuth. */
  private static Map<String, String> flattened(JsonNode object) {
    Map<String, String> fields = new LinkedHashMap<>();
    object.forEachEntry(
        (key, value) -> {
          if (value.isObject()) {
            value.forEachEntry((inner, within) -> fields.put(key + "." + inner, text(within)));
          } else if (value.path(0).isObject()) {
            value
                .path(0)
                .forEachEntry(
                    (inner, unused) ->
                        fields.put(key + "." + inner, value.findValuesAsText(inner).toString()));
          } else {
            fields.put(key, text(value));
          }
        });
    return fields;
  }

  static String text(JsonNode value) {
    return value.isContainerNode() ? value.toString() : value.asText("");
  }
}
