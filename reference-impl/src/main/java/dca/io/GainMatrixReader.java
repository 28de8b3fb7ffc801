package dca.io;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.ReadOptions.GainUnit;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Measured gains: row i holds what cell i receives from each transmitter, then perhaps its demand.
 */
final class GainMatrixReader {
  private GainMatrixReader() {}

  static Instance read(Table table, GainUnit unit, ReadOptions options) {
    Matrix matrix = Matrix.of(table, options.notes);
    int size = matrix.rows().size();
    Limits.requireCells(table.file(), size, Limits.MATRIX_CELLS);
    int steps = matrix.width() - size;
    List<String> header = matrix.header();
    if (steps < 0
        || steps > header.size()
        || !header.subList(header.size() - steps, header.size()).stream()
            .allMatch(SiteColumns::namesDemand)) {
      throw new InputException(
          table.file(),
          "a gain matrix must be square, but this has "
              + size
              + " rows of "
              + matrix.width()
              + " values; further columns must be headed 'demand'");
    }
    if (header.stream().filter(SiteColumns::namesDemand).count() > steps && header.size() > size) {
      throw new InputException(
          table.file(), "a column headed 'demand' has no values, or stands before the gains");
    }
    requireSameOrder(table.file(), matrix, steps);
    Limits.requireSteps(table.file(), size, steps);
    Numbers numbers = table.numbers(matrix.fields(), options);
    double[][] gains = new double[size][size];
    int[][] units = new int[steps][size];
    for (int at = 0; at < size; at++) {
      for (int column = 0; column < matrix.width(); column++) {
        String field = matrix.rows().get(at).at(column);
        Function<String, InputException> error = matrix.errorAt(table, at, column);
        if (column >= size) {
          units[column - size][at] = numbers.demand(field, error);
        } else {
          boolean silent = unit == GainUnit.DB && field.matches("(?i)-inf(inity)?");
          gains[at][column] =
              linear(
                  silent ? Double.NEGATIVE_INFINITY : numbers.finite(field, error),
                  unit,
                  at == column,
                  error);
        }
      }
    }
    if (options.threshold == null) {
      options.notes.accept(
          "The threshold is the paper's 27234 (44.4 dB); --threshold sets yours, such as"
              + " --threshold 18dB.");
    }
    return new Instance(
        InstanceReader.nameOf(table.file()),
        Network.ofGains(gains, options.radio(Radio.PAPER).threshold()),
        steps == 0
            ? List.of(Demand.uniform(size, 1))
            : Arrays.stream(units).map(Demand::of).toList(),
        matrix.rowLabels().isEmpty()
            ? CellMap.numbered(size)
            : CellMap.named(matrix.rowLabels(), List.of()));
  }

  /**
   * The diagonal must hold each cell's own signal, so rows and columns must list the cells alike.
   */
  private static void requireSameOrder(Path file, Matrix matrix, int steps) {
    List<String> labels = matrix.rowLabels();
    int end = matrix.header().size() - steps;
    List<String> columns = matrix.header().subList(Math.max(0, end - labels.size()), end);
    if (!columns.equals(labels) && Set.copyOf(columns).equals(Set.copyOf(labels))) {
      throw new InputException(file, "the rows and the columns list the cells in different orders");
    }
  }

  static double linear(
      double value, GainUnit unit, boolean own, Function<String, InputException> error) {
    double gain = unit == GainUnit.DB ? Radio.ofDecibels(value) : value;
    if (gain < 0) {
      throw error.apply("a linear gain cannot be negative; is the matrix in dB?");
    }
    if (Double.isInfinite(gain)) {
      throw error.apply("this gain is too large; is the matrix linear?");
    }
    if (own && gain == 0) {
      throw error.apply("the diagonal holds each cell's own signal, which cannot be 0");
    }
    return gain;
  }
}
