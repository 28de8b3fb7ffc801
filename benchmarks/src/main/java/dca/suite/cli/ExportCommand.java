package dca.suite.cli;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.io.ModelFile;
import dca.mip.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Writes one step as an integer program for any solver.",
    footer =
        "%nExample:%n  dca export instances/layout-a.json --step 5 --formulation strengthened --out"
            + " a5.mps")
final class ExportCommand extends Subcommand {
  /** The feasibility tolerance that most MIP solvers have by default. */
  private static final double SOLVER_TOLERANCE = 1e-6;

  @Parameters(paramLabel = "FILE", description = "An instance in any format.")
  Path file;

  @Option(
      names = "--formulation",
      order = 1,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: printed.")
  Formulation formulation = Formulation.PRINTED;

  @Option(
      names = "--step",
      order = 2,
      paramLabel = "T",
      converter = Converters.FromZero.class,
      description = "Default: 0.")
  int step;

  @Option(
      names = "--format",
      order = 3,
      paramLabel = "mps|lp",
      description = "Default: lp if the output's name ends in .lp, else mps.")
  @Nullable ModelFile format;

  @Option(
      names = "--out",
      order = 4,
      paramLabel = "MODEL",
      description = "Save it here, in place of printing it.")
  @Nullable Path output;

  @Mixin InputOptions input;

  @Override
  public Integer call() throws IOException {
    Instance instance = input.read(file, this::notice);
    Demand demand = instance.steps().get(InputOptions.steps(file, instance, step).get(0));
    if (demand.total() == 0) {
      throw new InputException(
          file,
          "step " + step + " has no demand, so there is no model to write; it needs 0 channels");
    }
    if (instance.steps().size() > 1) {
      notice(
          "Exporting step "
              + step
              + " of 0 to "
              + (instance.steps().size() - 1)
              + "; --step chooses it.");
    }
    formulation.requireFits(instance.network(), demand);
    Model model =
        formulation
            .build(
                instance.network(),
                demand,
                new Heuristic(instance.network(), Policy.MEDIAN).plan(demand).channels())
            .model();
    if (hasTinyCoefficient(model)) {
      notice(
          "This model has coefficients under 1e-6, from very weak interferers or ties. A"
              + " solver may state a false bound on it; 'dca solve --method cip' guards"
              + " against that.");
    }
    ModelFile chosen =
        format != null
            ? format
            : output != null && ending(output).equals("lp") ? ModelFile.LP : ModelFile.MPS;
    if (output == null) {
      chosen.write(model, spec.commandLine().getOut());
    } else {
      requireOutput(output, file);
      AtomicFile.write(output, out -> chosen.write(model, out));
    }
    return 0;
  }

  private static boolean hasTinyCoefficient(Model model) {
    return model.rows().stream()
        .flatMapToDouble(row -> Arrays.stream(row.coefficients()))
        .anyMatch(coefficient -> Math.abs(coefficient) < SOLVER_TOLERANCE);
  }
}
