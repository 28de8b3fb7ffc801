package dca.io.internal.format;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.io.Inspection.Format;
import dca.io.ReadOptions.Model;
import dca.io.internal.json.JsonTree;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Table;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a JSON instance: a layout with linear growth, demand grids by step, a gain matrix, or a
 * list of sites or links.
 */
public final class JsonInstanceReader {
  /** The newest version of the format. */
  public static final int VERSION = 1;

  private JsonInstanceReader() {}

  static InstanceFile read(JsonTree root, Choices choices, Remarks remarks) {
    root.requireVersion(VERSION);
    if (root.find("steps").filter(JsonTree::isList).isPresent()) {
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
        "gainUnit",
        "model",
        "cells");
    String name = root.find("name").map(JsonTree::text).orElse(Formats.nameOf(root.file()));
    if (root.find("cells").isPresent() || root.find("model").isPresent()) {
      return listed(root, name, choices, remarks);
    }
    root.find("radio")
        .flatMap(settings -> settings.find("noise"))
        .ifPresent(
            noise -> {
              throw noise.error("noise applies to the models 'cellular' and 'links' alone");
            });
    Radio radio = choices.radio(radio(root, Radio.PAPER));
    if (root.find("gains").isPresent()) {
      return new InstanceFile(Format.JSON, measured(root, name, radio), null, null);
    }
    boolean hexagonal =
        root.find("geometry")
                .map(value -> value.oneOf("square", "hexagonal").equals("hexagonal"))
                .orElse(false)
            || choices.hexagonal();
    int columns;
    List<Demand> steps;
    if (root.find("layout").isPresent()) {
      refuse(root, "layout", "demand", "gainUnit");
      int count =
          root.find("steps")
              .map(value -> value.integer(1, Limits.STEPS))
              .orElse(PaperLayouts.STEPS);
      Layout layout = layout(root.get("layout"));
      columns = layout.columns();
      Limits.requireGrid(root.file(), (long) layout.rows() * columns, count);
      steps = layout.linearGrowth(count);
    } else {
      refuse(root, "demand", "steps", "gainUnit");
      List<JsonTree> grids = series(root.get("demand"), 2);
      int rows = grids.get(0).size();
      columns = first(grids.get(0)).size();
      Limits.requireGrid(root.file(), (long) rows * columns, grids.size());
      steps =
          grids.stream()
              .map(grid -> demand(sized(grid, rows).flatMap(row -> sized(row, columns))))
              .toList();
    }
    return GridReader.result(Format.JSON, name, columns, hexagonal, steps, radio);
  }

  private static void refuse(JsonTree root, String given, String... others) {
    for (String other : others) {
      if (root.find(other).isPresent()) {
        throw root.error("'" + other + "' does not go with '" + given + "'");
      }
    }
  }

  /** Sites or links, each an object whose keys are the headings of a table. */
  private static InstanceFile listed(JsonTree root, String name, Choices choices, Remarks remarks) {
    JsonTree cells = root.get("cells");
    refuse(root, "cells", "layout", "steps", "geometry", "demand", "gains", "gainUnit");
    Model model =
        Model.valueOf(
            root.get("model").oneOf("paper", "cellular", "links").toUpperCase(Locale.ROOT));
    first(cells);
    List<String> keys = cells.elements().flatMap(cell -> cell.keys().stream()).distinct().toList();
    Table.Builder rows = new Table.Builder(root.file(), unused -> true);
    rows.add(0, keys.stream());
    int number = 0;
    for (JsonTree cell : cells.elements().toList()) {
      rows.add(
          ++number, keys.stream().map(key -> cell.find(key).map(JsonTree::toString).orElse("")));
    }
    Table table = rows.build(new Table.Origin("JSON", "cell", Table.Origin.TYPED));
    Optional<JsonTree> noise = root.find("radio").flatMap(radio -> radio.find("noise"));
    if (noise.isPresent() && (noise.get().number() < 0 || model == Model.PAPER)) {
      throw noise.get().error("noise must be 0 or more, and is not for the model 'paper'");
    }
    Choices all =
        choices.orElse(
            model,
            radio(root, model == Model.CELLULAR ? SectorReader.DEFAULTS : Radio.PAPER),
            noise.map(JsonTree::number).orElse(null));
    InstanceFile read =
        Formats.ofPositions(table, all, remarks)
            .orElseThrow(
                () -> cells.error("a site needs x and y, and a link tx_x, tx_y, rx_x and rx_y"));
    Instance found = read.instance();
    return new InstanceFile(
        read.format(),
        new Instance(name, found.network(), found.steps(), found.map()),
        read.radio(),
        read.survey());
  }

