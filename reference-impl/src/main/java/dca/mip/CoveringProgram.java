package dca.mip;

import dca.time.Deadline;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The LP "minimise Σx with Ax ≥ b and x ≥ 0" for a 0/1 matrix A that grows column by column. Each
 * solve starts from the last one's basis.
 */
@API(status = API.Status.INTERNAL)
public interface CoveringProgram extends AutoCloseable {
  /**
   * An optimal solution.
   *
   * @param objective Σx
   * @param values x, by column
   * @param duals the price of each row
   */
  record Optimum(double objective, double[] values, double[] duals) {}

  /** Adds a column with ones in the given rows. */
  void addColumn(int[] rows);

  /**
   * Adds a column with any cost and any entries, as the LP of a fixed spectrum needs.
   *
   * @throws UnsupportedOperationException if this program takes only columns of ones
   */
  default void addColumn(double cost, int[] rows, double[] entries) {
    throw new UnsupportedOperationException("this covering LP takes only columns of ones");
  }

  /** Solves for the right side b, which the columns must cover. Empty at the deadline. */
  Optional<Optimum> solve(int[] required, Deadline deadline);

  @Override
  void close();
}
