package dca.suite.backends.campaign;

import static dca.suite.backends.campaign.Solve.count;
import static java.util.Objects.requireNonNull;

import dca.formulation.Formulation;
import dca.method.Backends;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * A campaign's solves, scored.
 *
 * @param settings the campaign
 * @param solves those that have finished
 */
public record Scoreboard(CampaignSettings settings, List<Solve> solves) {
  /**
   * How many wrong answers of one entrant are spelt out. A longer list would bury the other
   * conclusions.
   */
  private static final int WRONG_ANSWERS_NAMED = 3;

  /** Judges each solve against the best checked plan for its problem, whoever found it. */
  public Scoreboard {
    Map<String, Integer> fewest =
        solves.stream()
            .collect(
                Collectors.toMap(solve -> solve.job().problem(), Solve::fewestChannels, Math::min));
    solves =
        solves.stream()
            .map(solve -> solve.knowing(requireNonNull(fewest.get(solve.job().problem()))))
            .toList();
  }

  private static String entrant(Solve solve) {
    return solve.job().backend() + " on " + solve.job().formulation();
  }

  static String solver(Solve solve) {
    return solve.job().backend();
  }

  /** Whether every solve of the campaign is here. */
  boolean isWhole() {
    return solves.size() >= settings.jobs().size();
  }

  /** The formulations that have a solve, in the campaign's order. */
  public List<Formulation> formulations() {
    return settings.formulations().stream()
        .filter(each -> solves.stream().anyMatch(solve -> solve.job().formulation() == each))
        .toList();
  }

  static String formulation(Solve solve) {
    return solve.job().formulation().toString();
  }

