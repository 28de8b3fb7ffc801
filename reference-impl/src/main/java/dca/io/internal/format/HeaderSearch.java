package dca.io.internal.format;

import dca.io.InputException;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Angles;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's header, and gives its columns their roles. */
final class HeaderSearch {
  /** The rows searched for a header. A large grid should not be searched to its end. */
  static final int MAX_TITLE_ROWS = 50;

  private static final List<ColumnRole> FLAT = List.of(ColumnRole.X, ColumnRole.Y);
  private static final List<ColumnRole> GLOBAL = List.of(ColumnRole.LAT, ColumnRole.LON);
  private static final List<ColumnRole> PAIR = List.of(ColumnRole.FROM, ColumnRole.TO);
  private static final Set<ColumnRole> OF_SITES = EnumSet.range(ColumnRole.ID, ColumnRole.ALPHA);
  private static final Set<ColumnRole> OF_LINKS =
      EnumSet.of(
          ColumnRole.ID,
          ColumnRole.DEMAND,
          ColumnRole.POWER,
          ColumnRole.POWER_DB,
          ColumnRole.ALPHA,
          ColumnRole.TX_X,
          ColumnRole.TX_Y,
          ColumnRole.TX_LAT,
          ColumnRole.TX_LON,
          ColumnRole.RX_X,
          ColumnRole.RX_Y,
          ColumnRole.RX_LAT,
          ColumnRole.RX_LON);
  private static final List<ColumnRole> FLAT_ENDS =
      List.of(ColumnRole.TX_X, ColumnRole.TX_Y, ColumnRole.RX_X, ColumnRole.RX_Y);
  private static final List<ColumnRole> GLOBAL_ENDS =
      List.of(ColumnRole.TX_LAT, ColumnRole.TX_LON, ColumnRole.RX_LAT, ColumnRole.RX_LON);

  /**
   * Roles that a table of positions has here only if the user names them. Its reader finds more.
   */
  private static final Set<ColumnRole> OPTIONAL = EnumSet.range(ColumnRole.RADIUS, ColumnRole.BAND);

  private static final Set<ColumnRole> OF_PAIRS =
      EnumSet.of(ColumnRole.FROM, ColumnRole.TO, ColumnRole.GAIN, ColumnRole.DEMAND);

  /** The columns of OpenCelliD's and Mozilla's exports, which often come with no header. */
  private static final List<String> CELL_EXPORT =
      List.of(
          "radio",
          "mcc",
          "net",
          "area",
          "cell",
          "unit",
          "lon",
          "lat",
          "range",
          "samples",
          "changeable",
          "created",
          "updated",
          "averageSignal");

  private HeaderSearch() {}

  /** The columns of a site table, if the table gives evidence of a position. */
  static Optional<Columns> ofSites(Table table, Choices choices) {
    return Stream.of(FLAT, GLOBAL)
        .flatMap(axes -> byNumber(table, axes, OF_SITES, choices).stream())
        .flatMap(columns -> withOnePosition(columns, choices).stream())
        .findFirst()
        .or(() -> ofCellExport(table, choices))
        .or(
            () ->
                Stream.of(false, true)
                    .flatMap(wider -> candidates(table, OF_SITES, choices, wider))
                    .flatMap(columns -> withOnePosition(columns, choices).stream())
                    .findFirst())
        .map(columns -> settled(columns, choices));
  }

  /** The columns of a table of links, if it has the positions of both ends. */
  static Optional<Columns> ofLinks(Table table, Choices choices) {
    if (choices.names(ColumnRole.X, ColumnRole.Y, ColumnRole.LAT, ColumnRole.LON)) {
      return Optional.empty();
    }
    return Stream.concat(
            Stream.of(FLAT_ENDS, GLOBAL_ENDS)
                .flatMap(axes -> byNumber(table, axes, OF_LINKS, choices).stream()),
            candidates(table, OF_LINKS, choices, false))
        .filter(found -> found.hasAll(FLAT_ENDS) || found.hasAll(GLOBAL_ENDS))
        .findFirst()
        // Measured gains are better than computed ones, so a table with both is one of pairs.
        .filter(
            found ->
                choices.model() == Model.LINKS
                    || !ColumnNames.names(
                        found.header().fields(), ColumnRole.FROM, ColumnRole.TO, ColumnRole.GAIN))
        .map(
            found -> {
              boolean flat =
                  found.hasAll(FLAT_ENDS)
                      && (!found.hasAll(GLOBAL_ENDS) || choices.names(ColumnRole.TX_X));
              Columns kept = found.without(flat ? GLOBAL_ENDS : FLAT_ENDS);
              return settled(withOnePower(kept.without(SectorReader.ROLES), choices), choices);
            });
  }

