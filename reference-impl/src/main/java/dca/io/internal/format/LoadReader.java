package dca.io.internal.format;

import dca.io.InputException;
import dca.io.internal.text.DelimitedText;
import dca.io.internal.text.FileBytes;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.TextFile;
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
public final class LoadReader {
  private LoadReader() {}

  /** The loads, in the cells' order. */
  public static double[] read(Path file, CellMap map) {
    Table table =
        DelimitedText.parse(
            file, TextFile.of(FileBytes.read(file), null, note -> {}), row -> false);
    List<Table.Row> rows = table.rows();
    if (rows.isEmpty()) {
      throw new InputException(file, "there is no load in it");
    }
    Table.Row first = rows.get(0);
    boolean header = first.fields().stream().noneMatch(Numbers::looksNumeric);
    Table data = table.with(rows.subList(header ? 1 : 0, rows.size()));
    boolean grid = !header && map.columns() > 0 && Numbers.looksNumeric(first.at(0));
    return first.size() == 1 || grid
        ? inOrder(data, first.size() == 1 ? 1 : map.columns(), map)
        : byId(data, map);
  }

  private static double[] inOrder(Table table, int width, CellMap map) {
    Numbers numbers =
        table.numbers(table.rows().stream().flatMap(row -> row.fields().stream()), null);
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

  private static double[] byId(Table table, CellMap map) {
    Numbers numbers = table.numbers(table.rows().stream().map(row -> row.at(1)), null);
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
