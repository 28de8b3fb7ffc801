package dca.io;

import com.fasterxml.jackson.databind.JsonNode;
import dca.demand.Demand;
import dca.io.Inspection.Format;
import dca.io.ReadOptions.Gains;
import dca.io.ReadOptions.Model;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Table;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a JSON instance: a layout with linear growth, demand grids by step, a gain matrix, or a
 * list of sites or links.
 */
final class JsonInstanceReader {
  /** The newest version of the format. */
  static final int VERSION = 1;

  enum Geometry {
    SQUARE,
    HEXAGONAL
  }

  /** The file, key for key. docs/formats.md says what each key means. */
  record Stored(
      int formatVersion,
      Optional<String> name,
      Optional<String> description,
      Optional<Geometry> geometry,
      Optional<Settings> radio,
      Optional<Integer> steps,
      Optional<List<String>> layout,
      Optional<JsonNode> demand,
      Optional<double[][]> gains,
      Optional<Gains> gainUnit,
      Optional<Model> model,
      Optional<List<JsonNode>> cells) {}

  record Settings(
      Optional<Double> threshold,
      Optional<Double> thresholdDb,
      Optional<Double> pathLossExponent,
      Optional<Double> ownDistance,
      Optional<Double> noise) {
    Settings {
      if (threshold.isPresent() && thresholdDb.isPresent()) {
        throw new IllegalArgumentException("'thresholdDb' does not go with 'threshold'");
      }
      if (!(noise.orElse(0.0) >= 0) || noise.orElse(0.0).isInfinite()) {
        throw new IllegalArgumentException("the noise must be finite and 0 or more");
      }
    }

    Radio over(Radio defaults) {
      return new Radio(
          threshold.or(() -> thresholdDb.map(Radio::ofDecibels)).orElse(defaults.threshold()),
          pathLossExponent.orElse(defaults.pathLossExponent()),
          ownDistance.orElse(defaults.ownDistance()));
    }
  }

  /** The keys that each kind of instance has, the first of which tells the kind. */
  private static final List<List<String>> KINDS =
      List.of(
          List.of("cells", "model"),
          List.of("gains", "gainUnit", "demand"),
          List.of("layout", "steps", "geometry"),
          List.of("demand", "geometry"));

  private final Stored stored;
  private final Reading reading;

  private JsonInstanceReader(Stored stored, Reading reading) {
    this.stored = stored;
    this.reading = reading;
  }

  /** Whether a file has our format version, or lacks it and has the other keys. */
  static boolean recognises(JsonNode root) {
    return root.properties().stream()
            .anyMatch(key -> key.getKey().toLowerCase(Locale.ROOT).matches("format.?v.*"))
        || Stream.of("gains", "layout", "demand").anyMatch(root::has);
  }

  static Inspection read(JsonNode root, Reading reading) {
    if (root.path("formatVersion").asInt() > VERSION) {
      throw new InputException(
          reading.file,
          "format version %s is newer than this release reads (%s); update dca"
              .formatted(root.path("formatVersion").asInt(), VERSION));
    }
    if (root.path("steps").isArray()) {
      throw new InputException(
          reading.file, "'steps' is a list, as in a plan; the instance comes first");
    }
    Stored stored = JsonFiles.convert(reading.file, "", root, Stored.class);
    List<String> kind =
        KINDS.stream()
            .filter(keys -> root.hasNonNull(keys.get(0)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        reading.file,
                        "it has none of the keys 'layout', 'demand', 'gains' and 'cells'"));
    for (String key : KINDS.stream().flatMap(List::stream).toList()) {
      if (root.hasNonNull(key) && !kind.contains(key)) {
        throw new InputException(
            reading.file, "'" + key + "' does not go with '" + kind.get(0) + "'");
      }
    }
    reading.layers.push("text");
    reading.name = stored.name;
    reading.statedModel = stored.model.orElse(null);
    stored.radio.ifPresent(settings -> reading.statedRadio = settings::over);
    reading.statedNoise = stored.radio.flatMap(Settings::noise).orElse(0.0);
    JsonInstanceReader reader = new JsonInstanceReader(stored, reading);
    if (reading.statedNoise > 0 && stored.model.orElse(Model.PAPER) == Model.PAPER) {
      throw reader.error("radio.noise", "noise applies to the models 'cellular' and 'links' alone");
    }
    return stored
        .cells
        .map(reader::listed)
        .or(() -> stored.gains.map(reader::measured))
        .or(() -> stored.layout.map(reader::layout))
        .orElseGet(reader::grids);
  }

  private InputException error(String place, String cause) {
    return new InputException(reading.file, "at " + place, cause);
  }

