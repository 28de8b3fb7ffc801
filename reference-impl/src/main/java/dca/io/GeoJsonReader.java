package dca.io;

import com.fasterxml.jackson.databind.JsonNode;
import dca.io.internal.text.Table;
import dca.io.internal.text.Words;
import dca.network.Point;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** GeoJSON points as a site table: a feature is a row, and each property a column. */
final class GeoJsonReader {
  /** No longitude or latitude lies beyond this. */
  private static final double FULL_TURN = 360;

  private GeoJsonReader() {}

  /** A feature collection, a feature, or a bare list of features. */
  static boolean recognises(JsonNode root) {
    return root.path("type").asText().matches("Feature(Collection)?")
        || root.path(0).has("geometry");
  }

  static Inspection read(JsonNode root, Reading reading) {
    List<JsonNode> features =
        root.path("type").asText().equals("Feature")
            ? List.of(root)
            : (root.isArray() ? root : root.path("features")).valueStream().toList();
    if (features.isEmpty()) {
      throw new InputException(reading.file, "this GeoJSON has no feature");
    }
    boolean ids = features.get(0).hasNonNull("id");
    Table table =
        Tables.ofObjects(
            reading.file,
            "feature",
            List.of("geometry x", "geometry y", ids ? "feature id" : ""),
            place -> {
              JsonNode point =
                  point(
                      features.get(place),
                      cause -> new InputException(reading.file, "feature " + (place + 1), cause));
              return List.of(
                  Tables.text(point.path(0)),
                  Tables.text(point.path(1)),
                  ids ? Tables.text(features.get(place).path("id")) : "");
            },
            features.stream().map(feature -> feature.path("properties")).toList());
    reading.layers.push("GeoJSON");
    return SiteTableReader.read(
        new Columns(table, 1, table.rows().get(0), reading),
        new PositionReader.Given(0, system(root, features, table, reading)),
        reading);
  }

  /** The standard says degrees. Mapping programs write other systems too, named in "crs" or not. */
  private static CoordinateSystem system(
      JsonNode root, List<JsonNode> features, Table table, Reading reading) {
    List<Point> points =
        PositionReader.points(table.rows().subList(1, table.rows().size()), List.of(0, 1));
    List<JsonNode> stated =
        Stream.concat(
                Stream.of(root),
                features.stream().flatMap(feature -> Stream.of(feature, feature.path("geometry"))))
            .filter(object -> object.hasNonNull("crs"))
            .map(object -> object.path("crs"))
            .distinct()
            .toList();
    if (stated.size() > 1) {
      throw new InputException(
          reading.file, "the points are in several coordinate systems; convert them to one");
    }
    if (stated.isEmpty()) {
      boolean large =
          points.stream().allMatch(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())) > FULL_TURN);
      return large ? CoordinateSystem.FLAT : CoordinateSystem.DEGREES;
    }
    JsonNode name =
        Stream.of("name", "code", "urn", "href")
            .map(stated.get(0).path("properties")::path)
            .filter(JsonNode::isValueNode)
            .findFirst()
            .orElse(stated.get(0));
    return CoordinateSystem.named(Tables.text(name), points, reading);
  }

  /** A feature's coordinates. */
  private static JsonNode point(JsonNode feature, Function<String, InputException> error) {
    if (!feature.hasNonNull("geometry")) {
      throw error.apply("this GeoJSON feature has no position; remove it");
    }
    String type = feature.at("/geometry/type").asText();
    JsonNode coordinates = feature.at("/geometry/coordinates");
    // Layers converted from shapefiles wrap each point in a MultiPoint.
    if (type.equals("MultiPoint") && coordinates.size() == 1) {
      return coordinates.path(0);
    }
    if (!type.equals("Point")) {
      throw error.apply(
          "a GeoJSON site must be one Point, but this is a "
              + Words.quote(type)
              + "; export the sites alone, or the shapes' centres");
    }
    return coordinates;
  }
}
