package dca.suite.backends.report;

import dca.formulation.Formulation;
import dca.io.AtomicFile;
import dca.io.Json;
import dca.suite.backends.campaign.BackendTable;
import dca.suite.backends.campaign.CampaignFolder;
import dca.suite.backends.campaign.CampaignSettings;
import dca.suite.backends.campaign.Ranking;
import dca.suite.backends.campaign.Scoreboard;
import dca.suite.backends.campaign.Scores;
import dca.suite.common.page.Page;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Plot;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes a campaign's results as a page, as JSON and as CSV tables. */
public final class CampaignReport {
  private static final int VERSION = 1;

  /** A campaign with many wrong answers has a finding for each, and the rest are folded. */
  private static final int FINDINGS_SHOWN = 8;

  private CampaignReport() {}

  /** Writes report.html, campaign.json, and each table as CSV. */
  public static void write(Scoreboard board, Path folder) {
    CampaignSettings settings = board.settings();
    Ranking ranking = new Ranking(board);
    DataTable scores = board.scores();
    DataTable solves = board.solveTable();
    Stream.of(
            scores,
            solves,
            ranking.table(),
            ranking.byFamily(),
            ranking.headToHead(),
            ranking.byInstance())
        .forEach(table -> table.saveIn(folder));
    AtomicFile.write(
        folder.resolve("campaign.json"),
        Json.versioned(VERSION)
            .put("settings", settings.json())
            .put("recommendation", ranking.recommendation())
            .put("ranking", ranking.table().json())
            .put("conclusions", board.conclusions())
            .put("scores", scores.json())
            .put("solves", solves.json())
            .toString());
    Page page =
        opening(board, ranking)
            .heading("By formulation")
            .text(
                "Time is building plus solving. The shifted geometric mean has a shift of "
                    + Text.significant(Scores.SHIFT_SECONDS, 2)
                    + " s, and counts time-outs and failures at the limit. The final gap is between"
                    + " a solve's own plan and bound; the primal gap is between its plan and the"
                    + " best known; both are 100% with no plan. The primal integral is the mean"
                    + " primal gap over the time limit, where the back end reports its incumbents.")
            .table(scores)
            .figure(
                "profiles",
                "wide",
                "Dolan–Moré performance profiles: the share of problems that a back end solves"
                    + " within a factor of the fastest back end on the same formulation.",
                settings.formulations().stream()
                    .filter(
                        each ->
                            board.solves().stream()
                                .anyMatch(solve -> solve.job().formulation() == each))
                    .map(formulation -> profile(board, ranking, formulation))
                    .toList())
            .heading("Entrants")
            .table(BackendTable.of(board.settings()))
            .heading("Solves")
            .withLinks(
                "Every solve",
                solves,
                "log",
                board.solves().stream()
                    .map(solve -> new CampaignFolder(folder).logOf(solve.job()))
                    .toList());
    page.heading("This run")
        .table(
            settings
                .provenance()
                .table()
                .add("time limit", Text.significant(settings.seconds(), 4) + " s")
                .add("instances", settings.set().orElse("from files"))
                .add("threads", settings.threads())
                .add("seeds", "0 to " + (settings.seeds() - 1))
                .add("start", settings.warm() ? "the heuristic's plan" : "cold")
                .add("memory limit", settings.megabytes() + " MB"))
        .save(folder.resolve("report.html"));
  }

  private static Page opening(Scoreboard board, Ranking ranking) {
    List<String> findings = board.conclusions();
    DataTable further = new DataTable("findings", "finding");
    findings.stream().skip(FINDINGS_SHOWN).forEach(further::add);
    Page page =
        new Page("Which MIP back end, and which formulation?")
            .text(ranking.recommendation())
            .figure(
                "solved",
                "full",
                "The share of solves that are proven optimal by each time. The virtual best takes"
                    + " the fastest entrant of each solve. Our exact method needs no formulation,"
                    + " and runs once on each instance with no cells held.",
                List.of(solvedOverTime(ranking, board.settings().seconds())))
            .heading("Instances")
            .text(
                "Each entrant's mean time in seconds; one that never solves it has the time limit."
                    + " The table scrolls, and a click on a heading sorts it.")
            .sortable(ranking.byInstance())
            .heading("Ranking")
            .text(
                "Low and high are the ends of a 95% interval over instances, which allows for their"
                    + " being a sample of their kind. An answer is wrong if its plan fails the"
                    + " checker, or a checked plan or proof contradicts it.")
            .table(ranking.table())
            .list(findings.stream().limit(FINDINGS_SHOWN).toList());
    return (further.shown().isEmpty() ? page : page.folded("Further findings", further))
        .subheading("Mean time by family, in seconds")
        .table(ranking.byFamily())
        .subheading("Head to head")
        .text(
            "The instances on which the row's entrant beats the column's by a tenth of the shifted"
                + " time.")
        .table(ranking.headToHead());
  }

  private static Picture solvedOverTime(Ranking ranking, double limit) {
    Plot plot =
        new Plot("solved-over-time", "Solved over time", "seconds", "solved (%)")
            .wide()
            .styled(style -> style.setYAxisMin(0.0).setYAxisMax(100.0));
    ranking.solvedTimes().forEach((name, times) -> addShares(plot, name, times, 0, limit));
    return plot.picture();
  }

  /** The share of some values that are at most x, as stairs from one x to another. */
  private static void addShares(Plot plot, String name, double[] values, double from, double to) {
    double[] steps =
        DoubleStream.concat(
                DoubleStream.of(from, to), Arrays.stream(values).filter(value -> value <= to))
            .distinct()
            .sorted()
            .toArray();
    plot.stairs(
        name,
        steps,
        Arrays.stream(steps).map(step -> 100 * Scores.shareWithin(values, step)).toArray());
  }

  private static Picture profile(Scoreboard board, Ranking ranking, Formulation formulation) {
    Plot plot =
        new Plot(
                "profile-" + formulation,
                "Formulation: " + formulation,
                "factor of the fastest time",
                "problems solved (%)")
            .wide()
            .styled(
                style ->
                    style
                        .setXAxisLogarithmic(true)
                        .setYAxisMin(0.0)
                        .setYAxisMax(100.0)
                        .setXAxisTickLabelsFormattingFunction(value -> Text.significant(value, 2)));
    Map<String, double[]> ratios = board.performanceRatios(formulation);
    double end =
        2
            * Math.max(
                5,
                ratios.values().stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(1));
    // In the order of the first chart, so that each entrant keeps its colour.
    List<String> order = ranking.order();
    ratios.entrySet().stream()
        .filter(own -> order.contains(own.getKey()))
        .sorted(Comparator.comparingInt(own -> order.indexOf(own.getKey())))
        .forEach(own -> addShares(plot, own.getKey(), own.getValue(), 1, end));
    return plot.picture();
  }
}
