package dca.network.internal;

/**
 * Where each transmitter stands and how it sends, which lets a group of far cells be bounded as
 * one. On a {@link Lattice} and among {@link Sites}, the gain between two different cells is
 * exactly power × distance<sup>−α</sup> (Eq. 2). Among {@link Stations} that is an upper bound,
 * once the distance is shortened by both cells' {@linkplain #reach reaches}. A placement says
 * nothing of own signals or budgets.
 */
public sealed interface Placement permits Lattice, Sites, Stations {
  /** x, y and z. */
  int AXES = 3;

  /** A coordinate of a cell's transmitter, in cell spacings. */
  double coordinate(int cell, int axis);

  /** The strongest signal at a distance of 1 from a cell's transmitter. */
  double power(int cell);

  /** The path-loss exponent of a cell's transmitter. */
  double exponent(int cell);

  /** How far from its transmitter a cell may listen. */
  default double reach(int cell) {
    return 0;
  }
}
