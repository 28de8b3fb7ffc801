package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;

/**
 * {@link dca.method.search.LocalSearch} for a large network, with work in proportion to its size.
 *
 * <p>Moves see near cells alone. Whenever no call waits, an audit sums every channel in full, and
 * sends back the few calls that are over their budgets. A plan counts only after an audit that
 * sends back none. The emptiest channel is then closed, and its calls wait.
 *
 * <p>With several threads, the network is cut into parts with a {@link PartSearch} each. The cuts
 * change from phase to phase, and one search takes the calls beside them afterwards. So a seed and
 * a number of threads give the same plans on every run. The first plan and an audit take O(calls ×
 * log calls).
 */
public final class NearSearch implements Search {
  /** A phase's moves grow with the network's calls, since finding the waiting ones scans all. */
  private static final double PHASE_MOVES_PER_CALL = 0.05;

  /** Fewer moves in a phase would not pay for starting the threads. */
  private static final long MIN_PHASE_MOVES = 2000;

  /** The calls beside the cuts get a phase's moves divided by this. */
  private static final int CUT_MOVES_DIVISOR = 8;

  /**
   * After this many audits of a first plan, the calls sent back get new channels alone. These
   * cannot disturb the others, so the audits come to an end.
   */
  private static final int MAX_AUDITS = 6;

  private final Network network;
  private final NearAssignment assignment;
  private final FullSumAudit audit;
  private final SplittableRandom random;
  private final long[] penalties;
  private final List<PartSearch> searches = new ArrayList<>();
  private final long phaseMoves;

  /** A part is a range of this order of the cells. */
  private final int[] order;

  private final int[] places;

  /** The lowest and highest place in the order of a cell and its near cells, found on demand. */
  private final int[] firstNear;

  private final int[] lastNear;
  private int channels;
  private Plan best;

  private NearSearch(Network network, Demand demand, long seed, int threads) {
    this.network = network;
    assignment = new NearAssignment(network, demand);
    audit = new FullSumAudit(network, assignment, threads > 1);
    random = new SplittableRandom(seed);
    penalties = new long[network.size()];
    Arrays.fill(penalties, 1);
    while (searches.size() < threads) {
      searches.add(new PartSearch(network, assignment, penalties, random.split()));
    }
    phaseMoves = Math.max(MIN_PHASE_MOVES, (long) (PHASE_MOVES_PER_CALL * demand.total()));
    order = assignment.order;
    places = new int[order.length];
    IntStream.range(0, order.length).forEach(place -> places[order[place]] = place);
    firstNear = new int[order.length];
    lastNear = new int[order.length];
    Arrays.fill(lastNear, -1);
    best = Plan.ofPatterns(network.size(), List.of());
  }

  /** Makes a first plan, from {@code leastChannels} channels up, for a network with positions. */
  public static NearSearch fromNothing(
      Network network, Demand demand, int leastChannels, long seed, int threads) {
    NearSearch search = new NearSearch(network, demand, seed, threads);
    search.channels = search.audit.spreadEvenly(demand, leastChannels);
    search.complete();
    return search;
  }

  /** Starts from a plan with no gap in its numbers, and places the calls that it leaves out. */
  public static NearSearch from(
      Network network, Demand demand, Plan start, long seed, int threads) {
    NearSearch search = new NearSearch(network, demand, seed, threads);
    search.audit.spreadEvenly(demand, Math.max(1, start.channels()));
    search.assignment.follow(start);
    search.channels = start.channels();
    search.audit.run(search.channels);
    search.complete();
    return search;
  }

  /** Whether every holder of a channel is proven within its budget. */
  public static boolean canShare(Network network, int[] holders) {
    BarnesHutTree tree = new BarnesHutTree(network, holders, cell -> 1);
    return Arrays.stream(holders)
        .allMatch(cell -> tree.deciding(cell).most() <= network.budget(cell));
  }

