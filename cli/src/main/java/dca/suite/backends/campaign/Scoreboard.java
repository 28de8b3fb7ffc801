package dca.suite.backends.campaign;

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

  Tally all() {
    return new Tally(solves, settings.seconds());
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
    for (Tally own : all().ranked(Tally::pair).values()) {
      double[] seeds =
          own.by(solve -> solve.job().seed()).values().stream()
              .mapToDouble(seed -> seed.meanSeconds().estimate())
              .toArray();
      table.add(
          own.first().job().formulation(),
          own.first().job().backend(),
          own.count(Result.SOLVED),
          own.size(),
          own.meanSeconds().estimate(),
          StatUtils.min(seeds),
          StatUtils.max(seeds),
          own.percent(Solve::finalGap),
          own.percent(Solve::primalGap),
          own.percent(this::primalIntegral),
          own.cell(Result.FAILED),
          own.cell(Result.WRONG));
    }
    return table;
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
    all()
        .where(Solve::wrong)
        .by(Tally::solver)
        .forEach((backend, own) -> lines.addAll(wrongAnswers(backend, own.solves())));
    all()
        .where(Solve::failed)
        .by(solve -> Tally.pair(solve) + ": " + solve.outcome().note())
        .forEach(
            (cause, own) -> lines.add(Text.count(own.size(), "failure") + " of " + cause + "."));
    String overran =
        "%s overran the time limit by more than a fifth in %s, which flatters its gaps.";
    all()
        .where(solve -> solve.elapsed() > 1.2 * settings.seconds() + 0.5)
        .by(Tally::pair)
        .forEach(
            (name, own) -> lines.add(Text.format(overran, name, Text.count(own.size(), "solve"))));
    settings
        .notRun()
        .forEach((backend, reason) -> lines.add(backend + " was not run: " + reason + "."));
    if (all().by(Solve::cpu).size() > 1) {
      lines.add(
          "The solves ran on different processors, so their times do not compare: "
              + String.join("; ", all().by(Solve::cpu).keySet())
              + ".");
    }
    return lines;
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
  Tally withEveryFormulation(Tally some) {
    List<Formulation> used = formulations();
    return some.where(solve -> settings.formulationsOf(solve.job().problem()).containsAll(used));
  }

  private List<String> winners() {
    Tally common = withEveryFormulation(all());
    if (common.size() == 0) {
      return List.of();
    }
    String instances = Text.count(common.by(Tally::problem).size(), "instance");
    String where =
        common.size() == solves.size() ? "" : ", on the " + instances + " with every formulation";
    Map<String, Tally> models = common.by(Tally::formulation);
    StringJoiner gaps = new StringJoiner(", ");
    models.forEach(
        (name, own) -> gaps.add(Text.format("%.1f%% (%s)", own.percent(Solve::finalGap), name)));
    Lead pair = Lead.among(common.by(Tally::pair), Tally::times);
    Lead model = Lead.among(models, own -> InstanceScores.of(own.solves(), Solve::finalGap));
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
            .filter(solve -> solve.solved(settings.seconds()))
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
                  outcome.boundMeetsPlan() && !solve.solved(settings.seconds())
                      ? "it came after the time limit"
                      : outcome.note()),
          Result.of(solve, settings.seconds()).toString());
    }
    return table;
  }
}
