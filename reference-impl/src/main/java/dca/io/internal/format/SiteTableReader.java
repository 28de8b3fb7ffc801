package dca.io.internal.format;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.InputException;
import dca.io.Inspection.Format;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.TextFile;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import dca.network.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** A table with a row for each cell and its position. */
final class SiteTableReader {
  /** These lie far beyond any real value, and keep the gains finite. */
  private static final double LARGEST_ALPHA = 20;

  private static final double LARGEST_POWER = 1e15;
  private static final double LARGEST_POWER_DB = 300;

  private final Table table;
  private final List<Row> rows;
  private final Numbers numbers;
  private final Choices choices;
  private final Remarks remarks;
  private final Columns columns;
  private final Positions positions;

  private SiteTableReader(Columns found, Choices choices, Remarks remarks) {
    table = found.table();
    this.choices = choices;
    this.remarks = remarks;
    List<Row> data = found.dataRows(remarks);
    Limits.requireCells(table.file(), data.size(), Limits.SITES);
    rows = TotalRows.removed(data, found, remarks);
    if (rows.isEmpty()) {
      throw found.error("no site follows the header");
    }
    List<Integer> numeric =
        found.without(List.of(ColumnRole.ID)).byRole().values().stream()
            .flatMap(List::stream)
            .toList();
    numbers =
        table.numbers(
            rows.stream().flatMap(row -> numeric.stream().map(row::at)), choices.decimalMark());
    PositionReader reader = new PositionReader(rows, withOneId(found, rows), numbers, remarks);
    positions = reader.read(choices);
    columns = reader.columns();
  }

  static InstanceFile read(Columns columns, Choices choices, Remarks remarks) {
    return new SiteTableReader(columns, choices, remarks).result();
  }

  /**
   * Keeps the best id column that has no repeats, such as a cell's id where sites' ids repeat. If
   * there is none, it keeps the best.
   */
  private static Columns withOneId(Columns found, List<Row> rows) {
    if (!found.has(ColumnRole.ID)) {
      return found;
    }
    ToLongFunction<Integer> repeats =
        column -> {
          List<String> ids =
              rows.stream().map(row -> row.at(column)).filter(id -> !id.isEmpty()).toList();
          boolean usable =
              column == found.first(ColumnRole.ID)
                  || (ids.size() == rows.size() && ids.stream().allMatch(TextFile::isReadable));
          return usable ? ids.size() - ids.stream().distinct().count() : 1;
        };
    return found.with(
        ColumnRole.ID,
        found.of(ColumnRole.ID).stream()
            .filter(column -> repeats.applyAsLong(column) == 0)
            .findFirst()
            .orElse(found.first(ColumnRole.ID)));
  }

