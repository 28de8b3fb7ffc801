package dca.suite.backends.report;

import static java.util.stream.Collectors.joining;

import dca.formulation.Formulation;
import dca.io.AtomicFile;
import dca.io.Json;
import dca.suite.backends.campaign.BackendTable;
import dca.suite.backends.campaign.CampaignFolder;
import dca.suite.backends.campaign.CampaignSettings;
import dca.suite.backends.campaign.Headlines;
import dca.suite.backends.campaign.Job;
import dca.suite.backends.campaign.Order;
import dca.suite.backends.campaign.Ranking;
import dca.suite.backends.campaign.Scoreboard;
import dca.suite.common.command.SideFiles;
import dca.suite.common.page.Page;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a campaign's results as a page, as JSON and as CSV tables. */
public final class CampaignReport {
  private static final int VERSION = 1;

  /** A campaign with many wrong answers has a finding for each, and the rest are folded. */
  private static final int FINDINGS_SHOWN = 8;

  private final Scoreboard board;
  private final CampaignSettings settings;
  private final Ranking ranking;
  private final Headlines headlines;
  private final Map<Formulation, Order> orders;

  private final Path folder;
  private final Page page = new Page("Which MIP solver, and which formulation?");

  private CampaignReport(Scoreboard board, Path folder) {
    this.board = board;
    this.folder = folder;
    settings = board.settings();
    ranking = new Ranking(board);
    headlines = new Headlines(board);
    orders = board.orders();
  }

  /** All that a campaign and its report may write in a folder. */
  public static List<SideFiles> contents(Path folder) {
    String formulation =
        Stream.of(Formulation.values()).map(String::valueOf).collect(joining("|", "(", ")"));
    String solve = ".+_" + formulation + "_.+_\\d+";
    return Stream.concat(
            SideFiles.ofPage(
                folder,
                "profile-" + formulation,
                "ranking|(ranking|ratios)-" + formulation + "|families|scores")
                .stream(),
            Stream.of(
                new SideFiles(folder, "settings\\.json", SideFiles.json("instances")),
                new SideFiles(folder, "campaign\\.json", SideFiles.json("settings")),
                new SideFiles(folder, "report\\.html", SideFiles.page("Which MIP ")),
                new SideFiles(folder, "scores\\.csv", "formulation,backend,"),
                new SideFiles(folder, "solves\\.csv", "instance,formulation,backend,"),
                new SideFiles(folder, "ranking\\.csv", "entrant,solved,"),
                new SideFiles(
                    folder, "(ranking|ratios)-" + formulation + "\\.csv", "solver,(rank|against),"),
                new SideFiles(folder, "families\\.csv", "family,instances,"),
                new SideFiles(folder, "instances\\.csv", "instance,family,cells,"),
                new SideFiles(folder.resolve("solves"), solve + "\\.json", SideFiles.ANY),
                new SideFiles(folder.resolve("logs"), solve + "\\.txt", SideFiles.ANY)))
        .toList();
  }

  /** Writes report.html, campaign.json, and each table as CSV. */
  public static void write(Scoreboard board, Path folder) {
    CampaignReport report = new CampaignReport(board, folder);
    report.saveData();
    report.addOpening();
    if (!report.orders.isEmpty()) {
      report.addEachFormulation();
      report.addAllFormulations();
      report.addInstances();
    }
    report.addDetails();
    report.page.saveWithPrint(folder.resolve("report.html"), report.tablesForPrint());
  }

  /** The tables that are short enough for a page of a paper. */
  private List<DataTable> tablesForPrint() {
    return Stream.concat(
            Stream.of(ranking.table(), ranking.byFamily(), board.scores()),
            orders.values().stream().flatMap(order -> Stream.of(order.ranks(), order.ratios())))
        .toList();
  }

  private void saveData() {

    DataTable solves = board.solveTable();
    Stream.concat(tablesForPrint().stream(), Stream.of(solves, ranking.byInstance()))
        .forEach(table -> table.saveIn(folder));
    Json byFormulation = new Json();
    orders.forEach(
        (formulation, order) ->
            byFormulation.put(
                formulation.toString(),
                new Json()
                    .put("ranks", order.ranks().json())
                    .put("ratios", order.ratios().json())));
    AtomicFile.write(
        folder.resolve("campaign.json"),
        Json.versioned(VERSION)
            .put("settings", settings.json())
            .put("recommendation", headlines.recommendation())
            .put("orders", byFormulation)
            .put("ranking", ranking.table().json())
            .put(
                "conclusions",
                Stream.concat(headlines.orders().stream(), board.conclusions().stream()).toList())
            .put("scores", board.scores().json())
            .put("solves", solves.json())
            .toString());
  }

  private String limit() {
    return Text.significant(settings.seconds(), 4) + " s";
  }

