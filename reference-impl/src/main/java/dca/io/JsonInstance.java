package dca.io;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.io.ReadOptions.GainUnit;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Our own instance format: a layout with linear growth, demand grids by step, or a gain matrix. */
public final class JsonInstance {
  private static final int VERSION = 1;

  private JsonInstance() {}

  /** A layout as an instance file, with a row of cells on each line. */
  public static String write(
      String name, String description, Layout layout, int steps, boolean hexagonal) {
    Set<Integer> variable = Set.copyOf(layout.variableCells());
    List<String> rows =
        IntStream.range(0, layout.rows())
            .mapToObj(
                row ->
                    IntStream.range(0, layout.columns())
                        .mapToObj(
                            column ->
                                variable.contains(row * layout.columns() + column) ? "V" : ".")
                        .collect(Collectors.joining(" ")))
            .toList();
    String head =
        Json.versioned(VERSION)
            .put("name", name)
            .put("description", description)
            .put("geometry", hexagonal ? "hexagonal" : "square")
            .put("steps", steps)
            .toString();
    return head.substring(0, head.lastIndexOf("\n}"))
        + rows.stream()
            .collect(
                Collectors.joining("\",\n    \"", ",\n  \"layout\": [\n    \"", "\"\n  ]\n}\n"));
  }

  /** Refuses a size that we could write but not read. */
  public static void requireReadable(Path file, long cells, int steps, boolean hexagonal) {
    GridReader.requireSize(file, cells, hexagonal);
    Limits.requireSteps(file, cells, steps);
  }

  static Instance read(JsonValue root, ReadOptions options) {
    root.requireVersion(VERSION);
    if (root.find("steps").filter(JsonValue::isList).isPresent()) {
      throw root.error("'steps' is a list, as in a plan; the instance comes first");
    }
    root.allowOnly(
        "formatVersion",
        "name",
        "description",
        "geometry",
        "radio",
        "steps",
        "layout",
        "demand",
        "gains",
        "gainUnit");
    String name = root.find("name").map(JsonValue::text).orElse(InstanceReader.nameOf(root.file()));
    Radio radio = options.radio(root.find("radio").map(JsonInstance::radio).orElse(Radio.PAPER));
    if (root.find("gains").isPresent()) {
      return measured(root, name, radio);
    }
    boolean hexagonal =
        root.find("geometry")
                .map(value -> value.oneOf("square", "hexagonal").equals("hexagonal"))
                .orElse(false)
            || options.hexagonal;
    if (root.find("layout").isPresent()) {
      refuse(root, "layout", "demand", "gainUnit");
      int steps =
          root.find("steps")
              .map(value -> value.integer(1, Limits.STEPS))
              .orElse(PaperLayouts.STEPS);
      Layout layout = layout(root.get("layout"));
      requireReadable(root.file(), (long) layout.rows() * layout.columns(), steps, hexagonal);
      return GridReader.instance(
          name, layout.columns(), hexagonal, layout.linearGrowth(steps), radio);
    }
    refuse(root, "demand", "steps", "gainUnit");
    List<JsonValue> grids = series(root.get("demand"), 2);
    int rows = grids.get(0).size();
    int columns = first(grids.get(0)).size();
    requireReadable(root.file(), (long) rows * columns, grids.size(), hexagonal);
    List<Demand> steps =
        grids.stream()
            .map(grid -> demand(sized(grid, rows).flatMap(row -> sized(row, columns))))
            .toList();
    return GridReader.instance(name, columns, hexagonal, steps, radio);
  }

  private static void refuse(JsonValue root, String given, String... others) {
    for (String other : others) {
      if (root.find(other).isPresent()) {
        throw root.error("'" + other + "' does not go with '" + given + "'");
      }
    }
  }

