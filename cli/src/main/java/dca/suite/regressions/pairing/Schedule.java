package dca.suite.regressions.pairing;

import dca.suite.regressions.results.Comparison;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Says which benchmark gets the next pair. Each gets its first pairs before the next begins, so
 * that a short run judges some benchmarks. The time that is then left goes evenly to those in
 * doubt.
 *
 * @param fixedPairs the number of pairs, if the user has fixed it
 */
record Schedule(List<Contest> contests, Optional<Integer> fixedPairs) {
  /**
   * A run that is short of time may never see enough benchmarks to pool their noise. Without that,
   * a verdict takes this many pairs.
   */
  private static final int EARLY_PAIRS = Comparison.FIRST_PAIRS + 1;

  /** A change that is just at the threshold would take all the time there is. */
  private static final int MOST_PAIRS = 30;

  /** Whether a benchmark needs more pairs than have ended. */
  boolean isOpen(Contest contest) {
    return !contest.closed
        && contest.pairs < fixedPairs.orElse(MOST_PAIRS)
        && (fixedPairs.isPresent() || contest.inDoubt || contest.pairs < Comparison.FIRST_PAIRS);
  }

  long open() {
    return contests.stream().filter(this::isOpen).count();
  }

  /** The pairs that are sure to be needed still. */
  int pairsLeft() {
    return contests.stream()
        .filter(this::isOpen)
        .mapToInt(contest -> Math.max(1, fixedPairs.orElse(Comparison.FIRST_PAIRS) - contest.pairs))
        .sum();
  }

  /**
   * Empty if no pair should begin now. A pair that may turn out needless begins only on an idle
   * core.
   *
   * @param hurried whether the time left is too short for the pairs that are sure to be needed
   */
  Optional<Contest> next(boolean hurried) {
    return contests.stream()
        .filter(this::isOpen)
        .filter(
            contest ->
                contest.begun()
                    < (contest.entrants.size() == 1 ? 1 : fixedPairs.orElse(MOST_PAIRS)))
        .min(
            Comparator.comparingInt((Contest contest) -> urgency(contest, hurried))
                .thenComparingDouble(
                    contest -> urgency(contest, hurried) == 0 ? 0 : contest.seconds));
  }

  private int urgency(Contest contest, boolean hurried) {
    if (contest.overran) {
      return 3;
    }
    if (contest.begun() < fixedPairs.orElse(Comparison.FIRST_PAIRS)) {
      return 0;
    }
    return contest.running > 0 ? 2 : hurried && contest.pairs < EARLY_PAIRS ? 0 : 1;
  }
}
