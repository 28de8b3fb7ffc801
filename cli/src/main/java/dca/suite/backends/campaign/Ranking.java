package dca.suite.backends.campaign;

import static dca.suite.backends.campaign.Solve.count;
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
  private final List<Solve> solves;
  private final double limit;

  /** The fastest first. */
  private final Map<String, List<Solve>> entrants = new LinkedHashMap<>();

  /** Ranks the solves that have finished. */
  public Ranking(Scoreboard board) {
    this(board, board.solves());
  }

  private Ranking(Scoreboard board, List<Solve> solves) {
    this.board = board;
    this.solves = solves;
    limit = board.settings().seconds();
    Scoreboard.grouped(solves, Scoreboard::solver).entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> times(entry.getValue()).mean().estimate()))
        .forEach(entry -> entrants.put(entry.getKey(), entry.getValue()));
  }

  /** The ranking on one formulation alone. */
  public Ranking on(Formulation formulation) {
    return new Ranking(
        board, solves.stream().filter(solve -> solve.job().formulation() == formulation).toList());
  }

  private InstanceScores times(List<Solve> some) {
    return InstanceScores.of(some, board::logTime);
  }

  /** The shifted geometric mean of some times, which lies between 0 and the time limit. */
  private Interval meanSeconds(InstanceScores times) {
    return times.mean().map(log -> Math.max(0, Math.min(limit, Scores.seconds(log))));
  }

  /** The mean time of an entrant's solves of some problems, with its interval, in words. */
  private String meanOn(List<String> problems, List<Solve> own) {
    List<Solve> some =
        own.stream().filter(solve -> problems.contains(solve.job().problem())).toList();
    if (some.isEmpty()) {
      return "";
    }
    Interval mean = meanSeconds(times(some));
    return Double.isNaN(mean.low())
        ? Text.format("%.2f", mean.estimate())
        : Text.format("%.2f (%.2f to %.2f)", mean.estimate(), mean.low(), mean.high());
  }

  private List<Solve> virtualBest() {
    return Scoreboard.grouped(
            solves,
            solve -> List.of(solve.job().problem(), solve.job().formulation(), solve.job().seed()))
        .values()
        .stream()
        .map(
            rivals ->
                Collections.min(rivals, Comparator.comparingDouble(solve -> solve.seconds(limit))))
        .toList();
  }

  /** One solve for each instance that the exact method was run on. */
  private List<Solve> withExactTime() {
    return Scoreboard.grouped(solves, solve -> solve.job().problem()).values().stream()
        .map(own -> own.get(0))
        .filter(solve -> !Double.isNaN(solve.best().exactSeconds()))
        .toList();
  }

  /** What to choose and how sure that is, in plain words. */
  public String recommendation() {
    if (!board.isWhole() || entrants.size() < 2) {
      return NO_RECOMMENDATION
          + (entrants.size() < 2 ? "it takes two solvers." : "solves are missing.");
    }
    Lead lead = Lead.among(solves, Scoreboard::solver, board::logTime);
    List<Solve> own = requireNonNull(entrants.get(lead.leader()));
    if (entrants.values().stream().allMatch(each -> count(each, Solve::wrong) > 0)) {
      return NO_RECOMMENDATION + "every solver gave wrong answers.";
    }
    if (solved(own) == 0) {
      return NO_RECOMMENDATION
          + "no solver proved an optimum in time. See the gaps, or raise --time-limit.";
    }
    if (!lead.wins()) {
      return "No solver is shown to be the fastest: " + lead.doubt() + ".";
    }
    long wrong = count(own, Solve::wrong);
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
            solved(own),
            Text.count(own.size(), "solve"),
            Text.significant(limit, 4))
        + fastestFormulation(own)
            .map(best -> " It is fastest on the formulation '" + best + "', where all apply.")
            .orElse("");
  }

  /**
   * The formulation on which an entrant is faster than on each other, by more than chance explains.
   */
  private Optional<String> fastestFormulation(List<Solve> own) {
    return Optional.of(board.withEveryFormulation(own))
        .filter(common -> !common.isEmpty())
        .map(common -> Lead.among(common, Scoreboard::formulation, board::logTime))
        .filter(Lead::wins)
        .map(Lead::leader);
  }

  private long solved(List<Solve> some) {
    return count(some, board::solved);
  }

  private Object counted(List<Solve> some, Result result) {
    return result.counted(count(some, solve -> Result.of(solve, limit) == result));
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
                solved(own) + "/" + own.size(),
                Text.format("%.2f", meanSeconds(times(own)).estimate()),
                counted(own, Result.TIME_OUT),
                counted(own, Result.WRONG),
                counted(own, Result.FAILED)));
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
        (name, own) -> {
          double gap = own.stream().mapToDouble(Solve::finalGap).average().orElseThrow();
          List<Object> faults =
              List.of(
                  Math.rint(1000 * gap) / 10,
                  counted(own, Result.WRONG),
                  counted(own, Result.FAILED));
          add(table, name, solved(own), own.size(), times(own), faults);
        });
    List<Object> blank = Collections.nCopies(3, Double.NaN);
    if (entrants.size() > 1) {
      List<Solve> best = virtualBest();
      add(table, VIRTUAL_BEST, solved(best), best.size(), times(best), blank);
    }
    List<Solve> exact = withExactTime();
    if (!exact.isEmpty()) {
      InstanceScores times =
          InstanceScores.of(
              exact, solve -> Scores.logTime(Math.min(limit, solve.best().exactSeconds())));
      long proofs = count(exact, solve -> solve.best().exactSeconds() <= limit);
      add(table, EXACT, proofs, exact.size(), times, blank);
    }
    return table;
  }

  private void add(
      DataTable table, String name, long solved, int of, InstanceScores times, List<Object> rest) {
    Interval mean = meanSeconds(times).map(Ranking::inHundredths);
    table.addJoined(List.of(name, solved, of, mean.estimate(), mean.low(), mean.high()), rest);
  }

  private static double inHundredths(double seconds) {
    return Math.rint(100 * seconds) / 100;
  }

  private DataTable withEntrants(String name, String... first) {
    return DataTable.joined(name, List.of(first), entrants.keySet());
  }

  private void addRow(DataTable table, List<Object> first, Function<List<Solve>, Object> cell) {
    table.addJoined(first, entrants.values().stream().map(cell).toList());
  }

  /** Each entrant's mean time with its interval, by family. */
  public DataTable byFamily() {
    DataTable table = withEntrants("families", "family", "instances");
    List<String> all = List.copyOf(board.settings().problems().keySet());
    Scoreboard.grouped(all, board.settings()::familyOf)
        .forEach(
            (family, problems) ->
                addRow(table, List.of(family, problems.size()), own -> meanOn(problems, own)));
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
                other -> other.equals(own) ? "" : times(own).wins(times(other), margin)));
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
    for (List<Solve> rivals : Scoreboard.grouped(solves, model).values()) {
      Job job = rivals.get(0).job();
      BestKnown best = rivals.get(0).best();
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
          own -> {
            List<Solve> seeds = rivals.stream().filter(own::contains).toList();
            return Result.cell(seeds, limit, inHundredths(meanSeconds(times(seeds)).estimate()));
          });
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
    entrants.forEach((name, own) -> lines.put(name, solvedTimes(own)));
    return lines;
  }

  private double[] solvedTimes(List<Solve> some) {
    return some.stream()
        .mapToDouble(solve -> board.solved(solve) ? solve.elapsed() : Double.POSITIVE_INFINITY)
        .toArray();
  }

  /** Such times for the fastest entrant of each solve, if there are several entrants. */
  public Optional<double[]> virtualBestTimes() {
    return entrants.size() > 1 ? Optional.of(solvedTimes(virtualBest())) : Optional.empty();
  }

  /** Our exact method's time on each instance that it was run on, if there is one. */
  public Optional<double[]> exactTimes() {
    return Optional.of(
            withExactTime().stream().mapToDouble(solve -> solve.best().exactSeconds()).toArray())
        .filter(times -> times.length > 0);
  }
}
