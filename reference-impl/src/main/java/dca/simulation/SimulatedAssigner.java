package dca.simulation;

import java.util.Locale;

/** The assigners that a {@link Simulation} knows by name. */
public enum SimulatedAssigner {
  /** The paper's heuristic, which plans all calls afresh and stops when the channels run out. */
  HEURISTIC,
  /** A short local search from the calls in progress. It may move any call, and cut some off. */
  SEARCH,
  /** Gives a new call the lowest channel that admits it, or moves a few calls to make room. */
  ONLINE,
  /** Fixed channel assignment: each cell owns some channels, and its calls use only those. */
  FIXED,
  /** {@link dca.method.DistributedAssigner}, under which no call moves. */
  DISTRIBUTED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
