package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Plans a whole known series so that no call ever moves, with few channels summed over the steps.
 *
 * <p>Each channel is <i>open</i> at the steps at which it is in use, and a call may take it only if
 * it is open throughout the call. A try closes one channel at one step, and finds its calls other
 * places as {@link EjectionChain} does. A try that succeeds is kept. Where demand falls, the starts
 * differ in which of a cell's calls ends.
 *
 * <p>The plans are always valid, and are proven best only if each meets its step's bound. A run
 * that the deadline does not touch repeats exactly. A placement takes about O(total demand ×
 * peaks).
 */
public final class NoMoves {

  /** Longer tries seldom succeed where several short ones fail. */
  private static final int PLACEMENTS_PER_TRY = 3000;

  /** A call's price at the start of a try, so that the number of calls ejected matters at first. */
  private static final long PRICE = 10;

  /** Early tries decide much, so these starts share half the effort; the best gets the rest. */
  private static final int STARTS = 6;

  /**
   * The calls of a start that are placed between two looks at the deadline: a small series has
   * fewer.
   */
  private static final int CALLS_PER_LOOK = 256;

  private final Calls calls;
  private final int[] bounds;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final SeriesAssignment assignment;
  private final long[] penalties;
  private final int[] leftChannel;
  private final long[] tabuUntil;
  private final int[] waiting;
  private final List<BitSet> open = new ArrayList<>();
  private int waitingCount;
  private long placements;
  private long work;

  private NoMoves(
      Network network, Calls calls, int[] bounds, SplittableRandom random, Deadline deadline) {
    this.calls = calls;
    this.bounds = bounds;
    this.random = random;
    this.deadline = deadline;
    assignment = new SeriesAssignment(network, calls, bounds.length);
    int count = calls.all().size();
    penalties = new long[count];
    leftChannel = new int[count];
    tabuUntil = new long[count];
    waiting = new int[count];
  }

