package dca.suite.backends.campaign;

import dca.suite.common.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The one rule by which a campaign names a winner, among entrants, formulations or pairs of both.
 * The leader has the lowest mean score. It wins if it beats each rival, instance by instance, by
 * more than chance explains.
 *
 * @param leader its name
 * @param rivals how many others there are
 * @param close the rivals that the instances cannot tell from the leader, the best first
 * @param instances how many instances the leader was scored on
 */
record Lead(String leader, int rivals, List<String> close, int instances) {
  /** A longer list of names is too hard to read in a sentence, so it is only counted. */
  private static final int MOST_NAMED = 6;

  /**
   * Compares some groups of solves, of which there must be one at least.
   *
   * @param groups by name
   * @param score lower is better
   */
  static Lead among(Map<String, Tally> groups, Function<Tally, InstanceScores> score) {
    List<Map.Entry<String, InstanceScores>> ranked =
        groups.entrySet().stream()
            .map(own -> Map.entry(own.getKey(), score.apply(own.getValue())))
            .sorted(Comparator.comparingDouble(own -> own.getValue().mean().estimate()))
            .toList();
    InstanceScores best = ranked.get(0).getValue();
    // The leader is picked from the data, so every pair counts as a comparison.
    int comparisons = ranked.size() * (ranked.size() - 1) / 2;
    return new Lead(
        ranked.get(0).getKey(),
        ranked.size() - 1,
        ranked.stream()
            .skip(1)
            .filter(rival -> !(rival.getValue().minus(best, comparisons).low() > 0))
            .map(Map.Entry::getKey)
            .toList(),
        best.byInstance().size());
  }

  boolean wins() {
    return rivals > 0 && close.isEmpty();
  }

  /** The result as a clause. It names no leader that chance could have picked. */
  String inWords() {
    if (rivals == 0) {
      return "nothing to compare";
    }
    return wins()
        ? leader + ", by more than chance explains on " + Text.count(instances, "instance")
        : "no winner, since " + doubt();
  }

  /** A clause with the candidates for first place, in alphabetical order. */
  String doubt() {
    List<String> candidates = Stream.concat(Stream.of(leader), close.stream()).sorted().toList();
    return Text.count(instances, "instance")
        + " cannot tell which of "
        + (candidates.size() > MOST_NAMED
            ? Text.count(candidates.size(), "candidate")
            : Text.listed(candidates))
        + " is best";
  }
}
