package dca.suite.methods.report;

import dca.io.AtomicFile;
import dca.method.Attempt;
import dca.mip.Backend;
import dca.suite.common.command.SideFiles;
import dca.suite.common.page.Page;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.methods.run.BlockingRuns;
import dca.suite.methods.run.Contender;
import dca.suite.methods.run.OutsideMethod;
import dca.suite.planning.report.AssignerTables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes all that {@code dca methods} leaves: the page, its figures and tables, and the JSON. */
public final class MethodsReport {
  private static final String TITLE = "Methods against the paper";

  /** JMH's results, within the run's folder. */
  public static final String TIMINGS = "jmh.json";

  private MethodsReport() {}

  /** Where a plan goes that beats the best known one. A worse plan never replaces it. */
  static String recordFile(String instance, Attempt attempt) {
    return "records/" + instance + "-" + attempt.channels() + ".json";
  }

  /** Such plans in a folder. They outlast the run that found them. */
  public static SideFiles records(Path folder) {
    return new SideFiles(folder.resolve("records"), ".+-\\d+\\.json", SideFiles.json("steps"));
  }

  /** All else that a run may write in a folder. */
  public static List<SideFiles> contents(Path folder) {
    List<SideFiles> files =
        new ArrayList<>(
            List.of(
                new SideFiles(folder, "methods\\.json", SideFiles.json("methods")),
                new SideFiles(folder, "report\\.html", SideFiles.page(TITLE)),
                new SideFiles(folder, "(methods|steps|failures)\\.csv", "method,(name|instance),"),
                new SideFiles(folder, "blocking\\.csv", "channels,blocking,"),
                new SideFiles(folder, "jmh\\.meta\\.json", SideFiles.json("profile")),
                new SideFiles(folder, "jmh\\.json", SideFiles.ANY)));
    files.addAll(
        SideFiles.ofPage(folder, "figure-2|by-instance|trade-off|blocking-by-assigner", "methods"));
    return files;
  }

  /** Removes an earlier run's files. Those of JMH stay if this run has just written them. */
  public static void removeEarlier(Path folder, boolean timed) {
    contents(folder).stream()
        .filter(kind -> !(timed && kind.names().startsWith("jmh")))
        .forEach(SideFiles::delete);
  }

  /** Writes it all. The back end draws the paper's integer program and bounds. */
  public static void write(Standings standings, Path folder, Backend backend, double seconds) {
    AtomicFile.write(folder.resolve("methods.json"), standings.json(Contender::redacted));
    Stream.of(
            standings.figures(standings.all(), Contender::redacted),
            standings.steps(),
            standings.failures())
        .forEach(table -> table.saveIn(folder));
    standings
        .records()
        .forEach(
            (name, best) ->
                AtomicFile.write(
                    folder.resolve(recordFile(name, best.getValue())),
                    OutsideMethod.planFile(best.getValue().plans())));

    Findings findings = new Findings(standings);
    Page page = new Page(TITLE);
    findings.failures().forEach(page::alert);
    findings.records().forEach(page::headline);
    findings.headlines().forEach(page::headline);
    page.table(standings.table()).text(String.join(" ", findings.notes()));
    addFigures(page, standings, folder, backend);
    page.heading("How to read the table").list(terms(standings.corpus().noun()));
    if (!findings.failures().isEmpty()) {
      page.heading("Failures").folded("Each one, with its cause", standings.failures());
    }
    DataTable run =
        Provenance.current()
            .table()
            .add("back end", backend.name() + " " + backend.version())
            .add("time limit", Text.significant(seconds, 4) + " s for each step");
    standings.all().stream()
        .map(Standing::contender)
        .filter(each -> each.command().isPresent())
        .forEach(each -> run.add("program", each.redacted()));
    page.heading("This run")
        .table(run)
        .saveWithPrint(folder.resolve("report.html"), List.of(standings.table()));
  }

  private static void addFigures(Page page, Standings standings, Path folder, Backend backend) {
    MethodFigures figures = MethodFigures.of(standings);
    if (figures.shared().length > 0 && figures.hasSteps()) {
      page.heading("Channels and reassignments")
          .figure(
              "growth",
              "wide",
              "The paper's Figure 2, with the channels at each step; and the channels against the"
                  + " calls that must change channel. Lower and further left is better.",
              List.of(figures.growth(backend), figures.tradeOff()));
    } else if (figures.shared().length > 0) {
      page.heading("Channels")
          .figure("by-instance", "single", "Lower is better.", List.of(figures.byInstance()));
    }
    standings
        .blocking()
        .ifPresent(
            curves -> {
              AssignerTables.full(curves, curves.curves().keySet(), Double.NaN)
                  .withoutEmptyColumns()
                  .named("blocking")
                  .saveIn(folder);
              page.heading("Blocking")
                  .figure(
                      "blocking",
                      "single",
                      Text.format(
                          "Each method plans the same %,d steps of the paper's random traffic on"
                              + " %s. With C channels, the calls outside a plan's C fullest are"
                              + " blocked. blocking.csv has the 95%% intervals.",
                          BlockingRuns.STEPS,
                          standings.corpus().layouts().isEmpty()
                              ? standings.corpus().instances().get(0).name()
                              : "layout b"),
                      List.of(figures.blocking(curves)));
            });
  }

  private static List<String> terms(String noun) {
    return Stream.of(
            "Methods rank by their channels, which are summed over the steps of each %s that a"
                + " method has planned. Our checker has passed every plan.",
            "Against the heuristic: the channels beyond those of the paper's heuristic on the same"
                + " %1$ss. The interval is paired, and says how far that would vary on other %1$ss"
                + " of the kind.",
            "A win is one %s with fewer channels than the heuristic's. One with no plan is a loss,"
                + " and ranks a method behind those that have more plans.",
            "Reassignments: the calls that change channel between steps, after the best"
                + " renumbering. Reuse: the calls that a channel serves, on average.")
        .map(term -> Text.format(term, noun))
        .toList();
  }
}