  private static Radio radio(JsonTree root, Radio usual) {
    JsonTree radio = root.find("radio").orElse(null);
    if (radio == null) {
      return usual;
    }
    radio.allowOnly("threshold", "thresholdDb", "pathLossExponent", "ownDistance", "noise");
    radio.find("threshold").ifPresent(unused -> refuse(radio, "threshold", "thresholdDb"));
    return new Radio(
        radio
            .find("threshold")
            .map(JsonTree::number)
            .or(
                () ->
                    radio.find("thresholdDb").map(decibels -> Radio.ofDecibels(decibels.number())))
            .orElse(usual.threshold()),
        radio.find("pathLossExponent").map(JsonTree::number).orElse(usual.pathLossExponent()),
        radio.find("ownDistance").map(JsonTree::number).orElse(usual.ownDistance()));
  }

  private static Layout layout(JsonTree rows) {
    int columns = symbols(first(rows)).length();
    StringBuilder cells = new StringBuilder();
    for (JsonTree row : rows.elements().toList()) {
      String symbols = symbols(row);
      if (symbols.length() != columns) {
        throw row.error(
            "the layout is ragged: this row has "
                + symbols.length()
                + " cells, but the first has "
                + columns);
      }
      cells.append(symbols);
    }
    Limits.requireGrid(rows.file(), cells.length(), 1);
    return new Layout(
        rows.size(),
        columns,
        IntStream.range(0, cells.length())
            .filter(cell -> cells.charAt(cell) == 'V')
            .boxed()
            .toList());
  }

  private static String symbols(JsonTree row) {
    String symbols = row.text().replaceAll("\\h", "").toUpperCase(Locale.ROOT);
    if (!symbols.matches("[V.]++")) {
      throw row.error("a layout row holds V for a variable cell and . for a constant one");
    }
    return symbols;
  }

  private static Instance measured(JsonTree root, String name, Radio radio) {
    refuse(root, "gains", "layout", "steps", "geometry");
    String unitName =
        root.find("gainUnit").map(value -> value.oneOf("linear", "dB", "loss")).orElse("linear");
    GainScale unit = GainScale.valueOf(unitName.toUpperCase(Locale.ROOT));
    int size = first(root.get("gains")).size();
    Limits.requireCells(root.file(), size, Limits.MATRIX_CELLS);
    List<JsonTree> rows = sized(root.get("gains"), size).toList();
    double[][] gains = new double[size][size];
    for (int at = 0; at < size; at++) {
      List<JsonTree> row = sized(rows.get(at), size).toList();
      for (int from = 0; from < size; from++) {
        JsonTree value = row.get(from);
        gains[at][from] =
            at == from
                ? unit.ownGain(value.number(), value::error)
                : unit.gain(value.number(), value::error);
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

  /**
   * The steps in a demand: either one step of lists nested {@code depth} deep, or a list of them.
   */
  private static List<JsonTree> series(JsonTree value, int depth) {
    JsonTree inner = value;
    for (int level = 0; level < depth; level++) {
      inner = first(inner);
    }
    if (inner.isList()) {
      first(inner);
    }
    return inner.isList() ? value.elements().toList() : List.of(value);
  }

  private static JsonTree first(JsonTree list) {
    return list.elements().findFirst().orElseThrow(() -> list.error("the list is empty"));
  }

  private static Stream<JsonTree> sized(JsonTree list, int size) {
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

  private static Demand demand(Stream<JsonTree> cells) {
    return Demand.of(
        cells
            .mapToInt(cell -> Limits.demand(cell.number(), cell.toString(), cell::error))
            .toArray());
  }
}
