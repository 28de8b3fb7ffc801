package dca.io.internal.format;

import dca.demand.Demand;
import dca.io.Inspection.Format;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.TextFile;
import java.util.List;
import java.util.stream.Stream;

/** Measured gains as a square: row i holds what cell i receives from each transmitter. */
final class GainMatrixReader {
  private GainMatrixReader() {}

  static InstanceFile read(Table table, GainScale scale, Choices choices, Remarks remarks) {
    MatrixLayout layout = MatrixLayout.of(table, choices, remarks);
    List<Row> rows = layout.rows();
    TextFile.requireReadable(table.file(), layout.names());
    Limits.requireSteps(table.file(), rows.size(), layout.demand().size());
    List<Integer> numeric =
        Stream.concat(layout.gains().stream(), layout.demand().stream()).toList();
    Numbers numbers =
        table.numbers(
            rows.stream().flatMap(row -> numeric.stream().map(row::at)), choices.decimalMark());
    MeasuredGains gains = new MeasuredGains(table.file(), layout.names(), scale, choices, remarks);
    for (int at = 0; at < rows.size(); at++) {
      for (int from = 0; from < rows.size(); from++) {
        int column = layout.gains().get(from);
        gains.set(at, from, rows.get(at).at(column), numbers, table.errorAt(rows.get(at), column));
      }
    }
    List<Demand> steps = Columns.demands(rows, layout.demand(), numbers, table::errorAt);
    remarks.note("Each row is the " + scale.description() + " at one cell from every transmitter.");
    return gains.result(Format.MATRIX, steps);
  }
}
