package dca.suite.reproduction.cli;

import dca.method.Backends;
import dca.mip.Backend;
import dca.suite.common.command.BackendOption;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Heading;
import dca.suite.common.command.SideFiles;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.claims.Judgements;
import dca.suite.reproduction.claims.Sweep;
import dca.suite.reproduction.report.ReproductionReport;
import dca.suite.reproduction.report.Summary;
import dca.suite.reproduction.report.SweepReport;
import dca.suite.reproduction.report.TerminalSummary;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.LayoutFile;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code dca reproduce}. */
@Command(
    description =
        "Judges the paper's claims and writes the report. Exits 1 if a verdict differs from the"
            + " recorded one.",
    footer = "%nExample:%n  dca reproduce --only max-reuse,heuristic-reuse")
public final class ReproduceCommand extends Subcommand {
  @Heading("What to judge")
  @Option(
      names = "--full",
      description =
          "Also run the costly readings, our own studies of dynamic assignment, and the locality"
              + " algorithm at limits up to the paper's 10 seconds. The verdicts are the same. It"
              + " takes about 40 minutes on two cores, and takes up the locality algorithm where it"
              + " was stopped.")
  boolean full;

  @Option(
      names = "--only",
      paramLabel = "ID",
      split = ",",
      description = "Judge these claims alone.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--layouts",
      paramLabel = "FILE",
      description =
          "Judge the claims on exactly these nine layouts, typed from the paper's Figure 1 as in"
              + " instances/figure-1-blank.txt. A verdict may then differ from our record.")
  @Nullable Path layoutFile;

  @Option(names = "--list", description = "List the claims with their ids, and stop.")
  boolean list;

  @Heading(Heading.OUTPUT)
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Default: results/latest. If it holds a whole run, a lesser one goes to DIR/partial.")
  Path output = latestResults();

  @Heading("What to judge")
  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "The claims.json to compare verdicts with. Default: that of results/reference.")
  @Nullable Path reference;

  @Mixin BackendOption backend;
  @Mixin VaryOptions vary;

  @Override
  public Integer call() {
    List<Claim> claims = Claims.select(ids);
    if (list) {
      DataTable table = new DataTable("claims", "id", "claim");
      claims.forEach(claim -> table.add(claim.id(), claim.statement()));
      print(table.text());
      return 0;
    }
    if (!vary.typed.isEmpty()) {
      return sweep(claims);
    }
    require(!given("--time-limit"), "--time-limit needs --vary; otherwise every optimum is proven");
    Map<String, String> recorded =
        reference == null ? Judgements.recordedInJar() : Judgements.recordedIn(reference);
    Layouts layouts =
        layoutFile == null ? Layouts.DRAWN : LayoutFile.read(layoutFile, this::notice);
    LayoutFile.warnings(layouts).forEach(warning -> notice("Warning: " + warning));
    Path folder = folderFor(claims, layouts);
    Evidence evidence =
        new Evidence(
            new Setting(backend.open(this::notice), full, folder, Provenance.current(), layouts));
    Judgements judgements = judgeAloud(claims, evidence).withReadings(evidence);

    Summary summary = new Summary(evidence, judgements);
    print("\n" + TerminalSummary.findings(summary) + "\n");
    RunFolder.byClaim(folder).forEach(SideFiles::delete);
    ReproductionReport.write(
        summary,
        command(
            (full ? " --full" : "") + layouts.file().map(name -> " --layouts " + name).orElse("")));
    println("Report: " + folder.resolve("report.html"));
    List<String> differences = judgements.differencesFrom(recorded);
    // Our own record is of other layouts, so it cannot hold typed ones to its verdicts.
    boolean comparable = !layouts.typed() || reference != null;
    String opening = comparable ? "Changed verdict: " : "Unlike on our layouts: ";
    differences.forEach(difference -> println(opening + difference));
    return differences.isEmpty() || !comparable ? 0 : ExitCodes.NEGATIVE;
  }

  private String command(String options) {
    return "./reproduce.sh"
        + options
        + (ids.isEmpty() ? "" : " --only " + String.join(",", ids))
        + (backend.name.equals(Backends.AUTO) ? "" : " --backend " + backend.name);
  }

  private int sweep(List<Claim> claims) {
    for (String option : List.of("--full", "--layouts", "--reference")) {
      require(
          !given(option), option + " is for the paper's own setting, and cannot go with --vary");
    }
    List<Sweep.Change> changes = vary.changes();
    Backend solver = backend.open(this::notice);
    outputs().folder(output, SweepReport.contents(output));
    Provenance here = Provenance.current();
    Sweep sweep =
        Sweep.of(
            claims,
            changes,
            scenario ->
                new Evidence(
                    new Setting(solver, false, output, here, scenario.layouts()),
                    scenario,
                    scenario.isPapers() ? Double.POSITIVE_INFINITY : vary.seconds),
            change -> notice("Judging at " + change));
    SweepReport report = new SweepReport(sweep);
    print(report.text());
    String limit = Text.significant(vary.seconds, 4);
    report.write(
        output,
        here.table()
            .add("back end", solver.name() + " " + solver.version())
            .add("limit", limit + " s for each optimum")
            .add(
                "command",
                command(
                    " --vary "
                        + String.join(" --vary ", vary.typed)
                        + (given("--time-limit") ? " --time-limit " + limit : ""))));
    println("Report: " + output.resolve("varied.html"));
    return sweep.couldNotTell() ? ExitCodes.COULD_NOT_TELL : 0;
  }

  private Path folderFor(List<Claim> claims, Layouts layouts) {
    Path folder =
        new RunFolder(
                claims.size(),
                full,
                layouts.file().map(name -> layouts.whose()),
                Optional.of(backend.name).filter(name -> !name.equalsIgnoreCase(Backends.AUTO)))
            .within(output);
    outputs().folder(folder, RunFolder.contents(folder));
    if (!folder.equals(output)) {
      notice(
          output
              + " holds a whole run that this one does not repeat, so this one goes to "
              + folder
              + ".");
    }
    return folder;
  }

  /** Prints each verdict as soon as it is known, and then the tally. */
  private Judgements judgeAloud(List<Claim> claims, Evidence evidence) {
    TerminalSummary terminal = new TerminalSummary(claims);
    println(terminal.header());
    Judgements judgements =
        Judgements.of(claims, evidence, (claim, finding) -> println(terminal.line(claim, finding)));
    judgements.tally(Claim.Kind.EMPIRICAL).ifPresent(tally -> print("\n" + tally + "\n"));
    return judgements;
  }
}
