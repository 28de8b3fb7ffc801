package dca.network.internal;

import java.util.function.IntFunction;

/**
 * Finds the cells that are strongly coupled to a cell, without looking at the others. The
 * <i>coupling</i> of two cells is the larger share of a budget that either takes from the other.
 * Safe to share between threads.
 */
public interface Neighbours {
  /**
   * For each cell, the other cells whose coupling with it is at least {@code share}, which must be
   * at most 1. The cells that conflict with it come first. Nobody may change the arrays.
   */
  IntFunction<int[]> coupledBy(double share);

  /** The signal at one cell from another's transmitter. */
  interface Gain {
    double at(int cell, int from);
  }

  /** The index that suits a placement, for cells with these gains and budgets. */
  static Neighbours of(Placement placement, Gain gain, double[] budgets) {
    return new KeptNeighbours(
        placement instanceof Lattice lattice
            ? new LatticeNeighbours(lattice, gain, budgets[0])
            : new SiteNeighbours(placement, gain, budgets),
        budgets.length);
  }
}
