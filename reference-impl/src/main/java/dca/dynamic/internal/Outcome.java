package dca.dynamic.internal;

import dca.method.ChannelAssigner;
import dca.network.Network;
import dca.simulation.BlockingCurve;
import dca.simulation.internal.Runs;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * How an assigner fared on C channels. A figure that was not measured is NaN.
 *
 * @param blocking the share of the traffic that got no channel
 * @param movesPerCall the times that a call in progress got another channel, over the calls
 * @param cutOffsPerCall the times that one lost its channel and got none
 * @param microsPerDecision the assigner's time for one moment's arrivals
 * @param microsPerCall the same time over the calls
 * @param roundsPerDecision the distributed assigner's rounds
 * @param messagesPerCall its probes and objections
 */
public record Outcome(
    BlockingCurve.Estimate blocking,
    double movesPerCall,
    double cutOffsPerCall,
    double microsPerDecision,
    double microsPerCall,
    double roundsPerDecision,
    double messagesPerCall) {
  /** Blocking alone. */
  public static Outcome of(BlockingCurve.Estimate blocking) {
    double none = Double.NaN;
    return new Outcome(blocking, none, none, none, none, none, none);
  }

  /**
   * Simulates on the common fork-join pool. All but the times are the same on any number of
   * threads.
   *
   * @param assigners makes one for each run
   * @param checkedRuns how many of the runs have every state checked
   */
  public static Outcome simulate(
      Network network,
      Offer offer,
      IntFunction<ChannelAssigner> assigners,
      int channels,
      int checkedRuns) {
    List<Trial> runs =
        IntStream.range(0, Runs.COUNT)
            .parallel()
            .mapToObj(
                run ->
                    Trial.run(
                        network, offer, run, assigners.apply(run), channels, run < checkedRuns))
            .toList();
    double micros = sum(runs, run -> run.nanoseconds) / 1000;
    double decisions = sum(runs, run -> run.decisions);
    double calls = sum(runs, run -> run.calls);
    double watched = sum(runs, run -> run.watchedCalls);
    double rounds = sum(runs, run -> run.rounds);
    return new Outcome(
        BlockingCurve.Estimate.of(
            runs.stream().mapToLong(run -> run.blocked).toArray(),
            runs.stream().mapToLong(run -> run.offered).toArray()),
        sum(runs, run -> run.moved) / watched,
        sum(runs, run -> run.cutOff) / watched,
        micros / decisions,
        micros / calls,
        rounds > 0 ? rounds / decisions : Double.NaN,
        rounds > 0 ? sum(runs, run -> run.messages) / calls : Double.NaN);
  }

  private static double sum(List<Trial> runs, ToLongFunction<Trial> count) {
    return (double) runs.stream().mapToLong(count).sum();
  }
}
