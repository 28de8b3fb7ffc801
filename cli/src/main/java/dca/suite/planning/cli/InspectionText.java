package dca.suite.planning.cli;

import dca.demand.Demand;
import dca.io.Inspection;
import dca.io.Inspection.Coverage;
import dca.io.Inspection.Sites;
import dca.io.Json;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.planning.report.ReadingKeys;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** What {@code dca inspect} says of a file. Each fact is entered once, for people and for JSON. */
final class InspectionText {
  /** The text lists no more columns or skipped rows than this. The JSON has them all. */
  private static final int MAX_LISTED = 20;

  private final Inspection parsed;
  private final DataTable facts;
  private final Json json = Json.versioned(1);

  InspectionText(Inspection parsed) {
    this.parsed = parsed;
    String source = parsed.source();
    facts = new DataTable("facts", "Format", Text.printable(parsed.format() + "; " + source));
    json.put("name", parsed.instance().name()).put("format", parsed.format()).put("source", source);
    ReadingKeys.addTo(json, parsed.instance());
    parsed.instance().assumptions().model().ifPresent(model -> facts.add("Model", model));
    cells();
    parsed.sites().ifPresent(parsed.links().isEmpty() ? this::sites : this::links);
    parsed.sites().filter(unused -> !parsed.coverage().isEmpty()).ifPresent(this::coverage);
    bands();
    demand();
    threshold();
  }

  private void cells() {
    CellMap map = parsed.instance().map();
    int cells = map.names().size();
    facts.add(
        "Cells",
        Text.format("%,d", cells)
            + (map.columns() == 0
                ? ""
                : Text.format(
                    ", %s in %s of %,d",
                    map.hexagonal() ? "hexagons" : "squares",
                    Text.count(cells / map.columns(), "row"),
                    map.columns())));
    json.put("cells", cells);
  }

  private void sites(Sites sites) {
    Point extent = sites.extent();
    facts
        .add("Masts", Text.format("%,d", sites.masts()))
        .add("Spacing", length(sites, sites.spacing()))
        .add("Extent", length(sites, extent.x()) + " by " + length(sites, extent.y()));
    json.put("masts", sites.masts())
        .put("unit", sites.unit().isEmpty() ? null : sites.unit())
        .put("spacing", sites.spacing())
        .put("extent", List.of(extent.x(), extent.y()));
  }

  private void links(Sites sites) {
    Point extent = sites.extent();
    double[] lengths = parsed.links().stream().mapToDouble(Inspection.Link::length).toArray();
    facts
        .add(
            "Ends",
            Text.format("%,d; links that have one in common never share a channel", sites.masts()))
        .add("Lengths", range(sites, lengths))
        .add("Extent", length(sites, extent.x()) + " by " + length(sites, extent.y()));
    json.put("ends", sites.masts())
        .put("unit", sites.unit().isEmpty() ? null : sites.unit())
        .put("length", range(lengths))
        .put("extent", List.of(extent.x(), extent.y()));
  }

  private void coverage(Sites sites) {
    double[] radii = parsed.coverage().stream().mapToDouble(Coverage::radius).toArray();
    double[] widths =
        parsed.coverage().stream()
            .filter(cell -> cell.azimuth().isPresent())
            .mapToDouble(Coverage::beamwidth)
            .sorted()
            .toArray();
    String sectors =
        widths.length == 0
            ? "none: every antenna sends alike in all directions"
            : Text.format(
                "%,d of the cells, with a beamwidth of %s degrees",
                widths.length,
                DoubleStream.of(widths[0], widths[widths.length - 1])
                    .distinct()
                    .mapToObj(width -> Text.significant(width, 4))
                    .collect(Collectors.joining(" to ")));
    facts.add("Radii", range(sites, radii)).add("Sectors", sectors);
    json.put("radius", range(radii)).put("sectors", widths.length);
  }

  private void bands() {
    if (parsed.bands().isEmpty()) {
      return;
    }
    facts.add(
        "Bands",
        parsed.bands().entrySet().stream()
                .limit(MAX_LISTED)
                .map(
                    band ->
                        Text.printable(Text.cut(band.getKey(), 20))
                            + " ("
                            + Text.count(band.getValue(), "cell")
                            + ")")
                .collect(Collectors.joining(", "))
            + (parsed.bands().size() > MAX_LISTED ? ", ..." : ""));
    Json counts = new Json();
    parsed.bands().forEach(counts::put);
    json.put("bands", counts);
  }

  private static String range(Sites sites, double[] lengths) {
    return Text.format(
        "%s to %s, with a median of %s",
        length(sites, StatUtils.min(lengths)),
        length(sites, StatUtils.max(lengths)),
        length(sites, StatUtils.percentile(lengths, 50)));
  }

  private static Json range(double[] lengths) {
    return new Json()
        .put("least", StatUtils.min(lengths))
        .put("median", StatUtils.percentile(lengths, 50))
        .put("greatest", StatUtils.max(lengths));
  }

