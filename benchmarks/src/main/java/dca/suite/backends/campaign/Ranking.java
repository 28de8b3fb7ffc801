package dca.suite.backends.campaign;

import static dca.suite.backends.campaign.Solve.count;
import static java.util.Objects.requireNonNull;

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

/** The entrants of a campaign, ranked over its instances. */
public final class Ranking {
  /** The best entrant of each solve, as if one could know it beforehand. */
  public static final String VIRTUAL_BEST = "virtual best";

  /** The name of a reference line. Our exact method is no MIP solver, so it is not an entrant. */
  public static final String EXACT = "our exact method";

  /**
   * To win an instance, an entrant must take under this share of its rival's shifted time. A
   * smaller difference is within a machine's noise.
   */
  private static final double WINNING_SHARE = 0.9;

  private final Scoreboard board;
  private final double limit;

  /** The fastest first. */
  private final Map<String, List<Solve>> entrants = new LinkedHashMap<>();

  /** Ranks the solves that have finished. */
  public Ranking(Scoreboard board) {
    this.board = board;
    limit = board.settings().seconds();
    Scoreboard.grouped(board.solves(), solve -> solve.job().backend()).entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> times(entry.getValue()).mean().estimate()))
        .forEach(entry -> entrants.put(entry.getKey(), entry.getValue()));
  }

  private InstanceScores times(List<Solve> solves) {
    return InstanceScores.of(solves, board::logTime);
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

  /** The entrants' names, the fastest first. */
  public List<String> order() {
    return List.copyOf(entrants.keySet());
  }

  private List<Solve> virtualBest() {
    return Scoreboard.grouped(
            board.solves(),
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
    return Scoreboard.grouped(board.solves(), solve -> solve.job().problem()).values().stream()
        .map(own -> own.get(0))
        .filter(solve -> !Double.isNaN(solve.best().exactSeconds()))
        .toList();
  }

  /** What to choose and how sure that is, in plain words. */
  public String recommendation() {
    if (board.solves().size() < board.settings().jobs().size() || entrants.size() < 2) {
      return "There is no recommendation, since "
          + (entrants.size() < 2 ? "it takes two entrants." : "solves are missing.");
    }
    Lead lead = Lead.among(board.solves(), solve -> solve.job().backend(), board::logTime);
    List<Solve> own = requireNonNull(entrants.get(lead.leader()));
    if (own.stream().noneMatch(solve -> solve.solved(limit))) {
      return "There is no recommendation, since no entrant proved an optimum in time. See the gaps,"
          + " or raise --time-limit.";
    }
    String verdict =
        lead.wins()
            ? Text.format(
                "On instances like these, choose %s: it is faster than every other entrant, by more"
                    + " than chance explains on %s.",
                lead.leader(), Text.count(lead.instances(), "instance"))
            : lead.inWords() + ".";
    long wrong = count(own, Solve::wrong);
    return verdict
        + Text.format(
            " It proved %d of its %s within %s s.",
            solved(own), Text.count(own.size(), "solve"), Text.significant(limit, 4))
        + fastestFormulation(own)
            .map(best -> " It is fastest on the formulation '" + best + "', where all apply.")
            .orElse("")
        + (wrong > 0 ? " Beware: it gave " + Text.count(wrong, "wrong answer") + "." : "");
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

  private long solved(List<Solve> solves) {
    return count(solves, solve -> solve.solved(limit));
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
            "failed");
    entrants.forEach(
        (name, own) -> {
          double gap = own.stream().mapToDouble(Solve::finalGap).average().orElseThrow();
          List<Number> faults =
              List.of(
                  Math.rint(1000 * gap) / 10, count(own, Solve::wrong), count(own, Solve::failed));
          add(table, name, solved(own), own.size(), times(own), faults);
        });
    List<Number> blank = Collections.nCopies(3, Double.NaN);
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
      DataTable table, String name, long solved, int of, InstanceScores times, List<Number> rest) {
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
    DataTable table = withEntrants("head-to-head", "wins of");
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
    for (List<Solve> rivals : Scoreboard.grouped(board.solves(), model).values()) {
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
          own ->
              inHundredths(
                  meanSeconds(times(rivals.stream().filter(own::contains).toList())).estimate()));
    }
    return table;
  }

  /**
   * For each entrant and both reference lines, the time of each solve; infinite if it is not
   * solved.
   */
  public Map<String, double[]> solvedTimes() {
    Function<List<Solve>, double[]> seconds =
        solves ->
            solves.stream()
                .mapToDouble(
                    solve -> solve.solved(limit) ? solve.elapsed() : Double.POSITIVE_INFINITY)
                .toArray();
    Map<String, double[]> lines = new LinkedHashMap<>();
    entrants.forEach((name, own) -> lines.put(name, seconds.apply(own)));
    if (entrants.size() > 1) {
      lines.put(VIRTUAL_BEST, seconds.apply(virtualBest()));
    }
    if (!withExactTime().isEmpty()) {
      lines.put(
          EXACT,
          withExactTime().stream().mapToDouble(solve -> solve.best().exactSeconds()).toArray());
    }
    return lines;
  }
}
