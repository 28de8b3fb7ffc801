package dca.method.distributed;

import dca.demand.Demand;
import dca.formulation.pattern.Channel;
import dca.method.search.Spectrum;
import dca.network.Network;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Cells find channels by themselves, in rounds. None knows the gains, or another's demand.
 *
 * <ol>
 *   <li>A cell that lacks a channel takes part with a chance that grows with how many it lacks. It
 *       measures the interference, and sends a <i>probe</i> on the lowest channel that it could
 *       bear.
 *   <li>A holder offers its slack, or on a large network half of it. If the probes would take more,
 *       it <i>objects</i> to the strongest, until the rest fit. It says whether that probe would be
 *       too much even alone.
 *   <li>A prober takes the channel if nobody objects, and it can bear the other probes too. If it
 *       is too much alone, it never tries that channel again. Otherwise it lowers its chance and
 *       retries.
 * </ol>
 *
 * <p>Probes and objections are the messages. Measurements are taken to be exact, and messages to
 * arrive. Eq. 3 then holds after every round, no call ever moves, and the rounds end with
 * probability 1. Simulating a round takes about O(cells + probes × holders).
 */
public final class Negotiation {
  /**
   * A cell that lacks this many channels probes in half of the rounds. So busy cells choose first,
   * as in the paper's heuristic, and probes seldom meet.
   */
  private static final double MIN_BACKOFF = 16;

  /**
   * A holder with no slack left shuts even far cells out of its channel. Above this many cells,
   * that costs more than holding some slack back.
   */
  private static final int MOST_CELLS_FOR_ALL_SLACK = 150;

  /** The share that a holder offers there. It was the best of those tried on a 100×100 grid. */
  private static final double OFFERED_SHARE = 0.5;

  /** Enough for a step on the paper's grid, in some milliseconds. */
  private static final int SURE_MESSAGES = 2000;

  /** The rounds until the cells stopped asking, and the probes and objections that they sent. */
  public record Cost(long rounds, long messages) {}

  private enum Reply {
    RETRY,
    NEVER
  }

  private final Spectrum spectrum;
  private final Network network;
  private final Demand demand;
  private final int limit;
  private final SplittableRandom random;
  private final int[] next;
  private final double[] backoff;
  private long rounds;
  private long messages;

  private Negotiation(Spectrum spectrum, Demand demand, int limit, SplittableRandom random) {
    this.spectrum = spectrum;
    this.demand = demand;
    this.limit = limit;
    this.random = random;
    network = spectrum.network();
    next = new int[demand.size()];
    backoff = new double[demand.size()];
    Arrays.fill(backoff, MIN_BACKOFF);
  }

  /**
   * Goes on until each cell has its demand or has tried all channels up to the limit, or until the
   * deadline. The first {@link #SURE_MESSAGES} are sent even after the deadline.
   */
  public static Cost run(
      Spectrum spectrum, Demand demand, int limit, SplittableRandom random, Deadline deadline) {
    Negotiation talks = new Negotiation(spectrum, demand, limit, random);
    int[] asking = demand.activeCells();
    for (int count = talks.keepAsking(asking, asking.length);
        count > 0 && (talks.messages < SURE_MESSAGES || !deadline.expired());
        count = talks.keepAsking(asking, count)) {
      talks.round(asking, count);
      spectrum.settle();
    }
    return new Cost(talks.rounds, talks.messages);
  }

  private int keepAsking(int[] cells, int count) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (lack(cells[k]) > 0 && next[cells[k]] < limit) {
        cells[kept++] = cells[k];
      }
    }
    return kept;
  }

  private int lack(int cell) {
    return demand.at(cell) - spectrum.held(cell);
  }

  private void round(int[] asking, int count) {
    rounds++;
    Map<Integer, List<Integer>> probes = new TreeMap<>();
    for (int k = 0; k < count; k++) {
      int cell = asking[k];
      if (random.nextDouble() * (lack(cell) + backoff[cell]) < lack(cell) && findQuiet(cell)) {
        probes.computeIfAbsent(next[cell], unused -> new ArrayList<>()).add(cell);
        messages++;
      }
    }
    probes.forEach(this::settle);
  }

  /** Moves a cell on to the lowest channel that it could bear, if there is one. */
  private boolean findQuiet(int cell) {
    for (; next[cell] < limit; next[cell]++) {
      if (next[cell] == spectrum.size()) {
        spectrum.addChannel();
      }
      if (!spectrum.holds(cell, next[cell])
          && measured(cell, next[cell], List.of()) <= network.budget(cell)) {
        return true;
      }
    }
    return false;
  }

  private double measured(int cell, int index, List<Integer> probers) {
    Channel channel = spectrum.channel(index);
    double sum = fromProbes(cell, probers);
    for (int place = 0; place < channel.size(); place++) {
      sum += network.gain(cell, channel.holder(place));
    }
    return sum;
  }

  private double fromProbes(int cell, List<Integer> probers) {
    double sum = 0;
    for (int prober : probers) {
      sum += prober == cell ? 0 : network.gain(cell, prober);
    }
    return sum;
  }

  private void settle(int index, List<Integer> probers) {
    Map<Integer, Reply> replies = new HashMap<>();
    Channel channel = spectrum.channel(index);
    double share = network.size() > MOST_CELLS_FOR_ALL_SLACK ? OFFERED_SHARE : 1;
    for (int place = 0; place < channel.size(); place++) {
      object(channel.holder(place), share * channel.slack(place), probers, replies);
    }
    for (int cell : probers) {
      if (measured(cell, index, probers) > network.budget(cell)) {
        replies.putIfAbsent(cell, Reply.RETRY);
      }
    }
    for (int cell : probers) {
      Reply reply = replies.get(cell);
      if (reply == null) {
        spectrum.change(cell, index);
        backoff[cell] = Math.max(MIN_BACKOFF, backoff[cell] / 2);
      } else if (reply == Reply.RETRY) {
        backoff[cell] *= 2;
      } else {
        next[cell]++;
      }
    }
  }

  /**
   * One holder bears the weakest probes that fit the slack that it offers, and objects to the
   * others.
   */
  private void object(
      int holder, double slack, List<Integer> probers, Map<Integer, Reply> replies) {
    if (fromProbes(holder, probers) <= slack) {
      return;
    }
    List<Integer> weakestFirst = new ArrayList<>(probers);
    weakestFirst.sort(Comparator.comparingDouble(prober -> network.gain(holder, prober)));
    double sum = 0;
    for (int prober : weakestFirst) {
      sum += network.gain(holder, prober);
      if (network.gain(holder, prober) > slack) {
        replies.put(prober, Reply.NEVER);
      } else if (sum > slack) {
        replies.putIfAbsent(prober, Reply.RETRY);
      }
      messages += sum > slack ? 1 : 0;
    }
  }
}
