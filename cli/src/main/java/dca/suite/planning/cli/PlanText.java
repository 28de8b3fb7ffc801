package dca.suite.planning.cli;

import dca.demand.Instance;
import dca.method.StepResult;
import dca.network.CellMap;
import dca.plan.Plan;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A solve's results for people. A series or a large network gets a summary table first, and then
 * the last step alone unless the user asks for all.
 */
final class PlanText {
  /** What a wide terminal shows without wrapping or much scrolling. */
  private static final int MAX_GRID_WIDTH = 240;

  private static final int MAX_LINES = 60;

  private static final String GRID_CAPTION =
      "Each cell's channels, in its place on the grid (4-6 is 4, 5 and 6; a dot is none):\n";

  private PlanText() {}

  static String of(
      Instance instance, String method, String backend, List<StepResult> results, boolean all) {
    List<String> options = instance.assumptions().options();
    StringJoiner text = new StringJoiner("\n");
    text.add(
        Text.printable(instance.name())
            + ": "
            + Text.count(instance.network().size(), "cell")
            + (options.isEmpty() ? "" : " (" + Text.printable(String.join(" ", options)) + ")")
            + ", method "
            + Text.printable(method)
            + (backend.equals("none") ? "" : ", back end " + backend)
            + "\n");
    StepResult last = results.get(results.size() - 1);
    boolean large = plan(instance.map(), last, false).isEmpty();
    if (results.size() > 1 || large) {
      text.add(StepText.summary(instance, results, all));
    }
    for (StepResult result : all ? results : List.of(last)) {
      text.add(StepText.figures(instance, result) + plan(instance.map(), result, all).orElse(""));
    }
    if (!all && (results.size() > 1 || large)) {
      text.add(
          (large
                  ? "The plan is too large to show. --all prints it"
                  : "--all prints every step's plan")
              + ", and --out saves it as JSON, CSV, GeoJSON or an SVG map.\n");
    }
    return text.toString();
  }

  /** The plan as a grid or a list; nothing if it is too large and was not asked for. */
  private static Optional<String> plan(CellMap map, StepResult result, boolean anySize) {
    Plan plan = result.solution().plan();
    int columns = map.columns();
    if (!anySize && plan.size() / Math.max(1, columns) > MAX_LINES) {
      return Optional.empty();
    }
    List<String> cells =
        IntStream.range(0, plan.size()).mapToObj(cell -> ranges(plan.channelsOf(cell))).toList();
    if (columns > 0) {
      int widest = cells.stream().mapToInt(String::length).max().orElseThrow();
      int[] widths = new int[columns];
      for (int cell = 0; cell < plan.size(); cell++) {
        int width = map.hexagonal() ? widest + widest % 2 : cells.get(cell).length();
        widths[cell % columns] = Math.max(widths[cell % columns], width);
      }
      if (Arrays.stream(widths).sum() + 2 * columns <= MAX_GRID_WIDTH) {
        return Optional.of(GRID_CAPTION + grid(cells, widths, map.hexagonal()));
      }
    }
    if (!anySize && plan.size() > MAX_LINES) {
      return Optional.empty();
    }
    DataTable table = new DataTable("plan", "cell", "margin dB", "channels");
    for (int cell = 0; cell < plan.size(); cell++) {
      Number margin = DataTable.margin(result.check().marginsDb().get(cell));
      table.add(map.names().get(cell), margin, cells.get(cell));
    }
    return Optional.of(table.text());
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
