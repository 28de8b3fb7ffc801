package dca.mip.highs;

import dca.mip.CoveringProgram;
import dca.mip.internal.Tuning;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * The LP "minimise Σu with Ax + u ≥ b and Σx ≤ C", in the guise of a covering LP. Its duals are
 * given in units of a channel's price, so that a column improves it if they add up to more than 1.
 */
final class HighsShortfallProgram implements CoveringProgram {
  /** Where channels are left over they cost nothing, and any column that serves more will do. */
  private static final double LEAST_PRICE = 1e-3;

  private final int rows;
  private final IntSupplier channels;
  private final HighsCoveringProgram program;

  HighsShortfallProgram(int rows, IntSupplier channels, Tuning tuning) {
    this.rows = rows;
    this.channels = channels;
    // The last row is -Σx ≥ -C, and the first columns are the u.
    program = new HighsCoveringProgram(rows + 1, tuning);
    IntStream.range(0, rows).forEach(row -> program.addColumn(new int[] {row}));
  }

  @Override
  public void addColumn(int[] cells) {
    double[] coefficients = new double[cells.length + 1];
    Arrays.setAll(coefficients, k -> k < cells.length ? 1 : -1);
    program.addColumn(0, followedBy(cells, rows), coefficients);
  }

  @Override
  public Optional<Optimum> solve(int[] required, Deadline deadline) {
    return program
        .solve(followedBy(required, -channels.getAsInt()), deadline)
        .map(
            optimum -> {
              double price = Math.max(LEAST_PRICE, optimum.duals()[rows]);
              return new Optimum(
                  optimum.objective(),
                  Arrays.copyOfRange(optimum.values(), rows, optimum.values().length),
                  Arrays.stream(optimum.duals(), 0, rows).map(dual -> dual / price).toArray());
            });
  }

  private static int[] followedBy(int[] values, int last) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = last;
    return longer;
  }

  @Override
  public void close() {
    program.close();
  }
}
