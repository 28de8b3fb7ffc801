package dca.io;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A demand grid: rows of whole numbers. */
final class GridReader {
  private GridReader() {}

  static Instance read(Table table, ReadOptions options) {
    Matrix matrix = Matrix.of(table, options.notes);
    int columns = matrix.width();
    int rows = matrix.rows().size();
    // Each of these words heads a column of a site table, and never of a grid.
    if (matrix.header().size() > 1
        && matrix.header().size() >= columns
        && SiteColumns.suggestsSites(matrix.header())) {
      throw new InputException(
          table.file(),
          "the header "
              + InputException.quote(String.join(", ", matrix.header()))
              + " suggests a site table, but names no x and y, or latitude and longitude; name them"
              + " with --column x=NAME --column y=NAME");
    }
    requireSize(table.file(), (long) rows * columns, options.hexagonal);
    Numbers numbers = table.numbers(matrix.fields(), options);
    int[] units = new int[rows * columns];
    Arrays.setAll(
        units,
        cell ->
            numbers.demand(
                matrix.rows().get(cell / columns).at(cell % columns),
                cause -> matrix.errorAt(table, cell / columns, cell % columns).apply(cause)));
    return instance(
        InstanceReader.nameOf(table.file()),
        columns,
        options.hexagonal,
        List.of(Demand.of(units)),
        options.radio(Radio.PAPER));
  }

  static void requireSize(Path file, long cells, boolean hexagonal) {
    Limits.requireCells(file, cells, hexagonal ? Limits.OTHER_CELLS : Limits.SQUARE_GRID_CELLS);
  }

  static Instance instance(
      String name, int columns, boolean hexagonal, List<Demand> steps, Radio radio) {
    int rows = steps.get(0).size() / columns;
    return new Instance(
        name,
        hexagonal
            ? Network.hexagonalGrid(rows, columns, radio)
            : Network.squareGrid(rows, columns, radio),
        steps,
        CellMap.grid(rows, columns, hexagonal));
  }
}
