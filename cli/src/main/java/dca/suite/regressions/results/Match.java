package dca.suite.regressions.results;

import dca.suite.regressions.results.Metric.Kind;
import java.util.Arrays;
import java.util.List;

/**
 * A benchmark that has scores in both files of a comparison.
 *
 * @param key its name, parameters and mode
 * @param before its old scores
 * @param after its new scores
 */
record Match(String key, BenchmarkScores before, BenchmarkScores after) {
  /** The metrics that both sides have, of which speed is the first. */
  List<Kind> kinds() {
    return Arrays.stream(Kind.values())
        .filter(kind -> before.metrics().containsKey(kind) && after.metrics().containsKey(kind))
        .toList();
  }

  Costs costs(Kind kind) {
    return new Costs(kind, before.metric(kind), after.metric(kind));
  }

  /** The key, unless this is one method of a {@code @Group}: then the group's key. */
  String group() {
    return after.variant().key();
  }

  Change.Subject subject(String metric) {
    return new Change.Subject(key, group(), metric, before.unsettled() || after.unsettled());
  }

  /** Whether both sides record one of the {@link BenchmarkScores#settings}, and it differs. */
  boolean differsIn(String setting) {
    String old = before.settings().get(setting);
    return old != null && !old.equals(after.settings().getOrDefault(setting, old));
  }
}
