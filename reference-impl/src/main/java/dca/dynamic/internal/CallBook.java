package dca.dynamic.internal;

import dca.demand.Demand;
import dca.plan.Plan;
import dca.simulation.internal.Arrivals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The calls in progress, each with its end and its channel. An assigner cannot choose which ends.
 */
final class CallBook {
  private static final int NONE = 0;

  private static final class Entry {
    private final double end;
    private int channel = NONE;

    Entry(double end) {
      this.end = end;
    }
  }

  /**
   * What a new plan did to calls that had a channel.
   *
   * @param moved those that have another now
   * @param cutOff those that have none
   */
  record Changes(int moved, int cutOff) {}

  /** By cell, the oldest first. */
  private final List<List<Entry>> calls;

  CallBook(int cells) {
    calls = Stream.<List<Entry>>generate(ArrayList::new).limit(cells).toList();
  }

  /** Ends the calls whose time is over, and enters the new ones with no channel. */
  void advance(Arrivals arrivals) {
    calls.forEach(cell -> cell.removeIf(call -> call.end <= arrivals.time()));
    arrivals.calls().forEach(call -> calls.get(call.cell()).add(new Entry(call.end())));
  }

  void loseWaiting() {
    calls.forEach(cell -> cell.removeIf(call -> call.channel == NONE));
  }

  Demand demand() {
    int[] units = new int[calls.size()];
    Arrays.setAll(units, cell -> calls.get(cell).size());
    return Demand.of(units);
  }

  Plan plan() {
    int[][] held = new int[calls.size()][];
    for (int cell = 0; cell < held.length; cell++) {
      int[] channels = new int[calls.get(cell).size()];
      int count = 0;
      for (Entry call : calls.get(cell)) {
        if (call.channel != NONE) {
          channels[count++] = call.channel;
        }
      }
      held[cell] = Arrays.copyOf(channels, count);
    }
    return Plan.ofAssignment(held);
  }

  /** Calls keep their channels where the plan allows. Displaced calls go before waiting ones. */
  Changes adopt(Plan plan) {
    int moved = 0;
    int cutOff = 0;
    BitSet free = new BitSet();
    List<Entry> queue = new ArrayList<>();
    for (int cell = 0; cell < calls.size(); cell++) {
      free.clear();
      queue.clear();
      for (int channel : plan.channelsOf(cell)) {
        free.set(channel);
      }
      int displaced = 0;
      for (Entry call : calls.get(cell)) {
        if (call.channel == NONE) {
          queue.add(call);
        } else if (free.get(call.channel)) {
          free.clear(call.channel);
        } else {
          queue.add(displaced++, call);
        }
      }
      int left = free.cardinality();
      moved += Math.min(displaced, left);
      cutOff += Math.max(0, displaced - left);
      for (Entry call : queue) {
        call.channel = Math.max(NONE, free.nextSetBit(1));
        free.clear(call.channel);
      }
    }
    return new Changes(moved, cutOff);
  }
}
