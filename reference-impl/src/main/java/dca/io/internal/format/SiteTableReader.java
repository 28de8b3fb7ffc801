package dca.io.internal.format;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.InputException;
import dca.io.Inspection.Format;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.Station;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A table with a row for each cell and its position, under the paper's model or the cellular. */
final class SiteTableReader {
  private final Path file;
  private final Choices choices;
  private final Remarks remarks;
  private final boolean cellular;
  private final Columns withSectors;
  private final CellRows cells;
  private final Positions positions;
  private final Columns columns;

  private SiteTableReader(Columns found, Choices choices, Remarks remarks) {
    file = found.table().file();
    this.choices = choices;
    this.remarks = remarks;
    cellular = choices.model() == Model.CELLULAR;
    withSectors = SectorReader.withSectors(found);
    cells =
        new CellRows(
            cellular
                ? HeaderSearch.settled(withSectors, choices)
                : found.without(SectorReader.ROLES),
            "site",
            choices,
            remarks);
    PositionReader reader =
        new PositionReader(cells.rows(), cells.columns(), cells.numbers(), remarks, "");
    positions = reader.read(choices.names(ColumnRole.X, ColumnRole.Y), choices);
    columns = reader.columns();
  }

  static InstanceFile read(Columns columns, Choices choices, Remarks remarks) {
    return new SiteTableReader(columns, choices, remarks).result();
  }

  private InstanceFile result() {
    Radio radio = choices.radio(cellular ? SectorReader.DEFAULTS : Radio.PAPER);
    List<Demand> steps = cells.steps();
    boolean sectored =
        withSectors.has(ColumnRole.AZIMUTH)
            || !columns.suiting(ColumnRole.AZIMUTH).isEmpty()
            || !cells.unused(name -> ColumnNames.plain(name).startsWith("sector")).isEmpty();
    Masts masts = Masts.of(positions, sectored);
    double spacing = choices.spacing() != null && !cellular ? choices.spacing() : masts.spacing();
    if (!(spacing > 0) || Double.isInfinite(spacing)) {
      throw new InputException(
          file, "the cell spacing must be positive and finite, but is " + spacing);
    }
    List<Site> sites =
        IntStream.range(0, cells.rows().size())
            .mapToObj(
                cell -> cells.site(cell, positions.places().get(cell).inUnitsOf(spacing), radio))
            .toList();
    requireOneRowPerCell();
    Survey survey = new Survey(positions, masts, spacing, sites, cells.barePower());
    ColumnAdvice.give(cells, columns, steps, choices, remarks);
    StrayRows.warn(cells, positions, remarks);
    Omissions.ofAnyModel(cells, remarks);
    columns.report(role -> positions.unitOf(role, columns), remarks);
    return cellular ? asCellular(survey, radio, steps) : asInThePaper(survey, radio, steps);
  }

  private InstanceFile asInThePaper(Survey survey, Radio radio, List<Demand> steps) {
    remarks.model(Model.PAPER);
    Omissions.ofThePapersModel(cells, withSectors, survey, remarks);
    reportDefaults(survey, radio);
    List<Point> map =
        positions.flattened().stream().map(point -> point.inUnitsOf(survey.spacing())).toList();
    return instance(Network.ofSites(survey.sites(), radio), steps, map, radio, survey);
  }

  private InstanceFile asCellular(Survey survey, Radio radio, List<Demand> steps) {
    SectorReader sectors = new SectorReader(cells, survey, radio, remarks);
    remarks.coverage(sectors.coverage());
    if (choices.threshold() == null) {
      remarks.note("The threshold is 12 dB, at the edge of each cell; --threshold sets yours.");
    }
    Network network =
        StationNetwork.of(Model.CELLULAR, sectors.stations(), cells, radio, choices, remarks);
    List<Point> map = sectors.stations().stream().map(Station::site).map(Site::position).toList();
    return instance(network, steps, map, radio, survey);
  }

  private InstanceFile instance(
      Network network, List<Demand> steps, List<Point> map, Radio radio, Survey survey) {
    Instance instance =
        new Instance(Formats.nameOf(file), network, steps, CellMap.named(cells.ids(), map));
    return new InstanceFile(Format.SITES, instance, radio, survey);
  }

  /** Refuses a table that repeats its cells by step or by pair: every row would become a cell. */
  private void requireOneRowPerCell() {
    List<String> ids = cells.ids();
    long different =
        IntStream.range(0, ids.size())
            .mapToObj(
                k ->
                    List.of(
                        positions.places().get(k), columns.has(ColumnRole.ID) ? ids.get(k) : ""))
            .distinct()
            .count();
    if (2 * different > ids.size()) {
      return;
    }
    for (int column :
        cells.unused(
            name -> ColumnNames.plain(name).matches("t|(time)?step|time|hour|day|period|slot"))) {
      if (cells.rows().stream().map(row -> row.at(column)).distinct().count() > 1) {
        remarks.doubt(
            "the cells seem to come again for each " + Words.quote(columns.header().at(column)),
            "give each cell one row, with the columns demand_0, demand_1 and so on");
      }
    }
    if (ColumnNames.names(
        columns.header().fields(), ColumnRole.FROM, ColumnRole.TO, ColumnRole.GAIN)) {
      remarks.doubt(
          "the rows seem to be pairs of cells and not sites", "pass --gains db or --gains loss");
    }
  }

  private void reportDefaults(Survey survey, Radio radio) {
    String source =
        survey.masts().merged()
            ? "the median distance to the nearest other mast. Positions a few metres apart count as"
                + " one, which leaves "
                + survey.masts().count()
                + " masts"
            : "the median distance to the nearest other position";
    remarks.note(
        "Cell spacing: "
            + positions.length(survey.spacing())
            + ", "
            + (choices.spacing() != null ? "as given." : source + "; --spacing overrides it."));
    if (choices.threshold() == null) {
      remarks.note(
          "The threshold is the paper's B2: 44.4 dB, for a mobile "
              + Words.number(radio.ownDistance())
              + " spacings from its mast. Radio planners seldom ask so much;"
              + " set yours, such as --threshold 18dB --own-distance 0.5.");
    }
  }
}
