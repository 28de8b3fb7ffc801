package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.BoxTree;
import dca.network.internal.Placement;
import dca.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The channel and the slack of every call of a large network.
 *
 * <p>Two cells are <i>near</i> if either takes a share {@link #NEAR} of the other's budget. A call
 * that comes or goes changes the slack of near holders alone. What a newcomer receives from all
 * others is its cell's <i>background</i>, an estimate. So the slacks drift, and only an {@link
 * FullSumAudit} makes the plan valid. Threads may work at once on cells that have no near cell in
 * common.
 */
final class NearAssignment {
  /** On the paper's grid this is 9 cells away, and the background is a twelfth of a budget. */
  static final double NEAR = 0.004;

  /** The channel of a call that has none. */
  static final int WAITING = -1;

  /** The share of each budget that is kept free, so that few calls drift over it. */
  private static final double RESERVE = 0.005;

  /** The largest background, as a share of a budget, so that an empty channel takes any call. */
  private static final double MAX_BACKGROUND = 0.9;

  /** The search comes back to the same few cells, so the gains of this many are worth keeping. */
  private static final int KEPT_GAINS = 2048;

  /** A cell with more near cells keeps no gains, so that all together take at most 128 MB. */
  private static final int MOST_NEAR_FOR_GAINS = 4096;

  private static final double[] NO_GAINS = {};

  private record KeptGains(int cell, double[] gains) {}

  /** The cells, with near ones mostly together. */
  final int[] order;

  private final Network network;
  private final IntFunction<int[]> nearCells;

  private final AtomicReferenceArray<@Nullable KeptGains> keptGains =
      new AtomicReferenceArray<>(KEPT_GAINS);

  /** A cell's calls are numbered from its entry here up to the next cell's. */
  private final int[] firstCall;

  private final int[] channels;
  private final double[] slacks;
  private final double[] backgrounds;

  /** Every call waits. */
  NearAssignment(Network network, Demand demand) {
    this.network = network;
    Placement placement = network.placement().orElseThrow();
    order = new BoxTree(placement, IntStream.range(0, network.size()).toArray()).cells();
    nearCells = network.neighbours().coupledBy(NEAR);

    firstCall = new int[network.size() + 1];
    for (int cell = 0; cell < network.size(); cell++) {
      firstCall[cell + 1] = firstCall[cell] + demand.at(cell);
    }
    channels = new int[demand.total()];
    Arrays.fill(channels, WAITING);
    slacks = new double[channels.length];
    backgrounds = new double[network.size()];
  }

  /** The cells near a cell, those in conflict first. */
  int[] near(int cell) {
    return nearCells.apply(cell);
  }

  /**
   * Room for the gains between a cell and its near cells: for each of them, what the cell gets and
   * then what it gives. It is empty where gains are cheap to come by, or too many.
   */
  double[] gains(int cell) {
    if (!WorkTime.hasStations(network)
        || network.isTabulated()
        || near(cell).length > MOST_NEAR_FOR_GAINS) {
      return NO_GAINS;
    }
    KeptGains own = keptGains.getAcquire(cell % KEPT_GAINS);
    if (own == null || own.cell() != cell) {
      own = new KeptGains(cell, new double[2 * near(cell).length]);
      keptGains.setRelease(cell % KEPT_GAINS, own);
    }
    return own.gains();
  }

  /**
   * The gain at one cell from another, which has an index in such room. A 0 there is not known yet.
   */
  double gain(double[] room, int index, int at, int from) {
    if (room.length == 0) {
      return network.gain(at, from);
    }
    if (room[index] == 0) {
      room[index] = network.gain(at, from);
    }
    return room[index];
  }

  int firstCall(int cell) {
    return firstCall[cell];
  }

  int channel(int call) {
    return channels[call];
  }

  double slack(int call) {
    return slacks[call];
  }

  double background(int cell) {
    return backgrounds[cell];
  }

  /** A cell's call on {@code channel}, which may be {@link #WAITING}; -1 if there is none. */
  int callOn(int cell, int channel) {
    for (int call = firstCall[cell]; call < firstCall[cell + 1]; call++) {
      if (channels[call] == channel) {
        return call;
      }
    }
    return -1;
  }

  /** Gives a waiting call of a cell a channel. */
  void assign(int cell, int channel) {
    double slack = network.budget(cell) - backgrounds[cell];
    for (int other : near(cell)) {
      int call = callOn(other, channel);
      if (call >= 0) {
        slacks[call] -= network.gain(other, cell);
        slack -= network.gain(cell, other);
      }
    }
    int call = callOn(cell, WAITING);
    channels[call] = channel;
    slacks[call] = slack;
  }

  /** Takes a cell off a channel that it holds. */
  void unassign(int cell, int channel) {
    channels[callOn(cell, channel)] = WAITING;
    for (int other : near(cell)) {
      int call = callOn(other, channel);
      if (call >= 0) {
        slacks[call] += network.gain(other, cell);
      }
    }
  }

  /** Assigns the calls as a plan does, as far as it goes. An audit must follow. */
  void follow(Plan plan) {
    for (int cell = 0; cell < plan.size(); cell++) {
      int[] held = plan.channelsOf(cell);
      for (int call = firstCall[cell], k = 0; call < firstCall[cell + 1]; call++, k++) {
        channels[call] = k < held.length ? held[k] - 1 : WAITING;
      }
    }
  }

  /** Lets a channel's calls wait, and gives its number to the last channel. */
  void close(int channel, int last) {
    Arrays.setAll(
        channels,
        call ->
            channels[call] == channel
                ? WAITING
                : channels[call] == last ? channel : channels[call]);
  }

  /** The cell of each waiting call, in {@link #order}. */
  int[] waiting() {
    IntStream.Builder cells = IntStream.builder();
    for (int cell : order) {
      for (int call = firstCall[cell]; call < firstCall[cell + 1]; call++) {
        if (channels[call] == WAITING) {
          cells.add(cell);
        }
      }
    }
    return cells.build().toArray();
  }

  /** The holders of each of the first {@code count} channels, in rising order. */
  List<int[]> holders(int count) {
    List<IntStream.Builder> holders = Stream.generate(IntStream::builder).limit(count).toList();
    for (int cell = 0; cell < backgrounds.length; cell++) {
      for (int call = firstCall[cell]; call < firstCall[cell + 1]; call++) {
        if (channels[call] != WAITING) {
          holders.get(channels[call]).add(cell);
        }
      }
    }
    return holders.stream().map(cells -> cells.build().toArray()).toList();
  }

  /** Sets a cell's background from an estimate of what it gets from far holders. */
  void expect(int cell, double far) {
    double budget = network.budget(cell);
    backgrounds[cell] = Math.min(far + RESERVE * budget, MAX_BACKGROUND * budget);
  }

  /** Raises a cell's background to an estimate. Backgrounds only grow as channels close. */
  void expectAtLeast(int cell, double far) {
    expect(cell, Math.max(far, backgrounds[cell] - RESERVE * network.budget(cell)));
  }

  /** Corrects a call's slack from what it receives in all. */
  void correct(int cell, int call, double received) {
    slacks[call] = (1 - RESERVE) * network.budget(cell) - received;
  }
}
