package dca.suite.planning.report;

import dca.demand.Instance;
import dca.io.Json;
import dca.method.StepResult;
import dca.network.Point;
import dca.suite.common.text.DataTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A plan for other programs, with a row or a feature for each step and cell. */
public final class PlanRows {
  private static final int GEOJSON_VERSION = 1;

  private PlanRows() {}

  /** The plan as a table. */
  public static DataTable table(String name, Instance instance, List<StepResult> results) {
    List<String> header = new ArrayList<>(List.of("id", "step", "demand", "channels", "margin_db"));
    if (results.stream().anyMatch(result -> result.details().shortfall().isPresent())) {
      header.add("unserved");
    }
    DataTable table = new DataTable(name, header.toArray(String[]::new));
    for (StepResult result : results) {
      for (int cell = 0; cell < instance.network().size(); cell++) {
        List<Object> row =
            new ArrayList<>(
                List.of(
                    instance.map().names().get(cell),
                    result.step(),
                    instance.steps().get(result.step()).at(cell),
                    joined(result.solution().plan().channelsOf(cell), " "),
                    DataTable.margin(result.check().marginsDb().get(cell))));
        unserved(instance, result, cell).ifPresent(row::add);
        table.add(row.toArray());
      }
    }
    return table;
  }

  /** The plan as GeoJSON points, given each cell's longitude as x and latitude as y. */
  public static String geoJson(Instance instance, List<Point> degrees, List<StepResult> results) {
    List<Json> features = new ArrayList<>();
    for (StepResult result : results) {
      for (int cell = 0; cell < degrees.size(); cell++) {
        Json point =
            new Json()
                .put("type", "Point")
                .put("coordinates", List.of(degrees.get(cell).x(), degrees.get(cell).y()));
        Json properties =
            new Json()
                .put("id", instance.map().names().get(cell))
                .put("step", result.step())
                .put("demand", instance.steps().get(result.step()).at(cell))
                .put("channels", result.solution().plan().channelsOf(cell))
                .put("margin_db", DataTable.margin(result.check().marginsDb().get(cell)));
        unserved(instance, result, cell).ifPresent(calls -> properties.put("unserved", calls));
        features.add(
            new Json().put("type", "Feature").put("geometry", point).put("properties", properties));
      }
    }
    return new Json()
        .put("type", "FeatureCollection")
        .put("formatVersion", GEOJSON_VERSION)
        .put("name", instance.name())
        .put("features", features)
        .toString();
  }

  /** On a fixed spectrum, the calls of a cell that have no channel. */
  static Optional<Integer> unserved(Instance instance, StepResult result, int cell) {
    int lack =
        instance.steps().get(result.step()).at(cell)
            - result.solution().plan().channelsOf(cell).length;
    return result.details().shortfall().map(unused -> Math.max(0, lack));
  }

  static String joined(int[] channels, String separator) {
    return Arrays.stream(channels)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(separator));
  }
}
