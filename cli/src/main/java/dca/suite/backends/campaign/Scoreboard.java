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
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
    return Tally.of(solves, settings.seconds());
  }

  /** What a mean time is, in this campaign. */
  public String meanInWords() {
    return Text.format(
        "Mean time: the geometric mean for building and solving, shifted by %s s so that very short"
            + " times do not dominate. An attempt that is not solved counts as %s s.",
        Text.significant(all().shift(), 1), Text.significant(settings.seconds(), 4));
  }

  /** The solves that are scored. A model that is too large for one entrant is left out for all. */
  Tally compared() {
    Set<?> tooLarge =
        all()
            .where(solve -> solve.outcome().status() == Outcome.Status.TOO_LARGE)
            .by(Tally::model)
            .keySet();
    return all().where(solve -> !tooLarge.contains(Tally.model(solve)));
  }

  /** Whether every solve of the campaign is here. */
  boolean isWhole() {
    return solves.size() >= settings.jobs().size();
  }

  /** The order of the entrants on each formulation that has a solve to score. */
  public Map<Formulation, Order> orders() {
    Map<Formulation, Order> orders = new EnumMap<>(Formulation.class);
    compared()
        .by(solve -> solve.job().formulation())
        .forEach(
            (formulation, own) ->
                orders.put(formulation, new Order(own, Tally::solver, isWhole())));
    return orders;
  }

  /** The back end that an entrant sets parameters of. For any other entrant, its own name. */
  private String backendOf(String entrant) {
    return settings
        .entrants()
        .map(all -> all.get(entrant))
        .map(definition -> definition.split("[:@,]", 2)[0])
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
    for (Tally own : compared().ranked(Tally::pair).values()) {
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

  /** What a reader must know besides the order, in sentences. */
  public List<String> conclusions() {
    List<String> lines = new ArrayList<>();
    if (!isWhole()) {
      String text = "Only %d of %d solves are here, so there is no order. Run or merge the rest.";
      lines.add(Text.format(text, solves.size(), settings.jobs().size()));
    }
    int tooLarge = all().by(Tally::model).size() - compared().by(Tally::model).size();
    if (tooLarge > 0) {
      lines.add(
          "Too large for some solver, and so left out for all: "
              + Text.count(tooLarge, "model")
              + ".");
    }
    settings.joined().values().stream()
        .flatMap(List::stream)
        .forEach(
            name ->
                lines.add(
                    name + " was added later, and its intervals cannot see the machine's drift."));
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

  /** Whether nothing could be scored, or some entrant has failed in every solve. */
  public boolean unanswered() {
    return (!solves.isEmpty() && compared().size() == 0)
        || compared().by(Tally::solver).values().stream()
            .anyMatch(own -> own.solves().stream().allMatch(Solve::failed));
  }

  /** Whether any back end gave an answer that is provably wrong. */
  public boolean contradicted() {
    return solves.stream().anyMatch(Solve::wrong);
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
