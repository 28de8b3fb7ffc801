package dca.suite.campaign;

import dca.formulation.Formulation;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The entrants of a campaign, ranked over its instances. */
public final class Ranking {
  /** The best entrant of each solve, as if one could know it beforehand. */
  public static final String VIRTUAL_BEST = "virtual best";

  /** No MIP solver, and no entrant: a line to read the others against. */
  public static final String EXACT = "our exact method";

  /** A win must be by a tenth, since less is within a machine's noise. */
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
        .sorted(Comparator.comparingDouble(entry -> times(entry.getValue()).mean(limit).value()))
        .forEach(entry -> entrants.put(entry.getKey(), entry.getValue()));
  }

  private Times times(List<Solve> solves) {
    return Times.of(solves, solve -> solve.seconds(limit));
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
    List<String> names = List.copyOf(entrants.keySet());
    String leader = names.get(0);
    List<Solve> own = solvesOf(leader);
    if (own.stream().noneMatch(solve -> solve.solved(limit))) {
      return "There is no recommendation, since no entrant proved an optimum in time. See the gaps,"
          + " or raise --time-limit.";
    }
    // The leader is picked from the data, so every pair counts as a comparison.
    int comparisons = names.size() * (names.size() - 1) / 2;
    List<String> close =
        names.stream()
            .skip(1)
            .filter(name -> !(times(solvesOf(name)).over(times(own), comparisons).low() > 1))
            .toList();
    String instances = Text.count(times(own).logs().size(), "instance");
    String verdict =
        close.isEmpty()
            ? "On instances like these, choose "
                + leader
                + ": it is faster than every other entrant, by more than chance explains on "
                + instances
                + "."
            : leader
                + " leads, but "
                + instances
                + " cannot tell it from "
                + String.join(", ", close)
                + ".";
    long wrong = own.stream().filter(solve -> solve.wrongness().isPresent()).count();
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
  private Optional<Formulation> fastestFormulation(List<Solve> own) {
    Map<Formulation, List<Solve>> groups =
        Scoreboard.grouped(board.withEveryFormulation(own), solve -> solve.job().formulation());
    int comparisons = groups.size() * (groups.size() - 1) / 2;
    for (Map.Entry<Formulation, List<Solve>> group : groups.entrySet()) {
      Times candidate = times(group.getValue());
      long beaten =
          groups.values().stream()
              .filter(other -> times(other).over(candidate, comparisons).low() > 1)
              .count();
      if (beaten > 0 && beaten == groups.size() - 1) {
        return Optional.of(group.getKey());
      }
    }
    return Optional.empty();
  }

  private List<Solve> solvesOf(String entrant) {
    return entrants.getOrDefault(entrant, List.of());
  }

  private long solved(List<Solve> solves) {
    return solves.stream().filter(solve -> solve.solved(limit)).count();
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
        (name, own) ->
            add(
                table,
                name,
                solved(own),
                own.size(),
                times(own),
                Math.rint(1000 * own.stream().mapToDouble(Solve::finalGap).average().orElseThrow())
                    / 10,
                own.stream().filter(solve -> solve.wrongness().isPresent()).count(),
                own.stream().filter(Solve::failed).count()));
    if (entrants.size() > 1) {
      add(
          table,
          VIRTUAL_BEST,
          solved(virtualBest()),
          virtualBest().size(),
          times(virtualBest()),
          Double.NaN,
          Double.NaN,
          Double.NaN);
    }
    List<Solve> exact = withExactTime();
    if (!exact.isEmpty()) {
      long proofs = exact.stream().filter(solve -> solve.best().exactSeconds() <= limit).count();
      add(
          table,
          EXACT,
          proofs,
          exact.size(),
          Times.of(exact, solve -> Math.min(limit, solve.best().exactSeconds())),
          Double.NaN,
          Double.NaN,
          Double.NaN);
    }
    return table;
  }

  private void add(DataTable table, String name, long solved, int of, Times times, Number... rest) {
    Times.Estimate mean = times.mean(limit).map(seconds -> Math.rint(100 * seconds) / 100);
    table.add(
        Stream.concat(
                Stream.of(name, solved, of, mean.value(), mean.low(), mean.high()),
                Arrays.stream(rest))
            .toArray());
  }

  private DataTable withEntrants(String name, String... first) {
    return new DataTable(
        name,
        Stream.concat(Arrays.stream(first), entrants.keySet().stream()).toArray(String[]::new));
  }

  private void addRow(DataTable table, List<Object> first, Function<List<Solve>, Object> cell) {
    table.add(Stream.concat(first.stream(), entrants.values().stream().map(cell)).toArray());
  }

  /** Each entrant's mean time with its interval, by family. */
  public DataTable byFamily() {
    DataTable table = withEntrants("families", "family", "instances");
    Scoreboard.grouped(
            List.copyOf(board.settings().problems().keySet()), board.settings()::familyOf)
        .forEach(
            (family, problems) ->
                addRow(
                    table,
                    List.of(family, problems.size()),
                    own -> {
                      List<Solve> some =
                          own.stream()
                              .filter(solve -> problems.contains(solve.job().problem()))
                              .toList();
                      return some.isEmpty() ? "" : times(some).mean(limit).toString();
                    }));
    return table;
  }

  /** The instances on which each row's entrant beats each column's. */
  public DataTable headToHead() {
    DataTable table = withEntrants("head-to-head", "wins of");
    entrants.forEach(
        (name, own) ->
            addRow(
                table,
                List.of(name),
                other -> other.equals(own) ? "" : times(own).wins(times(other), WINNING_SHARE)));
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
    Scoreboard.grouped(
            board.solves(), solve -> List.of(solve.job().problem(), solve.job().formulation()))
        .values()
        .forEach(
            rivals -> {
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
                      Math.rint(
                              100
                                  * times(rivals.stream().filter(own::contains).toList())
                                      .mean(limit)
                                      .value())
                          / 100);
            });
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
