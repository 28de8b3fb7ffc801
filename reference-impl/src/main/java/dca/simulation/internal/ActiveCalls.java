package dca.simulation.internal;

import dca.demand.Demand;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The calls in progress, each with its end time and its channel. An assigner sees only how many
 * calls a cell has, so it cannot choose which of them ends.
 */
final class ActiveCalls {
  private static final int NONE = 0;

  private static final class Call {
    private final double end;
    private int channel = NONE;

    Call(double end) {
      this.end = end;
    }
  }

  /**
   * What a new plan did to calls that had a channel.
   *
   * @param moved the calls that have another channel now
   * @param cutOff the calls that have no channel now
   */
  record Changes(int moved, int cutOff) {}

  /** By cell, the oldest first. */
  private final List<List<Call>> calls;

  ActiveCalls(int cells) {
    calls = Stream.<List<Call>>generate(ArrayList::new).limit(cells).toList();
  }

  /** Ends the calls whose time is over, and enters the new ones with no channel. */
  void advance(Arrivals arrivals) {
    calls.forEach(cell -> cell.removeIf(call -> call.end <= arrivals.time()));
    arrivals.calls().forEach(call -> calls.get(call.cell()).add(new Call(call.end())));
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
    // A set gives the channels in order, which spares the plan a costly sort at every decision.
    BitSet channels = new BitSet();
    for (int cell = 0; cell < held.length; cell++) {
      channels.clear();
      for (Call call : calls.get(cell)) {
        channels.set(call.channel);
      }
      channels.clear(NONE);
      held[cell] = new int[channels.cardinality()];
      for (int k = 0, channel = NONE; k < held[cell].length; k++) {
        channel = channels.nextSetBit(channel + 1);
        held[cell][k] = channel;
      }
    }
    return Plan.ofAssignment(held);
  }

  /**
   * Calls keep their channels where the plan allows. A cell's other channels go first to the calls
   * that lost theirs, and then to those that were waiting.
   */
  Changes adopt(Plan plan) {
    int moved = 0;
    int cutOff = 0;
    BitSet free = new BitSet();
    List<Call> queue = new ArrayList<>();
    for (int cell = 0; cell < calls.size(); cell++) {
      free.clear();
      queue.clear();
      for (int channel : plan.channelsOf(cell)) {
        free.set(channel);
      }
      int displaced = 0;
      for (Call call : calls.get(cell)) {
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
      for (Call call : queue) {
        call.channel = Math.max(NONE, free.nextSetBit(1));
        free.clear(call.channel);
      }
    }
    return new Changes(moved, cutOff);
  }
}
