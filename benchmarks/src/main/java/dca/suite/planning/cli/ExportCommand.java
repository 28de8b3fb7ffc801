package dca.suite.planning.cli;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.io.InputException;
import dca.io.ModelFile;
import dca.mip.Model;
import dca.suite.backends.campaign.Problem;
import dca.suite.backends.library.Library;
import dca.suite.common.command.Converters;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca export}. */
@Command(
    description = "Writes one step, or a set of our library, as integer programs for any solver.",
    footer =
        "%nExample:%n  dca export instances/layout-a.json --step 5 --formulation strengthened --out"
            + " a5.mps")
public final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "An instance in any format.")
  @Nullable Path instanceFile;

  @Option(
      names = "--set",
      paramLabel = "NAME",
      description =
          "In place of a file: every model of a set of our library, into the folder --out.")
  @Nullable String set;

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: printed; for a set, all that apply.")
  Formulation formulation = Formulation.PRINTED;

  @Option(
      names = "--step",
      paramLabel = "T",
      converter = Converters.FromZero.class,
      description = "Default: 0.")
  int step;

  @Option(
      names = "--format",
      paramLabel = "mps|lp",
      description = "Default: lp if the output's name ends in .lp, else mps.")
  @Nullable ModelFile format;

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
    if (set != null) {
      exportSet(set);
    } else if (instanceFile != null) {
      exportStep(instanceFile);
    }
    return 0;
  }

  private void exportSet(String name) {
    Path folder = output;
    if (folder == null) {
      throw new IllegalArgumentException("--set needs --out, the folder for its models");
    }
    ModelFile kind = format == null ? ModelFile.MPS : format;
    Library library = Library.installed();
    int written = 0;
    for (String instance : library.set(name)) {
      Problem problem = library.problem(instance);
      for (Formulation each : problem.formulations()) {
        if (!given("--formulation") || each == formulation) {
          kind.save(
              problem.encode(each, problem.start()).model(),
              folder.resolve(instance + "_" + each + "." + Text.words(kind)));
          written++;
        }
      }
    }
    String models = Text.count(written, "model");
    notice("Wrote " + models + " of the set " + library.title(name) + ", to " + folder + ".");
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
    Model model = ModelFile.model(instance.network(), demand, formulation, this::notice);
    ModelFile chosen =
        format != null
            ? format
            : output != null && ending(output).equals("lp") ? ModelFile.LP : ModelFile.MPS;
    if (output == null) {
      chosen.write(model, spec.commandLine().getOut());
    } else {
      requireOutput(output, file);
      chosen.save(model, output);
    }
  }
}
