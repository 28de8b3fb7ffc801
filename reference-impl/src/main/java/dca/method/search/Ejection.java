package dca.method.search;

import dca.formulation.pattern.Channel;
import dca.formulation.pattern.Holders;
import dca.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/** Works out which holders must leave a channel to make room for a cell, at a low total penalty. */
public final class Ejection {
  /** The cost of a channel that cannot take the cell within the allowance. */
  public static final long TOO_DEAR = Long.MAX_VALUE;

  /** The longest that an ejected call keeps off its channel, so two cannot swap for ever. */
  public static final int TABU_MOVES = 10;

  private final Network network;
  private final long[] penalties;
  private final boolean[] leaving;
  private final int[] places;
  private final int[] strained;

  /** By place, what the cell in hand gets from each holder. */
  private final double[] incoming;

  private int count;

  /** The caller may change the penalties, which are by cell and positive, between calls. */
  public Ejection(Network network, long[] penalties) {
    this.network = network;
    this.penalties = penalties;
    leaving = new boolean[network.size()];
    places = new int[network.size()];
    strained = new int[network.size()];
    incoming = new double[network.size()];
  }

  /** The summed penalty of the holders that would leave, if that is within the allowance. */
  public long cost(Holders channel, int cell, long allowance) {
    return cost(channel, cell, 0, allowance);
  }

  /** The cost where unlisted holders add {@code background}, under the budget, at the cell. */
  private long cost(Holders channel, int cell, double background, long allowance) {
    while (count > 0) {
      leaving[places[--count]] = false;
    }
    long cost = 0;
    int strainedCount = 0;
    double excess = background - network.budget(cell);
    for (int place = 0; place < channel.size(); place++) {
      int holder = channel.holder(place);
      if (holder == cell) {
        return TOO_DEAR;
      }
      double received = channel.gainFrom(place, cell);
      double sent = channel.gainAt(place, cell);
      incoming[place] = received;
      if (received > network.budget(cell) || sent > network.budget(holder)) {
        cost += eject(channel, place);
        if (cost > allowance) {
          return TOO_DEAR;
        }
      } else {
        excess += received;
        if (sent > channel.slack(place)) {
          strained[strainedCount++] = place;
        }
      }
    }
    while (excess > 0 && cost <= allowance) {
      int place = bestRelief(channel, excess);
      excess -= incoming[place];
      cost += eject(channel, place);
    }
    for (int k = 0; k < strainedCount && cost <= allowance; k++) {
      cost += relieve(channel, strained[k], cell);
    }
    return cost <= allowance ? cost : TOO_DEAR;
  }

  /**
   * The channel that takes a cell at the least cost within an allowance, or -1. A tie goes to the
   * first from a random start. {@link #chosen} and {@link #apply} are then about that channel.
   *
   * @param tabu a channel that is left out, or -1
   */
  public int cheapest(
      List<? extends Holders> channels,
      int tabu,
      int cell,
      double background,
      long allowance,
      SplittableRandom random) {
    int cheapest = -1;
    long least = allowance + 1;
    int size = channels.size();
    int offset = random.nextInt(Math.max(1, size));
    for (int k = 0; k < size && least > 0; k++) {
      int index = offset + k < size ? offset + k : offset + k - size;
      long cost = index == tabu ? TOO_DEAR : cost(channels.get(index), cell, background, least - 1);
      if (cost < least) {
        cheapest = index;
        least = cost;
      }
    }
    if (cheapest >= 0 && least > 0) {
      cost(channels.get(cheapest), cell, background, least);
    }
    return cheapest;
  }

  /** Removes the holders that the last call of {@link #cost} chose. */
  public void apply(Channel channel, IntConsumer ejected) {
    Arrays.sort(places, 0, count);
    for (int k = count - 1; k >= 0; k--) {
      ejected.accept(channel.holder(places[k]));
      channel.remove(places[k]);
    }
  }

  /** The holders that the last call of {@link #cost} chose, left where they are. */
  public int[] chosen(Holders channel) {
    int[] cells = new int[count];
    Arrays.setAll(cells, k -> channel.holder(places[k]));
    return cells;
  }

  private long eject(Holders channel, int place) {
    leaving[place] = true;
    places[count++] = place;
    return penalties[channel.holder(place)];
  }

  /** The holder that takes the most of the newcomer's excess away for its penalty. */
  private int bestRelief(Holders channel, double excess) {
    int best = -1;
    double bestRate = -1;
    for (int place = 0; place < channel.size(); place++) {
      double rate = Math.min(excess, incoming[place]) / (double) penalties[channel.holder(place)];
      if (!leaving[place] && rate > bestRate) {
        best = place;
        bestRate = rate;
      }
    }
    return best;
  }

  /** If a holder is still over budget, ejects it or a cheaper one whose leaving is enough. */
  private long relieve(Holders channel, int place, int cell) {
    if (leaving[place]) {
      return 0;
    }
    int holder = channel.holder(place);
    double excess = channel.gainAt(place, cell) - channel.slack(place);
    for (int k = 0; k < count; k++) {
      excess -= network.gain(holder, channel.holder(places[k]));
    }
    if (excess <= 0) {
      return 0;
    }
    int best = place;
    for (int other = 0; other < channel.size(); other++) {
      if (penalties[channel.holder(other)] < penalties[channel.holder(best)]
          && !leaving[other]
          && network.gain(holder, channel.holder(other)) >= excess) {
        best = other;
      }
    }
    return eject(channel, best);
  }
}
