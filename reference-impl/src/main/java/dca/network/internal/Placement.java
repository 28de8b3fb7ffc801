package dca.network.internal;

/**
 * Where each transmitter stands and how it sends, for a network whose gains follow Eq. 2. It
 * promises that the gain between two different cells is exactly power × distance<sup>−α</sup>,
 * which lets a group of far cells be bounded as one. It says nothing of own signals or budgets.
 */
public sealed interface Placement permits Lattice, Sites {
  /** x, y and z. */
  int AXES = 3;

  /** A cell's coordinate, in cell spacings. */
  double coordinate(int cell, int axis);

  /** The signal at a distance of 1 from a cell's transmitter. */
  double power(int cell);

  /** The path-loss exponent of a cell's transmitter. */
  double exponent(int cell);
}
