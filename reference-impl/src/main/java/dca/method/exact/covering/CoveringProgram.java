package dca.method.exact.covering;

import dca.time.Deadline;
import java.util.Optional;

/**
 * The LP "minimise Σx with Ax ≥ b and x ≥ 0" for a 0/1 matrix A that grows column by column. Each
 * solve starts from the last one's basis.
 */
public interface CoveringProgram {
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

  /** Solves for the right side b, which the columns must cover. Empty at the deadline. */
  Optional<Optimum> solve(int[] required, Deadline deadline);
}