  static <T, K> Map<K, List<T>> grouped(List<T> some, Function<T, K> key) {
    return some.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  double meanTime(List<Solve> some) {
    return Scores.shiftedGeometricMean(
        some.stream().mapToDouble(solve -> solve.seconds(settings.seconds())).toArray());
  }

  /** The score by which speeds are compared. */
  double logTime(Solve solve) {
    return Scores.logTime(solve.seconds(settings.seconds()));
  }

  private static double percent(List<Solve> some, ToDoubleFunction<Solve> share) {
    return 100 * some.stream().mapToDouble(share).average().orElse(Double.NaN);
  }

  /** The back end that an entrant sets parameters of. For any other entrant, its own name. */
  private String backendOf(String entrant) {
    return settings
        .entrants()
        .map(all -> all.get(entrant))
        .map(definition -> definition.split(":", 2)[0])
        .orElse(entrant);
  }

  private double primalIntegral(Solve solve) {
    boolean traced =
        Backends.all().stream()
            .anyMatch(
                backend ->
                    backend.name().equals(backendOf(solve.job().backend()))
                        && backend.capabilities().contains(Backend.Capability.TRACE));
    // A solver that ends in presolve reports no incumbent on the way, so the final one is added.
    List<MipResult.Incumbent> trace = new ArrayList<>(solve.outcome().trace());
    solve
        .outcome()
        .plan()
        .ifPresent(plan -> trace.add(new MipResult.Incumbent(solve.elapsed(), plan.channels())));
    return traced
        ? Scores.primalIntegral(trace, solve.best().channels(), settings.seconds())
        : Double.NaN;
  }

  /** A row for each back end on each formulation, the fastest first. */
  public DataTable scores() {
    DataTable table =
        new DataTable(
                "scores",
                "formulation",
                "backend",
                "solved",
                "of",
                "mean time s",
                "best seed s",
                "worst seed s",
                "final gap pct",
                "primal gap pct",
                "primal integral pct",
                "failed",
                "wrong")
            .titled(ColumnTitles.ALL);
    List<List<Solve>> rows = new ArrayList<>(grouped(solves, Scoreboard::entrant).values());
    rows.sort(Comparator.comparingDouble(this::meanTime));
    for (List<Solve> own : rows) {
      double[] seeds =
          grouped(own, solve -> solve.job().seed()).values().stream()
              .mapToDouble(this::meanTime)
              .toArray();
      table.add(
          own.get(0).job().formulation(),
          own.get(0).job().backend(),
          count(own, this::solved),
          own.size(),
          rounded(meanTime(own), 100),
          rounded(StatUtils.min(seeds), 100),
          rounded(StatUtils.max(seeds), 100),
          rounded(percent(own, Solve::finalGap), 10),
          rounded(percent(own, Solve::primalGap), 10),
          rounded(percent(own, this::primalIntegral), 10),
          Result.FAILED.counted(count(own, Solve::failed)),
          Result.WRONG.counted(count(own, Solve::wrong)));
    }
    return table;
  }

  private static double rounded(double value, double parts) {
    return Math.rint(value * parts) / parts;
  }

  boolean solved(Solve solve) {
    return solve.solved(settings.seconds());
  }

  /** What the campaign shows and how sure that is, in sentences. */
  public List<String> conclusions() {
    List<String> lines = new ArrayList<>();
    if (!isWhole()) {
      String text = "Only %d of %d solves are here, so no winner is named. Run or merge the rest.";
      lines.add(Text.format(text, solves.size(), settings.jobs().size()));
    } else {
      lines.addAll(winners());
    }
    groupsOf(Solve::wrong, Scoreboard::solver)
        .forEach((backend, own) -> lines.addAll(wrongAnswers(backend, own)));
    groupsOf(Solve::failed, solve -> entrant(solve) + ": " + solve.outcome().note())
        .forEach(
            (cause, own) -> lines.add(Text.count(own.size(), "failure") + " of " + cause + "."));
    String overran =
        "%s overran the time limit by more than a fifth in %s, which flatters its gaps.";
    groupsOf(solve -> solve.elapsed() > 1.2 * settings.seconds() + 0.5, Scoreboard::entrant)
        .forEach(
            (name, own) -> lines.add(Text.format(overran, name, Text.count(own.size(), "solve"))));
    settings
        .notRun()
        .forEach((backend, reason) -> lines.add(backend + " was not run: " + reason + "."));
    if (grouped(solves, Solve::cpu).size() > 1) {
      lines.add(
          "The solves ran on different processors, so their times do not compare: "
              + String.join("; ", grouped(solves, Solve::cpu).keySet())
              + ".");
    }
    return lines;
  }

  private Map<String, List<Solve>> groupsOf(Predicate<Solve> wanted, Function<Solve, String> key) {
    return grouped(solves.stream().filter(wanted).toList(), key);
  }

  /** False claims go before invalid plans, since no checker could have caught them alone. */
  private static List<String> wrongAnswers(String backend, List<Solve> wrong) {
    Stream<String> named =
        wrong.stream()
            .sorted(
                Comparator.comparing(
                    solve -> solve.outcome().status() == Outcome.Status.INVALID_PLAN))
            .limit(WRONG_ANSWERS_NAMED)
            .map(Solve::wrongInWords);
    String rest =
        backend + " gave " + wrong.size() + " wrong answers in all. The table of solves has each.";
    return Stream.concat(
            named, Stream.of(rest).filter(unused -> wrong.size() > WRONG_ANSWERS_NAMED))
        .toList();
  }

  /** Formulations are compared only on the instances to which all of them apply. */
  List<Solve> withEveryFormulation(List<Solve> some) {
    List<Formulation> used = formulations();
    return some.stream()
        .filter(solve -> settings.formulationsOf(solve.job().problem()).containsAll(used))
        .toList();
  }

  private List<String> winners() {
    List<Solve> common = withEveryFormulation(solves);
    if (common.isEmpty()) {
      return List.of();
    }
    String instances =
        Text.count(grouped(common, solve -> solve.job().problem()).size(), "instance");
    String where =
        common.size() == solves.size() ? "" : ", on the " + instances + " with every formulation";
    StringJoiner gaps = new StringJoiner(", ");
    grouped(common, Scoreboard::formulation)
        .forEach(
            (name, own) ->
                gaps.add(Text.format("%.1f%% (%s)", percent(own, Solve::finalGap), name)));
    Lead pair = Lead.among(common, Scoreboard::entrant, this::logTime);
    Lead model = Lead.among(common, Scoreboard::formulation, Solve::finalGap);
    return List.of(
        "Fastest pair" + where + ": " + pair.inWords() + ".",
        Text.format(
            "Smallest final gap by formulation%s: %s. The mean gaps are %s.",
            where, model.inWords(), gaps));
  }

  /** Whether any back end gave an answer that is provably wrong. */
  public boolean contradicted() {
    return solves.stream().anyMatch(Solve::wrong);
  }

  /**
   * Each back end's performance ratios on one formulation. A problem is an instance with a seed.
   */
  public Map<String, double[]> performanceRatios(Formulation formulation) {
    Map<Job, Double> times =
        solves.stream()
            .filter(this::solved)
            .collect(Collectors.toMap(Solve::job, solve -> solve.seconds(settings.seconds())));
    List<String> backends = List.copyOf(settings.backends().keySet());
    List<Job> jobs =
        settings.jobs().stream().filter(job -> job.formulation() == formulation).toList();
    double[][] seconds = new double[backends.size()][];
    for (int k = 0; k < seconds.length; k++) {
      String backend = backends.get(k);
      seconds[k] =
          jobs.stream()
              .filter(job -> job.backend().equals(backend))
              .mapToDouble(job -> times.getOrDefault(job, Double.POSITIVE_INFINITY))
              .toArray();
    }
    double[][] ratios = Scores.performanceRatios(seconds);
    Map<String, double[]> byBackend = new LinkedHashMap<>();
    IntStream.range(0, ratios.length).forEach(k -> byBackend.put(backends.get(k), ratios[k]));
    return byBackend;
  }

  /** A row for each solve. */
  public DataTable solveTable() {
    DataTable table =
        new DataTable(
                "solves",
                "instance",
                "formulation",
                "backend",
                "seed",
                "status",
                "channels",
                "objective",
                "bound",
                "gap pct",
                "build s",
                "solve s",
                "nodes",
                "peak mb",
                "note",
                "result")
            .titled(ColumnTitles.ALL);
    for (Solve solve : solves) {
      Outcome outcome = solve.outcome();
      table.add(
          solve.job().problem(),
          solve.job().formulation(),
          solve.job().backend(),
          solve.job().seed(),
          Text.words(outcome.judgedStatus()),
          outcome.channels(),
          outcome.objective(),
          outcome.bound(),
          100 * solve.finalGap(),
          outcome.buildSeconds(),
          outcome.solveSeconds(),
          outcome.nodes(),
          outcome.megabytes(),
          solve
              .contradiction()
              .orElse(
                  outcome.boundMeetsPlan() && !solved(solve)
                      ? "it came after the time limit"
                      : outcome.note()),
          Result.of(solve, settings.seconds()).toString());
    }
    return table;
  }
}
