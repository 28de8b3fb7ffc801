package dca.suite.reproduction.cli;

import dca.io.AtomicFile;
import dca.method.Backends;
import dca.suite.common.command.BackendOption;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.DataTable;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.claims.Judgements;
import dca.suite.reproduction.report.ReproductionReport;
import dca.suite.reproduction.report.Summary;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  @Option(
      names = "--full",
      description =
          "Also run the costly readings, and the locality algorithm at limits up to the paper's 10"
              + " seconds. The verdicts are the same. It takes about 45 minutes on two cores, and"
              + " takes up the locality algorithm where it was stopped.")
  boolean full;

  @Option(
      names = "--only",
      paramLabel = "ID",
      split = ",",
      description = "Judge these claims alone.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--list", description = "List the claims with their ids, and stop.")
  boolean list;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/latest.")
  Path folder = latestResults();

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "The claims.json to compare verdicts with. Default: that of results/reference.")
  @Nullable Path reference;

  @Mixin BackendOption backend;

  @Override
  public Integer call() {
    List<Claim> claims = Claims.select(ids);
    if (list) {
      DataTable table = new DataTable("claims", "id", "claim");
      claims.forEach(claim -> table.add(claim.id(), claim.statement()));
      print(table.text());
      return 0;
    }
    Map<String, String> recorded =
        reference == null ? Judgements.recordedInJar() : Judgements.recordedIn(reference);
    AtomicFile.requireWritable(folder.resolve("claims.json"));
    Evidence evidence =
        new Evidence(
            new Setting(
                Backends.withDuals(backend.open(this::notice), this::notice),
                full,
                folder,
                Provenance.current()));
    Judgements judgements = Judgements.of(claims, evidence);
    String command =
        "./reproduce.sh"
            + (full ? " --full" : "")
            + (ids.isEmpty() ? "" : " --only " + String.join(",", ids))
            + (backend.name.equals(Backends.AUTO) ? "" : " --backend " + backend.name);
    Summary summary = new Summary(evidence, judgements);
    println(summary.text());
    ReproductionReport.write(summary, command);
    println("Report: " + folder.resolve("report.html"));
    List<String> differences = judgements.differencesFrom(recorded);
    differences.forEach(difference -> println("Changed verdict: " + difference));
    return differences.isEmpty() ? 0 : ExitCodes.NEGATIVE;
  }
}