  /** Sites or links, each an object whose keys are the headings of a table. */
  private Inspection listed(List<JsonNode> cells) {
    if (stored.model.isEmpty() || cells.isEmpty()) {
      throw error("cells", cells.isEmpty() ? "the list is empty" : "the key 'model' is missing");
    }
    Table table = Tables.ofObjects(reading.file, "cell", List.of(), place -> List.of(), cells);
    return Tables.ofPositions(List.of(new Columns(table, 1, table.rows().get(0), reading)), reading)
        .orElseThrow(
            () -> error("cells", "a site needs x and y, and a link tx_x, tx_y, rx_x and rx_y"));
  }

  private Inspection measured(double[][] values) {
    int size = values.length;
    if (size == 0) {
      throw error("gains", "the list is empty");
    }
    Gains unit =
        Optional.ofNullable(reading.options.gains).or(() -> stored.gainUnit).orElse(Gains.LINEAR);
    MeasuredGains gains = new MeasuredGains(CellMap.numbered(size).names(), unit, reading);
    for (int at = 0; at < size; at++) {
      String row = "gains[" + at + "]";
      requireSize(row, values[at].length, size);
      for (int from = 0; from < size; from++) {
        int column = from;
        gains.set(at, from, values[at][from], cause -> error(row + "[" + column + "]", cause));
      }
    }
    return gains.finish(
        Format.JSON,
        stored
            .demand
            .map(demand -> series(demand, List.of(size)))
            .orElse(List.of(Demand.uniform(size, 1))));
  }

  private Inspection layout(List<String> rows) {
    StringBuilder cells = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      String symbols = rows.get(row).replaceAll("\\h", "").toUpperCase(Locale.ROOT);
      if (!symbols.matches("[V.]++")) {
        throw error(
            "layout[" + row + "]",
            "a layout row holds V for a variable cell and . for a constant one");
      }
      requireSize(
          "layout[" + row + "]",
          symbols.length(),
          row == 0 ? symbols.length() : cells.length() / row);
      cells.append(symbols);
    }
    int steps = stored.steps.orElse(PaperLayouts.STEPS);
    if (rows.isEmpty() || steps < 1) {
      throw error(rows.isEmpty() ? "layout" : "steps", "there must be one or more");
    }
    Limits.requireGrid(reading.file, cells.length(), steps);
    int columns = cells.length() / rows.size();
    List<Integer> variable =
        IntStream.range(0, cells.length())
            .filter(cell -> cells.charAt(cell) == 'V')
            .boxed()
            .toList();
    return grid(columns, new Layout(rows.size(), columns, variable).linearGrowth(steps));
  }

  private Inspection grids() {
    JsonNode demand = stored.demand.orElseThrow();
    JsonNode first = demand.path(0).path(0).isArray() ? demand.path(0) : demand;
    Limits.requireGrid(reading.file, (long) first.size() * first.path(0).size(), 1);
    return grid(first.path(0).size(), series(demand, List.of(first.size(), first.path(0).size())));
  }

  private Inspection grid(int columns, List<Demand> steps) {
    return GridReader.finish(
        Format.JSON,
        columns,
        stored.geometry.equals(Optional.of(Geometry.HEXAGONAL)),
        steps,
        reading);
  }

  /**
   * The steps in a demand: either one step of nested lists with these lengths, or a list of such.
   */
  private List<Demand> series(JsonNode demand, List<Integer> shape) {
    boolean several = demand.at("/0".repeat(shape.size())).isArray();
    Limits.requireSteps(
        reading.file,
        shape.stream().mapToLong(size -> size).reduce(1, (a, b) -> a * b),
        several ? demand.size() : 1);
    List<Demand> steps = new ArrayList<>();
    for (JsonNode step : several ? demand : List.of(demand)) {
      IntStream.Builder units = IntStream.builder();
      collect(step, several ? "demand[" + steps.size() + "]" : "demand", shape, units);
      steps.add(Demand.of(units.build().toArray()));
    }
    return steps;
  }

  private void collect(JsonNode list, String place, List<Integer> shape, IntStream.Builder units) {
    if (!list.isArray() || list.isEmpty()) {
      throw error(place, "expected a list of one entry or more");
    }
    requireSize(place, list.size(), shape.get(0));
    for (int index = 0; index < list.size(); index++) {
      JsonNode entry = list.path(index);
      int at = index;
      Function<String, InputException> error = cause -> error(place + "[" + at + "]", cause);
      if (shape.size() > 1) {
        collect(entry, place + "[" + index + "]", shape.subList(1, shape.size()), units);
      } else if (entry.isNumber()) {
        units.add(Limits.demand(entry.doubleValue(), entry.asText(), error));
      } else {
        throw error.apply("expected a number, but found " + Words.quote(entry.toString()));
      }
    }
  }

  private void requireSize(String place, int size, int needed) {
    if (size != needed) {
      throw error(
          place,
          "the lists are ragged: this has " + size + " entries where " + needed + " are needed");
    }
  }
}
