package dca.suite.regressions.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules of a {@link Comparison} that also hold in a history, so that both say the same. */
public final class SharedRules {
  /** The relative change beyond which an unproven change is suspected. */
  public static final double GROSS = Judge.GROSS;

  private SharedRules() {}

  /** Whether a metric is judged. Bytes are not, if they are known to include a set-up. */
  public static boolean judges(BenchmarkScores scores, Metric.Kind kind) {
    return kind != Metric.Kind.ALLOCATION || !scores.setUpInBytes();
  }

  /** What a comparison of one benchmark in two runs warns of, such as another JDK or CPU. */
  public static List<String> warnings(
      JmhFile before, BenchmarkScores old, JmhFile after, BenchmarkScores now) {
    Match match = new Match(now.variant().key(), old, now);
    List<String> warnings =
        new ArrayList<>(Warnings.of(before, after, List.of(match), Optional.empty()));
    if (before.pairing().isPresent() != after.pairing().isPresent()) {
      warnings.add("Only one of the runs was paired, so they were not timed alike.");
    }
    return warnings;
  }

  /** The warning about a run whose scores mean nothing, if this is one. */
  public static Optional<String> smokeWarning(JmhFile run) {
    return run.smoke() ? Optional.of(Warnings.SMOKE) : Optional.empty();
  }
}