  private void complete() {
    int[] waiting = assignment.waiting();
    for (int audits = 0; waiting.length > 0; audits++) {
      int firstChannel = audits < MAX_AUDITS ? 0 : channels;
      if (searches.size() > 1) {
        inParts(
            waiting,
            (search, cells) -> {
              search.assignAll(cells, firstChannel);
              return 0;
            });
        channels = searches.stream().mapToInt(PartSearch::channels).max().orElseThrow();
        waiting = assignment.waiting();
      }
      PartSearch search = alone();
      search.assignAll(waiting, firstChannel);
      channels = search.channels();
      audit.run(channels);
      waiting = assignment.waiting();
    }
    Arrays.fill(penalties, Allowance.FIRST_PENALTY);
    keep();
  }

  /** Keeps an audited plan, and closes its emptiest channel. */
  private void keep() {
    List<int[]> holders = new ArrayList<>(assignment.holders(channels));
    best = Plan.ofPatterns(network.size(), holders);
    while (channels >= Math.max(2, best.channels())) {
      int emptiest =
          holders.indexOf(Collections.min(holders, Comparator.comparingInt(cells -> cells.length)));
      assignment.close(emptiest, --channels);
      audit.close(emptiest, channels);
      holders.set(emptiest, holders.get(channels));
      holders.remove(channels);
    }
  }

  @Override
  public Plan run(long iterations, int targetChannels, Deadline deadline) {
    long left = iterations;
    while (left > 0 && best.channels() > Math.max(1, targetChannels) && !deadline.expired()) {
      int[] waiting = assignment.waiting();
      if (waiting.length > 0) {
        left -= Math.max(1, phase(waiting, Math.min(left, phaseMoves), deadline));
      } else if (audit.run(channels)) {
        keep();
      }
    }
    return best;
  }

  /** Returns the moves of the busiest thread. */
  private long phase(int[] waiting, long moves, Deadline deadline) {
    if (searches.size() == 1) {
      return alone().run(waiting, moves, deadline);
    }
    long done = inParts(waiting, (search, cells) -> search.run(cells, moves, deadline));
    return done
        + alone().run(assignment.waiting(), Math.max(1, moves / CUT_MOVES_DIVISOR), deadline);
  }

  private PartSearch alone() {
    searches.get(0).enter(cell -> true, channels);
    return searches.get(0);
  }

  /** Does the work on parts with about equal waiting calls. Returns its largest result. */
  private long inParts(int[] waiting, ToLongBiFunction<PartSearch, int[]> work) {
    int parts = searches.size();
    int[] cuts = new int[parts + 1];
    cuts[parts] = order.length;
    for (int part = 1; part < parts; part++) {
      int next = (int) ((long) waiting.length * part / parts);
      int after = next == 0 ? 0 : places[waiting[next - 1]];
      cuts[part] = Math.max(cuts[part - 1], random.nextInt(after, places[waiting[next]] + 1));
    }
    return IntStream.range(0, parts)
        .parallel()
        .mapToLong(
            part -> {
              int from = cuts[part];
              int to = cuts[part + 1];
              searches.get(part).enter(cell -> liesWithin(cell, from, to), channels);
              return work.applyAsLong(
                  searches.get(part),
                  Arrays.stream(waiting)
                      .filter(cell -> from <= places[cell] && places[cell] < to)
                      .toArray());
            })
        .max()
        .orElseThrow();
  }

  /** Whether a cell and its near cells lie in a part. Only that part's thread asks. */
  private boolean liesWithin(int cell, int from, int to) {
    if (lastNear[cell] < 0) {
      firstNear[cell] = places[cell];
      lastNear[cell] = places[cell];
      for (int other : assignment.near(cell)) {
        firstNear[cell] = Math.min(firstNear[cell], places[other]);
        lastNear[cell] = Math.max(lastNear[cell], places[other]);
      }
    }
    return from <= firstNear[cell] && lastNear[cell] < to;
  }
}
