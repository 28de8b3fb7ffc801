package dca.suite.planning.cli;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.Json;
import dca.method.WindowSolver;
import dca.mip.Backend;
import dca.paper.ClusterBound;
import dca.paper.WindowBound;
import dca.suite.common.command.BackendOption;
import dca.suite.common.command.Converters;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Progress;
import dca.suite.common.text.DataTable;
import dca.suite.planning.report.ReadingKeys;
import dca.time.Deadline;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca bounds}. */
@Command(
    description = "Prints the paper's lower bounds: L_r from clusters and L_c from windows.",
    footer = "%nExample:%n  dca bounds instances/layout-f.json --threshold B3")
public final class BoundsCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "An instance in any format.")
  Path file;

  @Option(
      names = "--step",
      paramLabel = "T",
      converter = Converters.FromZero.class,
      description = "This step alone, counting from 0.")
  @Nullable Integer step;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description =
          "For each step's windows; one not solved by then gives its best bound. Default: 30.")
  double seconds = 30;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin BackendOption backend;
  @Mixin InputOptions input;

  @Override
  public Integer call() {
    Instance instance = input.read(file, this::notice);
    List<Integer> steps = InputOptions.steps(file, instance, step);
    Backend solver = backend.open(this::notice);
    DataTable table =
        new DataTable(
            "bounds",
            "step",
            "demand",
            "cluster bound",
            "window bound",
            "all windows solved",
            "bound basis");
    try (Progress progress = new Progress("Steps", steps.size())) {
      for (int each : steps) {
        Demand demand = instance.steps().get(each);
        WindowBound windows =
            WindowSolver.bound(instance.network(), demand, solver, Deadline.after(seconds));
        table.add(
            each,
            demand.total(),
            ClusterBound.of(instance.network(), demand).bound(),
            windows.channels(),
            windows.complete(),
            windows.basis());
        progress.step();
      }
    }
    print(
        json
            ? ReadingKeys.addTo(Json.versioned(1), instance).put("steps", table.json()).toString()
            : table.text());
    return 0;
  }
}
