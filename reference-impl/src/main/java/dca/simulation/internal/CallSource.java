package dca.simulation.internal;

import java.util.Iterator;

/**
 * The traffic that is offered to a network. A run's calls depend only on the seed and the run's
 * number, so every assigner meets the same ones.
 */
public interface CallSource {
  /** The moments of one run at which calls arrive. */
  Iterator<Arrivals> run(int run);

  /** Whether a call with no channel waits for one until its time is over. If not, it is lost. */
  boolean callsWait();

  /** The time before which a run is not counted, since it has not settled. */
  double warmUp();

  /** The least length at which runs forget how their first calls were placed. */
  long lengthToSettle();

  /**
   * For a cell that owns {@code channels} channels, the mean calls that each adds to those carried
   * by the channels before it.
   */
  double[] marginalTraffic(int cell, int channels);

  /** The blocking that one burst adds, on the generous side, in the calls that are counted. */
  double burst();

  /** The calls that one unit of a simulation's length adds to those that are counted. */
  double countedPerUnit();

  /** The calls that a cell has in progress on average, if none is blocked. */
  double meanDemand(int cell);
}
