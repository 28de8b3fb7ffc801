package dca.suite.planning.cli;

import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.formulation.ModelTooLargeException;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.io.Inspection;
import dca.io.PlanFile;
import dca.method.ChannelAssigner;
import dca.method.GuestAssigner;
import dca.method.Method;
import dca.method.Planner;
import dca.method.StepResult;
import dca.paper.Policy;
import dca.suite.common.command.BackendOption;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Interruption;
import dca.suite.common.command.MethodJars;
import dca.suite.common.command.Outputs;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Lazy;
import dca.suite.common.system.Progress;
import dca.suite.planning.report.ChannelMap;
import dca.suite.planning.report.PlanMap;
import dca.suite.planning.report.PlanRows;
import dca.suite.planning.report.ScaleBar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca solve}. */
@Command(
    description =
        "Finds a checked plan with few channels, and a lower bound. Ctrl-C returns the best so"
            + " far.",
    footer =
        "%nExample:%n  dca solve instances/layout-a.json --step 5 --out plan.json --out map.svg")
public final class SolveCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A demand grid, instance, table of sites, links, gains or losses, or DIMACS graph.")
  Path file;

  @Heading("How to solve")
  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodJars.MethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES}, or a class in --jar. Default: auto.")
  String methodName = Method.AUTO.toString();

  @Mixin MethodJars jars;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description =
          "For each step. Default: 10 for auto and search, 60 for cip, none for exact, and the"
              + " paper's 10 a model for locality.")
  @Nullable Double seconds;

  @Option(
      names = "--step",
      paramLabel = "T",
      converter = Converters.FromZero.class,
      description = "Solve this step alone, counting from 0.")
  @Nullable Integer step;

  @Heading("Goals other than the fewest channels")
  @Option(
      names = "--spare",
      paramLabel = "N",
      converter = Converters.FromZero.class,
      description = "In a series, allow N channels above each step's best, to move fewer calls.")
  @Nullable Integer spare;

  @Option(
      names = "--no-reassignments",
      description = "Plan the whole series so that no call moves, with few channels in all.")
  boolean noReassignments;

  @Option(
      names = "--channels",
      paramLabel = "C",
      converter = Converters.FromOne.class,
      description = "Use only the channels 1 to C, and serve the most demand.")
  @Nullable Integer channels;

  @Heading(Heading.OUTPUT)
  @Option(names = "--json", description = "Print the plan file.")
  boolean json;

  @Option(names = "--all", description = "Print every step's plan, however long.")
  boolean all;

  @Option(
      names = "--out",
      paramLabel = "PLAN",
      description =
          "Save the plan: as .json, a table as .csv, points as .geojson, or a map of the last step"
              + " as .svg. May be repeated.")
  List<Path> outputs = new ArrayList<>();

  @Heading("For one method")
  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "For heuristic: ${COMPLETION-CANDIDATES}. Default: median.")
  @Nullable Policy policy;

  @Option(
      names = "--formulation",
      paramLabel = "NAME",
      description = "For cip: ${COMPLETION-CANDIDATES}. Default: printed.")
  @Nullable Formulation formulation;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      converter = Converters.FromZero.class,
      description = "For search: stop after N moves, which makes a run repeatable.")
  @Nullable Integer iterations;

  @Option(
      names = "--max-locality",
      paramLabel = "G",
      converter = Converters.FromZero.class,
      description = "For locality: the largest g. Default: g_max.")
  @Nullable Integer maxLocality;

  @Heading("How to solve")
  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.FromZero.class,
      description = "For the search and the back end. Default: 0.")
  int seed;

  @Mixin BackendOption backend;
  @Mixin InputOptions input;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description =
          "For the search and the back end, up to " + Planner.MAX_THREADS + ". Default: 1.")
  int threads = 1;

  @Override
  public Integer call() {
    Optional<Method> ours = MethodJars.ours(Method.class, methodName);
    if (ours.isPresent()) {
      return solve(new Planner(ours.get()), ours.get().toString());
    }
    Callable<ChannelAssigner> guest = jars.find("--method", methodName, Method.values());
    return MethodJars.running(
        methodName, () -> solve(Planner.of(new GuestAssigner(guest)), methodName));
  }

  private int solve(Planner planner, String method) {
    setGoal(planner);
    Outputs declared = outputs();
    outputs.forEach(output -> declared.file(output, "json", "csv", "geojson", "svg"));
    Inspection parsed = input.inspect(file, this::notice);
    Instance instance = parsed.instance();
    List<Integer> steps = InputOptions.steps(file, instance, step);
    if (parsed.sites().stream().allMatch(sites -> sites.degrees().isEmpty())
        && outputs.stream().anyMatch(output -> ending(output).equals("geojson"))) {
      throw new InputException(
          file,
          "GeoJSON needs latitude and longitude, which this file does not give; save a .csv or an"
              + " .svg");
    }
    if ((spare != null || noReassignments) && instance.steps().size() == 1) {
      notice("This file has one step, so no call can move.");
    }
    setOptions(planner, method);
    List<StepResult> results;
    try (Interruption interruption = new Interruption(this::notice);
        Progress progress = new Progress("Steps", steps.size())) {
      results =
          planner
              .stopAt(interruption.deadline)
              .progress(
                  (reached, bound) ->
                      progress.show(reached + " channels (unchecked), bound " + bound))
              .solve(
                  instance, steps.get(0), steps.get(steps.size() - 1), result -> progress.step());
    } catch (ModelTooLargeException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
    Supplier<String> planFile =
        new Lazy<>(() -> PlanFile.writeNamed(instance, method, planner.backendName(), results));
    // The screen comes first, so that a file that cannot be written loses nothing.
    print(
        json ? planFile.get() : PlanText.of(instance, method, planner.backendName(), results, all));
    for (Path output : outputs) {
      AtomicFile.write(
          output,
          switch (ending(output)) {
            case "csv" -> PlanRows.table("plan", instance, results).csv();
            case "geojson" -> PlanRows.geoJson(parsed, results);
            case "svg" -> map(parsed, results.get(results.size() - 1));
            default -> planFile.get();
          });
    }
    return 0;
  }

  private static String map(Inspection parsed, StepResult result) {
    ScaleBar bar = parsed.sites().map(ScaleBar::of).orElse(ScaleBar.IN_SPACINGS);
    return parsed.coverage().isEmpty() && parsed.links().isEmpty()
        ? PlanMap.of("plan", parsed.instance(), result, bar).svg()
        : ChannelMap.svg(parsed, result, bar);
  }

  /** The planner judges the goals at once, so that a conflict need not wait for a large file. */
  private void setGoal(Planner planner) {
    Optional.ofNullable(spare).ifPresent(planner::spare);
    Optional.ofNullable(channels).ifPresent(planner::channels);
    if (noReassignments) {
      planner.noReassignments();
    }
    try {
      planner.goal();
    } catch (IllegalArgumentException conflict) {
      throw new IllegalArgumentException(
          "--spare, --no-reassignments and --channels exclude each other; choose one", conflict);
    }
  }

  private void setOptions(Planner planner, String method) {
    planner.notices(this::notice).seed(seed).threads(threads);
    Optional.ofNullable(seconds).ifPresent(planner::timeLimit);
    Optional.ofNullable(policy).ifPresent(planner::policy);
    Optional.ofNullable(formulation).ifPresent(planner::formulation);
    Optional.ofNullable(iterations).ifPresent(planner::iterations);
    Optional.ofNullable(maxLocality).ifPresent(planner::maxLocality);
    planner.backend(backend.open(this::notice));
    for (String option : planner.ignoredOptions()) {
      if (given("--" + option)) {
        notice("--" + option + " is ignored: it does not apply to --method " + method + ".");
      }
    }
  }
}
