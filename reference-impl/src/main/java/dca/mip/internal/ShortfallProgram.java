package dca.mip.internal;

import dca.mip.Backend;
import dca.mip.CoveringProgram;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * The LP "minimise Σu with Ax + u ≥ b and Σx ≤ C", in the guise of a covering LP. Its duals are
 * given in units of a channel's price, so that a column improves it if they add up to more than 1.
 */
public final class ShortfallProgram implements CoveringProgram {
  /** Where channels are left over they cost nothing, and any column that serves more will do. */
  private static final double LEAST_PRICE = 1e-3;

  private final int rows;
  private final IntSupplier channels;
  private final CoveringProgram program;

  /** Opens the LP on a back end that gives duals. C is read from {@code channels} at each solve. */
  public ShortfallProgram(Backend backend, int rows, IntSupplier channels) {
    this.rows = rows;
    this.channels = channels;
    // The last row is -Σx ≥ -C, and the first columns are the u.
    program = backend.coveringProgram(rows + 1);
    try {
      IntStream.range(0, rows)
          .forEach(row -> program.addColumn(1, new int[] {row}, new double[] {1}));
    } catch (RuntimeException e) {
      program.close();
      throw e;
    }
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
