package dca.io.internal.format;

import dca.io.internal.json.JsonTree;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Words;
import dca.network.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** GeoJSON points as a site table: a feature is a row, and each property a column. */
final class GeoJsonReader {
  private static final String TYPES =
      "FeatureCollection|Feature|GeometryCollection|(Multi)?(Point|LineString|Polygon)";

  /** No longitude or latitude lies beyond this. */
  private static final double FULL_TURN = 360;

  private static final String FEATURE_ID = "feature id";

  private GeoJsonReader() {}

  static boolean recognises(JsonTree root) {
    return root.isList()
        ? root.elements()
            .limit(1)
            .anyMatch(first -> first.isObject() && first.find("geometry").isPresent())
        : root.isObject()
            && root.find("type").filter(type -> type.toString().matches(TYPES)).isPresent();
  }

  static InstanceFile read(JsonTree root, Choices choices, Remarks remarks) {
    List<JsonTree> features = features(root);
    if (features.isEmpty()) {
      throw root.error("this GeoJSON has no feature");
    }
    Limits.requireCells(root.file(), features.size(), Limits.SITES);
    List<String> keys =
        features.stream()
            .flatMap(feature -> feature.find("properties").stream())
            .flatMap(properties -> properties.keys().stream())
            .distinct()
            .toList();
    boolean ids = features.get(0).find("id").isPresent();
    List<String> header =
        new ArrayList<>(List.of("coordinates[0]", "coordinates[1]", ids ? FEATURE_ID : ""));
    header.addAll(keys);
    Table.Builder rows = new Table.Builder(root.file(), unused -> false);
    rows.add(0, header.stream());
    int number = 0;
    for (JsonTree feature : features) {
      Optional<JsonTree> properties = feature.find("properties");
      rows.add(
          ++number,
          Stream.concat(
              Stream.concat(
                  point(feature), Stream.of(text(feature.find("id").filter(unused -> ids)))),
              keys.stream().map(key -> text(properties.flatMap(all -> all.find(key))))));
    }
    Table table = rows.build(new Table.Origin("GeoJSON", "feature", Table.Origin.TYPED));
    Columns columns = HeaderSearch.ofSites(table, 0, inDegrees(root, table, remarks), choices);
    return SiteTableReader.read(columns, choices, remarks);
  }

  private static List<JsonTree> features(JsonTree root) {
    if (root.isList()) {
      return root.elements().toList();
    }
    String type = root.get("type").text();
    if (!type.startsWith("Feature")) {
      throw root.error("this GeoJSON is a bare " + type + "; save a FeatureCollection of points");
    }
    return type.equals("Feature") ? List.of(root) : root.get("features").elements().toList();
  }

  /** The standard says degrees. Mapping programs write other systems too, named in "crs" or not. */
  private static boolean inDegrees(JsonTree root, Table table, Remarks remarks) {
    List<Point> points =
        table.rows().stream()
            .skip(1)
            .map(row -> new Point(Numbers.roughly(row.at(0)), Numbers.roughly(row.at(1)), 0))
            .toList();
    Optional<JsonTree> system = root.isList() ? Optional.empty() : root.find("crs");
    if (system.isPresent()) {
      return CoordinateSystems.isGeographic(nameOf(system.get()), points);
    }
    boolean flat =
        points.stream().allMatch(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())) > FULL_TURN);
    if (flat) {
      remarks.note("The coordinates are too large for degrees, and are read as a flat map.");
    }
    return !flat;
  }

  private static String nameOf(JsonTree system) {
    if (!system.isObject()) {
      return system.toString();
    }
    JsonTree properties = system.get("properties");
    return Stream.of("name", "code", "urn", "href")
        .flatMap(key -> properties.find(key).stream())
        .findFirst()
        .orElseThrow(() -> properties.error("the coordinate system has no name and no code"))
        .toString();
  }

  private static String text(Optional<JsonTree> value) {
    return value.map(JsonTree::toString).orElse("");
  }

  /** A feature's two coordinates. A height after them is passed over. */
  private static Stream<String> point(JsonTree feature) {
    JsonTree geometry =
        feature
            .find("geometry")
            .orElseThrow(() -> feature.error("this GeoJSON feature has no position; remove it"));
    String type = geometry.get("type").text();
    // Layers converted from shapefiles wrap each point in a MultiPoint.
    boolean wrapped = type.equals("MultiPoint") && geometry.get("coordinates").size() == 1;
    if (!type.equals("Point") && !wrapped) {
      throw geometry.error(
          "a GeoJSON site must be one Point, but this is a "
              + Words.quote(type)
              + "; export the sites alone, or the shapes' centres");
    }
    JsonTree coordinates =
        wrapped
            ? geometry.get("coordinates").elements().toList().get(0)
            : geometry.get("coordinates");
    if (coordinates.size() < 2) {
      throw coordinates.error("a point needs two coordinates");
    }
    return coordinates.elements().limit(2).map(JsonTree::toString);
  }
}
