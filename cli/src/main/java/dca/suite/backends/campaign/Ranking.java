package dca.suite.backends.campaign;

import static java.util.Objects.requireNonNull;

import dca.formulation.Formulation;
import dca.suite.common.statistics.Interval;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The entrants of a campaign, ranked over its instances. */
public final class Ranking {
  /** The best entrant of each solve, as if one could know it beforehand. */
  private static final String VIRTUAL_BEST = "virtual best";

  /** The name of a reference line. Our exact method is no MIP solver, so it is not an entrant. */
  private static final String EXACT = "our exact method";

  /**
   * To win an instance, an entrant must take under this share of its rival's shifted time. A
   * smaller difference is within a machine's noise.
   */
  private static final double WINNING_SHARE = 0.9;

  private static final String NO_RECOMMENDATION = "No solver is recommended, since ";

  private final Scoreboard board;
  private final Tally all;
  private final double limit;

  /** The fastest first. */
  private final Map<String, Tally> entrants;

  /** Ranks the solves that have finished. */
  public Ranking(Scoreboard board) {
    this(board, board.all());
  }

  private Ranking(Scoreboard board, Tally all) {
    this.board = board;
    this.all = all;
    limit = all.limit();
    entrants = all.ranked(Tally::solver);
  }

  /** The ranking on one formulation alone. */
  public Ranking on(Formulation formulation) {
    return new Ranking(board, all.where(solve -> solve.job().formulation() == formulation));
  }

  /** The mean time of some solves, with its interval, in words. */
  private static String meanInWords(Tally some) {
    if (some.size() == 0) {
      return "";
    }
    Interval mean = some.meanSeconds();
    return Double.isNaN(mean.low())
        ? Text.format("%.2f", mean.estimate())
        : Text.format("%.2f (%.2f to %.2f)", mean.estimate(), mean.low(), mean.high());
  }

  private Tally virtualBest() {
    Comparator<Solve> byTime = Comparator.comparingDouble(solve -> solve.seconds(limit));
    Map<?, Tally> rivals =
        all.by(
            solve -> List.of(solve.job().problem(), solve.job().formulation(), solve.job().seed()));
    return new Tally(
        rivals.values().stream().map(each -> Collections.min(each.solves(), byTime)).toList(),
        limit);
  }

  /** One solve for each instance that the exact method was run on. */
  private List<Solve> withExactTime() {
    return all.by(Tally::problem).values().stream()
        .map(Tally::first)
        .filter(solve -> !Double.isNaN(solve.best().exactSeconds()))
        .toList();
  }

  /** What to choose and how sure that is, in plain words. */
  public String recommendation() {
    if (!board.isWhole() || entrants.size() < 2) {
      return NO_RECOMMENDATION
          + (entrants.size() < 2 ? "it takes two solvers." : "solves are missing.");
    }
    Lead lead = Lead.among(entrants, Tally::times);
    Tally own = requireNonNull(entrants.get(lead.leader()));
    if (entrants.values().stream().allMatch(each -> each.count(Result.WRONG) > 0)) {
      return NO_RECOMMENDATION + "every solver gave wrong answers.";
    }
    if (own.count(Result.SOLVED) == 0) {
      return NO_RECOMMENDATION
          + "no solver proved an optimum in time. See the gaps, or raise --time-limit.";
    }
    if (!lead.wins()) {
      return "No solver is shown to be the fastest: " + lead.doubt() + ".";
    }
    int wrong = own.count(Result.WRONG);
    if (wrong > 0) {
      return Text.format(
          "%sthe fastest solver, %s, gave %s.",
          NO_RECOMMENDATION, lead.leader(), Text.count(wrong, "wrong answer"));
    }
    return Text.format(
            "On instances like these, choose %s: it is faster than every other solver, by more than"
                + " chance explains on %s. It proved %d of its %s within %s s.",
            lead.leader(),
            Text.count(lead.instances(), "instance"),
            own.count(Result.SOLVED),
            Text.count(own.size(), "solve"),
            Text.significant(limit, 4))
        + fastestFormulation(own)
            .map(best -> " It is fastest on the formulation '" + best + "', where all apply.")
            .orElse("");
  }

  /**
   * The formulation on which an entrant is faster than on each other, by more than chance explains.
   */
  private Optional<String> fastestFormulation(Tally own) {
    return Optional.of(board.withEveryFormulation(own))
        .filter(common -> common.size() > 0)
        .map(common -> Lead.among(common.by(Tally::formulation), Tally::times))
        .filter(Lead::wins)
        .map(Lead::leader);
  }

  /** A short row for each entrant, with what its solves came to. */
  public DataTable results() {
    DataTable table =
        new DataTable(
            "results", "solver", "solved", "mean time (s)", "time-outs", "wrong", "failed");
    entrants.forEach(
        (name, own) ->
            table.add(
                name,
                own.count(Result.SOLVED) + "/" + own.size(),
                Text.format("%.2f", own.meanSeconds().estimate()),
                own.cell(Result.TIME_OUT),
                own.cell(Result.WRONG),
                own.cell(Result.FAILED)));
    return table;
  }

