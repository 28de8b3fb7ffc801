package dca.suite.jmh;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Reports the exact method's work on its covering LPs in one pass over a harness's inputs. JMH
 * shows every counter of a class, so these are apart from {@link SolverWork}, which also serves
 * harnesses with no such LP. JMH sums both kinds over iterations.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class CoveringWork {
  private long lpSolves;
  private long columns;

  /** How often a covering LP was solved. */
  public long lpSolves() {
    return lpSolves;
  }

  /** The columns added to covering LPs. A column is a set of cells that can share a channel. */
  public long columns() {
    return columns;
  }

  void report(CountingBackend.Counts counts) {
    lpSolves = counts.lpSolves();
    columns = counts.columns();
  }
}
