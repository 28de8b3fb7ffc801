package dca.suite.cli;

import dca.demand.Demand;
import dca.io.Json;
import dca.io.internal.format.InstanceFile;
import dca.io.internal.format.Positions;
import dca.io.internal.format.Remarks;
import dca.io.internal.format.Survey;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code dca inspect} says of a file. Each fact is entered once, for people and for JSON. */
final class Inspection {
  /** The text lists no more columns or skipped rows than this. The JSON has them all. */
  private static final int MAX_LISTED = 20;

  private final InstanceFile parsed;
  private final DataTable facts;
  private final Json json = Json.versioned(1);

  Inspection(InstanceFile parsed) {
    this.parsed = parsed;
    String source = parsed.remarks().source();
    facts = new DataTable("facts", "Format", Text.printable(parsed.format() + "; " + source));
    json.put("name", parsed.instance().name()).put("format", parsed.format()).put("source", source);
    cells();
    Optional.ofNullable(parsed.survey()).ifPresent(this::sites);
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

  private void sites(Survey survey) {
    Positions positions = survey.positions();
    Point extent = positions.extent();
    facts
        .add("Masts", Text.format("%,d", survey.masts().count()))
        .add("Spacing", length(positions, survey.spacing()))
        .add("Extent", length(positions, extent.x()) + " by " + length(positions, extent.y()));
    json.put("masts", survey.masts().count())
        .put("unit", positions.unit().isEmpty() ? null : positions.unit())
        .put("spacing", survey.spacing())
        .put("extent", List.of(extent.x(), extent.y()));
  }

  private static String length(Positions positions, double value) {
    return positions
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
    if (parsed.format() != InstanceFile.Format.GRAPH) {
      double decibels = 10 * Math.log10(network.threshold());
      facts.add(
          "Threshold",
          Text.format(
              "%.2f dB, a ratio of %s", decibels, Text.significant(network.threshold(), 6)));
      json.put("threshold", network.threshold()).put("thresholdDb", decibels);
    }
    Optional.ofNullable(parsed.radio()).ifPresent(this::reuse);
    int conflicts = parsed.typicalConflicts();
    facts.add(
        "Conflicts",
        Text.format(
            "a typical cell can never share a channel with %,d of the %,d others",
            conflicts, network.size() - 1));
    json.put("typicalConflicts", conflicts);
  }

  private void reuse(Radio radio) {
    Survey survey = parsed.survey();
    boolean unlike =
        survey != null
            && survey.sites().stream()
                .anyMatch(
                    site ->
                        site.power() != survey.sites().get(0).power()
                            || site.pathLossExponent() != radio.pathLossExponent());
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
    if (survey != null) {
      json.put(
          "reuseDistanceMetres",
          survey
              .positions()
              .metresPerUnit()
              .map(metres -> metres * survey.spacing() * radio.reuseDistance())
              .orElse(null));
    }
  }

  private String spacings(double count) {
    Survey survey = parsed.survey();
    String relative = Text.significant(count, 3) + " spacings";
    return survey == null
        ? relative
        : length(survey.positions(), count * survey.spacing()) + " (" + relative + ")";
  }

  private DataTable columns(int most) {
    DataTable table = new DataTable("columns", "column", "role", "unit");
    parsed.remarks().columns().stream()
        .limit(most)
        .forEach(column -> table.add(column.name(), column.role(), column.unit()));
    return table;
  }

  private DataTable skipped(int most) {
    DataTable table = new DataTable("skipped", "skipped", "reason");
    parsed.remarks().skipped().stream()
        .limit(most)
        .forEach(row -> table.add(row.place(), row.reason()));
    return table;
  }

  Json json() {
    Remarks remarks = parsed.remarks();
    return json.put("columns", columns(Integer.MAX_VALUE).json())
        .put("ignoredColumns", remarks.ignored())
        .put("skippedRows", skipped(Integer.MAX_VALUE).json())
        .put("notes", remarks.notes())
        .put("warnings", remarks.warnings());
  }

  String text() {
    Remarks remarks = parsed.remarks();
    String ignored =
        remarks.ignored().isEmpty()
            ? ""
            : "Ignored: " + Text.printable(Words.quote(remarks.ignored())) + "\n";
    return Stream.of(
            facts.text(),
            listed(columns(MAX_LISTED), remarks.columns().size()) + ignored,
            remarks.skipped().isEmpty()
                ? "No row is skipped.\n"
                : listed(skipped(MAX_LISTED), remarks.skipped().size()),
            Stream.concat(
                    remarks.notes().stream(),
                    remarks.warnings().stream().map(warning -> "Warning: " + warning))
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
