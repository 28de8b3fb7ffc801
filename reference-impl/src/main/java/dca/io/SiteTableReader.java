package dca.io;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.ReadOptions.Role;
import dca.io.Table.Row;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** A table with a row for each site. */
final class SiteTableReader {
  private static final double EARTH_RADIUS_METRES = 6_371_008.8;

  private final Table table;
  private final SiteColumns columns;
  private final List<Row> rows;
  private final Numbers numbers;

  private SiteTableReader(Table table, SiteColumns columns, ReadOptions options) {
    this.table = table;
    this.columns = columns;
    // Joined exports repeat the header.
    rows =
        table.rows().stream()
            .skip(columns.headerRow() + 1L)
            .filter(row -> !row.fields().equals(columns.header().fields()))
            .toList();
    List<Integer> numeric =
        Arrays.stream(Role.values())
            .filter(role -> role != Role.ID)
            .flatMap(role -> columns.of(role).stream())
            .toList();
    numbers = table.numbers(rows.stream().flatMap(row -> numeric.stream().map(row::at)), options);
  }

  static Instance read(Table table, SiteColumns columns, ReadOptions options) {
    return new SiteTableReader(table, columns, options).instance(options);
  }

  private Instance instance(ReadOptions options) {
    if (rows.isEmpty()) {
      throw new InputException(
          table.file(), "line " + columns.header().line(), "no site follows the header");
    }
    Limits.requireCells(table.file(), rows.size(), Limits.OTHER_CELLS);
    Limits.requireSteps(table.file(), rows.size(), columns.of(Role.DEMAND).size());
    for (Row row : rows) {
      if (row.size() > columns.header().size()) {
        throw new InputException(
            table.file(),
            "line " + row.line(),
            "this row has "
                + row.size()
                + " fields, but the header has "
                + columns.header().size()
                + "; quote any field that holds the delimiter");
      }
    }
    Radio radio = options.radio(Radio.PAPER);
    List<Point> places = rows.stream().map(this::place).toList();
    List<Demand> steps =
        columns.of(Role.DEMAND).stream()
            .map(
                column ->
                    Demand.of(
                        rows.stream()
                            .mapToInt(row -> numbers.demand(row.at(column), errorAt(row, column)))
                            .toArray()))
            .toList();
    double spacing = options.spacing != null ? options.spacing : medianSpacing(places);
    if (!(spacing > 0) || Double.isInfinite(spacing)) {
      throw new InputException(
          table.file(), "the cell spacing must be positive and finite, but is " + spacing);
    }
    List<Site> sites =
        IntStream.range(0, rows.size())
            .mapToObj(
                k ->
                    new Site(
                        places.get(k).inUnitsOf(spacing),
                        power(rows.get(k)),
                        positive(rows.get(k), Role.ALPHA, radio.pathLossExponent())))
            .toList();
    options.notes.accept(columns.describe());
    options.notes.accept(
        "Cell spacing: "
            + new BigDecimal(spacing).round(new MathContext(6)).stripTrailingZeros().toPlainString()
            + (columns.has(Role.LAT) ? " m" : "")
            + (options.spacing != null
                ? ", as given."
                : ", the median distance to the nearest other position; --spacing overrides it."));
    List<Point> onMap = flattened(places).stream().map(point -> point.inUnitsOf(spacing)).toList();
    return new Instance(
        InstanceReader.nameOf(table.file()),
        Network.ofSites(sites, radio),
        steps.isEmpty() ? List.of(Demand.uniform(rows.size(), 1)) : steps,
        CellMap.named(IntStream.range(0, rows.size()).mapToObj(this::id).toList(), onMap));
  }

  private String id(int index) {
    String id = columns.has(Role.ID) ? rows.get(index).at(columns.of(Role.ID).get(0)) : "";
    return id.isEmpty() ? Integer.toString(index + 1) : id;
  }

  private Function<String, InputException> errorAt(Row row, int column) {
    return cause ->
        table.errorAt(row, InputException.quote(columns.header().at(column))).apply(cause);
  }

  private double value(Row row, Role role, double limit) {
    int column = columns.of(role).get(0);
    double value = numbers.finite(row.at(column), errorAt(row, column));
    if (Math.abs(value) > limit) {
      throw errorAt(row, column)
          .apply(
              InputException.quote(row.at(column))
                  + " is outside the range of plus or minus "
                  + (long) limit);
    }
    return value;
  }

  private double positive(Row row, Role role, double otherwise) {
    if (!columns.has(role)) {
      return otherwise;
    }
    double value = value(row, role, role == Role.ALPHA ? 20 : 1e15);
    if (value <= 0) {
      throw errorAt(row, columns.of(role).get(0))
          .apply(
              "the value must be positive"
                  + (role == Role.POWER ? "; for decibels pass --column power-db=NAME" : ""));
    }
    return value;
  }

  private double power(Row row) {
    return columns.has(Role.POWER_DB)
        ? Radio.ofDecibels(value(row, Role.POWER_DB, 300))
        : positive(row, Role.POWER, 1);
  }

  /** On the Earth, a point in space: its chord to a site 100 km off is short by a metre. */
  private Point place(Row row) {
    if (columns.has(Role.X)) {
      return new Point(value(row, Role.X, 1e15), value(row, Role.Y, 1e15), 0);
    }
    double latitude = Math.toRadians(value(row, Role.LAT, 90));
    double degreesEast = value(row, Role.LON, 360);
    double longitude = Math.toRadians(degreesEast - 360 * Math.floor((degreesEast + 180) / 360));
    double radius = EARTH_RADIUS_METRES * Math.cos(latitude);
    return new Point(
        radius * Math.cos(longitude),
        radius * Math.sin(longitude),
        EARTH_RADIUS_METRES * Math.sin(latitude));
  }

  /** The places as seen from straight above the first, with north up. */
  private List<Point> flattened(List<Point> places) {
    if (columns.has(Role.X)) {
      return places;
    }
    Point first = places.get(0);
    double longitude = Math.atan2(first.y(), first.x());
    double latitude = Math.atan2(first.z(), Math.hypot(first.x(), first.y()));
    return places.stream()
        .map(
            place ->
                new Point(
                    place.y() * Math.cos(longitude) - place.x() * Math.sin(longitude),
                    place.z() * Math.cos(latitude)
                        - (place.x() * Math.cos(longitude) + place.y() * Math.sin(longitude))
                            * Math.sin(latitude),
                    0))
        .toList();
  }

  /**
   * The median, over different positions, of the distance to the nearest other; 1 if there is only
   * one.
   */
  private static double medianSpacing(List<Point> places) {
    Point[] distinct =
        places.stream()
            .distinct()
            .sorted(Comparator.comparingDouble(Point::x))
            .toArray(Point[]::new);
    double[] nearest = new double[distinct.length];
    for (int k = 0; k < distinct.length; k++) {
      nearest[k] = Double.POSITIVE_INFINITY;
      for (int step : new int[] {-1, 1}) {
        for (int other = k + step;
            other >= 0
                && other < distinct.length
                && Math.abs(distinct[other].x() - distinct[k].x()) < nearest[k];
            other += step) {
          nearest[k] = Math.min(nearest[k], distinct[k].distanceTo(distinct[other]));
        }
      }
    }
    return distinct.length < 2 ? 1 : StatUtils.percentile(nearest, 50);
  }
}
