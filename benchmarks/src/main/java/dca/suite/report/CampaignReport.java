package dca.suite.report;

import dca.formulation.Formulation;
import dca.io.AtomicFile;
import dca.io.Json;
import dca.suite.campaign.CampaignSettings;
import dca.suite.campaign.Scoreboard;
import dca.suite.campaign.Scores;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Writes a campaign's results as a page, as JSON and as CSV tables. */
public final class CampaignReport {
  private static final int VERSION = 1;

  private CampaignReport() {}

  /** Writes report.html, campaign.json, scores.csv and solves.csv. */
  public static void write(Scoreboard board, Path folder) {
    CampaignSettings settings = board.settings();
    DataTable scores = board.scores();
    DataTable solves = board.solveTable();
    scores.saveIn(folder);
    solves.saveIn(folder);
    AtomicFile.write(
        folder.resolve("campaign.json"),
        Json.versioned(VERSION)
            .put("settings", settings.json())
            .put("conclusions", board.conclusions())
            .put("scores", scores.json())
            .put("solves", solves.json())
            .toString());
    Page page =
        new Page("Which MIP back end, and which formulation?")
            .list(board.conclusions())
            .heading("Scores")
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
                "panels",
                "Dolan–Moré performance profiles: the share of problems that a back end solves"
                    + " within a factor of the fastest back end on the same formulation.",
                settings.formulations().stream()
                    .map(formulation -> profile(board, formulation))
                    .toList())
            .heading("Instances")
            .table(board.instanceTable())
            .heading("Back ends")
            .table(board.backendTable())
            .heading("Solves")
            .folded("Every solve", solves);
    page.heading("This run")
        .table(
            settings
                .provenance()
                .table()
                .add("time limit", Text.significant(settings.seconds(), 4) + " s")
                .add("threads", settings.threads())
                .add("seeds", "0 to " + (settings.seeds() - 1))
                .add("start", settings.warm() ? "the heuristic's plan" : "cold")
                .add("memory limit", settings.megabytes() + " MB"))
        .save(folder.resolve("report.html"));
  }

  private static Picture profile(Scoreboard board, Formulation formulation) {
    Plot plot =
        new Plot(
                "profile-" + formulation,
                "Formulation: " + formulation,
                "factor of the fastest time",
                "problems solved (%)")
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
    ratios.forEach(
        (backend, own) -> {
          double[] factors =
              DoubleStream.concat(
                      DoubleStream.of(1, end), Arrays.stream(own).filter(Double::isFinite))
                  .distinct()
                  .sorted()
                  .toArray();
          plot.stairs(
              backend,
              factors,
              Arrays.stream(factors)
                  .map(factor -> 100 * Scores.shareWithin(own, factor))
                  .toArray());
        });
    return plot.picture();
  }
}
