package dca.suite.regressions.results;

import dca.suite.common.statistics.Interval;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.Change.Verdict;
import dca.suite.regressions.results.Metric.Kind;
import dca.suite.regressions.results.Rule.Finding;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/** Applies the {@link Rule} to the benchmarks of two runs, wherever their scores are comparable. */
final class Judge {
  /** A change to a ratio of less than this is not worth a word. */
  private static final double NEGLIGIBLE = 0.005;

  /** An interval whose ends differ by a larger factor says nothing, and is not shown. */
  private static final double WIDEST = 100;

  /** Fewer benchmarks cannot show that a whole run has drifted. */
  private static final int LEAST_FOR_DRIFT = 3;

  /** What two runs may differ by for no reason in the code, as a logarithm. */
  private static final double GROSS = Math.log1p(Comparison.GROSS);

  private final boolean smoke;
  private final boolean otherMachine;
  private final Optional<Pairing> pairing;
  private final Rule rule;
  private final Map<Kind, Double> usualVariances = new EnumMap<>(Kind.class);
  private final boolean drifted;

  Judge(
      JmhFile before,
      JmhFile after,
      List<Match> matches,
      Optional<Pairing> pairing,
      double threshold) {
    smoke = before.smoke() || after.smoke();
    otherMachine = !before.otherMachineThan(after).isEmpty();
    this.pairing = pairing;
    long metrics =
        matches.stream()
            .flatMap(match -> match.kinds().stream())
            .filter(kind -> kind != Kind.CHANNELS)
            .count();
    rule = new Rule(threshold, (int) metrics, pairing.filter(Pairing::sequential).isPresent());
    for (Kind kind : Kind.values()) {
      List<double[]> pairs =
          matches.stream()
              .filter(match -> sharedACore(match) && match.kinds().contains(kind))
              .map(match -> match.costs(kind).pairs())
              .toList();
      usualVariances.put(kind, rule.usualVariance(pairs));
    }
    drifted =
        pairing.isEmpty()
            && matches.size() >= LEAST_FOR_DRIFT
            && 2 * matches.stream().filter(this::mayHaveDrifted).count() > matches.size();
  }

  private boolean sharedACore(Match match) {
    return pairing.filter(how -> !how.alternated().containsKey(match.group())).isPresent();
  }

  /** Whether a time moved by more than its forks explain, and by no more than a machine can. */
  private boolean mayHaveDrifted(Match match) {
    Costs costs = match.costs(Kind.SPEED);
    if (costs.forks() < 2) {
      return false;
    }
    Rule anyChange = new Rule(rule.threshold() / 2, 1, false);
    Finding found = anyChange.apart(costs.oldLogs(), costs.newLogs(), 0);
    return found.verdict().moved() && Math.abs(Math.log(found.ratio().estimate())) < GROSS;
  }

  /** A verdict for each metric of the old side, and a line for each counter worth a look. */
  List<Change> changes(Match match) {
    List<Change> changes = new ArrayList<>();
    match.kinds().forEach(kind -> changes.add(change(match, Text.words(kind), match.costs(kind))));
    for (Kind lost : match.before().metrics().keySet()) {
      if (!match.kinds().contains(lost)) {
        changes.add(
            Change.unjudged(
                match.subject(Text.words(lost)),
                match.before().metric(lost).shown(),
                "",
                Verdict.REMOVED,
                "only the old run measured this; measure both alike"));
      }
    }
    boolean timeMoved = changes.get(0).verdict().moved() || changes.get(0).suspected();
    for (var counter : match.after().counters().entrySet()) {
      Metric old = match.before().counters().get(counter.getKey());
      Metric now = counter.getValue();
      if (old != null && !now.unit().equals("#")) {
        Change part = change(match, counter.getKey(), new Costs(Kind.SPEED, old, now));
        String why = "JMH's file does not say if this is a member of a @Group, or a counter";
        changes.add(
            part.verdict() == Verdict.INCONCLUSIVE
                ? part
                : part.as(
                    part.verdict() == Verdict.SLOWER ? Verdict.INCONCLUSIVE : Verdict.SHOWN, why));
      } else if (old != null && (timeMoved || !old.shown().equals(now.shown()))) {
        String why = "the benchmark's own counter is not judged";
        changes.add(
            Change.unjudged(
                match.subject(counter.getKey()), old.shown(), now.shown(), Verdict.SHOWN, why));
      }
    }
    return changes;
  }

  private Change change(Match match, String metric, Costs costs) {
    Change.Subject subject = match.subject(metric);
    Optional<String> obstacle = costs.obstacle();
    if (obstacle.isPresent()) {
      return Change.unjudged(
          subject, costs.old().shown(), costs.now().shown(), Verdict.INCONCLUSIVE, obstacle.get());
    }
    Finding found = find(match, costs);
    Interval ratio = found.ratio();
    double size = Math.abs(Math.log(ratio.estimate()));
    boolean open = found.verdict() == Verdict.INCONCLUSIVE;
    // The new value is the old one times the ratio, so that the reader can divide them.
    double oldLog = Rule.trimmed(costs.old().logCosts(costs.kind())).mean();
    double overhead = costs.overhead();
    Change change =
        new Change(
            subject,
            costs.show(costs.old(), oldLog),
            costs.show(costs.now(), oldLog + Math.log(ratio.estimate()) + overhead),
            open && ratio.high() > WIDEST * ratio.low()
                ? Interval.unbounded(ratio.estimate())
                : ratio,
            found.verdict(),
            open ? advice(costs) : remark(match, costs, found, Math.abs(overhead) > NEGLIGIBLE),
            open && size - costs.rounding() > Math.max(GROSS, Math.log1p(rule.threshold())),
            false);
    return incomparable(match, costs.kind())
        .map(why -> change.as(Verdict.SHOWN, "not judged: " + why))
        .orElseGet(() -> costs.kind() == Kind.SPEED ? unlessCold(match, change) : change);
  }

