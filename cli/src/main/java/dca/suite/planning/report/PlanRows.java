package dca.suite.planning.report;

import dca.demand.Instance;
import dca.io.Inspection;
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

  /** The plan as GeoJSON, for a table with latitude and longitude: points, or lines for links. */
  public static String geoJson(Inspection parsed, List<StepResult> results) {
    Instance instance = parsed.instance();
    List<Json> features = new ArrayList<>();
    for (StepResult result : results) {
      for (int cell = 0; cell < instance.network().size(); cell++) {
        Json properties =
            new Json()
                .put("id", instance.map().names().get(cell))
                .put("step", result.step())
                .put("demand", instance.steps().get(result.step()).at(cell))
                .put("channels", result.solution().plan().channelsOf(cell))
                .put("margin_db", DataTable.margin(result.check().marginsDb().get(cell)));
        unserved(instance, result, cell).ifPresent(calls -> properties.put("unserved", calls));
        if (!parsed.coverage().isEmpty()) {
          Inspection.Coverage coverage = parsed.coverage().get(cell);
          properties
              .put("azimuth", coverage.azimuth().orElse(null))
              .put("beamwidth", coverage.beamwidth())
              .put("radius", coverage.radius());
        }
        features.add(
            new Json()
                .put("type", "Feature")
                .put("geometry", geometry(parsed, cell))
                .put("properties", properties));
      }
    }
    Json collection =
        new Json()
            .put("type", "FeatureCollection")
            .put("formatVersion", GEOJSON_VERSION)
            .put("name", instance.name());
    return ReadingKeys.addTo(collection, instance).put("features", features).toString();
  }

  private static Json geometry(Inspection parsed, int cell) {
    List<Double> place = coordinates(parsed.sites().orElseThrow().degrees().get(cell));
    if (parsed.links().isEmpty()) {
      return new Json().put("type", "Point").put("coordinates", place);
    }
    List<Double> receiver = coordinates(parsed.links().get(cell).degrees().orElseThrow());
    return new Json().put("type", "LineString").put("coordinates", List.of(place, receiver));
  }

  private static List<Double> coordinates(Point degrees) {
    return List.of(degrees.x(), degrees.y());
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