  private static String length(Sites sites, double value) {
    return sites
        .metresPerUnit()
        .map(metres -> Text.significant(metres * value, 4) + " m")
        .orElse(Text.significant(value, 4) + " units");
  }

  private void demand() {
    List<Demand> steps = parsed.instance().steps();
    IntSummaryStatistics totals = steps.stream().mapToInt(Demand::total).summaryStatistics();
    int most =
        steps.stream().flatMapToInt(step -> Arrays.stream(step.toArray())).max().orElseThrow();
    facts.add(
        "Demand",
        (totals.getMin() == totals.getMax() ? "" : Text.format("%,d to ", totals.getMin()))
            + Text.format("%,d in all", totals.getMax())
            + (steps.size() == 1 ? "" : Text.format(" at each of %,d steps", steps.size()))
            + Text.format("; at most %,d in one cell", most));
    json.put("demand", steps.stream().map(Demand::total).toList()).put("largestDemand", most);
  }

  private void threshold() {
    Network network = parsed.instance().network();
    if (parsed.format() != Inspection.Format.GRAPH) {
      double decibels = 10 * Math.log10(network.threshold());
      facts.add(
          "Threshold",
          Text.format(
              "%.2f dB, a ratio of %s", decibels, Text.significant(network.threshold(), 6)));
      json.put("threshold", network.threshold()).put("thresholdDb", decibels);
    }
    boolean oneSize = parsed.coverage().isEmpty() && parsed.links().isEmpty();
    parsed.radio().ifPresent(oneSize ? this::reuse : this::pathLoss);
    int conflicts = parsed.typicalConflicts();
    facts.add(
        "Conflicts",
        Text.format(
            "a typical cell can never share a channel with %,d of the %,d others",
            conflicts, network.size() - 1));
    json.put("typicalConflicts", conflicts);
  }

  private void pathLoss(Radio radio) {
    boolean own = parsed.columns().stream().anyMatch(column -> column.role().equals("alpha"));
    facts.add(
        "Path loss",
        own
            ? "each row's own exponent"
            : "exponent " + Text.significant(radio.pathLossExponent(), 6));
    json.put("pathLossExponent", radio.pathLossExponent());
  }

  private void reuse(Radio radio) {
    boolean unlike = parsed.sites().filter(sites -> !sites.alike()).isPresent();
    facts
        .add("Mobile", spacings(radio.ownDistance()) + " from its own transmitter")
        .add(
            "Reuse distance",
            spacings(radio.reuseDistance()) + ": any nearer, one interferer alone is too much")
        .add(
            "Path loss",
            "exponent "
                + Text.significant(radio.pathLossExponent(), 6)
                + (unlike
                    ? "; the reuse distance is for this and equal powers, but the sites differ"
                    : ""));
    json.put("pathLossExponent", radio.pathLossExponent())
        .put("ownDistance", radio.ownDistance())
        .put("reuseDistance", radio.reuseDistance());
    if (parsed.sites().isPresent()) {
      Sites sites = parsed.sites().get();
      json.put(
          "reuseDistanceMetres",
          sites
              .metresPerUnit()
              .map(metres -> metres * sites.spacing() * radio.reuseDistance())
              .orElse(null));
    }
  }

  private String spacings(double count) {
    String relative = Text.significant(count, 3) + " spacings";
    return parsed
        .sites()
        .map(sites -> length(sites, count * sites.spacing()) + " (" + relative + ")")
        .orElse(relative);
  }

  private DataTable columns(int most) {
    DataTable table = new DataTable("columns", "column", "role", "unit");
    parsed.columns().stream()
        .limit(most)
        .forEach(column -> table.add(column.name(), column.role(), column.unit()));
    return table;
  }

  private DataTable skipped(int most) {
    DataTable table = new DataTable("skipped", "skipped", "reason");
    parsed.skippedRows().stream().limit(most).forEach(row -> table.add(row.place(), row.reason()));
    return table;
  }

  Json json() {

    return json.put("columns", columns(Integer.MAX_VALUE).json())
        .put("ignoredColumns", parsed.ignoredColumns())
        .put("skippedRows", skipped(Integer.MAX_VALUE).json())
        .put("notes", parsed.notes())
        .put("warnings", parsed.warnings());
  }

  String text() {

    String ignored =
        parsed.ignoredColumns().isEmpty()
            ? ""
            : "Ignored: " + Text.printable(parsed.ignoredInBrief()) + "\n";
    return Stream.of(
            facts.text(),
            listed(columns(MAX_LISTED), parsed.columns().size()) + ignored,
            parsed.skippedRows().isEmpty()
                ? "No row is skipped.\n"
                : listed(skipped(MAX_LISTED), parsed.skippedRows().size()),
            Stream.concat(
                    parsed.notes().stream(),
                    parsed.warnings().stream().map(warning -> "Warning: " + warning))
                .map(line -> Text.printable(line) + "\n")
                .collect(Collectors.joining()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String listed(DataTable table, int count) {
    String more = count > MAX_LISTED ? Text.format("and %,d more\n", count - MAX_LISTED) : "";
    return count == 0 ? "" : table.text() + more;
  }
}