  private Finding find(Match match, Costs costs) {
    Kind kind = costs.kind();
    if (kind == Kind.CHANNELS && costs.old().constant() && costs.now().constant()) {
      // A count that no iteration disagrees on has no error, and any rise is a worse plan.
      return new Rule(0, 1, false).within(costs.newLogs()[0] - costs.oldLogs()[0], 0);
    }
    Finding found;
    if (costs.summarised()) {
      // All its samples may be of one fork, and another fork can differ grossly.
      double change = StatUtils.mean(costs.newLogs()) - StatUtils.mean(costs.oldLogs());
      found = rule.within(change, Math.max(GROSS, costs.statedError()) + costs.rounding());
    } else if (pairing.isPresent() && costs.pairs().length > 0) {
      double usual = sharedACore(match) ? usualVariances.getOrDefault(kind, 0.0) : Double.NaN;
      found = rule.paired(costs.pairs(), usual);
    } else {
      found =
          rule.apart(costs.oldLogs(), costs.newLogs(), drifted && kind == Kind.SPEED ? GROSS : 0);
    }
    if (kind != Kind.ALLOCATION || found.verdict() != Verdict.INCONCLUSIVE) {
      return found;
    }
    double ratio = found.ratio().estimate();
    Verdict verdict = byValuesOfBytes(costs, ratio);
    return verdict == found.verdict() ? found : new Finding(verdict, Interval.unbounded(ratio));
  }

  /** Bytes are counted and not timed, so their values can settle what an interval cannot. */
  private Verdict byValuesOfBytes(Costs costs, double ratio) {
    if (costs.old().mean() < 1
        && Math.exp(StatUtils.min(costs.newLogs())) >= 2 * Metric.ALLOCATION_FLOOR
        && ratio > 1 + rule.threshold()) {
      // Noise does not make objects, so a rise from nothing needs no second fork.
      return Verdict.SLOWER;
    }
    // A tenth of the threshold is too close for noisy values to meet by chance, fork after fork.
    return costs.forks() > Comparison.FIRST_PAIRS
            && ratio <= 1 + rule.threshold()
            && costs.repeatsOldValues(rule.threshold() / 10)
        ? Verdict.NOT_SLOWER
        : Verdict.INCONCLUSIVE;
  }

  /** What would settle an inconclusive verdict. */
  private String advice(Costs costs) {
    if (costs.rounding() > Math.log1p(rule.threshold())) {
      return "too few digits; use -rf json, or a smaller unit of time";
    }
    if (costs.summarised()) {
      return "a CSV has no forks, so it shows only a gross change; use -rf json";
    }
    if (rule.sequential()) {
      return "no verdict from "
          + Text.count(costs.forks(), "pair")
          + "; --time-limit or --forks gives more";
    }
    if (drifted && costs.kind() == Kind.SPEED) {
      return "most times moved, so the machine may have; pair the builds with dca bench";
    }
    return costs.forks() < 2
        ? "one fork shows no error; run 5 or more on each side"
        : "no verdict from " + costs.forks() + " forks; add more on each side";
  }

  /** What a verdict on bytes leaves out, or cannot. */
  private static String remark(Match match, Costs costs, Finding found, boolean overheadMatters) {
    List<String> remarks = new ArrayList<>();
    if (overheadMatters) {
      double most = Math.ceil(Math.max(costs.old().overhead(), costs.now().overhead()));
      remarks.add(
          "the ratio leaves out up to " + costs.now().show(most) + " that may be JMH's own");
    }
    BenchmarkScores dearer = found.ratio().estimate() > 1 ? match.after() : match.before();
    if (costs.kind() == Kind.ALLOCATION && found.verdict().moved() && !dearer.timedBytes()) {
      remarks.add("JMH counts the bytes of any set-up too");
    }
    return String.join("; ", remarks);
  }

  /** Why a difference in a metric would say nothing about the code, if that is so. */
  private Optional<String> incomparable(Match match, Kind kind) {
    if (kind == Kind.CHANNELS) {
      return Optional.empty();
    }
    if (smoke) {
      return Optional.of("the smoke profile has no warm-up");
    }
    if (!match.before().judges(kind) || !match.after().judges(kind)) {
      return Optional.of("the set-up's bytes are counted");
    }
    if (match.after().variant().mode().equals("ss") && match.differsIn("JMH")) {
      return Optional.of("versions of JMH differ in what they count as a single shot");
    }
    if (kind != Kind.SPEED || pairing.isPresent()) {
      return Optional.empty();
    }
    if (otherMachine) {
      return Optional.of("the machines differ");
    }
    return Optional.of("the JDKs differ")
        .filter(why -> match.differsIn("JDK") || match.differsIn("VM"));
  }

  /**
   * Code that is not yet warm is slow. That can hide a regression if only the old side was cold,
   * and make one up if only the new side was. Sides that were warmed alike are compared as they
   * are.
   */
  private static Change unlessCold(Match match, Change change) {
    boolean slower = change.verdict() == Verdict.SLOWER;
    double excess = match.after().unsettledShare() - match.before().unsettledShare();
    return change.verdict() != Verdict.INCONCLUSIVE && (slower ? excess : -excess) > 0.5
        ? change.as(
            Verdict.INCONCLUSIVE,
            "the " + (slower ? "new" : "old") + " side was less warm; use --profile full")
        : change;
  }
}