  /** A row for each entrant, then the virtual best and our exact method. */
  public DataTable table() {
    DataTable table =
        new DataTable(
                "ranking",
                "entrant",
                "solved",
                "of",
                "mean time s",
                "low",
                "high",
                "final gap pct",
                "wrong",
                "failed")
            .titled(ColumnTitles.ALL);
    entrants.forEach(
        (name, own) ->
            add(
                table,
                name,
                own.count(Result.SOLVED),
                own.size(),
                own.meanSeconds(),
                List.of(
                    own.percent(Solve::finalGap),
                    own.cell(Result.WRONG),
                    own.cell(Result.FAILED))));
    List<Object> blank = Collections.nCopies(3, Double.NaN);
    if (entrants.size() > 1) {
      Tally best = virtualBest();
      add(table, VIRTUAL_BEST, best.count(Result.SOLVED), best.size(), best.meanSeconds(), blank);
    }
    List<Solve> exact = withExactTime();
    if (!exact.isEmpty()) {
      InstanceScores times =
          InstanceScores.of(
              exact, solve -> Scores.logTime(Math.min(limit, solve.best().exactSeconds())));
      long proofs = exact.stream().filter(solve -> solve.best().exactSeconds() <= limit).count();
      add(table, EXACT, proofs, exact.size(), all.meanSeconds(times), blank);
    }
    return table;
  }

  private static void add(
      DataTable table, String name, long solved, int of, Interval mean, List<Object> rest) {
    table.addJoined(List.of(name, solved, of, mean.estimate(), mean.low(), mean.high()), rest);
  }

  private DataTable withEntrants(String name, String... first) {
    return DataTable.joined(name, List.of(first), entrants.keySet());
  }

  private void addRow(DataTable table, List<Object> first, Function<Tally, Object> cell) {
    table.addJoined(first, entrants.values().stream().map(cell).toList());
  }

  /** Each entrant's mean time with its interval, by family. */
  public DataTable byFamily() {
    DataTable table = withEntrants("families", "family", "instances");
    CampaignSettings settings = board.settings();
    settings.problems().keySet().stream()
        .collect(Collectors.groupingBy(settings::familyOf, LinkedHashMap::new, Collectors.toSet()))
        .forEach(
            (family, problems) ->
                addRow(
                    table,
                    List.of(family, problems.size()),
                    own ->
                        meanInWords(own.where(solve -> problems.contains(solve.job().problem())))));
    return table;
  }

  /** The instances on which each row's entrant beats each column's. */
  public DataTable headToHead() {
    DataTable table = withEntrants("head-to-head", "wins of").titled(Map.of("wins of", "winner"));
    double margin = -Math.log(WINNING_SHARE);
    entrants.forEach(
        (name, own) ->
            addRow(
                table,
                List.of(name),
                other -> other.equals(own) ? "" : own.times().wins(other.times(), margin)));
    return table;
  }

  /** A row for each instance and formulation, with each entrant's mean time over the seeds. */
  public DataTable byInstance() {
    DataTable table =
        withEntrants(
            "instances",
            "instance",
            "family",
            "cells",
            "calls",
            "best known",
            "proven bound",
            "formulation");
    Function<Solve, Object> model =
        solve -> List.of(solve.job().problem(), solve.job().formulation());
    for (Tally rivals : all.by(model).values()) {
      Job job = rivals.first().job();
      BestKnown best = rivals.first().best();
      Optional<CampaignSettings.Facts> facts = board.settings().factsOf(job.problem());
      addRow(
          table,
          List.of(
              job.problem(),
              board.settings().familyOf(job.problem()),
              facts.<Object>map(CampaignSettings.Facts::cells).orElse(""),
              facts.<Object>map(CampaignSettings.Facts::calls).orElse(""),
              best.channels(),
              best.bound(),
              job.formulation()),
          own ->
              Result.cell(
                  own.where(solve -> model.apply(solve).equals(model.apply(rivals.first())))));
    }
    return table;
  }

  /**
   * {@link #byInstance} with the facts of each instance last, where a small screen can spare them.
   */
  public DataTable byInstanceResultsFirst() {
    DataTable table = byInstance();
    int formulation = table.header().indexOf("formulation");
    return table.columns(
        IntStream.concat(
                IntStream.concat(
                    IntStream.of(0), IntStream.range(formulation, table.header().size())),
                IntStream.range(1, formulation))
            .toArray());
  }

  /** For each entrant, the time of each solve; infinite if it is not solved. */
  public Map<String, double[]> solvedTimes() {
    Map<String, double[]> lines = new LinkedHashMap<>();
    entrants.forEach((name, own) -> lines.put(name, own.solvedTimes()));
    return lines;
  }

  /** Such times for the fastest entrant of each solve, if there are several entrants. */
  public Optional<double[]> virtualBestTimes() {
    return entrants.size() > 1 ? Optional.of(virtualBest().solvedTimes()) : Optional.empty();
  }

  /** Our exact method's time on each instance that it was run on, if there is one. */
  public Optional<double[]> exactTimes() {
    return Optional.of(
            withExactTime().stream().mapToDouble(solve -> solve.best().exactSeconds()).toArray())
        .filter(times -> times.length > 0);
  }
}
