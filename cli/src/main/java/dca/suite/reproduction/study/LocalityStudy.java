package dca.suite.reproduction.study;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.io.AtomicFile;
import dca.io.Json;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.json.Room;
import dca.method.LocalitySolver;
import dca.method.LocalitySolver.Step;
import dca.mip.Backend;
import dca.mip.Encoding;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.system.Progress;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.DataTable;
import dca.time.Deadline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The whole locality algorithm on layouts a to i, under time limits. Its results depend on the
 * machine's speed. A full run takes a while, so it saves each step, under a digest of the code and
 * the settings, and a rerun takes up what it finds there.
 */
public final class LocalityStudy {
  private static final int VERSION = 1;

  /** f_max for the time-limited CIP_0, which the paper does not give: well above its answer. */
  private static final int START_CHANNELS = 16;

  /**
   * The algorithm under one time limit.
   *
   * @param seconds the fixed part of each model's limit
   * @param start the channels that CIP_0 reaches from a cold start, if it finds a plan
   * @param layouts for each layout, steps 1 to 9. Step 0 is the heuristic's 10-channel plan.
   */
  public record Result(double seconds, OptionalInt start, List<List<Step>> layouts) {
    private Stream<Step> steps() {
      return layouts.stream().flatMap(List::stream);
    }

    /** The percentage of steps at which no larger locality beat locality 0, to a tenth. */
    public double zeroWins() {
      return Math.round(
              1000 * steps().mapToInt(step -> step.winner() == 0 ? 1 : 0).average().orElseThrow())
          / 10.0;
    }

    /** Every step. */
    public DataTable table() {
      DataTable table =
          new DataTable(
              "locality-time-limited",
              "layout",
              "t",
              "channels",
              "winning g",
              "g_max",
              "reassignments");
      for (int layout = 0; layout < layouts.size(); layout++) {
        int t = 1;
        for (Step step : layouts.get(layout)) {
          String name = Setting.letter(layout);
          table.add(
              name,
              t++,
              step.plan().channels(),
              step.winner(),
              step.largest(),
              step.reassignments());
        }
      }
      return table;
    }
  }

  private final Setting setting;
  private final double seconds;
  private final Path saved;

  /** Computes nothing yet. */
  LocalityStudy(Setting setting, double seconds) {
    this.seconds = seconds;
    this.setting = setting;
    Provenance here = setting.provenance();
    Backend backend = setting.backend();
    String conditions =
        String.join(
            "|",
            Provenance.codeDigest(),
            "" + seconds,
            backend.name(),
            backend.version(),
            here.cpu(),
            here.jdk(),
            setting.layouts().nine().toString());
    saved = setting.folder().resolve("work").resolve(Provenance.digest(conditions));
  }

  Result run() {
    List<Layout> nine = setting.layouts().nine();
    // The layouts with the most localities go first, so that the cores finish together.
    List<Layout> longestFirst =
        nine.stream()
            .sorted(Comparator.comparingInt(layout -> -layout.maxLocality().orElseThrow()))
            .toList();
    List<List<Step>> steps =
        Progress.inParallel(
            "Locality algorithm at " + seconds + " s",
            longestFirst,
            layout -> run(Setting.letter(nine.indexOf(layout)), layout));
    return new Result(
        seconds,
        timeLimitedStart(),
        nine.stream().map(layout -> steps.get(longestFirst.indexOf(layout))).toList());
  }

  private List<Step> run(String name, Layout layout) {
    LocalitySolver solver =
        new LocalitySolver(
            PaperGrid.GRID,
            setting.backend(),
            SolveOptions.until(Deadline.never()),
            seconds,
            Integer.MAX_VALUE);
    Consumer<String> wrongAnswers = fault -> flag("layout " + name, fault);
    List<Step> steps = new ArrayList<>();
    Plan start = Growth.heuristicStart(PaperGrid.GRID);
    for (int step = 1; step < PaperLayouts.STEPS; step++) {
      Plan previous = steps.isEmpty() ? start : steps.get(step - 2).plan();
      Demand demand = layout.demand(step + 1);
      steps.add(
          savedOrNew(
              name + step, demand, () -> solver.nextAsPrinted(previous, demand, wrongAnswers)));
    }
    return steps;
  }

  /** The saved step if there is one and its plan still passes the checker; otherwise a new one. */
  Step savedOrNew(String name, Demand demand, Supplier<Step> solver) {
    if (!setting.full()) {
      return solver.get();
    }
    Path file = saved.resolve(name + ".json");
    return load(file, demand)
        .orElseGet(
            () -> {
              Step step = solver.get();
              AtomicFile.write(file, Json.versioned(VERSION).putAll(step).toString());
              return step;
            });
  }

  private static Optional<Step> load(Path file, Demand demand) {
    try {
      return Optional.of(JsonFiles.readStored(file, Step.class, VERSION, Room.USUAL))
          .filter(step -> PlanChecker.check(PaperGrid.GRID, demand, step.plan()).valid());
    } catch (IllegalArgumentException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private OptionalInt timeLimitedStart() {
    Demand demand = Demand.uniform(PaperGrid.GRID.size(), 1);
    Encoding cip = Formulation.PRINTED.build(PaperGrid.GRID, demand, START_CHANNELS);
    MipResult result =
        setting.backend().solve(cip.model(), SolveOptions.until(Deadline.after(seconds)));
    Optional<Plan> plan = MipSolve.checkedPlan(PaperGrid.GRID, demand, cip, result);
    if (plan.isEmpty() && result.values().isPresent()) {
      flag("CIP_0", "its plan fails the checker");
    }
    return plan.stream().mapToInt(Plan::channels).findFirst();
  }

  private void flag(String problem, String fault) {
    System.err.println(
        "WRONG ANSWER from " + setting.backend().name() + " for " + problem + ": " + fault + ".");
  }

  /** A row for each time limit. */
  public static DataTable effortTable(List<Result> results) {
    DataTable table =
        new DataTable(
                "locality-effort",
                "seconds a model",
                "locality 0 wins (%)",
                "channels, 81 steps",
                "reassignments",
                "channels of CIP_0")
            .titled(
                Map.of(
                    "seconds a model", "limit for each model (s)",
                    "channels of CIP_0", "channels at step 0"));
    for (Result result : results) {
      table.add(
          result.seconds(),
          result.zeroWins(),
          result.steps().mapToInt(step -> step.plan().channels()).sum(),
          result.steps().mapToInt(Step::reassignments).sum(),
          result.start().isPresent() ? (Object) result.start().getAsInt() : "no plan");
    }
    return table;
  }
}
