package dca.plan;

import dca.demand.Demand;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The checker's own answer to "can K channels, each given to one of these sets of cells, meet the
 * demand?" It tries every way that the weightings do not rule out, in whole numbers.
 *
 * <p>Some channel must serve any cell that is still short. So it picks such a cell, and gives the
 * next channel to each of that cell's sets in turn. A set that has had its turn is not offered
 * again, since every plan with it has been tried.
 *
 * <p>The sets on offer are always the first entries of one array, so the memory does not grow with
 * the depth.
 */
final class ExhaustiveCover {
  private final List<Certificate> weightings;
  private final int[][] sets;
  private final Deadline deadline;

  /** Each cell's demand less its channels so far. It is negative where a cell has too many. */
  private final int[] unmet;

  private boolean outOfTime;

  /** The weightings must be sound, and each cap times the channels asked about must fit a long. */
  ExhaustiveCover(
      List<Certificate> weightings, Demand demand, List<int[]> sets, Deadline deadline) {
    this.weightings = weightings;
    this.sets = sets.toArray(int[][]::new);
    this.deadline = deadline;
    unmet = IntStream.range(0, demand.size()).map(demand::at).toArray();
  }

  /** Whether the deadline cut the search short, so that a "no" means nothing. */
  boolean outOfTime() {
    return outOfTime;
  }

  /** Whether {@code channels} channels on the first {@code offered} sets meet what is unmet. */
  boolean canMeet(int channels, int offered) {
    int most = Arrays.stream(unmet).max().orElse(0);
    if (most <= 0) {
      return true;
    }
    outOfTime |= deadline.expired();
    if (most > channels) {
      return false;
    }
    int usable = offered;
    for (Certificate weighting : weightings) {
      usable = keepHeavyEnough(weighting, channels, usable);
    }
    int cell = hardestToServe(usable);
    while (!outOfTime) {
      int[] set = firstWith(cell, usable);
      if (set.length == 0) {
        return false;
      }
      if (canMeetWith(set, channels, usable)) {
        return true;
      }
      usable = keep(usable, other -> other != set);
    }
    return false;
  }

  private boolean canMeetWith(int[] set, int channels, int offered) {
    Arrays.stream(set).forEach(cell -> unmet[cell]--);
    boolean met = canMeet(channels - 1, offered);
    Arrays.stream(set).forEach(cell -> unmet[cell]++);
    return met;
  }

  /** The first set on offer that has a cell, or else the empty set. */
  private int[] firstWith(int cell, int offered) {
    return Arrays.stream(sets, 0, offered)
        .filter(set -> Arrays.stream(set).anyMatch(member -> member == cell))
        .findFirst()
        .orElse(new int[0]);
  }

  /**
   * Keeps on offer the sets that could get one of the channels, and returns their number. Such a
   * set must carry what is left of the weighted demand when every other channel carries the cap.
   */
  int keepHeavyEnough(Certificate weighting, int channels, int offered) {
    long[] weights = new long[unmet.length];
    long left = 0;
    for (int cell = 0; cell < unmet.length; cell++) {
      weights[cell] = unmet[cell] > 0 ? weighting.weights().get(cell) : 0;
      left += weights[cell] * unmet[cell];
    }
    long least = left - (channels - 1) * weighting.cap();
    return keep(offered, set -> weigh(set, weights) >= least);
  }

  private static long weigh(int[] set, long[] weights) {
    long weight = 0;
    for (int cell : set) {
      weight += weights[cell];
    }
    return weight;
  }

  /** Swaps the wanted sets to the front of those on offer, and returns their number. */
  private int keep(int offered, Predicate<int[]> wanted) {
    int kept = 0;
    for (int place = 0; place < offered; place++) {
      int[] set = sets[place];
      if (wanted.test(set)) {
        sets[place] = sets[kept];
        sets[kept++] = set;
      }
    }
    return kept;
  }

  /**
   * Any cell with unmet demand would do. Branching on the one with the fewest sets for its demand
   * is quickest.
   */
  private int hardestToServe(int offered) {
    double[] setsWithCell = new double[unmet.length];
    for (int place = 0; place < offered; place++) {
      for (int cell : sets[place]) {
        setsWithCell[cell]++;
      }
    }
    return IntStream.range(0, unmet.length)
        .filter(cell -> unmet[cell] > 0)
        .reduce((a, b) -> setsWithCell[b] / unmet[b] < setsWithCell[a] / unmet[a] ? b : a)
        .orElseThrow();
  }
}
