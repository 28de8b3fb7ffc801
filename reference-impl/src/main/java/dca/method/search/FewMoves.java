package dca.method.search;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.Relabelling;
import dca.plan.Shortfall;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Meets a new demand within a number of channels, and moves few of the calls of the plan before.
 *
 * <p>{@link MoveTree} first tries no move, then one, and so on while its effort lasts, which gives
 * a proven bound and often the answer. Otherwise {@link EjectionChain}s take over. One repairs the
 * old plan. Each later one sends a moved call back home, and repairs that; the result is kept if it
 * moves no more calls. After a long run with no gain, the search starts again from the old plan.
 *
 * <p>The plan is never worse than the one given. A run that the deadline does not touch repeats
 * exactly.
 */
public final class FewMoves {
  /** The tree's limit: some hundredths of a second. One more move proven costs many times that. */
  private static final long TREE_NODES = 200_000;

  /** The tree recurses for each waiting call and channel given up, and proves nothing deeper. */
  private static final int MAX_TREE_DEPTH = 200;

  /**
   * A call's price at the start of a chain, and its surcharge at home. So ejecting it from home
   * costs as much as three other ejections, and a cell's price doubles once it has been placed 8
   * times.
   */
  private static final long PRICE = 8;

  private static final long SURCHARGE = 16;

  /** The steps for repairing the old plan, plus {@link #REPAIR_STEPS_PER_CALL} a waiting call. */
  private static final int REPAIR_STEPS = 5000;

  private static final int REPAIR_STEPS_PER_CALL = 20;

  /** A later chain that takes more steps than this seldom ends well. */
  private static final int LATER_STEPS = 100;

  /** Nor does a later chain that takes this many more calls from their homes. */
  private static final int MAX_DRIFT = 6;

  /** The chance of keeping a plan with one more move, which leads out of a dead end. */
  private static final double UPHILL_CHANCE = 0.1;

  /** The steps without a gain after which a new start is the better bet. */
  private static final int STALE_STEPS = 30_000;

  /**
   * What was found.
   *
   * @param plan a plan that meets the demand, numbered to go on from the one before
   * @param bound a lower bound on the moves of any plan within the channels
   */
  public record Result(Plan plan, int bound) {}

  private final Network network;
  private final Plan before;
  private final Demand demand;
  private final int channels;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final int continuing;
  private Plan best;
  private int fewest;
  private int bound;
  private long stepsLeft;

  /** Prepares a search. The known plan meets the demand within the channels. */
  public FewMoves(
      Network network,
      Plan before,
      Demand demand,
      Plan known,
      int channels,
      long seed,
      Deadline deadline) {
    this.network = network;
    this.before = before;
    this.demand = demand;
    this.channels = channels;
    this.deadline = deadline;
    random = new SplittableRandom(seed);
    continuing = demand.total() - Shortfall.unserved(demand, before);
    best = closest(known);
    fewest = Relabelling.reassignments(before, best);
  }

  private Plan closest(Plan plan) {
    return Relabelling.closestWithin(
        before, plan, Math.max(channels, before.highestChannel()), deadline);
  }

  /** Searches until its chains have taken {@code steps} steps, or the bound is met. */
  public Result run(long steps) {
    if (WorkTime.canSetUp(network, before, deadline)) {
      searchTree();
    }
    stepsLeft = steps;
    for (int start = 0; open() && WorkTime.canSetUp(network, before, deadline); start++) {
      descend(start == 1);
    }
    return new Result(best, bound);
  }

  private boolean open() {
    return fewest > bound && stepsLeft > 0 && !deadline.expired();
  }

  private void searchTree() {
    Spectrum spectrum = Spectrum.of(network, Math.max(channels, before.highestChannel()), before);
    int[] calls = spectrum.waiting(demand);
    MoveTree tree = new MoveTree(spectrum, demand.toArray());
    Effort effort = new Effort(TREE_NODES, deadline);
    int depth = calls.length + Math.max(0, before.channels() - channels);
    while (bound < fewest && depth + bound <= MAX_TREE_DEPTH) {
      if (tree.place(calls, bound, channels, effort)) {
        spectrum.trimTo(demand);
        best = spectrum.plan();
        fewest = bound;
      } else if (effort.exhausted()) {
        return;
      } else {
        bound++;
      }
    }
  }

