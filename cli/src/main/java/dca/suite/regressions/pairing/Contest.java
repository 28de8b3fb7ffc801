package dca.suite.regressions.pairing;

import dca.suite.regressions.runner.Recording;
import dca.suite.regressions.runner.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A benchmark of a {@link PairedRun}, and how far its measurement has got. */
final class Contest {
  /** What a verdict takes on our noisy machine. Only the first estimate of the time rests on it. */
  private static final int USUAL_PAIRS = 6;

  /** The same for a round, which adds two pairs. */
  private static final double USUAL_ROUND_SECONDS = 10;

  /** A benchmark in one build. */
  record Entrant(Workload workload, Recording recording) {}

  final String key;

  /** The old build's and then the new one's, or only one if the other build lacks it. */
  final List<Entrant> entrants = new ArrayList<>();

  int pairs;
  double secondsOfLastRound;
  double secondsSpent;

  Contest(String key) {
    this.key = key;
  }

  /** Who runs in the next pairs. The one that starts changes, so that a drift favours neither. */
  List<Entrant> order(int morePairs) {
    return IntStream.range(pairs, pairs + morePairs)
        .flatMap(pair -> IntStream.of(1 - pair % 2, pair % 2))
        .mapToObj(entrants::get)
        .toList();
  }

  /**
   * An estimate of the time that some contests still need. Each is taken to need the usual number
   * of pairs, or one more round if it has had them.
   *
   * @param fixedPairs the number of pairs, if the user has fixed it
   */
  static double secondsLeft(List<Contest> open, Optional<Integer> fixedPairs) {
    double usualRound =
        open.stream()
            .mapToDouble(contest -> contest.secondsOfLastRound)
            .filter(seconds -> seconds > 0)
            .average()
            .orElse(USUAL_ROUND_SECONDS);
    double seconds = 0;
    for (Contest contest : open) {
      double rounds = Math.max(1, (fixedPairs.orElse(USUAL_PAIRS) - contest.pairs) / 2.0);
      seconds += rounds * (contest.pairs > 0 ? contest.secondsOfLastRound : usualRound);
    }
    return seconds;
  }
}
