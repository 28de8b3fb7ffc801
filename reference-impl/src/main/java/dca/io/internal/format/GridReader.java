package dca.io.internal.format;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.Inspection.Format;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.util.List;

/** A demand grid: rows of whole numbers. */
final class GridReader {
  private GridReader() {}

  static InstanceFile read(Table table, Choices choices, Remarks remarks) {
    boolean declared = choices.grid() || choices.hexagonal();
    if (!declared) {
      GridEvidence.require(table);
    }
    Matrix matrix = Matrix.of(table, remarks);
    if (!declared) {
      GridEvidence.require(table, matrix);
    }
    int columns = matrix.width();
    int rows = matrix.rows().size();
    Limits.requireGrid(table.file(), (long) rows * columns, 1);
    Numbers numbers = table.numbers(matrix.fields(), choices.decimalMark());
    int[] units = new int[rows * columns];
    for (int cell = 0; cell < units.length; cell++) {
      Table.Row row = matrix.rows().get(cell / columns);
      int column = cell % columns;
      units[cell] =
          numbers.demand(row.at(column), table.errorAt(row, matrix.firstColumn() + column));
    }
    return result(
        Format.GRID,
        Formats.nameOf(table.file()),
        columns,
        choices.hexagonal(),
        List.of(Demand.of(units)),
        choices.radio(Radio.PAPER));
  }

  static InstanceFile result(
      Format format, String name, int columns, boolean hexagonal, List<Demand> steps, Radio radio) {
    int rows = steps.get(0).size() / columns;
    Network network =
        hexagonal
            ? Network.hexagonalGrid(rows, columns, radio)
            : Network.squareGrid(rows, columns, radio);
    Instance instance = new Instance(name, network, steps, CellMap.grid(rows, columns, hexagonal));
    return new InstanceFile(format, instance, radio, null);
  }
}
