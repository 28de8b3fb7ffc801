package dca.method.search;

import dca.demand.Demand;
import dca.formulation.pattern.Channel;
import dca.network.Network;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Channels with their holders, on which Eq. 3 always holds. Changes can be undone. A channel's
 * index is its number in a plan less one.
 */
public final class Spectrum {
  private final Network network;
  private final List<Channel> channels = new ArrayList<>();
  private final int[] held;

  /** Two numbers for each change: the cell, and the channel. A change undoes itself if repeated. */
  private int[] journal = new int[64];

  private int journalSize;

  /** A spectrum of {@code size} empty channels. */
  public Spectrum(Network network, int size) {
    this.network = network;
    held = new int[network.size()];
    while (channels.size() < size) {
      addChannel();
    }
  }

  /** A spectrum of {@code size} channels, with what a valid plan puts on them. */
  public static Spectrum of(Network network, int size, Plan plan) {
    Spectrum spectrum = new Spectrum(network, size);
    for (int cell = 0; cell < plan.size(); cell++) {
      for (int number : plan.channelsOf(cell)) {
        if (number <= size) {
          spectrum.toggle(cell, number - 1);
        }
      }
    }
    return spectrum;
  }

  /** The network. */
  public Network network() {
    return network;
  }

  /** The number of channels, empty ones included. */
  public int size() {
    return channels.size();
  }

  /** Adds an empty channel. */
  public void addChannel() {
    channels.add(new Channel(network));
  }

  /** A channel, to be read only. */
  public Channel channel(int index) {
    return channels.get(index);
  }

  /** How many channels a cell holds. */
  public int held(int cell) {
    return held[cell];
  }

  /** Whether a cell holds a channel. */
  public boolean holds(int cell, int index) {
    return channel(index).placeOf(cell) >= 0;
  }

  /** Puts a cell on a channel that admits it, or takes a holder off. */
  public void change(int cell, int index) {
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = cell;
    journal[journalSize++] = index;
    toggle(cell, index);
  }

  private void toggle(int cell, int index) {
    Channel channel = channel(index);
    int place = channel.placeOf(cell);
    if (place < 0) {
      channel.add(cell);
      held[cell]++;
    } else {
      channel.remove(place);
      held[cell]--;
    }
  }

  /** Puts a cell on the lowest channel that admits it, and says whether one does. */
  public boolean addToLowest(int cell) {
    return addFrom(0, cell) < size();
  }

  /**
   * Puts a cell on the first channel from an index on that admits it. Returns its index, or the
   * size.
   */
  public int addFrom(int first, int cell) {
    for (int index = first; index < size(); index++) {
      if (channel(index).admits(cell)) {
        change(cell, index);
        return index;
      }
    }
    return size();
  }

  /** The cell of each call of a demand that has no channel. */
  public int[] waiting(Demand demand) {
    IntStream.Builder calls = IntStream.builder();
    for (int cell = 0; cell < held.length; cell++) {
      for (int call = held[cell]; call < demand.at(cell); call++) {
        calls.add(cell);
      }
    }
    return calls.build().toArray();
  }

  /** Takes each cell off its highest channels, until it holds no more than it needs. */
  public void trimTo(Demand demand) {
    for (int cell = 0; cell < held.length; cell++) {
      for (int index = size() - 1; held[cell] > demand.at(cell); index--) {
        if (holds(cell, index)) {
          change(cell, index);
        }
      }
    }
  }

  /** The present state, for {@link #undoTo}. Mark 0 is the state that was last settled. */
  public int mark() {
    return journalSize;
  }

  /** Goes back to a marked state. */
  public void undoTo(int mark) {
    while (journalSize > mark) {
      journalSize -= 2;
      toggle(journal[journalSize], journal[journalSize + 1]);
    }
  }

  /** Keeps the changes so far for good. */
  public void settle() {
    journalSize = 0;
  }

  /** The present plan. An empty channel leaves a gap in its numbers. */
  public Plan plan() {
    int[][] assignment = new int[held.length][];
    Arrays.setAll(assignment, cell -> new int[held[cell]]);
    int[] filled = new int[held.length];
    for (int index = 0; index < size(); index++) {
      Channel channel = channel(index);
      for (int place = 0; place < channel.size(); place++) {
        int cell = channel.holder(place);
        assignment[cell][filled[cell]++] = index + 1;
      }
    }
    return Plan.ofAssignment(assignment);
  }
}
