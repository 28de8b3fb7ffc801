package dca.io;

import dca.demand.Demand;
import dca.io.Inspection.Format;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.util.List;

/** A demand grid: rows of whole numbers. */
final class GridReader {
  private GridReader() {}

  static Inspection read(Table table, Reading reading) {
    boolean declared = reading.options.grid || reading.options.hexagonal;
    if (!declared) {
      GridHeader.requireNumbers(table, reading);
    }
    Matrix matrix = Matrix.of(table, reading);
    int columns = matrix.width();
    Limits.requireGrid(table.file(), (long) matrix.rows().size() * columns, 1);
    if (!declared) {
      new GridRules(matrix)
          .lookalike()
          .ifPresent(
              other ->
                  reading.doubt(
                      "the numbers from "
                          + table.place(matrix.rows().get(0))
                          + " on look like "
                          + other.looks(),
                      other.remedy() + GridRules.OR_GRID));
    }
    Numbers numbers = matrix.numbers(table, reading);
    int[] units = new int[matrix.rows().size() * columns];
    for (int cell = 0; cell < units.length; cell++) {
      Row row = matrix.rows().get(cell / columns);
      int column = cell % columns;
      units[cell] =
          numbers.demand(row.at(column), table.errorAt(row, matrix.firstColumn() + column));
    }
    return finish(Format.GRID, columns, false, List.of(Demand.of(units)), reading);
  }

  /** The instance of a grid. {@code hexagons} is what the file says of its cells' shape. */
  static Inspection finish(
      Format format, int columns, boolean hexagons, List<Demand> steps, Reading reading) {
    boolean hexagonal = hexagons || reading.options.hexagonal;
    reading.applies("--hex");
    if (hexagonal && !hexagons) {
      reading.record("--hex");
    }
    int rows = steps.get(0).size() / columns;
    Radio radio = reading.radio(Radio.PAPER);
    Network network =
        hexagonal
            ? Network.hexagonalGrid(rows, columns, radio)
            : Network.squareGrid(rows, columns, radio);
    return reading.finish(format, network, steps, CellMap.grid(rows, columns, hexagonal));
  }
}
