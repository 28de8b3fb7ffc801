package dca.suite.regressions.results;

import dca.suite.common.text.Text;
import dca.suite.regressions.results.Change.Subject;
import dca.suite.regressions.results.Change.Verdict;
import dca.suite.regressions.results.Metric.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two JMH files, judged metric by metric.
 *
 * @param changes a verdict for every metric that both have, and for every benchmark that one lacks
 * @param warnings what to bear in mind, such as how the machines differ
 * @param threshold the least relative change that counts
 * @param partial whether either run was stopped before its end
 */
public record Comparison(
    List<Change> changes, List<String> warnings, double threshold, boolean partial) {
  /** The default threshold. */
  public static final double THRESHOLD = 0.05;

  /** Runs on a noisy machine differ by about a fifth, so only a larger change raises suspicion. */
  public static final double GROSS = 0.25;

  /** The pairs that each benchmark gets first. None has a verdict on its time with fewer. */
  public static final int FIRST_PAIRS = 2;

  /** Compares the benchmarks that match in name, parameters and mode. */
  public static Comparison of(JmhFile before, JmhFile after, double threshold) {
    Optional<Pairing> pairing =
        after
            .pairing()
            .filter(own -> before.pairing().map(Pairing::id).equals(Optional.of(own.id())));
    List<Match> matches =
        after.benchmarks().entrySet().stream()
            .flatMap(
                now ->
                    Stream.ofNullable(before.benchmarks().get(now.getKey()))
                        .map(old -> new Match(now.getKey(), old, now.getValue())))
            .toList();
    Judge judge = new Judge(before, after, matches, pairing, threshold);
    List<Change> changes = new ArrayList<>();
    matches.forEach(match -> changes.addAll(judge.changes(match)));
    Set<String> others = new LinkedHashSet<>();
    Stream.of(after, before).forEach(file -> others.addAll(file.benchmarks().keySet()));
    matches.forEach(match -> others.remove(match.key()));
    Stream.of(after, before).forEach(file -> others.addAll(file.unmeasured().keySet()));
    for (String key : pairing.flatMap(Pairing::sameCode).orElse(List.of())) {
      others.remove(key);
      changes.add(Change.ofSameCode(key));
    }
    others.forEach(key -> unmatched(key, before, after).ifPresent(changes::add));
    return new Comparison(
        changes,
        Warnings.of(before, after, matches, pairing),
        threshold,
        before.partial() || after.partial());
  }

  /**
   * The line for a key that failed, or has no score on some side. A member of a group gets no line
   * if the whole group gets one.
   */
  private static Optional<Change> unmatched(String key, JmhFile before, JmhFile after) {
    BenchmarkScores old = before.benchmarks().get(key);
    BenchmarkScores now = after.benchmarks().get(key);
    Optional<BenchmarkScores> known = Stream.of(now, old).filter(Objects::nonNull).findFirst();
    String group = known.map(scores -> scores.variant().key()).orElse(key);
    if (!group.equals(key)
        && !(before.benchmarks().containsKey(group) && after.benchmarks().containsKey(group))) {
      return Optional.empty();
    }
    Unmeasured oldGap = before.unmeasured().get(key);
    Unmeasured newGap = after.unmeasured().get(key);
    Verdict verdict = now == null ? Verdict.REMOVED : Verdict.ADDED;
    String advice = "";
    if (newGap != null && newGap.failed()) {
      verdict = Verdict.FAILED;
      advice =
          (oldGap != null && oldGap.failed() ? "in both builds: " : "in the new build: ")
              + newGap.reason();
    } else if (oldGap != null && oldGap.failed()) {
      verdict = Verdict.FAILED;
      advice = "in the old build: " + oldGap.reason();
    } else if (newGap != null || oldGap != null) {
      verdict = Verdict.INCONCLUSIVE;
      advice = "not measured: " + Objects.requireNonNullElse(newGap, oldGap).reason();
    }
    boolean unsettled = known.filter(BenchmarkScores::unsettled).isPresent();
    Subject subject = new Subject(key, group, Text.words(Kind.SPEED), unsettled);
    String oldSpeed = old == null ? "" : old.speed().shown();
    String newSpeed = now == null ? "" : now.speed().shown();
    return Optional.of(Change.unjudged(subject, oldSpeed, newSpeed, verdict, advice));
  }

  /** Whether anything is slower, allocates more or needs more channels. */
  public boolean regressed() {
    return !benchmarksWith(Verdict.SLOWER).isEmpty();
  }

  /**
   * The keys of the benchmarks that have a {@code wanted} change, a group counting as one
   * benchmark.
   */
  Set<String> benchmarksWhere(Predicate<Change> wanted) {
    return changes.stream()
        .filter(wanted)
        .map(change -> change.subject().group())
        .collect(Collectors.toCollection(HashSet::new));
  }

  Set<String> benchmarksWith(Verdict... verdicts) {
    return benchmarksWhere(change -> Arrays.asList(verdicts).contains(change.verdict()));
  }

  /** Whether a benchmark ended with an error, in either build. */
  public boolean failed() {
    return !benchmarksWith(Verdict.FAILED).isEmpty();
  }

  /**
   * The benchmarks that failed, vanished, have an inconclusive metric or a time that was only
   * shown, and are not known to regress.
   */
  Set<String> notJudged() {
    Set<String> open = benchmarksWith(Verdict.INCONCLUSIVE, Verdict.FAILED, Verdict.REMOVED);
    open.addAll(benchmarksWhere(change -> change.verdict() == Verdict.SHOWN && change.isTime()));
    open.removeAll(benchmarksWith(Verdict.SLOWER));
    return open;
  }

  /** The benchmarks for which more forks might settle a metric. */
  public Set<String> inDoubt() {
    return benchmarksWith(Verdict.INCONCLUSIVE);
  }

  int judged() {
    Set<String> judged =
        benchmarksWith(Verdict.SLOWER, Verdict.FASTER, Verdict.NOT_SLOWER, Verdict.UNCHANGED);
    judged.removeAll(notJudged());
    return judged.size();
  }

  /** Whether both runs are whole, have benchmarks in common, and got an answer for each. */
  public boolean conclusive() {
    return !partial && judged() > 0 && notJudged().isEmpty();
  }
}
