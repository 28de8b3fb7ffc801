package dca.suite.methods.report;

import static java.util.Objects.requireNonNull;

import dca.demand.Instance;
import dca.io.Json;
import dca.method.Attempt;
import dca.method.Method;
import dca.method.Score;
import dca.plan.Plan;
import dca.plan.Relabelling;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.methods.run.BlockingRuns;
import dca.suite.methods.run.Contender;
import dca.suite.methods.run.Corpus;
import dca.suite.methods.run.Timing;
import dca.suite.planning.report.NamedCurves;
import dca.suite.regressions.results.JmhFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The result of {@code dca methods}, as tables and JSON.
 *
 * @param corpus what was planned
 * @param all the methods in the user's order, and then any reference that was not named
 * @param blocking the curves of the ranked methods, if they were asked for
 * @param timings JMH's results, if they were asked for
 */
public record Standings(
    Corpus corpus, List<Standing> all, Optional<NamedCurves> blocking, Optional<JmhFile> timings) {
  private static final int VERSION = 1;

  /** The ranked methods, the best first. */
  List<Standing> ranked() {
    return all.stream()
        .filter(Standing::ranked)
        .sorted(Comparator.comparingLong(this::rank))
        .toList();
  }

  private long rank(Standing method) {
    return 1 + all.stream().filter(other -> other.ranked() && other.isAheadOf(method)).count();
  }

  /** The steps of all instances, with each one's optimum if that was proven. */
  List<OptionalInt> optima() {
    return all.get(0).score().rows().stream().flatMap(row -> row.optima().stream()).toList();
  }

  /** A share as a percentage with its sign; empty if there is none. */
  static String signed(double share) {
    return Double.isFinite(share) ? Text.format("%+.1f%%", 100 * share) : "";
  }

  private double nanoseconds(Standing method) {
    String version = method.contender().is(Method.HEURISTIC) ? Timing.TUNED : method.name();
    return timings
        .filter(unused -> method.contender().command().isEmpty())
        .map(results -> Timing.nanoseconds(results, version))
        .orElse(Double.NaN);
  }

  private Optional<Integer> channelsForTarget(Standing method) {
    return blocking
        .flatMap(curves -> Optional.ofNullable(curves.curves().get(method.name())))
        .flatMap(
            curve -> curve.channelsSurelyFor(BlockingRuns.TARGET).stream().boxed().findFirst());
  }

  /** A row for each ranked method, for people. */
  public DataTable table() {
    DataTable table =
        new DataTable(
            "methods",
            "rank",
            "method",
            "channels",
            "above the optimum",
            "against the heuristic",
            "95% interval",
            "wins, ties, losses",
            "reassignments",
            "reuse",
            "no plan",
            "channels for 1% blocking",
            "ns per unit");
    for (Standing method : ranked()) {
      Score score = method.score();
      Score.Excess excess = score.excess();
      boolean compared = !method.contender().is(Method.HEURISTIC);
      int lost = score.rows().size() - score.finished();
      table.add(
          rank(method),
          method.name(),
          Text.format("%,d", score.channels()),
          signed(score.gap()),
          compared ? signed(excess.share()) : "",
          compared && Double.isFinite(excess.low())
              ? signed(excess.low()) + " to " + signed(excess.high())
              : "",
          compared ? score.wins() + ", " + score.ties() + ", " + score.losses() : "",
          Text.format("%,d", score.reassignments()),
          Text.format("%.2f", score.reuse()),
          lost > 0 ? corpus.count(lost) : "",
          channelsForTarget(method).map(String::valueOf).orElse(""),
          Text.significant(nanoseconds(method), 3));
    }
    return table.withoutEmptyColumns();
  }

  /** The same figures as plain numbers, for methods.csv and the JSON. Shares are not in percent. */
  DataTable figures(List<Standing> methods, Function<Contender, String> words) {
    DataTable table =
        new DataTable(
            "methods",
            "method",
            "name",
            "valid",
            "finished",
            "rank",
            "channels",
            "gap",
            "excess",
            "excess low",
            "excess high",
            "wins",
            "ties",
            "losses",
            "reassignments",
            "reuse",
            "channels for target",
            "nanoseconds per unit");
    for (Standing method : methods) {
      Score score = method.score();
      Score.Excess excess = score.excess();
      List<Object> figures =
          List.of(
              rank(method),
              score.channels(),
              score.gap(),
              excess.share(),
              excess.low(),
              excess.high(),
              score.wins(),
              score.ties(),
              score.losses(),
              score.reassignments(),
              score.reuse(),
              channelsForTarget(method).map(Object.class::cast).orElse(Double.NaN),
              nanoseconds(method));
      table.addJoined(
          List.of(
              words.apply(method.contender()), method.name(), !method.invalid(), score.finished()),
          method.ranked() ? figures : Collections.nCopies(figures.size(), Double.NaN));
    }
    return table;
  }

  /** A row for each ranked method at each step that it planned. */
  DataTable steps() {
    DataTable table =
        new DataTable(
            "steps", "method", "instance", "t", "demand", "channels", "optimum", "reassignments");
    for (Standing method : ranked()) {
      for (Score.Row row : method.score().rows()) {
        Instance instance = row.attempt().instance();
        List<Plan> plans = row.attempt().plans();
        for (int step = 0; step < plans.size(); step++) {
          OptionalInt optimum = row.optima().get(step);
          table.add(
              method.name(),
              instance.name(),
              step,
              instance.steps().get(step).total(),
              plans.get(step).channels(),
              optimum.isPresent() ? (Object) optimum.getAsInt() : Double.NaN,
              step == 0 ? 0 : Relabelling.reassignments(plans.get(step - 1), plans.get(step)));
        }
      }
    }
    return table;
  }

  /** A row for each instance for which a method has no valid plan. */
  DataTable failures() {
    DataTable table = new DataTable("failures", "method", "instance", "invalid", "cause");
    for (Standing method : all) {
      for (Attempt attempt : method.failures()) {
        Attempt.Failure failure = attempt.failure().orElseThrow();
        table.add(method.name(), attempt.instance().name(), failure.invalid(), failure.cause());
      }
    }
    return table;
  }

  /**
   * By an instance's name, the best attempt that beats the library's best known plan, if any does.
   */
  Map<String, Map.Entry<Standing, Attempt>> records() {
    Map<String, Map.Entry<Standing, Attempt>> records = new LinkedHashMap<>();
    for (Standing method : ranked()) {
      for (Attempt attempt : method.score().rows().stream().map(Score.Row::attempt).toList()) {
        if (attempt.finished()
            && attempt.channels() < corpus.bestKnown().getOrDefault(attempt.instance().name(), 0)) {
          records.merge(
              attempt.instance().name(),
              Map.entry(method, attempt),
              (one, other) ->
                  other.getValue().channels() < one.getValue().channels() ? other : one);
        }
      }
    }
    return records;
  }

  /** The whole result, with each method under the given words. */
  public String json(Function<Contender, String> words) {
    Map<Boolean, List<Standing>> asked =
        all.stream().collect(Collectors.partitioningBy(Standing::asked));
    return Json.versioned(VERSION)
        .put("methods", figures(requireNonNull(asked.get(true)), words).json())
        .put("references", figures(requireNonNull(asked.get(false)), words).json())
        .put("instances", corpus.instances().size())
        .put("steps", optima().size())
        .put("provenSteps", optima().stream().filter(OptionalInt::isPresent).count())
        .put(
            "floorChannels",
            blocking
                .flatMap(curves -> curves.floorChannels().stream().boxed().findFirst())
                .orElse(null))
        .put("beatBestKnown", records().keySet())
        .put("failures", failures().json())
        .toString();
  }
}
