package dca.method.search;

import dca.formulation.pattern.Channel;
import dca.formulation.pattern.Effort;
import dca.network.Network;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.BitSet;

/**
 * An exhaustive search for a way to meet a demand that moves at most a given number of calls.
 *
 * <p>It tries a waiting call on each channel. Where the channel does not admit it, one of the
 * holders must go, and it tries each. That holder's call then waits in turn and counts as a move,
 * unless its cell holds more than it needs. What a branch has tried is ruled out in the branches
 * after it, so no plan is met twice.
 *
 * <p>If the effort lasts, a failure is a proof. The time is exponential in the moves allowed and,
 * at worst, in the calls that wait.
 */
public final class MoveTree {
  /** What a branch has decided of a cell on a channel: that it stays as it is, on or off. */
  private final BitSet decided = new BitSet();

  private final Spectrum spectrum;
  private final Network network;
  private final int[] demand;
  private final BitSet closed = new BitSet();
  private final BitSet fresh = new BitSet();
  private int[] waiting = new int[8];
  private int waitingCount;
  private int[] trail = new int[64];
  private int trailSize;
  private Effort effort = new Effort(0, Deadline.never());

  /** A search on a spectrum. The caller may change the demand, given by cell, between searches. */
  public MoveTree(Spectrum spectrum, int[] demand) {
    this.spectrum = spectrum;
    this.demand = demand;
    network = spectrum.network();
  }

  /**
   * Places the calls with at most {@code moves} moves and {@code channels} channels in use. The
   * spectrum is left with the plan if there is one, and otherwise as it was.
   *
   * @param calls the cell of each call that waits
   */
  public boolean place(int[] calls, int moves, int channels, Effort allowed) {
    effort = allowed;
    waitingCount = 0;
    Arrays.stream(calls).forEach(this::push);
    closed.clear();
    fresh.clear();
    int excess = spectrum.size() - channels;
    for (int index = spectrum.size() - 1; index >= 0; index--) {
      if (spectrum.channel(index).size() == 0) {
        (excess > 0 ? closed : fresh).set(index);
        excess--;
      }
    }
    boolean found = close(excess, 0, moves);
    undecideTo(0);
    return found;
  }

  /** Tries every choice of {@code count} more channels to give up. */
  private boolean close(int count, int from, int moves) {
    if (count <= 0) {
      return placeNext(moves);
    }
    for (int index = closed.nextClearBit(from);
        index < spectrum.size() && effort.spend(1);
        index = closed.nextClearBit(index + 1)) {
      int mark = spectrum.mark();
      int before = waitingCount;
      for (int holder : spectrum.channel(index).pattern()) {
        evict(holder, index);
      }
      int left = moves - (waitingCount - before);
      closed.set(index);
      if (left >= 0 && close(count - 1, index + 1, left)) {
        return true;
      }
      closed.clear(index);
      waitingCount = before;
      spectrum.undoTo(mark);
    }
    return false;
  }

  private boolean placeNext(int moves) {
    if (waitingCount == 0) {
      return true;
    }
    if (!effort.spend(waitingCount)) {
      return false;
    }
    int slot = hardest();
    int cell = waiting[slot];
    waiting[slot] = waiting[--waitingCount];
    int decisions = trailSize;
    boolean freshTried = false;
    for (int index = 0; index < spectrum.size(); index++) {
      if (mayJoin(cell, index)) {
        // Channels that have never been used are all alike, so one of them stands for the rest.
        boolean unused = fresh.get(index) && spectrum.channel(index).size() == 0;
        decide(cell, index);
        if (!(unused && freshTried) && makeRoom(cell, index, moves)) {
          return true;
        }
        freshTried |= unused;
      }
    }
    undecideTo(decisions);
    waiting[waitingCount++] = waiting[slot];
    waiting[slot] = cell;
    return false;
  }

  private boolean mayJoin(int cell, int index) {
    return !closed.get(index) && !isDecided(cell, index) && !spectrum.holds(cell, index);
  }

  /** The slot of the waiting call with the fewest free channels, where a dead end shows soonest. */
  private int hardest() {
    int hardest = 0;
    int fewest = Integer.MAX_VALUE;
    for (int slot = 0; slot < waitingCount && waitingCount > 1 && fewest > 0; slot++) {
      int cell = waiting[slot];
      int free = 0;
      for (int index = 0; index < spectrum.size() && free < fewest; index++) {
        free += spectrum.channel(index).admits(cell) && mayJoin(cell, index) ? 1 : 0;
      }
      if (free < fewest) {
        fewest = free;
        hardest = slot;
      }
    }
    return hardest;
  }

  private boolean makeRoom(int cell, int index, int moves) {
    int mark = spectrum.mark();
    if (spectrum.channel(index).admits(cell)) {
      spectrum.change(cell, index);
      if (placeNext(moves)) {
        return true;
      }
      spectrum.undoTo(mark);
      return false;
    }
    int decisions = trailSize;
    int before = waitingCount;
    for (int holder : mayLeave(cell, index, moves)) {
      decide(holder, index);
      evict(holder, index);
      if (effort.spend(1) && makeRoom(cell, index, moves - (waitingCount - before))) {
        return true;
      }
      waitingCount = before;
      spectrum.undoTo(mark);
    }
    undecideTo(decisions);
    return false;
  }

  /** The holders of which one must leave. One that conflicts with the cell leaves no choice. */
  private int[] mayLeave(int cell, int index, int moves) {
    Channel channel = spectrum.channel(index);
    int[] holders = new int[channel.size()];
    int count = 0;
    for (int place = 0; place < holders.length; place++) {
      int holder = channel.holder(place);
      boolean may =
          (moves > 0 || spectrum.held(holder) > demand[holder]) && !isDecided(holder, index);
      if (network.conflict(cell, holder)) {
        return may ? new int[] {holder} : new int[0];
      }
      if (may) {
        holders[count++] = holder;
      }
    }
    return Arrays.copyOf(holders, count);
  }

  private void evict(int holder, int index) {
    spectrum.change(holder, index);
    if (spectrum.held(holder) < demand[holder]) {
      push(holder);
    }
  }

  private void push(int cell) {
    if (waitingCount == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * waitingCount);
    }
    waiting[waitingCount++] = cell;
  }

  private boolean isDecided(int cell, int index) {
    return decided.get(index * demand.length + cell);
  }

  private void decide(int cell, int index) {
    if (trailSize == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailSize);
    }
    trail[trailSize++] = index * demand.length + cell;
    decided.set(index * demand.length + cell);
  }

  private void undecideTo(int size) {
    while (trailSize > size) {
      decided.clear(trail[--trailSize]);
    }
  }
}
