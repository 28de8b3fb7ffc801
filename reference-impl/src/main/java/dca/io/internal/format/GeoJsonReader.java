package dca.io.internal.format;

import dca.io.internal.json.JsonTree;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Table;
import dca.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** GeoJSON points as a site table: a feature is a row, and each property a column. */
final class GeoJsonReader {
  private static final String TYPES =
      "FeatureCollection|Feature|GeometryCollection|(Multi)?(Point|LineString|Polygon)";

  /** The names of degrees in "crs". Mapping programs write others too, against the standard. */
  private static final String IN_DEGREES = ".*(CRS84|\\b4326)";

  private static final String FEATURE_ID = "feature id";

  private GeoJsonReader() {}

  static boolean recognises(JsonTree root) {
    return root.isObject()
        && root.find("type").filter(type -> type.toString().matches(TYPES)).isPresent();
  }

  static InstanceFile read(JsonTree root, Choices choices, Remarks remarks) {
    String type = root.get("type").text();
    if (!type.startsWith("Feature")) {
      throw root.error("this GeoJSON is a bare " + type + "; save a FeatureCollection of points");
    }
    List<JsonTree> features =
        type.equals("Feature") ? List.of(root) : root.get("features").elements().toList();
    if (features.isEmpty()) {
      throw root.error("this GeoJSON has no feature");
    }
    Limits.requireCells(root.file(), features.size(), Limits.SITES);
    boolean degrees =
        root.find("crs")
            .map(crs -> crs.get("properties").get("name").text().matches(IN_DEGREES))
            .orElse(true);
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
    Columns columns =
        degrees
            ? HeaderSearch.ofSites(table, ColumnRole.LON, ColumnRole.LAT, choices)
            : HeaderSearch.ofSites(table, ColumnRole.X, ColumnRole.Y, choices);
    return SiteTableReader.read(columns, choices, remarks);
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
