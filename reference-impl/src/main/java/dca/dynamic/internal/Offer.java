package dca.dynamic.internal;

import dca.simulation.internal.Arrivals;
import java.util.Iterator;

/** The traffic that is offered to a network. A run's calls depend on nothing but the run. */
public interface Offer {
  /** The moments of one run at which calls arrive. */
  Iterator<Arrivals> run(int run);

  /** Whether a call with no channel waits for one until its time is over. If not, it is lost. */
  boolean callsWait();

  /** The time before which a run is not counted, since it has not settled. */
  double warmUp();

  /** How many more calls a cell's channels each carry on average if it owns them, first to last. */
  double[] worth(int cell, int channels);

  /** The calls that a cell has in progress on average, if none is blocked. */
  double meanDemand(int cell);
}
