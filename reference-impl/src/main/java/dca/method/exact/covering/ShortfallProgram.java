package dca.method.exact.covering;

import dca.time.Deadline;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntSupplier;

/**
 * The LP "minimise Σu with Ax + u ≥ b and Σx ≤ C", in the guise of a covering LP. Its duals are
 * given in units of a channel's price, so that a column improves it if they add up to more than 1.
 */
final class ShortfallProgram implements CoveringProgram {
  /** Where channels are left over they cost nothing, and any column that serves more will do. */
  private static final double LEAST_PRICE = 1e-3;

  private final int rows;
  private final IntSupplier channels;
  private final CoveringProgram program;

  /** C is read from {@code channels} at each solve. */
  ShortfallProgram(int rows, IntSupplier channels) {
    this.rows = rows;
    this.channels = channels;
    program = CoveringSimplex.withChannelRow(rows);
  }

  @Override
  public void addColumn(int[] cells) {
    program.addColumn(followedBy(cells, rows));
  }

  @Override
  public Optional<Optimum> solve(int[] required, Deadline deadline) {
    return program
        .solve(followedBy(required, channels.getAsInt()), deadline)
        .map(
            optimum -> {
              double price = Math.max(LEAST_PRICE, -optimum.duals()[rows]);
              return new Optimum(
                  optimum.objective(),
                  optimum.values(),
                  Arrays.stream(optimum.duals(), 0, rows).map(dual -> dual / price).toArray());
            });
  }

  private static int[] followedBy(int[] values, int last) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = last;
    return longer;
  }
}