  private InstanceFile result() {
    Radio radio = choices.radio(Radio.PAPER);
    List<Demand> steps = columns.steps(rows, numbers, remarks);
    boolean sectored =
        !unused(name -> ColumnNames.isAzimuth(name) || ColumnNames.plain(name).startsWith("sector"))
            .isEmpty();
    Masts masts = Masts.of(positions, sectored);
    double spacing = choices.spacing() != null ? choices.spacing() : masts.spacing();
    if (!(spacing > 0) || Double.isInfinite(spacing)) {
      throw new InputException(
          table.file(), "the cell spacing must be positive and finite, but is " + spacing);
    }
    List<Site> sites = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      double power = power(rows.get(k));
      double alpha =
          positive(rows.get(k), ColumnRole.ALPHA, LARGEST_ALPHA, radio.pathLossExponent());
      sites.add(new Site(positions.places().get(k).inUnitsOf(spacing), power, alpha));
    }
    requireOneRowPerCell();
    reportColumns();
    reportDefaults(masts, spacing, radio);
    Instance instance =
        new Instance(
            Formats.nameOf(table.file()),
            Network.ofSites(sites, radio),
            steps,
            CellMap.named(
                IntStream.range(0, rows.size()).mapToObj(this::id).toList(),
                positions.flattened().stream().map(point -> point.inUnitsOf(spacing)).toList()));
    boolean barePower =
        columns.has(ColumnRole.POWER)
            && !choices.names(ColumnRole.POWER)
            && ColumnNames.plain(columns.heading(ColumnRole.POWER)).endsWith("power");
    Survey survey =
        new Survey(
            positions, masts, spacing, sites, barePower ? columns.heading(ColumnRole.POWER) : null);
    return new InstanceFile(Format.SITES, instance, radio, survey);
  }

  private List<Integer> unused(Predicate<String> heading) {
    return columns.unused().stream()
        .filter(column -> heading.test(columns.header().at(column)))
        .toList();
  }

  private String headings(List<Integer> some) {
    return Words.quote(some.stream().map(columns.header()::at).toList());
  }

  /** Refuses a table that repeats its cells by step or by pair: every row would become a cell. */
  private void requireOneRowPerCell() {
    long cells =
        IntStream.range(0, rows.size())
            .mapToObj(
                k -> List.of(positions.places().get(k), columns.has(ColumnRole.ID) ? id(k) : ""))
            .distinct()
            .count();
    if (2 * cells > rows.size()) {
      return;
    }
    for (int column :
        unused(
            name -> ColumnNames.plain(name).matches("t|(time)?step|time|hour|day|period|slot"))) {
      if (rows.stream().map(row -> row.at(column)).distinct().count() > 1) {
        remarks.doubt(
            "the cells seem to come again for each " + headings(List.of(column)),
            "give each cell one row, with the columns demand_0, demand_1 and so on");
      }
    }
    if (ColumnNames.names(
        columns.header().fields(), ColumnRole.FROM, ColumnRole.TO, ColumnRole.GAIN)) {
      remarks.doubt(
          "the rows seem to be pairs of cells and not sites", "pass --gains db or --gains loss");
    }
  }

  private String unit(ColumnRole role) {
    return switch (role) {
      case X, Y -> positions.unit();
      case LAT, LON -> "degrees";
      case POWER -> "linear";
      case POWER_DB -> "dB";
      default -> "";
    };
  }

  private void reportColumns() {
    columns.report(this::unit, remarks);
    if (!unused(ColumnNames::isAzimuth).isEmpty()) {
      remarks.note("Azimuths are ignored: every antenna is taken to send alike in all directions.");
    }
    List<Integer> powers =
        unused(
            name ->
                ColumnNames.plain(name).matches(".*(power|pwr|eirp).*|(erp|ptx|tx)(dbm|dbw|w)?"));
    if (!powers.isEmpty() && !columns.has(ColumnRole.POWER) && !columns.has(ColumnRole.POWER_DB)) {
      remarks.warn(
          "All sites get the same power, since "
              + headings(powers)
              + " is not understood. Pass --column power=NAME if it is linear, or --column"
              + " power-db=NAME.");
    }
  }

  private void reportDefaults(Masts masts, double spacing, Radio radio) {
    String source =
        masts.merged()
            ? "the median distance to the nearest other mast. Positions a few metres apart count as"
                + " one, which leaves "
                + masts.count()
                + " masts"
            : "the median distance to the nearest other position";
    remarks.note(
        "Cell spacing: "
            + positions.length(spacing)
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

  private String id(int index) {
    String id = columns.has(ColumnRole.ID) ? columns.field(rows.get(index), ColumnRole.ID) : "";
    return id.isEmpty() ? Integer.toString(index + 1) : id;
  }

  private double positive(Row row, ColumnRole role, double limit, double otherwise) {
    if (!columns.has(role)) {
      return otherwise;
    }
    double value = columns.number(row, role, numbers, limit);
    if (value <= 0) {
      throw columns
          .errorAt(row, columns.first(role))
          .apply(
              "the value must be positive"
                  + (role == ColumnRole.POWER ? "; for decibels pass --column power-db=NAME" : ""));
    }
    return value;
  }

  private double power(Row row) {
    return columns.has(ColumnRole.POWER_DB)
        ? Radio.ofDecibels(columns.number(row, ColumnRole.POWER_DB, numbers, LARGEST_POWER_DB))
        : positive(row, ColumnRole.POWER, LARGEST_POWER, 1);
  }
}
