package dca.suite.planning.cli;

import dca.audit.PlanAudit;
import dca.demand.Instance;
import dca.io.PlanFile;
import dca.suite.common.command.Converters;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Progress;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.time.Deadline;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca check}. */
@Command(
    description =
        "Checks a plan and its certificates, with no MIP solver. Exits 1 if anything in it is"
            + " false.",
    footer = "%nExample:%n  dca check instances/uniform.txt results/reference/uniform-optimum.json")
public final class CheckCommand extends Subcommand {
  private static final int FAULTS_SHOWN = 20;
  private static final Set<PlanAudit.Finding> PARTIAL =
      Set.of(PlanAudit.Finding.PARTIAL_PLAN, PlanAudit.Finding.BEST_PARTIAL_PLAN);

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  Path file;

  @Parameters(index = "1", paramLabel = "PLAN", description = "A JSON plan.")
  Path plan;

  @Option(names = "--margins", description = "List each cell's C/I margin.")
  boolean margins;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description = "For the proofs of each step. Default: 60.")
  double seconds = 60;

  @Option(
      names = "--require-optimal",
      description = "Exit 1 unless this check itself proves every step of the plan optimal.")
  boolean requireOptimal;

  @Option(
      names = "--channels",
      paramLabel = "C",
      converter = Converters.FromOne.class,
      description =
          "Exit 1 unless the plan is one for this fixed spectrum. Optimal then means that it serves"
              + " the most.")
  @Nullable Integer channels;

  @Mixin InputOptions input;

  @Override
  public Integer call() {
    Instance instance = input.readFor(plan, file, this::notice);
    PlanFile stored = input.readPlan(plan, instance, this::notice);
    List<PlanAudit> audits =
        Progress.inParallel(
            "Steps",
            stored.steps(),
            step -> PlanAudit.of(instance, stored, step, Deadline.after(seconds)));
    for (int index = 0; index < audits.size(); index++) {
      show(instance, stored.steps().get(index), audits.get(index));
    }
    List<String> unchecked =
        stored.steps().stream()
            .flatMap(step -> PlanAudit.uncheckable(stored, step).stream())
            .distinct()
            .toList();
    if (!unchecked.isEmpty()) {
      notice(
          "Claimed, not checked, since the file holds no evidence for it: "
              + String.join(", ", unchecked)
              + ".");
    }
    if (audits.size() < instance.steps().size()) {
      int steps = instance.steps().size();
      notice("The plan covers " + audits.size() + " of the instance's " + steps + " steps.");
    }
    if (channels != null && !stored.steps().stream().allMatch(this::isForOurSpectrum)) {
      notice("This is no plan for a fixed spectrum of " + channels + ".");
      return ExitCodes.NEGATIVE;
    }
    long partial = audits.stream().filter(audit -> PARTIAL.contains(audit.finding())).count();
    if (partial > 0 && channels == null) {
      notice(
          "This is not a full plan: it leaves demand unserved at "
              + Text.count(partial, "step")
              + "."
              + (requireOptimal ? " Add --channels to ask whether it serves the most." : ""));
    }
    long unproven = audits.stream().filter(audit -> !isProvenOptimal(audit)).count();
    if (requireOptimal && unproven > 0) {
      notice("Not proven optimal: " + unproven + " of " + Text.count(audits.size(), "step") + ".");
      return ExitCodes.NEGATIVE;
    }
    return audits.stream().anyMatch(audit -> audit.finding() == PlanAudit.Finding.INVALID)
        ? ExitCodes.NEGATIVE
        : 0;
  }

  private boolean isForOurSpectrum(PlanFile.Step step) {
    return step.fixedSpectrum()
        .map(PlanFile.FixedSpectrum::channels)
        .equals(Optional.ofNullable(channels));
  }

  private boolean isProvenOptimal(PlanAudit audit) {
    return channels == null ? audit.provesFewestChannels() : audit.provesMostServed();
  }

  private void show(Instance instance, PlanFile.Step step, PlanAudit audit) {
    println(
        "Step "
            + step.step()
            + ": "
            + Text.count(step.plan().channels(), "channel")
            + Text.margin(audit.check().worstMarginDb())
                .map(worst -> ", worst C/I margin " + worst + " dB")
                .orElse("")
            + ": "
            + audit.detail());
    audit.faults().stream()
        .limit(FAULTS_SHOWN)
        .forEach(fault -> println("  " + Text.printable(fault)));
    if (audit.faults().size() > FAULTS_SHOWN) {
      println("  and " + (audit.faults().size() - FAULTS_SHOWN) + " more");
    }
    if (margins) {
      DataTable table = new DataTable("margins", "cell", "margin dB");
      List<String> names = instance.map().names();
      for (int cell = 0; cell < names.size(); cell++) {
        table.add(names.get(cell), DataTable.margin(audit.check().marginsDb().get(cell)));
      }
      print(table.text());
    }
  }
}