  /**
   * The columns of a site table whose first row is its header. The column {@code first} and the
   * next are longitude and latitude, or x and y, unless the user names others.
   */
  static Columns ofSites(Table table, int first, boolean degrees, Choices choices) {
    Row header = table.rows().get(0);
    Columns columns =
        assign(table, 1, header, OF_SITES, choices, false)
            .orElseThrow(
                () ->
                    new InputException(
                        table.file(),
                        "--column names a column that is not among "
                            + Words.quote(header.fields())));
    if (!choices.names(ColumnRole.X, ColumnRole.Y, ColumnRole.LAT, ColumnRole.LON)) {
      columns =
          columns
              .without(FLAT)
              .without(GLOBAL)
              .with(degrees ? ColumnRole.LON : ColumnRole.X, first)
              .with(degrees ? ColumnRole.LAT : ColumnRole.Y, first + 1);
    }
    return settled(
        withOnePosition(columns, choices)
            .orElseThrow(() -> new InputException(table.file(), "--column must name both axes")),
        choices);
  }

  /** The columns of a table of pairs, if it names a transmitter and a receiver. */
  static Optional<Columns> ofPairs(Table table, Choices choices) {
    // Parted by spaces, a title such as "Loss from each row to each column" would pass.
    int widest =
        table.origin().delimiter() == ' ' && !choices.names(ColumnRole.FROM)
            ? 4
            : Integer.MAX_VALUE;
    return byNumber(table, List.of(ColumnRole.GAIN), OF_PAIRS, choices)
        .filter(columns -> columns.hasAll(PAIR))
        .or(
            () ->
                candidates(table, OF_PAIRS, choices, false)
                    .filter(columns -> columns.hasAll(PAIR) && columns.header().size() <= widest)
                    .findFirst())
        .map(columns -> settled(columns, choices));
  }

  private static Optional<Columns> ofCellExport(Table table, Choices choices) {
    int start =
        (int)
            table.rows().stream()
                .takeWhile(row -> row.size() <= CELL_EXPORT.indexOf("range"))
                .count();
    Row first = table.rows().get(Math.min(start, table.rows().size() - 1));
    boolean export =
        first.at(0).matches("(?i)GSM|UMTS|LTE|CDMA|NR")
            && start < Math.min(MAX_TITLE_ROWS, table.rows().size())
            && start <= Matrix.start(table)
            && first.size() <= CELL_EXPORT.size()
            && IntStream.of(1, 2, 3, 4, 6, 7).mapToObj(first::at).allMatch(Numbers::looksNumeric);
    return export
        ? assign(table, start, new Row(0, CELL_EXPORT), OF_SITES, choices, false)
            .flatMap(columns -> withOnePosition(columns, choices))
        : Optional.empty();
  }

  /** Each row near the top, tried as the header. */
  private static Stream<Columns> candidates(
      Table table, Set<ColumnRole> roles, Choices choices, boolean wider) {
    return IntStream.range(0, Math.min(MAX_TITLE_ROWS, table.rows().size()))
        .filter(index -> !table.rows().get(index).fields().stream().allMatch(Numbers::looksNumeric))
        .mapToObj(index -> assign(table, index + 1, table.rows().get(index), roles, choices, wider))
        .flatMap(Optional::stream);
  }

  /**
   * The columns, if the user gave those of the {@code numeric} roles by number. The data then
   * begins at the first row that has a number in one of them.
   */
  private static Optional<Columns> byNumber(
      Table table, List<ColumnRole> numeric, Set<ColumnRole> roles, Choices choices) {
    List<Integer> places =
        numeric.stream()
            .map(role -> numbered(choices.columns().getOrDefault(role, List.of("")).get(0)))
            .toList();
    if (places.contains(-1)) {
      return Optional.empty();
    }
    Row above = new Row(0, List.of());
    for (int index = 0; index < Math.min(MAX_TITLE_ROWS, table.rows().size()); index++) {
      Row row = table.rows().get(index);
      if (places.stream().map(row::at).anyMatch(Angles::looksLikeOne)) {
        Row header =
            places.stream().map(above::at).noneMatch(String::isEmpty)
                ? above
                : numbering(table.rows());
        return assign(table, index, header, roles, choices, false);
      }
      above = row;
    }
    return Optional.empty();
  }