  private static Radio radio(JsonValue radio) {
    radio.allowOnly("threshold", "thresholdDb", "pathLossExponent", "ownDistance");
    radio.find("threshold").ifPresent(unused -> refuse(radio, "threshold", "thresholdDb"));
    return new Radio(
        radio
            .find("threshold")
            .map(JsonValue::number)
            .or(
                () ->
                    radio.find("thresholdDb").map(decibels -> Radio.ofDecibels(decibels.number())))
            .orElse(Radio.B2),
        radio
            .find("pathLossExponent")
            .map(JsonValue::number)
            .orElse(Radio.PAPER.pathLossExponent()),
        radio.find("ownDistance").map(JsonValue::number).orElse(Radio.PAPER.ownDistance()));
  }

  private static Layout layout(JsonValue rows) {
    int columns = symbols(first(rows)).length();
    String cells =
        rows.elements()
            .map(
                row -> {
                  String symbols = symbols(row);
                  if (symbols.length() != columns) {
                    throw row.error(
                        "the layout is ragged: this row has "
                            + symbols.length()
                            + " cells, but the first has "
                            + columns);
                  }
                  return symbols;
                })
            .collect(Collectors.joining());
    GridReader.requireSize(rows.file(), cells.length(), false);
    return new Layout(
        rows.size(),
        columns,
        IntStream.range(0, cells.length())
            .filter(cell -> cells.charAt(cell) == 'V')
            .boxed()
            .toList());
  }

  private static String symbols(JsonValue row) {
    String symbols = row.text().replaceAll("\\h", "").toUpperCase(Locale.ROOT);
    if (!symbols.matches("[V.]++")) {
      throw row.error("a layout row holds V for a variable cell and . for a constant one");
    }
    return symbols;
  }

  private static Instance measured(JsonValue root, String name, Radio radio) {
    refuse(root, "gains", "layout", "steps", "geometry");
    GainUnit unit =
        root.find("gainUnit")
            .map(value -> GainUnit.valueOf(value.oneOf("linear", "dB").toUpperCase(Locale.ROOT)))
            .orElse(GainUnit.LINEAR);
    int size = first(root.get("gains")).size();
    Limits.requireCells(root.file(), size, Limits.MATRIX_CELLS);
    List<JsonValue> rows = sized(root.get("gains"), size).toList();
    double[][] gains = new double[size][size];
    for (int at = 0; at < size; at++) {
      List<JsonValue> row = sized(rows.get(at), size).toList();
      for (int from = 0; from < size; from++) {
        gains[at][from] =
            GainMatrixReader.linear(row.get(from).number(), unit, at == from, row.get(from)::error);
      }
    }
    List<Demand> steps =
        root.find("demand")
            .map(value -> series(value, 1).stream().map(step -> demand(sized(step, size))).toList())
            .orElse(List.of(Demand.uniform(size, 1)));
    Limits.requireSteps(root.file(), size, steps.size());
    return new Instance(
        name, Network.ofGains(gains, radio.threshold()), steps, CellMap.numbered(size));
  }

  /** One step is lists nested this deep; one level more makes a series. */
  private static List<JsonValue> series(JsonValue value, int depth) {
    JsonValue inner = value;
    for (int level = 0; level < depth; level++) {
      inner = first(inner);
    }
    if (inner.isList()) {
      first(inner);
    }
    return inner.isList() ? value.elements().toList() : List.of(value);
  }

  private static JsonValue first(JsonValue list) {
    return list.elements().findFirst().orElseThrow(() -> list.error("the list is empty"));
  }

  private static Stream<JsonValue> sized(JsonValue list, int size) {
    if (list.size() != size) {
      throw list.error(
          "the lists are ragged: this has "
              + list.size()
              + " entries where "
              + size
              + " are needed");
    }
    return list.elements();
  }

  private static Demand demand(Stream<JsonValue> cells) {
    return Demand.of(
        cells
            .mapToInt(cell -> Limits.demand(cell.number(), cell.toString(), cell::error))
            .toArray());
  }
}
