package dca.plan;

import dca.demand.Demand;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The checker's own answer to "can K channels, each given to one of these sets of cells, meet the
 * demand?" It tries every way that the weightings do not rule out, in whole numbers.
 *
 * <p>Some channel must serve any cell that is still short. So it picks such a cell, and gives the
 * next channel to each of that cell's sets in turn. A set that has had its turn is not offered
 * again, since every plan with it has been tried.
 */
final class ExhaustiveCover {
  private final List<Certificate> weightings;
  private final Deadline deadline;
  private boolean outOfTime;

  /** The weightings must be sound, and each cap times the channels asked about must fit a long. */
  ExhaustiveCover(List<Certificate> weightings, Deadline deadline) {
    this.weightings = weightings;
    this.deadline = deadline;
  }

  /** Whether the deadline cut the search short, so that a "no" means nothing. */
  boolean outOfTime() {
    return outOfTime;
  }

  boolean canMeet(Demand unmet, int channels, List<int[]> sets) {
    if (unmet.total() == 0) {
      return true;
    }
    outOfTime |= deadline.expired();
    if (outOfTime || Arrays.stream(unmet.toArray()).anyMatch(units -> units > channels)) {
      return false;
    }
    List<int[]> usable = sets;
    for (Certificate weighting : weightings) {
      usable = heavyEnough(usable, weighting, unmet, channels);
    }
    int cell = hardestToServe(unmet, usable);
    List<int[]> untried = new ArrayList<>(usable);
    for (int[] set : usable) {
      if (!outOfTime && Arrays.stream(set).anyMatch(member -> member == cell)) {
        if (canMeet(afterServing(unmet, set), channels - 1, untried)) {
          return true;
        }
        untried.remove(set);
      }
    }
    return false;
  }

  /**
   * The sets that could get one of the channels. Such a set must carry what is left of the weighted
   * demand when every other channel carries the cap.
   */
  static List<int[]> heavyEnough(
      List<int[]> sets, Certificate weighting, Demand unmet, int channels) {
    long[] weights = new long[unmet.size()];
    long least = -(channels - 1) * weighting.cap();
    for (int cell : unmet.activeCells()) {
      weights[cell] = weighting.weights().get(cell);
      least += weights[cell] * unmet.at(cell);
    }
    List<int[]> kept = new ArrayList<>();
    for (int[] set : sets) {
      long weight = 0;
      for (int cell : set) {
        weight += weights[cell];
      }
      if (weight >= least) {
        kept.add(set);
      }
    }
    return kept;
  }

  /**
   * Any cell with unmet demand would do. Branching on the one with the fewest sets for its demand
   * is quickest.
   */
  private static int hardestToServe(Demand unmet, List<int[]> sets) {
    double[] setsWithCell = new double[unmet.size()];
    for (int[] set : sets) {
      for (int cell : set) {
        setsWithCell[cell]++;
      }
    }
    return Arrays.stream(unmet.activeCells())
        .reduce((a, b) -> setsWithCell[b] / unmet.at(b) < setsWithCell[a] / unmet.at(a) ? b : a)
        .orElseThrow();
  }

  private static Demand afterServing(Demand unmet, int[] set) {
    int[] units = unmet.toArray();
    for (int cell : set) {
      units[cell] = Math.max(0, units[cell] - 1);
    }
    return Demand.of(units);
  }
}