  private void addOpening() {
    headlines.wrongAnswers().ifPresent(page::alert);
    headlines.orders().forEach(page::headline);
    headlines.formulations().ifPresent(page::text);
    page.text(headlines.recommendation())
        .text(
            Text.format(
                "This campaign ran %s on %s (%s), with %s and a limit of %s for each attempt. A"
                    + " formulation is one way to write an instance as a mixed-integer program"
                    + " (MIP).",
                Text.count(settings.backends().size(), "solver"),
                Text.count(
                    settings.jobs().stream().map(Job::problem).distinct().count(), "instance"),
                settings.set().map(name -> "the set " + name).orElse("from files"),
                Text.count(settings.seeds(), "seed"),
                limit()))
        .contents()
        .heading("How to read the results")
        .list(
            List.of(
                "Attempt, or solve: one solver on one formulation of an instance, with one seed.",
                "Solved: the solver's own bound met its plan within the limit, and our checker"
                    + " accepted the plan.",
                "Time-out: the solver gave no such proof within the limit.",
                "Wrong: the plan fails our checker, or a checked plan or proof contradicts the"
                    + " answer.",
                "Failed: the solver crashed, hung or ran out of memory.",
                board.meanInWords(),
                "Scaled time: the mean time over the best solver's.",
                "Times as fast: the ratio of two solvers' shifted times, instance by instance. The"
                    + " intervals of all pairs on a formulation hold together at 95%. Time-outs"
                    + " pull a ratio towards 1.",
                "Rank: 1 more than the number of solvers that are ahead. One is ahead of another if"
                    + " its interval lies above 1 and its ratio is at least 1.1."));
  }

  private void addEachFormulation() {
    page.heading("The solvers on each formulation");
    for (Formulation formulation : orders.keySet()) {
      Order order = orders.get(formulation);
      page.subheading("On " + formulation + ": " + describe(formulation))
          .beside(
              "profile-" + formulation,
              order.tables(),
              "The share of attempts that each solver solved within a multiple of the fastest"
                  + " solver's time (a Dolan–Moré performance profile). Higher is better.",
              PerformanceProfile.of(formulation, order.profiles(), settings.backends().keySet()));
    }
  }

  private static String describe(Formulation formulation) {
    return switch (formulation) {
      case PRINTED -> "the paper's own model";
      case STRENGTHENED -> "the paper's variables, with tighter rows";
      case PATTERNS -> "a variable for each set of cells that can share a channel";
    };
  }

  private void addAllFormulations() {
    page.heading("All formulations together")
        .text(
            "These means mix the formulations, and are no ranking. The 95% interval allows for the"
                + " instances being a sample of their kind. The final gap is between an attempt's"
                + " own plan and bound. The virtual best takes the fastest solver of each attempt."
                + " Our exact method is no MIP solver, and needs no formulation: it ran once on"
                + " each instance with no channels fixed in advance.")
        .table(ranking.table())
        .subheading("By family of instances")
        .text("Each solver's mean time in seconds, with its 95% interval.")
        .sortable(ranking.byFamily());
  }

  private void addInstances() {
    page.heading("Each instance")
        .text(
            "Each solver's mean time in seconds, if it solved the model with every seed. Otherwise"
                + " the cell says what happened, and “wrong 1/3” means with one seed of three. The"
                + " table scrolls, and a click on a heading sorts it.")
        .sortable(ranking.byInstanceResultsFirst());
  }

  private void addDetails() {
    List<String> findings = board.conclusions();
    DataTable further = new DataTable("findings", "finding");
    findings.stream().skip(FINDINGS_SHOWN).forEach(further::add);
    page.heading("Details").list(findings.stream().limit(FINDINGS_SHOWN).toList());
    if (findings.size() > FINDINGS_SHOWN) {
      page.folded("Further findings", further);
    }
    page.subheading("Gaps and seeds")
        .text(
            "The primal gap is between an attempt's plan and the best known plan. Both gaps are"
                + " 100% with no plan. The primal integral is the mean primal gap over the time"
                + " limit, for the solvers that report their plans as they go.")
        .folded("Each solver on each formulation", board.scores())
        .withLinks(
            "The table of solves",
            board.solveTable(),
            "log",
            board.solves().stream()
                .map(solve -> new CampaignFolder(folder).logOf(solve.job()))
                .toList())
        .heading("This run")
        .table(BackendTable.of(settings))
        .table(
            settings
                .provenance()
                .table()
                .add("time limit", limit())
                .add("instances", settings.set().orElse("from files"))
                .add("threads", settings.threads())
                .add("seeds", "0 to " + (settings.seeds() - 1))
                .add("start", settings.warm() ? "the heuristic's plan" : "cold")
                .add("memory limit", settings.megabytes() + " MB"));
  }
}
