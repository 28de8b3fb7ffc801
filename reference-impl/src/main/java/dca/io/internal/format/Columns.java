package dca.io.internal.format;

import dca.demand.Demand;
import dca.io.InputException;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which columns of a table hold what.
 *
 * @param firstRow the place of the first row of data among the table's rows
 * @param header the headings; the columns' numbers if the file has none
 * @param byRole the columns of each role that has any. Demand has a column for each step. The id
 *     has every column that could serve, the best first.
 */
record Columns(Table table, int firstRow, Row header, Map<ColumnRole, List<Integer>> byRole) {

  Columns with(ColumnRole role, int column) {
    return with(role, List.of(column));
  }

  Columns with(ColumnRole role, List<Integer> columns) {
    Map<ColumnRole, List<Integer>> changed = new EnumMap<>(byRole);
    changed.put(role, columns);
    return new Columns(table, firstRow, header, changed);
  }

  /** Gives the columns of each old role the new role at the same place in its list. */
  Columns renamed(List<ColumnRole> oldRoles, List<ColumnRole> newRoles) {
    Columns changed = without(oldRoles);
    for (int k = 0; k < oldRoles.size(); k++) {
      changed = has(oldRoles.get(k)) ? changed.with(newRoles.get(k), of(oldRoles.get(k))) : changed;
    }
    return changed;
  }

  /** The columns with no role whose headings suit a role, the best first. */
  List<Integer> suiting(ColumnRole role) {
    return ColumnNames.suiting(header.fields(), role, false).stream()
        .filter(unused()::contains)
        .toList();
  }

  Columns without(Collection<ColumnRole> roles) {
    Map<ColumnRole, List<Integer>> changed = new EnumMap<>(byRole);
    changed.keySet().removeAll(roles);
    return new Columns(table, firstRow, header, changed);
  }

  boolean has(ColumnRole role) {
    return byRole.containsKey(role);
  }

  boolean hasAll(List<ColumnRole> roles) {
    return byRole.keySet().containsAll(roles);
  }

  List<Integer> of(ColumnRole role) {
    return byRole.getOrDefault(role, List.of());
  }

  /** The column for a role that has one. */
  int first(ColumnRole role) {
    return of(role).get(0);
  }

  String heading(ColumnRole role) {
    return header.at(first(role));
  }

  /** The columns that serve no role. */
  List<Integer> unused() {
    Set<Integer> used = byRole.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    return IntStream.range(0, header.size())
        .filter(column -> !used.contains(column))
        .boxed()
        .toList();
  }

  /** A row's field for a role that has a column. */
  String field(Row row, ColumnRole role) {
    return row.at(first(role));
  }

  /** The number in that field, which must be no farther from 0 than {@code limit}. */
  double number(Row row, ColumnRole role, Numbers numbers, double limit) {
    String field = field(row, role);
    Function<String, InputException> error = errorAt(row, first(role));
    double value = numbers.finite(field, error);
    if (Math.abs(value) > limit) {
      throw error.apply(
          Words.quote(field) + " is outside the range of plus or minus " + (long) limit);
    }
    return value;
  }

  /** An exception that names the header's row and the cause. */
  InputException error(String cause) {
    return table.error(header, cause);
  }

  /** Turns a cause into an exception that names a field's row, and its column by heading. */
  Function<String, InputException> errorAt(Row row, int column) {
    return cause -> table.error(row, Words.quote(header.at(column)), cause);
  }

  /** The rows under the header, without the repeats of the header that joined files have. */
  List<Row> dataRows(Remarks remarks) {
    table.rows().stream()
        .limit(firstRow)
        .filter(row -> !row.equals(header))
        .forEach(row -> remarks.skip(table, row, "a title"));
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows().subList(firstRow, table.rows().size())) {
      if (row.size() > header.size()) {
        throw table.error(
            row,
            "this row has "
                + row.size()
                + " fields, but the header has "
                + header.size()
                + "; quote any field that holds the delimiter");
      }
      if (header.line() > 0 && row.fields().equals(header.fields())) {
        remarks.skip(table, row, "the header again");
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  /** The demand at each step; 1 everywhere if no column gives it. */
  List<Demand> steps(List<Row> cells, Numbers numbers, Remarks remarks) {
    if (!has(ColumnRole.DEMAND)) {
      remarks.note("There is no demand column, so each cell needs 1 channel.");
    }
    Limits.requireSteps(table.file(), cells.size(), of(ColumnRole.DEMAND).size());
    return demands(cells, of(ColumnRole.DEMAND), numbers, this::errorAt);
  }

  /** A step for each of {@code columns}; with none, one step in which every cell needs 1. */
  static List<Demand> demands(
      List<Row> cells,
      List<Integer> columns,
      Numbers numbers,
      BiFunction<Row, Integer, Function<String, InputException>> errorAt) {
    List<Demand> steps = new ArrayList<>();
    for (int column : columns) {
      steps.add(
          Demand.of(
              cells.stream()
                  .mapToInt(row -> numbers.demand(row.at(column), errorAt.apply(row, column)))
                  .toArray()));
    }
    return steps.isEmpty() ? List.of(Demand.uniform(cells.size(), 1)) : steps;
  }

  /** Records which column serves each role, in which unit, and which serve none. */
  void report(Function<ColumnRole, String> unit, Remarks remarks) {
    byRole.forEach(
        (role, columns) ->
            columns.forEach(column -> remarks.column(role, header.at(column), unit.apply(role))));
    unused().forEach(column -> remarks.ignore(column, header.at(column)));
  }
}
