package dca.suite.planning.cli;

import dca.audit.CapProgram;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.io.InputException;
import dca.io.ModelFile;
import dca.io.PlanFile;
import dca.method.SolverTolerance;
import dca.mip.Model;
import dca.suite.backends.campaign.Problem;
import dca.suite.backends.library.Library;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.EnumUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca export}. */
@Command(
    description =
        "Writes one step, the proof of a bound, or a set of our library, as integer programs for"
            + " any solver.",
    footer =
        "%nExample:%n  dca export instances/layout-a.json --step 5 --formulation strengthened --out"
            + " a5.mps%n  dca export instances/uniform.txt --proof"
            + " results/reference/uniform-optimum.json --out cap.lp")
public final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "An instance in any format.")
  @Nullable Path instanceFile;

  @Heading("What to export")
  @Option(
      names = "--set",
      paramLabel = "NAME",
      description =
          "In place of a file: every model of a set of our library, into the folder --out.")
  @Nullable String set;

  @Option(
      names = "--proof",
      paramLabel = "PLAN",
      description =
          "Write the program whose maximum confirms the cap of this plan's certificate, and print"
              + " the arithmetic from that cap to the bound.")
  @Nullable Path proof;

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: printed; for a set, all that apply.")
  Formulation formulation = Formulation.PRINTED;

  @Option(
      names = "--step",
      paramLabel = "T",
      converter = Converters.FromZero.class,
      description = "Default: 0, or with --proof the first step of the plan.")
  int step;

  @Heading(Heading.OUTPUT)
  @Option(
      names = "--format",
      paramLabel = "mps|lp|opb",
      description = "Default: the output's ending, else mps. opb is for --proof.")
  CapProgram.@Nullable Format format;

  @Option(
      names = "--out",
      paramLabel = "MODEL",
      description = "Save it here, in place of printing it.")
  @Nullable Path output;

  @Mixin InputOptions input;

  @Override
  public Integer call() throws IOException {
    require(
        (instanceFile == null) != (set == null), "give either an instance's FILE or --set NAME");
    require(
        proof == null || (set == null && !given("--formulation")),
        "--proof does not go with --set or --formulation");
    if (output != null && set != null) {
      ExportOutputs.set(outputs(), output, set, chosenFormat());
    } else if (output != null) {
      ExportOutputs.file(outputs(), output, format, proof != null);
    }
    if (set != null) {
      exportSet(set);
    } else if (instanceFile != null && proof != null) {
      exportProof(instanceFile, proof);
    } else if (instanceFile != null) {
      exportStep(instanceFile);
    }
    return 0;
  }

  private CapProgram.Format chosenFormat() {
    String ending = output == null || set != null ? "" : ending(output);
    return format != null
        ? format
        : EnumUtils.getEnumIgnoreCase(CapProgram.Format.class, ending, CapProgram.Format.MPS);
  }

  private ModelFile modelFormat() {
    require(format != CapProgram.Format.OPB, "--format opb needs --proof");
    return chosenFormat() == CapProgram.Format.LP ? ModelFile.LP : ModelFile.MPS;
  }

  private void exportProof(Path file, Path plan) throws IOException {
    Instance instance = input.readFor(plan, file, this::notice);
    PlanFile stored = input.readPlan(plan, instance, this::notice);
    PlanFile.Step chosen =
        stored.steps().stream()
            .filter(each -> !given("--step") || each.step() == step)
            .findFirst()
            .orElseThrow(() -> new InputException(plan, "it has no step " + step));
    if (stored.steps().size() > 1 && !given("--step")) {
      notice("Exporting step " + chosen.step() + " of the plan; --step chooses another.");
    }
    if (stored.threshold().stream().anyMatch(stated -> stated != instance.network().threshold())) {
      notice(
          "The plan is for a threshold of "
              + Text.significant(stored.threshold().getAsDouble(), 9)
              + ", and this program for "
              + Text.significant(instance.network().threshold(), 9)
              + "; --threshold chooses it.");
    }
    if (output == null) {
      new ProofExport(instance, plan, chosen, chosenFormat(), this::notice)
          .print(spec.commandLine().getOut());
    } else {
      new ProofExport(instance, plan, chosen, chosenFormat(), line -> println(Text.printable(line)))
          .save(output);
    }
  }

  private void exportSet(String name) {
    Path folder = output;
    if (folder == null) {
      throw new IllegalArgumentException("--set needs --out, the folder for its models");
    }
    ModelFile kind = modelFormat();
    Library library = Library.installed();
    List<Problem> problems = library.problems(name, 1);
    if (!input.asIs()) {
      problems.forEach(this::requireSolvable);
    }
    int written = 0;
    for (Problem problem : problems) {
      for (Formulation each : chosenFormulations(problem)) {
        kind.save(
            problem.encode(each, problem.start()).model(),
            folder.resolve(problem.name() + "_" + each + "." + Text.words(kind)));
        written++;
      }
    }
    String models = Text.count(written, "model");
    notice("Wrote " + models + " of the set " + library.title(name) + ", to " + folder + ".");
  }

  private List<Formulation> chosenFormulations(Problem problem) {
    return problem.formulations().stream()
        .filter(each -> !given("--formulation") || each == formulation)
        .toList();
  }

  private void requireSolvable(Problem problem) {
    for (Formulation each : chosenFormulations(problem)) {
      if (each != Formulation.PATTERNS) {
        String name = problem.name() + "_" + each;
        SolverTolerance.require(
            name,
            problem.network(),
            problem.demand(),
            problem.encode(each, problem.start()).model(),
            text -> notice(name + ": " + text));
      }
    }
  }

  private void exportStep(Path file) throws IOException {
    Instance instance = input.read(file, this::notice);
    Demand demand = instance.steps().get(InputOptions.steps(file, instance, step).get(0));
    if (demand.total() == 0) {
      throw new InputException(
          file,
          "step " + step + " has no demand, so there is no model to write; it needs 0 channels");
    }
    if (instance.steps().size() > 1) {
      int last = instance.steps().size() - 1;
      notice("Exporting step " + step + " of 0 to " + last + "; --step chooses it.");
    }
    Model model =
        input.asIs()
            ? ModelFile.modelAsIs(instance.network(), demand, formulation)
            : ModelFile.model(instance.network(), demand, formulation, this::notice);
    ModelFile chosen = modelFormat();
    if (output == null) {
      chosen.write(model, spec.commandLine().getOut());
    } else {
      chosen.save(model, output);
    }
  }
}
