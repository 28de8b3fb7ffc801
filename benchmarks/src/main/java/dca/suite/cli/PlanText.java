package dca.suite.cli;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.Method;
import dca.method.StepResult;
import dca.network.CellMap;
import dca.plan.LowerBound;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.suite.support.DataTable;
import dca.suite.support.Text;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A solve's results for people: the figures of each step, and its plan as a grid or a list. */
final class PlanText {
  private static final int MAX_GRID_WIDTH = 240;
  private static final int MAX_LINES = 60;

  private PlanText() {}

  static String of(Instance instance, Method method, String backend, List<StepResult> results) {
    StringBuilder text =
        new StringBuilder(
            Text.printable(instance.name())
                + ": "
                + Text.count(instance.network().size(), "cell")
                + ", method "
                + method
                + (backend.equals("none") ? "" : ", back end " + backend)
                + "\n");
    for (StepResult result : results) {
      text.append('\n')
          .append(figures(instance.steps().get(result.step()), result))
          .append(plan(instance.map(), result));
    }
    return text.toString();
  }

  private static String figures(Demand demand, StepResult result) {
    Solution solution = result.solution();
    StringJoiner details = new StringJoiner(", ", "", ".\n");
    details.add(
        Text.format("Demand %,d, reuse %.2f", demand.total(), solution.plan().reuse(demand)));
    details.add(
        Text.margin(result.check().worstMarginDb())
            .map(margin -> "checked: worst C/I margin " + margin + " dB")
            .orElse("checked: no interference"));
    result.reassignments().ifPresent(count -> details.add(Text.count(count, "reassignment")));
    result.locality().ifPresent(size -> details.add("won by locality " + size));
    return Text.format(
            "Step %d: %s, lower bound %,d (%s), %s\n",
            result.step(),
            Text.count(solution.channels(), "channel"),
            solution.lowerBound(),
            solution.optimal() ? "optimal" : "feasible",
            basis(solution.bound()))
        + details;
  }

  private static String basis(LowerBound bound) {
    return switch (bound.basis()) {
      case CERTIFICATE -> "proven by a certificate";
      case SEARCH -> "proven by exhaustive search";
      case SOLVER -> Text.format("on the solver's word; %,d is proven", bound.proven());
    };
  }

  private static String plan(CellMap map, StepResult result) {
    Plan plan = result.solution().plan();
    int columns = map.columns();
    if (plan.size() / Math.max(1, columns) > MAX_LINES) {
      return "The plan is too long to show; --out saves it as JSON, CSV or an SVG map.\n";
    }
    List<String> cells =
        IntStream.range(0, plan.size()).mapToObj(cell -> ranges(plan.channelsOf(cell))).toList();
    if (columns > 0) {
      int widest = cells.stream().mapToInt(String::length).max().orElseThrow();
      int[] widths =
          IntStream.range(0, columns)
              .map(
                  column ->
                      map.hexagonal()
                          ? widest + widest % 2
                          : IntStream.range(0, plan.size() / columns)
                              .map(row -> cells.get(row * columns + column).length())
                              .max()
                              .orElseThrow())
              .toArray();
      if (Arrays.stream(widths).sum() + 2 * columns <= MAX_GRID_WIDTH) {
        return grid(cells, widths, map.hexagonal());
      }
    }
    if (plan.size() > 2 * MAX_LINES) {
      return "The plan is too wide to show; --out saves it as JSON, CSV or an SVG map.\n";
    }
    DataTable table = new DataTable("plan", "cell", "margin dB", "channels");
    IntStream.range(0, plan.size())
        .forEach(
            cell ->
                table.add(
                    map.names().get(cell),
                    DataTable.margin(result.check().marginsDb().get(cell)),
                    cells.get(cell)));
    return table.text();
  }

  private static String grid(List<String> cells, int[] widths, boolean hexagonal) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < cells.size() / widths.length; row++) {
      text.append(hexagonal && row % 2 == 1 ? " ".repeat(widths[0] / 2 + 1) : "");
      for (int column = 0; column < widths.length; column++) {
        text.append(
            Text.format("%" + (widths[column] + 2) + "s", cells.get(row * widths.length + column)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Channels with runs of three or more shortened, as in 1,4-7; a dot for none. */
  private static String ranges(int[] channels) {
    StringJoiner text = new StringJoiner(",").setEmptyValue(".");
    int first = 0;
    while (first < channels.length) {
      int last = first;
      while (last + 1 < channels.length && channels[last + 1] == channels[last] + 1) {
        last++;
      }
      text.add(
          last - first < 2
              ? Integer.toString(channels[first])
              : channels[first] + "-" + channels[last]);
      first = last - first < 2 ? first + 1 : last + 1;
    }
    return text.toString();
  }
}
