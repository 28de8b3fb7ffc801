package dca.io;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a file of traffic loads, in the forms of {@link dca.io.InstanceReader#readLoads}. */
final class LoadReader {
  private LoadReader() {}

  /** The loads, in the cells' order. */
  static double[] read(Table table, CellMap map, Reading reading) {
    Path file = table.file();
    List<Table.Row> rows = table.rows();
    if (rows.isEmpty()) {
      throw new InputException(file, "there is no load in it");
    }
    List<Table.Row> data =
        rows.stream()
            .dropWhile(row -> row.fields().stream().noneMatch(Numbers::looksNumeric))
            .toList();
    Table.Row first = data.isEmpty() ? rows.get(0) : data.get(0);
    boolean grid = map.columns() > 0 && Numbers.looksNumeric(first.at(0));
    List<Integer> loads =
        first.size() == 1 || grid ? IntStream.range(0, first.size()).boxed().toList() : List.of(1);
    Numbers numbers = reading.numbers(table, data, loads);
    return first.size() == 1 || grid
        ? inOrder(table.with(data), first.size() == 1 ? 1 : map.columns(), numbers, map)
        : byId(table.with(data), numbers, map);
  }

  private static double[] inOrder(Table table, int width, Numbers numbers, CellMap map) {
    DoubleStream.Builder loads = DoubleStream.builder();
    for (Table.Row row : table.rows()) {
      if (row.size() != width) {
        throw table.error(
            row, "it has " + row.size() + " fields, where " + width + " are expected");
      }
      IntStream.range(0, width).forEach(column -> loads.add(load(table, numbers, row, column)));
    }
    int count = width * table.rows().size();
    int cells = map.names().size();
    if (count != cells) {
      throw new InputException(
          table.file(), "it has " + count + " loads, and the instance has " + cells + " cells");
    }
    return loads.build().toArray();
  }

  private static double[] byId(Table table, Numbers numbers, CellMap map) {
    Map<String, Integer> missing = new LinkedHashMap<>();
    map.names().forEach(name -> missing.put(name, missing.size()));
    double[] loads = new double[missing.size()];
    for (Table.Row row : table.rows()) {
      if (row.size() != 2) {
        throw table.error(
            row, "it has " + row.size() + " fields, where an id and a load are expected");
      }
      Integer cell = missing.remove(row.at(0));
      if (cell == null) {
        boolean known = map.names().contains(row.at(0));
        throw table.error(
            row, Words.quote(row.at(0)) + (known ? " comes twice" : " is no cell of the instance"));
      }
      loads[cell] = load(table, numbers, row, 1);
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          table.file(),
          "it has no load for cell "
              + Words.quote(missing.keySet().iterator().next())
              + "; write 0 for none");
    }
    return loads;
  }

  private static double load(Table table, Numbers numbers, Table.Row row, int column) {
    Function<String, InputException> error = table.errorAt(row, column);
    double load = numbers.finite(row.at(column), error);
    if (load < 0) {
      throw error.apply("a load cannot be negative");
    }
    return load;
  }
}
