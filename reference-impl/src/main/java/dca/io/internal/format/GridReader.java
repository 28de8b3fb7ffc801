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
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A demand grid: rows of whole numbers. */
public final class GridReader {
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
    requireSize(table.file(), (long) rows * columns, 1, choices.hexagonal());
    Numbers numbers = table.numbers(matrix.fields(), choices.decimalMark());
    int[] units = new int[rows * columns];
    Arrays.setAll(
        units,
        cell ->
            numbers.demand(
                matrix.rows().get(cell / columns).at(cell % columns),
                cause -> matrix.errorAt(table, cell / columns, cell % columns).apply(cause)));
    return result(
        Format.GRID,
        Formats.nameOf(table.file()),
        columns,
        choices.hexagonal(),
        List.of(Demand.of(units)),
        choices.radio(Radio.PAPER),
        remarks);
  }

  /** Refuses a size that we do not read. */
  public static void requireSize(Path file, long cells, int steps, boolean hexagonal) {
    Limits.requireCells(file, cells, Limits.GRID_CELLS);
    Limits.requireSteps(file, cells, steps);
  }

  static InstanceFile result(
      Format format,
      String name,
      int columns,
      boolean hexagonal,
      List<Demand> steps,
      Radio radio,
      Remarks remarks) {
    int rows = steps.get(0).size() / columns;
    Network network =
        hexagonal
            ? Network.hexagonalGrid(rows, columns, radio)
            : Network.squareGrid(rows, columns, radio);
    Instance instance = new Instance(name, network, steps, CellMap.grid(rows, columns, hexagonal));
    return new InstanceFile(format, instance, radio, null, remarks);
  }
}
