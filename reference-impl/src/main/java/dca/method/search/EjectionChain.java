package dca.method.search;

import dca.demand.Demand;
import dca.formulation.pattern.Channel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Puts waiting calls on channels, and lets the holders that must make room wait in turn.
 *
 * <p>A step takes the channel where those holders cost least. A cell costs more each time it has to
 * be placed, so cells that are hard to place come to stay. A call costs a surcharge on its
 * <i>home</i>, a channel that its cell had in an earlier plan, and earns it for going back. A step
 * takes about O(total demand).
 */
final class EjectionChain {

  /** An allowance that no step passes. */
  static final long NO_LIMIT = Long.MAX_VALUE / 2;

  private final Spectrum spectrum;
  private final Demand demand;
  private final SplittableRandom random;
  private final BitSet[] homes;
  private final long[] penalties;
  private final long[] prices;
  private final Ejection ejection;
  private final int[] leftChannel;
  private final long[] tabuUntil;
  private final int[] waiting;
  private int waitingCount;
  private int atHome;
  private long surcharge;
  private long steps;

  /** A chain on a spectrum with no surplus. {@code homes} has each channel's earlier holders. */
  EjectionChain(Spectrum spectrum, Demand demand, BitSet[] homes, SplittableRandom random) {
    this.spectrum = spectrum;
    this.demand = demand;
    this.homes = homes;
    this.random = random;
    penalties = new long[demand.size()];
    prices = new long[demand.size()];
    ejection = new Ejection(spectrum.network(), prices);
    leftChannel = new int[demand.size()];
    tabuUntil = new long[demand.size()];
    waiting = new int[demand.total()];
  }

  /** Starts again from the present spectrum, with {@code price} as the penalty of every cell. */
  void restart(long price, long homeSurcharge) {
    Arrays.fill(penalties, price);
    Arrays.fill(tabuUntil, 0);
    surcharge = homeSurcharge;
    int[] calls = spectrum.waiting(demand);
    waitingCount = calls.length;
    System.arraycopy(calls, 0, waiting, 0, waitingCount);
    atHome = 0;
    for (int index = 0; index < spectrum.size(); index++) {
      Channel channel = spectrum.channel(index);
      for (int place = 0; place < channel.size(); place++) {
        atHome += isHome(channel.holder(place), index);
      }
    }
  }

  /** The number of calls with no channel. */
  int waiting() {
    return waitingCount;
  }

  /** The number of calls that are on a home channel. */
  int atHome() {
    return atHome;
  }

  /** Places a random waiting call, if some channel can take it within an allowance. */
  void step(long allowance) {
    steps++;
    int slot = random.nextInt(waitingCount);
    int cell = waiting[slot];
    int index = cheapestChannel(cell, allowance);
    penalties[cell]++;
    if (index >= 0) {
      waiting[slot] = waiting[--waitingCount];
      force(cell, index);
    }
  }

  /** Moves a cell's call from one channel to another, at any cost. */
  void move(int cell, int from, int to) {
    leave(cell, from);
    waitingCount--;
    force(cell, to);
    penalties[cell] += surcharge;
  }

  private void force(int cell, int index) {
    cost(cell, index, Ejection.TOO_DEAR - 1);
    for (int holder : ejection.chosen(spectrum.channel(index))) {
      leave(holder, index);
    }
    spectrum.change(cell, index);
    atHome += isHome(cell, index);
  }

  private void leave(int cell, int index) {
    spectrum.change(cell, index);
    atHome -= isHome(cell, index);
    waiting[waitingCount++] = cell;
    leftChannel[cell] = index;
    tabuUntil[cell] = steps + 1 + random.nextInt(Ejection.TABU_MOVES);
  }

  private int cheapestChannel(int cell, long allowance) {
    int tabu = tabuUntil[cell] >= steps ? leftChannel[cell] : -1;
    int cheapest = -1;
    long least = allowance + 1;
    int count = spectrum.size();
    int offset = random.nextInt(Math.max(1, count));
    for (int k = 0; k < count && least > -surcharge; k++) {
      int index = (offset + k) % count;
      long bonus = isHome(cell, index) * surcharge;
      if (index != tabu && least + bonus > 0) {
        long cost = cost(cell, index, least + bonus - 1);
        if (cost != Ejection.TOO_DEAR) {
          cheapest = index;
          least = cost - bonus;
        }
      }
    }
    return cheapest;
  }

  private long cost(int cell, int index, long allowance) {
    Channel channel = spectrum.channel(index);
    for (int place = 0; place < channel.size(); place++) {
      int holder = channel.holder(place);
      prices[holder] = penalties[holder] + isHome(holder, index) * surcharge;
    }
    return ejection.cost(channel, cell, allowance);
  }

  private int isHome(int cell, int index) {
    return index < homes.length && homes[index].get(cell) ? 1 : 0;
  }
}
