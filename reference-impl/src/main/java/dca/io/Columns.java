package dca.io;

import dca.demand.Demand;
import dca.io.Inspection.Column;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.io.internal.text.Workbook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table with a header, and which of its columns has which {@link Role}. */
final class Columns {
  final Table table;

  /** The headings; the columns' numbers if the file has none. */
  final Row header;

  private final int firstRow;
  private final Reading reading;
  private final List<Heading> headings;

  /** Demand has a column for each step. Another role's first column is its best. */
  private final Map<Role, List<Integer>> byRole = new EnumMap<>(Role.class);

  /**
   * Gives roles to the columns that the user named, and to the others by their headings.
   *
   * @param firstRow the place of the first row of data among the table's rows
   */
  Columns(Table table, int firstRow, Row header, Reading reading) {
    this.table = table;
    this.firstRow = firstRow;
    this.header = header;
    this.reading = reading;
    Limits.require(table.file(), "columns", header.size(), Limits.COLUMNS, "drop unused columns");
    headings = new ArrayList<>(header.fields().stream().map(Heading::of).toList());
    reading.options.columns.forEach(
        (role, names) -> byRole.put(role, names.stream().map(this::indexOf).toList()));
    for (int column : unused()) {
      Role.of(headings.get(column))
          .filter(role -> !isNamed(role))
          .ifPresent(role -> byRole.computeIfAbsent(role, unused -> new ArrayList<>()).add(column));
    }
    for (Role role : List.of(Role.ID, Role.BAND)) {
      if (has(role) && !isNamed(role)) {
        of(role).sort(Comparator.comparingInt(column -> role.rank(heading(column).name())));
      }
    }
  }

  /** Whether the user has named a column for a role. The two roles for power count as one. */
  boolean isNamed(Role role) {
    return (role == Role.POWER || role == Role.POWER_DB)
        ? reading.options.names(Role.POWER, Role.POWER_DB)
        : reading.options.names(role);
  }

