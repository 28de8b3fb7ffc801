package dca.simulation;

/**
 * How an assigner fared on one number of channels. A figure that was not measured is NaN. A
 * <i>decision</i> is the assigner's answer to the calls that arrive at one moment.
 *
 * @param blocking the share of the traffic that got no channel
 * @param movesPerCall how often a call in progress was given another channel
 * @param cutOffsPerCall how often a call in progress lost its channel and got none
 * @param microsPerDecision the assigner's mean time for a decision, in microseconds
 * @param microsPerCall its total time divided by the number of calls
 * @param roundsPerDecision the rounds of the distributed assigner's protocol
 * @param messagesPerCall the probes and objections of that protocol
 * @param erlangB the exact blocking by the Erlang B formula, for {@link SimulatedAssigner#FIXED}
 *     under loads in Erlangs
 */
public record Performance(
    Estimate blocking,
    double movesPerCall,
    double cutOffsPerCall,
    double microsPerDecision,
    double microsPerCall,
    double roundsPerDecision,
    double messagesPerCall,
    double erlangB) {
  /** What is known of the blocking: the exact value if there is one, and else the estimate. */
  Estimate known() {
    return Double.isNaN(erlangB)
        ? blocking
        : new Estimate(erlangB, erlangB, erlangB, blocking.blocked());
  }

  /** Blocking alone. */
  static Performance of(Estimate blocking) {
    double none = Double.NaN;
    return new Performance(blocking, none, none, none, none, none, none, none);
  }
}
