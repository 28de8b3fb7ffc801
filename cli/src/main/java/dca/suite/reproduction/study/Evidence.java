package dca.suite.reproduction.study;

import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.plan.Plan;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.system.Lazy;
import dca.suite.common.text.DataTable;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.Unmeasured;
import dca.suite.regressions.runner.BenchmarkFailure;
import dca.suite.regressions.runner.Build;
import dca.suite.regressions.runner.PlainRun;
import dca.suite.regressions.runner.Profile;
import dca.suite.regressions.runner.Recording;
import dca.suite.regressions.runner.Selection;
import dca.time.Deadline;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The studies that the claims and the report draw on. A study runs when first needed, so {@code
 * --only} is quick.
 */
public final class Evidence {
  /** The run's back end, size and folder. */
  public final Setting setting;

  /** The grid, its radio settings and its share of variable cells. */
  final Scenario scenario;

  /** Linear growth under that scenario. */
  public final Growth growth;

  /** Linear growth at B3, on layouts a to i. */
  public final Growth growthAtB3;

  /** The studies under our own reading of the paper. */
  public final Measurements ours = under(PaperReading.OURS);

  /** The blocking simulation: layouts a to i at full length, then others. */
  public final Lazy<List<Blocking>> blocking;

  /** The budgets that fit what the paper says of B2. */
  public final Lazy<BudgetRange> budgetRange = new Lazy<>(BudgetRange::find);

  /** The time-limited locality algorithm on layouts a to i, by rising limit. */
  public final Lazy<List<LocalityStudy.Result>> locality;

  /** The JMH harnesses, run briefly. */
  public final Lazy<JmhFile> timings = new Lazy<>(this::runBenchmarks);

  /** Our own studies of dynamic assignment. */
  public final Lazy<DynamicStudies> dynamic;

  private final Network network;
  private final Map<Layout, Integer> variableInCluster = new ConcurrentHashMap<>();
  private final Map<Double, Growth> growthByBudget = new ConcurrentHashMap<>();
  private final Map<PaperReading, HeuristicStudy> heuristics = new ConcurrentHashMap<>();

  /** The paper's conditions, with no limit on a proof. Computes nothing yet. */
  public Evidence(Setting setting) {
    this(setting, Scenario.PAPER, Double.POSITIVE_INFINITY);
  }

  /**
   * Any scenario, with so many seconds for each optimum. Away from the paper's, only {@link #ours}
   * has a meaning.
   */
  public Evidence(Setting setting, Scenario scenario, double seconds) {
    this.setting = setting;
    this.scenario = scenario;
    network = scenario.network();
    growth =
        new Growth(
            network,
            Growth.heuristicStart(network),
            setting.backend(),
            setting.layouts().all(),
            setting.layouts().costly(),
            seconds);
    List<Layout> nine = setting.layouts().nine();
    growthAtB3 = new Growth(PaperGrid.at(Radio.B3), setting.backend(), nine, nine);
    dynamic =
        new Lazy<>(
            () -> DynamicStudies.measure(setting.backend(), nine, PaperGrid.SIMULATED_STEPS));
    growthByBudget.put(PaperReading.OURS.budget(), growth);
    blocking = heuristicUnder(PaperReading.OURS).blocking;
    locality =
        new Lazy<>(
            () ->
                setting.modelLimits().stream()
                    .map(limit -> new LocalityStudy(setting, limit).run())
                    .toList());
  }

  /** Every defensible reading, ours among them. */
  public List<PaperReading> readings() {
    return PaperReading.all(budgetRange.get().budgets());
  }

  /**
   * The studies under a reading. Two readings share a study if their differences do not affect it.
   */
  public Measurements under(PaperReading reading) {
    return new Measurements(this, reading, EnumSet.allOf(Measurements.Study.class));
  }

  HeuristicStudy heuristicUnder(PaperReading reading) {
    return heuristics.computeIfAbsent(
        reading.ofHeuristic(),
        own ->
            new HeuristicStudy(
                own,
                own.hasOurBudget() ? network : own.network(),
                setting.layouts(),
                scenario.isPapers()));
  }

  /** v, from a cache, since every reading asks about the same layouts. */
  int variableInCluster(Layout layout) {
    return variableInCluster.computeIfAbsent(
        layout,
        unused ->
            (int)
                Arrays.stream(network.geometry().heaviestCluster(layout.demand(2).toArray()))
                    .filter(layout.variableCells()::contains)
                    .count());
  }

  Growth growthUnder(PaperReading reading) {
    return growthByBudget.computeIfAbsent(
        reading.budget(),
        unused -> {
          Network other = reading.network();
          // The paper starts from ten channels. Our plan of ten fits every larger budget, where the
          // heuristic's own would have fewer.
          Plan start =
              Growth.heuristicStart(
                  reading.budget() > PaperReading.OURS.budget() ? PaperGrid.GRID : other);
          return new Growth(
              other,
              start,
              setting.backend(),
              setting.layouts().all(),
              setting.layouts().costly(),
              Double.POSITIVE_INFINITY);
        });
  }

  private JmhFile runBenchmarks() {
    Selection selection =
        new Selection(
            Pattern.compile(
                "HeuristicBenchmark"
                    + (setting.full() ? "|Scaling|ModelBuilding|MipSolve|CipSolve" : "")),
            Map.of(
                "policy",
                List.of("median"),
                "grid",
                List.of("7x7@5", "7x7@50"),
                "model",
                List.of("max-reuse", "window", "locality-0"),
                // After a fallback the name is of two solvers, of which the last still runs.
                "backend",
                List.of(setting.backend().name().replaceFirst(".*\\+", ""))),
            List.of());
    Path file = setting.folder().resolve("jmh.json");
    Recording recording =
        new Recording(file, Files.exists(file), Profile.BRIEF, setting.provenance());
    try (Build build = Build.ofSuite()) {
      new PlainRun(Profile.BRIEF, Optional.empty(), Deadline.never())
          .measure(selection.workloads(build), recording);
    }
    JmhFile results = recording.results();
    Optional<Unmeasured> failure = results.unmeasured().values().stream().findFirst();
    if (failure.isPresent()) {
      throw new BenchmarkFailure(failure.get().reason());
    }
    return results;
  }

  /** The tables of the studies that have run. */
  public List<DataTable> tables() {
    List<DataTable> tables = new ArrayList<>();
    if (!growth.computed().isEmpty()) {
      tables.add(growth.table("growth", setting.layouts().nine()));
    }
    if (!growthAtB3.computed().isEmpty()) {
      tables.add(growthAtB3.table("growth-b3", setting.layouts().nine()));
    }
    List<LocalityStudy.Result> results = locality.ifComputed().orElse(List.of());
    if (!results.isEmpty()) {
      tables.add(results.get(results.size() - 1).table());
      tables.add(LocalityStudy.effortTable(results));
    }
    return tables;
  }
}
