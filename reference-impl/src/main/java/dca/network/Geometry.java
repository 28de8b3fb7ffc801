package dca.network;

import java.util.List;

/**
 * The groups of cells that the paper's bounds and heuristic need. They hide whether the network is
 * a grid, a list of sites or a table of gains.
 */
public interface Geometry {
  /** A group of pairwise conflicting cells with as large a total weight as could be found. */
  int[] heaviestCluster(int[] weights);

  /** The groups h of Eq. 14. Any groups give a valid bound. */
  List<int[]> windows();

  /** The cells whose demand the heuristic counts as near a cell, that cell included. */
  int[] neighbourhood(int cell);

  /** For each cell, the least g for which it lies in the locality of one of the centres. */
  int[] localitySizes(int[] centres);

  /** The order in which the heuristic meets cells under uniform demand. */
  int[] scanOrder();
}
