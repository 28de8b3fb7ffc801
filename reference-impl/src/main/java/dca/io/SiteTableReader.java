package dca.io;

import static java.util.Objects.requireNonNull;

import dca.demand.Demand;
import dca.io.Inspection.Format;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.Masts;
import dca.network.internal.Positions;
import dca.network.internal.Station;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A table with a row for each cell and its position, under the paper's model or the cellular. */
final class SiteTableReader {
  private SiteTableReader() {}

  static Inspection read(Columns columns, PositionReader.Given given, Reading reading) {
    if (columns.has(Role.FROM, Role.TO, Role.GAIN)) {
      reading.doubt(
          "the rows seem to be pairs of cells and not sites", "pass --gains db or --gains loss");
    }
    List<Integer> sectorColumns = SectorReader.filled(columns);
    if (reading.options.paperForSites && reading.askedModel() == null && !sectorColumns.isEmpty()) {
      reading.statedModel = Model.PAPER;
    }
    boolean sectored =
        columns.has(Role.AZIMUTH)
            || columns.unused().stream()
                .anyMatch(column -> columns.heading(column).name().startsWith("sector"));
    boolean cellular =
        reading.askedModel() == null
            ? !sectorColumns.isEmpty()
            : reading.askedModel() == Model.CELLULAR;
    reading.model = cellular ? Model.CELLULAR : Model.PAPER;
    Set<Role> roles = EnumSet.range(Role.ID, Role.BAND);
    String names = Words.quote(sectorColumns.stream().map(columns.header::at).toList());
    if (cellular || !sectorColumns.isEmpty() || reading.options.model != null) {
      reading.record("--model " + reading.model);
    }
    if (!cellular && !sectorColumns.isEmpty()) {
      reading.leftOut.add("the columns " + names + ", which --model cellular reads");
    } else if (cellular && reading.askedModel() == null) {
      reading.note(
          "The model is cellular, since the table has "
              + names
              + "; --model paper leaves that out.");
      if (reading.options.spacing != null) {
        throw columns.error(
            "--spacing is for the paper's model, which does not read "
                + names
                + "; leave it out, or add --model paper");
      }
    }
    if (reading.askedModel() == Model.PAPER) {
      SectorReader.ROLES.forEach(role -> columns.drop(role));
      roles.removeAll(SectorReader.ROLES);
    }
    CellRows cells = new CellRows(columns, roles, PositionReader.End.OF_A_SITE, given, reading);
    Radio radio = reading.radio(cellular ? SectorReader.DEFAULTS : Radio.PAPER);
    List<Demand> steps = cells.steps();
    requireOneRowPerCell(cells, reading);
    Positions positions = cells.positions;
    Masts masts = Masts.of(positions, sectored);
    double spacing = spacing(cells, masts, reading);
    List<Site> sites = cells.sites(cell -> positions.places().get(cell).inUnitsOf(spacing), radio);
    cells.survey(masts.count(), spacing, sites, radio);
    if (cellular) {
      List<Station> stations = SectorReader.stations(cells, masts, sites, radio, reading);
      if (radio.threshold() == SectorReader.DEFAULTS.threshold()
          && reading.options.threshold == null) {
        reading.note("The threshold is 12 dB, at the edge of each cell; --threshold sets yours.");
      }
      List<Point> map = stations.stream().map(station -> station.site().position()).toList();
      return reading.finish(
          Format.SITES, cells.network(stations, radio), steps, CellMap.named(cells.ids, map));
    }
    reading.note(
        "Cell spacing: %s, %s. All cells have this size; --model cellular gives each its own."
            .formatted(
                cells.length(spacing),
                reading.options.spacing != null
                    ? "as given"
                    : "the median distance from a mast to the nearest other, unless --spacing sets"
                        + " it"));
    if (radio.threshold() == Radio.B2 && reading.options.threshold == null) {
      reading.note(
          "The threshold is the paper's B2: 44.4 dB, for a mobile %s spacings from its mast. Radio planners seldom ask so much; set yours, such as --threshold 18dB --own-distance 0.5."
              .formatted(Words.number(radio.ownDistance())));
    }
    List<Point> map =
        positions.flattened().stream().map(point -> point.inUnitsOf(spacing)).toList();
    return reading.finish(
        Format.SITES, Network.ofSites(sites, radio), steps, CellMap.named(cells.ids, map));
  }

  private static double spacing(CellRows cells, Masts masts, Reading reading) {
    boolean given = reading.options.spacing != null && reading.model == Model.PAPER;
    double spacing = given ? requireNonNull(reading.options.spacing) : masts.spacing();
    if (!(spacing > 0) || Double.isInfinite(spacing)) {
      throw new InputException(
          reading.file, "the cell spacing must be positive and finite, but is " + spacing);
    }
    if (given) {
      reading.record("--spacing " + Words.exactly(spacing));
    } else if (masts.groupSpacing() > 0) {
      reading.doubt(
          "the positions form tight groups, which may be separate cells or the sectors of masts",
          reading.model == Model.PAPER
              ? "pass --spacing %s for masts or --spacing %s for cells"
                  .formatted(Words.number(masts.groupSpacing()), Words.number(spacing))
              : "give each mast's cells one position");
    }
    for (int column : cells.columns.unused()) {
      if (cells.columns.heading(column).name().matches("(pos)?z")) {
        DoubleSummaryStatistics heights =
            cells.rows.stream()
                .mapToDouble(row -> Numbers.roughly(row.at(column)))
                .summaryStatistics();
        double factor = Unit.factor(cells.columns.heading(column).unit(), cells.unit);
        if (2 * factor * (heights.getMax() - heights.getMin()) > spacing) {
          reading.doubt(
              "the heights in "
                  + cells.columns.quoted(column)
                  + " differ by over half a cell spacing, and every model here is flat",
              "give measured gains");
        }
      }
    }
    return spacing;
  }

  /** Refuses a table that repeats its cells by step: every row would become a cell. */
  private static void requireOneRowPerCell(CellRows cells, Reading reading) {
    Columns columns = cells.columns;
    List<Integer> times =
        columns.unused().stream()
            .filter(
                column ->
                    columns
                        .heading(column)
                        .name()
                        .matches(
                            "t|(time)?step|(date)?time(stamp)?|date|hour|day|week|month|year|period|slot|scenario"))
            .filter(column -> cells.rows.stream().map(row -> row.at(column)).distinct().count() > 1)
            .toList();
    if (times.isEmpty()) {
      return;
    }
    long different =
        IntStream.range(0, cells.ids.size())
            .mapToObj(
                cell ->
                    List.of(
                        cells.positions.places().get(cell),
                        columns.has(Role.ID) ? cells.ids.get(cell) : ""))
            .distinct()
            .count();
    if (2 * different <= cells.ids.size()) {
      reading.doubt(
          "the cells seem to come again for each " + columns.quoted(times.get(0)),
          "give each cell one row, with the columns demand_0, demand_1 and so on");
    }
  }
}
