package dca.simulation.internal;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.method.ChannelAssigner.Answer;
import dca.method.ChannelAssigner.Request;
import dca.method.Details;
import dca.network.Network;
import dca.plan.InvalidPlanException;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.plan.Shortfall;
import dca.simulation.Estimate;
import dca.simulation.Performance;
import dca.time.Deadline;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * One run of some traffic on a fixed number of channels, call by call, under one assigner.
 *
 * <p>At each moment with arrivals, the assigner gets the calls in progress as its demand, and their
 * channels as the plan before. Where blocked calls are lost, an answer that does not serve them all
 * is not taken: the newcomer is blocked, and the others stay as they are.
 */
public final class SimulationRun {
  /**
   * An assigner that ignores the previous channel numbers is charged only the moves that remain
   * after the best renumbering. Renumbering takes far longer than a decision, so moves are counted
   * at one decision in this many.
   */
  private static final int RENUMBER_EVERY = 32;

  private long offered;
  private long blocked;
  private long decisions;
  private long nanoseconds;
  private long calls;
  private long rounds;
  private long messages;

  /** The calls that arrived at the decisions whose moves were counted. */
  private long watchedCalls;

  private long moved;
  private long cutOff;

  private final Network network;
  private final CallSource source;
  private final ChannelAssigner assigner;
  private final int channels;
  private final ActiveCalls active;

  private SimulationRun(
      Network network, CallSource source, ChannelAssigner assigner, int channels) {
    this.network = network;
    this.source = source;
    this.assigner = assigner;
    this.channels = channels;
    active = new ActiveCalls(network.size());
  }

  /**
   * Simulates all runs on the common fork-join pool, and sums them up.
   *
   * @param assigners makes the assigner of a run, given the run's number
   * @param checkedRuns how many of the runs have every state checked
   * @param erlangB the exact blocking to report beside the simulated one, or NaN
   */
  public static Performance measure(
      Network network,
      CallSource source,
      IntFunction<ChannelAssigner> assigners,
      int channels,
      int checkedRuns,
      double erlangB) {
    List<SimulationRun> runs =
        IntStream.range(0, Runs.COUNT)
            .parallel()
            .mapToObj(
                run -> run(network, source, run, assigners.apply(run), channels, run < checkedRuns))
            .toList();
    double micros = sum(runs, run -> run.nanoseconds) / 1000;
    double decisions = sum(runs, run -> run.decisions);
    double calls = sum(runs, run -> run.calls);
    double watched = sum(runs, run -> run.watchedCalls);
    double rounds = sum(runs, run -> run.rounds);
    return new Performance(
        Estimate.of(
            runs.stream().mapToLong(run -> run.blocked).toArray(),
            runs.stream().mapToLong(run -> run.offered).toArray(),
            source.burst()),
        sum(runs, run -> run.moved) / watched,
        sum(runs, run -> run.cutOff) / watched,
        micros / decisions,
        micros / calls,
        rounds > 0 ? rounds / decisions : Double.NaN,
        rounds > 0 ? sum(runs, run -> run.messages) / calls : Double.NaN,
        erlangB);
  }

  private static double sum(List<SimulationRun> runs, ToLongFunction<SimulationRun> count) {
    return (double) runs.stream().mapToLong(count).sum();
  }

  /** Simulates one run to its end. If {@code checked}, every state goes through the checker. */
  public static SimulationRun run(
      Network network,
      CallSource source,
      int run,
      ChannelAssigner assigner,
      int channels,
      boolean checked) {
    SimulationRun state = new SimulationRun(network, source, assigner, channels);
    for (Iterator<Arrivals> moments = source.run(run); moments.hasNext(); ) {
      state.decide(moments.next());
      if (checked) {
        state.check();
      }
    }
    return state;
  }

  private void decide(Arrivals arrivals) {
    active.advance(arrivals);
    Demand demand = active.demand();
    Plan before = active.plan();
    Request request =
        new Request(
            network,
            demand,
            Optional.of(before),
            Deadline.never(),
            notice -> {},
            OptionalInt.of(channels),
            (reached, bound) -> {});
    long start = System.nanoTime();
    Answer answer = assigner.assign(request);
    long elapsed = System.nanoTime() - start;
    Plan plan = answer.solution().plan();
    int unserved = Shortfall.unserved(demand, plan);
    boolean counted = arrivals.time() >= source.warmUp();
    boolean opening = arrivals.time() == 0;
    boolean watched =
        counted && !opening && (assigner.numbersChannels() || decisions % RENUMBER_EVERY == 1);
    if (source.callsWait() || opening || unserved == 0) {
      ActiveCalls.Changes changes =
          active.adopt(
              watched && !assigner.numbersChannels()
                  ? Relabelling.closestWithin(before, plan, channels)
                  : plan);
      moved += watched ? changes.moved() : 0;
      cutOff += watched ? changes.cutOff() : 0;
    }
    if (!source.callsWait()) {
      active.loseWaiting();
    }
    watchedCalls += watched ? arrivals.calls().size() : 0;
    if (counted) {
      offered += source.callsWait() ? demand.total() : 1;
      blocked += source.callsWait() ? unserved : Math.min(1, unserved);
      decisions++;
      nanoseconds += elapsed;
      calls += arrivals.calls().size();
      rounds += answer.details().signalling().map(Details.Signalling::rounds).orElse(0L);
      messages += answer.details().signalling().map(Details.Signalling::messages).orElse(0L);
    }
  }

  private void check() {
    Plan plan = active.plan();
    PlanChecker.require(network, Shortfall.served(active.demand(), plan), plan);
    if (plan.highestChannel() > channels) {
      throw new InvalidPlanException(
          "it used channel " + plan.highestChannel() + " of " + channels);
    }
  }
}