  /**
   * A plan for each step.
   *
   * @param alone the best plan known for each step on its own, whose channels are that step's
   *     target
   * @param effort how long to search: placements per call. A placement counts once for each peak
   *     (see {@link Calls}) that its call spans.
   */
  public static List<Plan> plan(
      Network network,
      List<Demand> series,
      List<Plan> alone,
      long effort,
      long seed,
      Deadline deadline) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] bounds = alone.stream().mapToInt(Plan::channels).toArray();
    int busiest = alone.indexOf(Collections.max(alone, Comparator.comparingInt(Plan::channels)));
    // If the first start is given up, the plan from the peaks needs the other half of the time.
    Deadline half = deadline.atMost(deadline.remainingSeconds() / 2);
    if (!WorkTime.canSetUp(network, alone.get(busiest), half)) {
      return fromPeaks(network, series, seed, deadline);
    }
    IntUnaryOperator newestEnds = count -> count - 1;
    // This start is seldom the best to improve, but is already optimal if demand hardly changes.
    NoMoves best = new NoMoves(network, Calls.of(series, newestEnds), bounds, random, deadline);
    if (!best.follow(alone.get(busiest), busiest, half) || !best.placeTheRest(half)) {
      return fromPeaks(network, series, seed, deadline);
    }
    long allowed = effort * best.waiting.length;
    double seconds = deadline.remainingSeconds() / 2 / STARTS;
    for (int start = 0; start < STARTS && best.canGain(); start++) {
      Calls calls = Calls.of(series, start % 2 == 0 ? newestEnds : random::nextInt);
      NoMoves search = new NoMoves(network, calls, bounds, random, deadline);
      if (!search.placeTheRest(deadline)) {
        break;
      }
      search.improve(allowed / 2 / STARTS, deadline.atMost(seconds));
      best = search.assignment.total() < best.assignment.total() ? search : best;
    }
    best.improve(allowed / 2, deadline);
    return best.assignment.plans();
  }

  /**
   * For when time runs out: each cell owns channels for its own peak, and uses the lowest of them.
   */
  private static List<Plan> fromPeaks(
      Network network, List<Demand> series, long seed, Deadline deadline) {
    int[] peaks = new int[network.size()];
    series.forEach(step -> Arrays.setAll(peaks, cell -> Math.max(peaks[cell], step.at(cell))));
    Plan owned = Searches.start(network, Demand.of(peaks), 1, seed, 1, deadline).best();
    return series.stream().map(owned::lowest).toList();
  }

  private static boolean isLateAt(int call, Deadline end) {
    return (call + 1) % CALLS_PER_LOOK == 0 && end.expired();
  }

  private boolean canGain() {
    return assignment.total() > Arrays.stream(bounds).sum() && !deadline.expired();
  }

  private void improve(long allowed, Deadline share) {
    long end = work + allowed;
    while (work < end && canGain() && !share.expired()) {
      int[] before = assignment.snapshot();
      if (!tryClosing()) {
        assignment.restore(before);
      }
    }
  }

  /**
   * Gives the calls of one step the channels of its plan, the oldest calls the lowest. Returns
   * false at the deadline.
   */
  private boolean follow(Plan plan, int step, Deadline end) {
    for (int highest = plan.highestChannel(); assignment.channels() < highest; ) {
      addChannel();
    }
    int[] taken = new int[plan.size()];
    int[][] held = IntStream.range(0, plan.size()).mapToObj(plan::channelsOf).toArray(int[][]::new);
    for (int call = 0; call < waiting.length; call++) {
      if (isLateAt(call, end)) {
        return false;
      }
      Calls.Call it = calls.all().get(call);
      if (it.inProgressAt(step)) {
        assignment.put(call, held[it.cell()][taken[it.cell()]++] - 1);
      }
    }
    return true;
  }

  /** Returns false at the deadline. */
  private boolean placeTheRest(Deadline end) {
    Arrays.fill(penalties, PRICE);
    for (int call = 0; call < waiting.length; call++) {
      if (isLateAt(call, end)) {
        return false;
      }
      if (assignment.channelOf(call) == SeriesAssignment.WAITING) {
        placeFirstFit(call);
      }
    }
    return true;
  }

  private void addChannel() {
    assignment.addChannel();
    open.add(new BitSet());
  }

  /** Takes the free channel that adds the fewest steps of use, or a new one. */
  private void placeFirstFit(int call) {
    Calls.Call it = calls.all().get(call);
    int best = assignment.channels();
    long fewest = Long.MAX_VALUE;
    for (int channel = 0; channel < assignment.channels() && fewest > 0; channel++) {
      if (assignment.cost(call, channel, penalties, 0) == 0) {
        int idle = 0;
        for (int step = it.first(); step <= it.last(); step++) {
          idle += assignment.load(channel, step) == 0 ? 1 : 0;
        }
        best = idle < fewest ? channel : best;
        fewest = Math.min(fewest, idle);
      }
    }
    if (best == assignment.channels()) {
      addChannel();
    }
    assignment.put(call, best);
  }

  private boolean tryClosing() {
    for (int channel = 0; channel < assignment.channels(); channel++) {
      for (int step = 0; step < bounds.length; step++) {
        open.get(channel).set(step, assignment.load(channel, step) > 0);
      }
    }
    int[] above =
        IntStream.range(0, bounds.length)
            .filter(step -> assignment.used(step) > bounds[step])
            .toArray();
    int step = above[random.nextInt(above.length)];
    int channel = lightChannel(step);

    open.get(channel).clear(step);
    Arrays.fill(penalties, PRICE);
    waitingCount = 0;
    for (int call = 0; call < waiting.length; call++) {
      if (assignment.channelOf(call) == channel && calls.all().get(call).inProgressAt(step)) {
        eject(call);
      }
    }
    for (int left = PLACEMENTS_PER_TRY; waitingCount > 0; left--) {
      if (left == 0 || (left % 64 == 0 && deadline.expired())) {
        return false;
      }
      placeOne();
    }
    return true;
  }

  /** A channel in use at a step, most likely one with few calls. */
  private int lightChannel(int step) {
    int lightest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int channel = 0; channel < assignment.channels(); channel++) {
      double load = assignment.load(channel, step) * (1 + random.nextDouble());
      if (load > 0 && load < least) {
        least = load;
        lightest = channel;
      }
    }
    return lightest;
  }

  private void placeOne() {
    placements++;
    int slot = random.nextInt(waitingCount);
    int call = waiting[slot];
    work += calls.all().get(call).lastPeak() - calls.all().get(call).firstPeak() + 1;
    int channel = cheapestChannel(call);
    penalties[call]++;
    if (channel != SeriesAssignment.WAITING) {
      waiting[slot] = waiting[--waitingCount];
      assignment.cost(call, channel, penalties, Ejection.TOO_DEAR - 1);
      for (int other : assignment.inTheWay()) {
        eject(other);
      }
      assignment.put(call, channel);
    }
  }

  private void eject(int call) {
    leftChannel[call] = assignment.channelOf(call);
    tabuUntil[call] = placements + 1 + random.nextInt(Ejection.TABU_MOVES);
    assignment.put(call, SeriesAssignment.WAITING);
    waiting[waitingCount++] = call;
  }

  private int cheapestChannel(int call) {
    Calls.Call it = calls.all().get(call);
    int tabu = tabuUntil[call] >= placements ? leftChannel[call] : SeriesAssignment.WAITING;
    int cheapest = SeriesAssignment.WAITING;
    long least = Ejection.TOO_DEAR;
    int count = assignment.channels();
    int offset = random.nextInt(count);
    for (int k = 0; k < count && least > 0; k++) {
      int channel = (offset + k) % count;
      if (channel != tabu && open.get(channel).nextClearBit(it.first()) > it.last()) {
        long cost = assignment.cost(call, channel, penalties, least - 1);
        if (cost < least) {
          cheapest = channel;
          least = cost;
        }
      }
    }
    return cheapest;
  }
}
