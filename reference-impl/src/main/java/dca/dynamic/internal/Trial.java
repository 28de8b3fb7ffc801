package dca.dynamic.internal;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.method.ChannelAssigner.Answer;
import dca.method.ChannelAssigner.Request;
import dca.method.Details;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.plan.Shortfall;
import dca.simulation.internal.Arrivals;
import dca.time.Deadline;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One run of some traffic on C channels, under one assigner.
 *
 * <p>At each moment with arrivals, the assigner gets the calls in progress as its demand, and their
 * channels as the plan before. Where blocked calls are lost, an answer that does not serve them all
 * is not taken: the newcomer is blocked, and the others stay as they are.
 */
public final class Trial {
  /**
   * An assigner that numbers its channels anyhow moves only the calls that the best renumbering
   * would. That takes far longer than its decision, so it is worked out for one in so many.
   */
  private static final int RENUMBER_EVERY = 32;

  long offered;
  long blocked;
  long decisions;
  long nanoseconds;
  long calls;
  long rounds;
  long messages;

  /** The calls that arrived at the decisions whose moves were counted. */
  long watchedCalls;

  long moved;
  long cutOff;

  private final Network network;
  private final Offer offer;
  private final ChannelAssigner assigner;
  private final int channels;
  private final CallBook book;

  private Trial(Network network, Offer offer, ChannelAssigner assigner, int channels) {
    this.network = network;
    this.offer = offer;
    this.assigner = assigner;
    this.channels = channels;
    book = new CallBook(network.size());
  }

  /** Runs it to its end. If {@code checked}, every state goes through the checker. */
  public static Trial run(
      Network network,
      Offer offer,
      int run,
      ChannelAssigner assigner,
      int channels,
      boolean checked) {
    Trial trial = new Trial(network, offer, assigner, channels);
    for (Iterator<Arrivals> moments = offer.run(run); moments.hasNext(); ) {
      trial.decide(moments.next());
      if (checked) {
        trial.check();
      }
    }
    return trial;
  }

  private void decide(Arrivals arrivals) {
    book.advance(arrivals);
    Demand demand = book.demand();
    Plan before = book.plan();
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
    boolean counted = arrivals.time() >= offer.warmUp();
    boolean opening = arrivals.time() == 0;
    boolean watched =
        counted && !opening && (assigner.numbersChannels() || decisions % RENUMBER_EVERY == 1);
    if (offer.callsWait() || opening || unserved == 0) {
      CallBook.Changes changes =
          book.adopt(
              watched && !assigner.numbersChannels()
                  ? Relabelling.closestWithin(before, plan, channels)
                  : plan);
      moved += watched ? changes.moved() : 0;
      cutOff += watched ? changes.cutOff() : 0;
    }
    if (!offer.callsWait()) {
      book.loseWaiting();
    }
    watchedCalls += watched ? arrivals.calls().size() : 0;
    if (counted) {
      offered += offer.callsWait() ? demand.total() : 1;
      blocked += offer.callsWait() ? unserved : Math.min(1, unserved);
      decisions++;
      nanoseconds += elapsed;
      calls += arrivals.calls().size();
      rounds += answer.details().signalling().map(Details.Signalling::rounds).orElse(0L);
      messages += answer.details().signalling().map(Details.Signalling::messages).orElse(0L);
    }
  }

  private void check() {
    Plan plan = book.plan();
    PlanChecker.require(network, Shortfall.served(book.demand(), plan), plan);
    if (plan.highestChannel() > channels) {
      throw new IllegalStateException(
          "an assigner used channel " + plan.highestChannel() + " of " + channels);
    }
  }
}