  /** The place of the column with a heading or a number from 1, or else -1. */
  int indexOf(String name) {
    int number = name.strip().matches("\\d{1,5}") ? Integer.parseInt(name.strip()) : 0;
    return IntStream.range(0, header.size())
        .filter(column -> header.at(column).equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElse(number <= header.size() ? number - 1 : -1);
  }

  /** Whether the header has every column that the user named. */
  boolean hasNamed() {
    return byRole.values().stream().noneMatch(columns -> columns.contains(-1));
  }

  boolean has(Role... roles) {
    return byRole.keySet().containsAll(List.of(roles));
  }

  List<Integer> of(Role role) {
    return byRole.getOrDefault(role, List.of());
  }

  /** The column for a role that has one. */
  int first(Role role) {
    return of(role).get(0);
  }

  /** Gives a role these columns in place of those it had. With none, the role goes. */
  void set(Role role, List<Integer> columns) {
    byRole.put(role, columns);
    byRole.values().removeIf(List::isEmpty);
  }

  /** Takes a column that the format itself defines out of the reach of the rules for headings. */
  void reserve(int column) {
    headings.set(column, Heading.of(""));
    for (Role role : List.copyOf(byRole.keySet())) {
      set(role, of(role).stream().filter(other -> other != column).toList());
    }
  }

  void drop(Role... roles) {
    List.of(roles).forEach(byRole::remove);
  }

  Heading heading(int column) {
    return headings.get(column);
  }

  /** A heading for a message. */
  String quoted(int column) {
    return Words.quote(header.at(column));
  }

  /** The option that gives a role to a column. */
  String flag(Role role, int column) {
    return role.flag(header.at(column));
  }

  /** The columns that have no role. */
  List<Integer> unused() {
    Set<Integer> used = byRole.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    return IntStream.range(0, header.size())
        .filter(column -> !used.contains(column))
        .boxed()
        .toList();
  }

  /** The columns whose roles call for numbers. */
  List<Integer> numeric() {
    return byRole.keySet().stream()
        .filter(role -> !List.of(Role.ID, Role.BAND, Role.FROM, Role.TO).contains(role))
        .flatMap(role -> of(role).stream())
        .toList();
  }

  /** All the rows under the header. */
  List<Row> body() {
    return table.rows().subList(firstRow, table.rows().size());
  }

  /**
   * Keeps the roles that this kind of table has, each with one column and in a unit that we know.
   */
  void settle(Set<Role> roles) {
    if (!hasNamed()) {
      throw error("--column names a column that is not among " + Words.quote(header.fields()));
    }
    for (Role role : List.copyOf(byRole.keySet())) {
      if (reading.options.names(role)) {
        if (!roles.contains(role)) {
          throw error("this kind of table has no use for " + flag(role, first(role)));
        }
        reading.applies("--column");
        of(role).stream()
            .filter(unused -> role != Role.ID)
            .forEach(column -> reading.record(flag(role, column)));
      }
      if (!roles.contains(role)) {
        drop(role);
      } else if (role != Role.ID && role != Role.BAND) {
        settleColumns(role);
        of(role).forEach(column -> requireUnit(role, column));
      }
    }
    if (has(Role.POWER, Role.POWER_DB)) {
      reading.doubt(
          "both %s and %s give the power"
              .formatted(quoted(first(Role.POWER)), quoted(first(Role.POWER_DB))),
          "choose with " + flag(Role.POWER_DB, first(Role.POWER_DB)) + " or --column power=NAME");
      drop(Role.POWER);
    }
  }

  /** Sorts the columns of demand by step. Any other role's columns must all say the same. */
  private void settleColumns(Role role) {
    List<Integer> columns = of(role);
    if (role == Role.DEMAND) {
      if (columns.size() == 1
          && !isNamed(role)
          && heading(columns.get(0)).whole().matches("[dt][1-9]\\d*")) {
        reading.doubt(
            quoted(columns.get(0)) + " alone may be the demand or not",
            "pass " + flag(role, columns.get(0)) + " or remove the column");
      }
      SortedMap<Integer, Integer> byStep = new TreeMap<>();
      columns.forEach(column -> byStep.put(stepNumber(heading(column)), column));
      if (isNamed(role) || (byStep.firstKey() >= 0 && byStep.size() == columns.size())) {
        set(role, isNamed(role) ? columns : List.copyOf(byStep.values()));
        return;
      }
    }
    int first = columns.get(0);
    if (columns.stream().anyMatch(column -> !sayTheSame(first, column))) {
      reading.doubt(
          "the columns %s could each be the %s"
              .formatted(Words.quote(columns.stream().map(header::at).toList()), role),
          "choose with " + flag(role, first));
    }
    set(role, List.of(first));
  }

  private static int stepNumber(Heading heading) {
    String digits = heading.words().replaceAll("\\D", "");
    return digits.isEmpty() || digits.length() > 5 ? -1 : Integer.parseInt(digits);
  }

  boolean sayTheSame(int one, int other) {
    return one == other || body().stream().allMatch(row -> row.at(one).equals(row.at(other)));
  }

  private void requireUnit(Role role, int column) {
    Unit unit = heading(column).unit();
    boolean suits =
        unit == null
            || (unit != Unit.UNKNOWN && unit.kind == role.kind)
            || (unit == Unit.LINEAR && role == Role.GAIN)
            || (unit == Unit.DEGREES && role.kind == Unit.Kind.LENGTH && role != Role.RADIUS)
            || role.rank(heading(column).whole()) >= 0;
    if (!suits) {
      String known =
          switch (role.kind) {
            case LENGTH -> "mm, cm, m, km, ft, yd or mi";
            case ANGLE -> "degrees";
            case POWER, DECIBELS -> "W, mW, dBm or dBW";
            default -> "plain numbers";
          };
      reading.doubt(
          "the heading %s states a unit that dca does not know for the %s"
              .formatted(quoted(column), role),
          "give the column in " + known + ", and change its heading");
    }
  }

  /** A row's field for a role that has a column. */
  String field(Row row, Role role) {
    return Workbook.calculated(row.at(first(role)), errorAt(row, first(role)));
  }

  /** The number in that field, which must be no farther from 0 than {@code limit}. */
  double number(Row row, Role role, Numbers numbers, double limit) {
    String field = row.at(first(role));
    Function<String, InputException> error = errorAt(row, first(role));
    double value = numbers.finite(field, error);
    if (Math.abs(value) > limit) {
      throw error.apply(
          Words.quote(field) + " is outside the range of plus or minus " + (long) limit);
    }
    return value;
  }

  /** An exception that names the header's row, if there is one, and the cause. */
  InputException error(String cause) {
    return header.line() > 0 ? table.error(header, cause) : new InputException(table.file(), cause);
  }

  /** Turns a cause into an exception that names a field's row, and its column by heading. */
  Function<String, InputException> errorAt(Row row, int column) {
    return cause -> table.error(row, quoted(column), cause);
  }

  /** The rows under the header, without the repeats of the header that joined files have. */
  List<Row> dataRows() {
    List<Integer> numeric = numeric();
    for (Row row : table.rows().subList(0, firstRow)) {
      if (!row.equals(header)) {
        if (numeric.size() > 1 && numeric.stream().map(row::at).allMatch(Numbers::looksNumeric)) {
          reading.doubt(
              table.place(row) + " looks like data, but stands above the header", "move it");
        }
        reading.skip(table, row, "a title");
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : body()) {
      if (row.size() > header.size()) {
        throw table.error(
            row,
            "this row has %s fields, but the header has %s; quote any field that holds the delimiter"
                .formatted(row.size(), header.size()));
      }
      if (header.line() > 0 && row.fields().equals(header.fields())) {
        reading.skip(table, row, "the header again");
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  /** The demand of some cells' rows at each step; 1 everywhere if no column gives it. */
  List<Demand> steps(List<Row> cells, Numbers numbers) {
    if (!has(Role.DEMAND)) {
      reading.note("There is no demand column, so each cell needs 1 channel.");
      return List.of(Demand.uniform(cells.size(), 1));
    }
    Limits.requireSteps(table.file(), cells.size(), of(Role.DEMAND).size());
    List<Demand> steps = new ArrayList<>();
    for (int column : of(Role.DEMAND)) {
      steps.add(
          Demand.of(
              cells.stream()
                  .mapToInt(row -> numbers.demand(row.at(column), errorAt(row, column)))
                  .toArray()));
    }
    return steps;
  }

  /** Reports which column has each role, in which unit, and which of {@code others} have none. */
  void report(Function<Role, String> unit, List<Integer> others) {
    byRole.forEach(
        (role, columns) ->
            columns.forEach(
                column ->
                    reading.columns.add(
                        new Column(role.toString(), header.at(column), unit.apply(role)))));
    others.stream()
        .map(header::at)
        .filter(name -> !name.isEmpty())
        .forEach(reading.ignoredColumns::add);
  }
}
