package dca.suite.jmh;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Reports the channels that a method needs for a harness's inputs, so that a faster method with
 * worse plans shows as a regression. JMH sums this counter over iterations; read its raw data.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Quality {
  private long total;

  /** The counter that JMH reads. */
  public long channels() {
    return total;
  }

  void report(long channels) {
    total = channels;
  }
}
