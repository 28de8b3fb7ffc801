package dca.network.internal;

/**
 * Where each transmitter stands and how it sends, for a network whose gains follow Eq. 2. That is
 * what lets a group of far cells be bounded as one.
 */
public interface Placement {
  /** x, y and z. */
  int AXES = 3;

  /** A cell's coordinate, in cell spacings. */
  double coordinate(int cell, int axis);

  /** The signal at a distance of 1 from a cell's transmitter. */
  double power(int cell);

  /** The path-loss exponent of a cell's transmitter. */
  double exponent(int cell);
}
