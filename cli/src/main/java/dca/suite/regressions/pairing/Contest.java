package dca.suite.regressions.pairing;

import dca.suite.regressions.runner.Recording;
import dca.suite.regressions.runner.Workload;
import java.util.ArrayList;
import java.util.List;

/** A benchmark of a {@link PairedRun}, and how far its measurement has got. */
final class Contest {
  /** A benchmark in one build. */
  record Entrant(Workload workload, Recording recording) {}

  final String key;

  /** The old build's and then the new one's, or only one if the other build lacks it. */
  final List<Entrant> entrants = new ArrayList<>();

  /** The pairs that have ended, and those that are under way. */
  int pairs;

  int running;
  double seconds;

  /** Whether it has no verdict yet. */
  boolean inDoubt = true;

  /** Whether it has failed, or for another reason gets no more pairs. */
  boolean closed;

  /** Whether a pair of it has overrun its share of the time. */
  boolean overran;

  Contest(String key) {
    this.key = key;
  }

  int begun() {
    return pairs + running;
  }

  /** Who runs in the next pair. The one that starts changes, so that a drift favours neither. */
  List<Entrant> order() {
    return entrants.size() == 2 && begun() % 2 == 0
        ? List.of(entrants.get(1), entrants.get(0))
        : entrants;
  }
}
