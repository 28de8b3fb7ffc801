package dca.suite.backends.campaign;

import dca.suite.common.statistics.Interval;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The tables that set a campaign's entrants side by side, over all formulations. */
public final class Ranking {
  /** The best entrant of each solve, as if one could know it beforehand. */
  private static final String VIRTUAL_BEST = "virtual best";

  /** The name of a reference line. Our exact method is no MIP solver, so it is not an entrant. */
  private static final String EXACT = "our exact method";

  private final Scoreboard board;
  private final Tally all;
  private final double limit;

  /** The fastest first. */
  private final Map<String, Tally> entrants;

  /** Takes the solves that have finished. */
  public Ranking(Scoreboard board) {
    this.board = board;
    all = board.compared();
    limit = all.limit();
    entrants = all.ranked(Tally::solver);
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

  /** One solve for each instance that the exact method was run on. */
  private List<Solve> withExactTime() {
    return all.by(Tally::problem).values().stream()
        .map(Tally::first)
        .filter(solve -> !Double.isNaN(solve.best().exactSeconds()))
        .toList();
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
      Tally best = all.with(all.fastest().values());
      add(table, VIRTUAL_BEST, best.count(Result.SOLVED), best.size(), best.meanSeconds(), blank);
    }
    List<Solve> exact = withExactTime();
    if (!exact.isEmpty()) {
      InstanceScores times =
          InstanceScores.of(
              exact, solve -> Math.log(Math.min(limit, solve.best().exactSeconds()) + all.shift()));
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

  /** A row with a cell for each entrant's share of some solves. */
  private void addRow(
      DataTable table, List<Object> first, Tally rivals, Function<Tally, Object> cell) {
    table.addJoined(
        first,
        entrants.keySet().stream()
            .map(name -> rivals.where(solve -> Tally.solver(solve).equals(name)))
            .map(cell)
            .toList());
  }

  /** Each entrant's mean time with its interval, by family. */
  public DataTable byFamily() {
    DataTable table = withEntrants("families", "family", "instances");
    all.by(solve -> board.settings().familyOf(Tally.problem(solve)))
        .forEach(
            (family, rivals) ->
                addRow(
                    table,
                    List.of(family, rivals.by(Tally::problem).size()),
                    rivals,
                    Ranking::meanInWords));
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

    for (Tally rivals : all.by(Tally::model).values()) {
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
          rivals,
          Result::cell);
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
}
