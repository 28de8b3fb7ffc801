package dca.suite.regressions.results;

import dca.suite.common.text.Text;
import dca.suite.regressions.results.Change.Subject;
import dca.suite.regressions.results.Change.Verdict;
import dca.suite.regressions.results.Metric.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A benchmark that has scores in both files of a comparison.
 *
 * @param key its name, parameters and mode
 * @param before its old scores
 * @param after its new scores
 */
record Match(String key, BenchmarkScores before, BenchmarkScores after) {
  /** From this minor version on, JMH divides a single shot by {@code @OperationsPerInvocation}. */
  private static final int FIRST_TO_DIVIDE_SHOTS = 35;

  private static final Pattern MINOR_VERSION = Pattern.compile("1\\.(\\d{1,6})");

  /** In the order of the new file. */
  static List<Match> all(JmhFile before, JmhFile after) {
    List<Match> matches = new ArrayList<>();
    after
        .benchmarks()
        .forEach(
            (key, now) ->
                Optional.ofNullable(before.benchmarks().get(key))
                    .ifPresent(old -> matches.add(new Match(key, old, now))));
    return matches;
  }

  List<Kind> sharedKinds() {
    return Arrays.stream(Kind.values())
        .filter(kind -> before.metrics().containsKey(kind) && after.metrics().containsKey(kind))
        .toList();
  }

  /** Whether this is one method of a {@code @Group}, and not a whole benchmark. */
  boolean isMember() {
    return !key.equals(after.variant().key());
  }

  /**
   * A verdict for each metric that both sides have, and then each counter that differs. Beside a
   * time that moved, the advice tells of the counters, and the equal ones get a line too.
   */
  List<Change> changes(Function<Kind, Judge> judges) {
    List<CounterPair> counters = CounterPair.all(before, after);
    List<Change> changes = new ArrayList<>();
    boolean timeMoved = false;
    for (Kind kind : sharedKinds()) {
      Change change = change(kind, judges.apply(kind));
      if (kind == Kind.SPEED && moved(change)) {
        timeMoved = true;
        change =
            CounterAdvice.of(after.variant(), change.verdict(), counters)
                .map(change::advising)
                .orElse(change);
      }
      changes.add(change);
    }
    for (CounterPair counter : counters) {
      if (timeMoved || counter.differs()) {
        changes.add(
            Change.unjudged(
                subject(counter.name()),
                counter.oldValue(),
                counter.newValue(),
                Verdict.SHOWN,
                "the benchmark's own counter is not judged"));
      }
    }
    return changes;
  }

  private static boolean moved(Change change) {
    return change.suspected()
        || change.verdict() == Verdict.SLOWER
        || change.verdict() == Verdict.FASTER;
  }

  private Subject subject(String metric) {
    return new Subject(key, after.variant().key(), metric, before.unsettled() || after.unsettled());
  }

  private Change change(Kind kind, Judge judge) {
    Metric old = before.metric(kind);
    Metric now = after.metric(kind);
    Subject subject = subject(Text.words(kind));
    if (!before.judges(kind) || !after.judges(kind)) {
      String why = "not judged, since the set-up's bytes are counted";
      return Change.unjudged(subject, old.shown(), now.shown(), Verdict.SHOWN, why);
    }
    Change change = judge.judge(subject, kind, old, now);
    boolean moved = moved(change);
    // The side that costs more is the one whose cost might not be real.
    BenchmarkScores dearer = change.ratio().estimate() > 1 ? after : before;
    if (moved && kind == Kind.SPEED && shotsDiffer() && !dividesShots(dearer).orElse(true)) {
      return change.inconclusive("the versions of JMH may explain it; use one for both");
    }
    return moved && kind == Kind.ALLOCATION && !dearer.timedBytes()
        ? change.advising("JMH counts the bytes of any set-up too")
        : change;
  }

  /** Whether a single shot's time means one thing in the old JMH, and another in the new. */
  boolean shotsDiffer() {
    return after.variant().mode().equals("ss")
        && dividesShots(before).isPresent()
        && dividesShots(after).isPresent()
        && !dividesShots(before).equals(dividesShots(after));
  }

  private static Optional<Boolean> dividesShots(BenchmarkScores scores) {
    return Optional.ofNullable(scores.settings().get("JMH"))
        .map(MINOR_VERSION::matcher)
        .filter(Matcher::lookingAt)
        .map(version -> Integer.parseInt(version.group(1)) >= FIRST_TO_DIVIDE_SHOTS);
  }
}
