package dca.suite.jmh;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Reports the work that a back end does in one pass over a harness's inputs, so that a comparison
 * can tell more work from slower code. A figure that the back end does not give is NaN.
 *
 * <p>JMH's score for a counter is its sum over all iterations. Divide that by the column "Cnt", or
 * read the raw data.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class SolverWork {
  private double nodes = Double.NaN;
  private double simplexIterations = Double.NaN;

  /** The branch-and-bound nodes of the integer programs. */
  public double nodes() {
    return nodes;
  }

  /** The simplex iterations of the integer programs and of the covering LPs together. */
  public double simplexIterations() {
    return simplexIterations;
  }

  void report(CountingBackend.Counts counts) {
    nodes = counts.nodes();
    simplexIterations = counts.simplexIterations();
  }
}