  /** One start, from the old plan or from the best so far, and the chains that follow it. */
  private void descend(boolean fromBest) {
    int[] numbers = numbersToUse(fromBest);
    Spectrum spectrum = Spectrum.of(network, channels, on(numbers, fromBest ? best : before));
    spectrum.trimTo(demand);
    BitSet[] homes = homes(on(numbers, before));
    EjectionChain chain = new EjectionChain(spectrum, demand, homes, random);
    chain.restart(PRICE, SURCHARGE);
    if (!complete(
        chain, REPAIR_STEPS + (long) REPAIR_STEPS_PER_CALL * chain.waiting(), continuing)) {
      return;
    }
    int moves = continuing - chain.atHome();
    int least = Integer.MAX_VALUE;
    long lastGain = stepsLeft;
    spectrum.settle();
    while (true) {
      if (moves < least) {
        least = moves;
        lastGain = stepsLeft;
      }
      if (moves < fewest) {
        best = spectrum.plan().renumbered(number -> numbers[number - 1]);
        fewest = moves;
      }
      if (!open() || lastGain - stepsLeft > STALE_STEPS) {
        return;
      }
      chain.restart(PRICE, SURCHARGE);
      sendOneHome(chain, spectrum, homes);
      int allowed = moves + (random.nextDouble() < UPHILL_CHANCE ? 1 : 0);
      if (complete(chain, LATER_STEPS, moves + MAX_DRIFT)
          && continuing - chain.atHome() <= allowed) {
        moves = continuing - chain.atHome();
        spectrum.settle();
      } else {
        spectrum.undoTo(0);
      }
    }
  }

  /** Runs until no call waits. Fails after {@code steps}, or past {@code mostAway} moved calls. */
  private boolean complete(EjectionChain chain, long steps, int mostAway) {
    stepsLeft--;
    for (long step = 0; chain.waiting() > 0; step++) {
      if (step == steps
          || continuing - chain.atHome() > mostAway
          || (step % 64 == 0 && deadline.expired())) {
        return false;
      }
      chain.step(EjectionChain.NO_LIMIT);
      stepsLeft--;
    }
    return true;
  }

  private void sendOneHome(EjectionChain chain, Spectrum spectrum, BitSet[] homes) {
    List<int[]> away = new ArrayList<>();
    for (int index = 0; index < channels; index++) {
      for (int cell : spectrum.channel(index).pattern()) {
        if (!homes[index].get(cell)) {
          away.add(new int[] {cell, index});
        }
      }
    }
    int[] call = away.get(random.nextInt(away.size()));
    int cell = call[0];
    int[] free = IntStream.range(0, channels).filter(k -> !spectrum.holds(cell, k)).toArray();
    int[] lost = Arrays.stream(free).filter(k -> homes[k].get(cell)).toArray();
    int[] targets = lost.length > 0 ? lost : free;
    if (targets.length > 0) {
      chain.move(cell, call[1], targets[random.nextInt(targets.length)]);
    }
  }

  /**
   * The channels to work on, in rising order: the best plan's or, with some noise, the old plan's
   * fullest; and then the lowest others.
   */
  private int[] numbersToUse(boolean fromBest) {
    double[] worth = new double[Math.max(channels, before.highestChannel()) + 1];
    for (int cell = 0; cell < demand.size(); cell++) {
      int[] held = before.channelsOf(cell);
      for (int number : held) {
        worth[number] += random.nextDouble() * demand.at(cell) / held.length;
      }
      for (int number : fromBest ? best.channelsOf(cell) : new int[0]) {
        worth[number] = Double.POSITIVE_INFINITY;
      }
    }
    return IntStream.range(1, worth.length)
        .boxed()
        .sorted(Comparator.comparingDouble(number -> -worth[number]))
        .limit(channels)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  /** The part of a plan that lies on some channels, with those numbered from 1. */
  private static Plan on(int[] numbers, Plan plan) {
    return plan.renumbered(number -> Arrays.binarySearch(numbers, number) + 1);
  }

  private BitSet[] homes(Plan old) {
    BitSet[] homes = Stream.generate(BitSet::new).limit(channels).toArray(BitSet[]::new);
    for (int cell = 0; cell < old.size(); cell++) {
      for (int number : old.channelsOf(cell)) {
        homes[number - 1].set(cell);
      }
    }
    return homes;
  }
}
