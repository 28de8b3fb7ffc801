package dca.method.search;

import static java.util.Objects.requireNonNull;

import dca.formulation.pattern.Channel;
import dca.network.Network;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The channel of each call of a series, with Eq. 3 holding at every step. Calls are indices. */
final class SeriesAssignment {
  /** The channel of a call that has none. */
  static final int WAITING = -1;

  /** One channel at one peak, with the call behind each of its places. */
  private static final class Slot {
    private final Channel channel;
    private int[] calls = new int[8];

    Slot(Network network) {
      channel = new Channel(network);
    }
  }

  private final Network network;
  private final Calls calls;
  private final int steps;
  private final int[] channelOf;
  private final List<Slot[]> slots = new ArrayList<>();
  private final List<int[]> loads = new ArrayList<>();
  private final long[] prices;
  private final Ejection ejection;
  private final BitSet inTheWay = new BitSet();

  SeriesAssignment(Network network, Calls calls, int steps) {
    this.network = network;
    this.calls = calls;
    this.steps = steps;
    channelOf = new int[calls.all().size()];
    Arrays.fill(channelOf, WAITING);
    prices = new long[network.size()];
    ejection = new Ejection(network, prices);
  }

  int channels() {
    return slots.size();
  }

  void addChannel() {
    slots.add(Stream.generate(() -> new Slot(network)).limit(calls.peaks()).toArray(Slot[]::new));
    loads.add(new int[steps]);
  }

  /** The calls on a channel at a step. */
  int load(int channel, int step) {
    return loads.get(channel)[step];
  }

  /** The channels in use at a step. */
  int used(int step) {
    return (int) loads.stream().filter(load -> load[step] > 0).count();
  }

  /** The channels in use, summed over the steps. */
  int total() {
    return IntStream.range(0, steps).map(this::used).sum();
  }

  int channelOf(int call) {
    return channelOf[call];
  }

  /** Puts a call on a channel on which nothing is in its way, or makes it wait. */
  void put(int call, int channel) {
    Calls.Call it = calls.all().get(call);
    int changed = channel == WAITING ? channelOf[call] : channel;
    for (int peak = it.firstPeak(); peak <= it.lastPeak(); peak++) {
      Slot slot = slots.get(changed)[peak];
      int size = slot.channel.size();
      if (channel == WAITING) {
        int place = slot.channel.placeOf(it.cell());
        slot.channel.remove(place);
        slot.calls[place] = slot.calls[size - 1];
      } else {
        slot.calls = size < slot.calls.length ? slot.calls : Arrays.copyOf(slot.calls, 2 * size);
        slot.calls[size] = call;
        slot.channel.add(it.cell());
      }
    }
    for (int step = it.first(); step <= it.last(); step++) {
      loads.get(changed)[step] += channel == WAITING ? -1 : 1;
    }
    channelOf[call] = channel;
  }

  /**
   * The summed penalty of the calls that would have to leave a channel for this one, or {@link
   * Ejection#TOO_DEAR} if that passes the allowance.
   */
  long cost(int call, int channel, long[] penalties, long allowance) {
    Calls.Call it = calls.all().get(call);
    inTheWay.clear();
    long cost = 0;
    for (int peak = it.firstPeak(); peak <= it.lastPeak(); peak++) {
      Slot slot = slots.get(channel)[peak];
      int[] leaving = {it.cell()};
      // A call can always take the place of another of its cell.
      if (slot.channel.placeOf(it.cell()) < 0) {
        for (int place = 0; place < slot.channel.size(); place++) {
          int other = slot.calls[place];
          prices[slot.channel.holder(place)] = inTheWay.get(other) ? 1 : penalties[other];
        }
        if (ejection.cost(slot.channel, it.cell(), allowance) == Ejection.TOO_DEAR) {
          return Ejection.TOO_DEAR;
        }
        leaving = ejection.chosen(slot.channel);
      }
      for (int cell : leaving) {
        int other = slot.calls[slot.channel.placeOf(cell)];
        cost += inTheWay.get(other) ? 0 : penalties[other];
        inTheWay.set(other);
      }
      if (cost > allowance) {
        return Ejection.TOO_DEAR;
      }
    }
    return cost;
  }

  /** The calls that the last affordable {@link #cost} would make leave. */
  int[] inTheWay() {
    return inTheWay.stream().toArray();
  }

  int[] snapshot() {
    return channelOf.clone();
  }

  void restore(int[] snapshot) {
    for (int call = 0; call < snapshot.length; call++) {
      if (channelOf[call] != snapshot[call] && channelOf[call] != WAITING) {
        put(call, WAITING);
      }
    }
    for (int call = 0; call < snapshot.length; call++) {
      if (channelOf[call] != snapshot[call]) {
        put(call, snapshot[call]);
      }
    }
  }

  /** The plan of each step. Channels are numbered in the order in which they are first used. */
  List<Plan> plans() {
    Map<Integer, Integer> numbers = new HashMap<>();
    List<Plan> plans = new ArrayList<>();
    List<Integer> running = new ArrayList<>();
    int next = 0;
    for (int step = 0; step < steps; step++) {
      int now = step;
      running.removeIf(call -> !calls.all().get(call).inProgressAt(now));
      while (next < channelOf.length && calls.all().get(next).first() == step) {
        numbers.putIfAbsent(channelOf[next], numbers.size() + 1);
        running.add(next++);
      }
      List<IntStream.Builder> held =
          Stream.generate(IntStream::builder).limit(network.size()).toList();
      running.forEach(
          call ->
              held.get(calls.all().get(call).cell())
                  .add(requireNonNull(numbers.get(channelOf[call]))));
      plans.add(
          Plan.ofAssignment(
              held.stream().map(cell -> cell.build().toArray()).toArray(int[][]::new)));
    }
    return plans;
  }
}