  /** A header that numbers the columns, for rows that have none. */
  static Row numbering(List<Row> rows) {
    int width = rows.stream().mapToInt(Row::size).max().orElseThrow();
    return new Row(0, IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList());
  }

  /** The place of the column that a user counts from 1, or -1 if this is no such number. */
  private static int numbered(String name) {
    return name.strip().matches("\\d{1,5}") ? Integer.parseInt(name.strip()) - 1 : -1;
  }

  /**
   * Gives roles to the columns that the user named, and then to others by their headings. Empty if
   * the header lacks a column that the user named.
   */
  private static Optional<Columns> assign(
      Table table,
      int firstRow,
      Row header,
      Set<ColumnRole> roles,
      Choices choices,
      boolean wider) {
    Map<ColumnRole, List<Integer>> byRole = new EnumMap<>(ColumnRole.class);
    choices
        .columns()
        .forEach(
            (role, given) ->
                byRole.put(role, given.stream().map(name -> indexOf(header, name)).toList()));
    boolean ofPositions = !roles.equals(OF_PAIRS);
    byRole
        .keySet()
        .removeIf(role -> !roles.contains(role) && !(ofPositions && OPTIONAL.contains(role)));
    Set<Integer> taken = byRole.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    for (ColumnRole role : roles) {
      byRole.putIfAbsent(
          role,
          ColumnNames.suiting(header.fields(), role, wider).stream()
              .filter(column -> !taken.contains(column))
              .toList());
    }
    byRole.values().removeIf(List::isEmpty);
    return taken.contains(-1)
        ? Optional.empty()
        : Optional.of(new Columns(table, firstRow, header, byRole));
  }

  /** The place of the column with a heading or a number, or -1. */
  static int indexOf(Row header, String name) {
    return IntStream.range(0, header.size())
        .filter(column -> header.at(column).equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElse(numbered(name) < header.size() ? numbered(name) : -1);
  }

  /**
   * Keeps one kind of position, and is empty if there is none. Degrees are preferred to a flat map.
   */
  private static Optional<Columns> withOnePosition(Columns found, Choices choices) {
    if (!found.hasAll(FLAT) && !found.hasAll(GLOBAL)) {
      return Optional.empty();
    }
    boolean global =
        found.hasAll(GLOBAL) && !(found.hasAll(FLAT) && choices.names(ColumnRole.X, ColumnRole.Y));
    Columns kept =
        found.without(global ? FLAT : EnumSet.range(ColumnRole.LAT, ColumnRole.LON_SIDE));
    return Optional.of(withOnePower(kept, choices));
  }

  /** Of a linear power and one in dB, keeps the column that the user named. */
  private static Columns withOnePower(Columns found, Choices choices) {
    boolean linear = choices.names(ColumnRole.POWER);
    return linear == choices.names(ColumnRole.POWER_DB)
        ? found
        : found.without(List.of(linear ? ColumnRole.POWER_DB : ColumnRole.POWER));
  }

  /** Sorts the columns of demand by step, and refuses several columns for any other role. */
  static Columns settled(Columns found, Choices choices) {
    Row header = found.header();
    Map<ColumnRole, List<Integer>> byRole = new EnumMap<>(found.byRole());
    for (ColumnRole role : found.byRole().keySet()) {
      List<Integer> columns = found.of(role);
      if (columns.size() == 1
          || role == ColumnRole.ID
          || (role == ColumnRole.DEMAND && choices.names(role))) {
        continue;
      }
      SortedMap<Integer, Integer> byStep = new TreeMap<>();
      columns.forEach(column -> byStep.put(stepNumber(header.at(column)), column));
      if (role != ColumnRole.DEMAND || byStep.firstKey() < 0 || byStep.size() < columns.size()) {
        throw found.error(
            "the columns "
                + Words.quote(columns.stream().map(header::at).toList())
                + " could each be the "
                + role
                + "; choose with --column "
                + role
                + "=NAME");
      }
      byRole.put(role, List.copyOf(byStep.values()));
    }
    if (found.has(ColumnRole.POWER) && found.has(ColumnRole.POWER_DB)) {
      throw found.error("two columns give the power; choose with --column power=NAME");
    }
    return new Columns(found.table(), found.firstRow(), header, byRole);
  }

  private static int stepNumber(String heading) {
    String digits = heading.replaceAll("\\D", "");
    return digits.isEmpty() || digits.length() > 5 ? -1 : Integer.parseInt(digits);
  }
}
