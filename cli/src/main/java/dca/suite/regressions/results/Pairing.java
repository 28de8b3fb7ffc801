package dca.suite.regressions.results;

import dca.suite.common.system.Redaction;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a file's forks were paired with another's: fork k of each ran with fork k of the other.
 *
 * @param id the same in both files, and in no other
 * @param sequential whether pairs were added until a verdict, which the intervals must allow for
 * @param alternated for each benchmark whose forks could not share a core, the reason
 * @param sameCode the benchmarks that were not timed because both builds run the same code, if any
 */
public record Pairing(
    String id,
    boolean sequential,
    Map<String, String> alternated,
    Optional<List<String>> sameCode) {
  /** Gives the keys today's form, as {@link JmhMeta} does. */
  public Pairing {
    alternated = JmhMeta.withoutPaths(alternated);
    sameCode = sameCode.map(keys -> keys.stream().map(Redaction::parameter).toList());
  }
}
