package dca.suite.reproduction.study;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.ChannelAssigner;
import dca.method.ExactAssigner;
import dca.method.Method;
import dca.method.Planner;
import dca.method.Solver;
import dca.method.StepResult;
import dca.mip.Backend;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.common.system.Progress;
import dca.suite.common.text.DataTable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Channels against reassignments, summed over the steps of several layouts. No search reaches its
 * time limit, so the figures do not depend on the machine's speed.
 *
 * @param rows one for each way to plan a series
 */
public record TradeOff(List<Row> rows) {
  /**
   * One way to plan a series.
   *
   * @param name what to call it
   * @param ours whether it is ours, and not the paper's
   * @param channels its channels
   * @param reassignments the calls that it moves
   */
  public record Row(String name, boolean ours, int channels, int reassignments) {
    /** Its name, with whose it is. */
    public String title() {
      return ours ? "our " + (name.startsWith("--") ? "auto " + name : name) : name;
    }

    private Row plus(Row other) {
      return new Row(name, ours, channels + other.channels, reassignments + other.reassignments);
    }
  }

  /** The time limit of a step, which is far more than any takes. */
  private static final double SECONDS = 3600;

  /** Plans each layout in every way. */
  static TradeOff measure(Backend backend, List<Layout> layouts) {
    List<List<Row>> byLayout =
        Progress.inParallel("Reassignments", layouts, layout -> rows(layout, backend));
    Map<String, Row> sums = new LinkedHashMap<>();
    byLayout.forEach(rows -> rows.forEach(row -> sums.merge(row.name(), row, Row::plus)));
    return new TradeOff(List.copyOf(sums.values()));
  }

  private static List<Row> rows(Layout layout, Backend backend) {
    Instance instance = layout.instance("layout", PaperLayouts.STEPS, Radio.PAPER);
    ChannelAssigner exact = new ExactAssigner(new Solver(backend, 1, 0), Double.POSITIVE_INFINITY);
    Map<Demand, ChannelAssigner.Answer> optima = new HashMap<>();
    // Each step's optimum is the same for all four of our ways, so it is proven once.
    Supplier<Planner> optimal =
        () ->
            Planner.of(
                request ->
                    optima.computeIfAbsent(request.demand(), unused -> exact.assign(request)));
    BiFunction<String, Planner, Row> ours = (name, planner) -> row(name, true, planner, instance);
    return List.of(
        row("the paper's heuristic", false, new Planner(Method.HEURISTIC), instance),
        row(
            "the paper's locality 0",
            false,
            new Planner(Method.LOCALITY).maxLocality(0).backend(backend),
            instance),
        ours.apply("auto", optimal.get().spare(0)),
        ours.apply("--spare 1", optimal.get().spare(1)),
        ours.apply("--spare 2", optimal.get().spare(2)),
        ours.apply("--no-reassignments", optimal.get().noReassignments()),
        ours.apply("distributed", new Planner(Method.DISTRIBUTED)));
  }

  private static Row row(String name, boolean ours, Planner planner, Instance instance) {
    List<StepResult> results = planner.timeLimit(SECONDS).solve(instance);
    return new Row(
        name,
        ours,
        results.stream().mapToInt(result -> result.solution().channels()).sum(),
        results.stream().mapToInt(result -> result.reassignments().orElse(0)).sum());
  }

  /** The rows as a table. */
  public DataTable table() {
    DataTable table = new DataTable("trade-off", "method", "channels", "reassignments");
    for (Row row : rows) {
      table.add(
          row.name.startsWith("--") ? "auto " + row.name : row.name,
          row.channels,
          row.reassignments);
    }
    return table;
  }
}
