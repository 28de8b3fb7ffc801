package dca.io;

import dca.io.Inspection.Coverage;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.Beam;
import dca.network.internal.FlatMap;
import dca.network.internal.Masts;
import dca.network.internal.Spacings;
import dca.network.internal.Station;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hipparchus.stat.StatUtils;

/** Gives the sites of a table their radii and their antennas, for the cellular model. */
final class SectorReader {
  /**
   * The cellular model's defaults: 12 dB at the edge of a cell that reaches half-way to the next.
   */
  static final Radio DEFAULTS =
      new Radio(Radio.ofDecibels(12), Radio.PAPER.pathLossExponent(), 0.5);

  static final List<Role> ROLES = List.of(Role.RADIUS, Role.AZIMUTH, Role.BEAMWIDTH);

  /**
   * A cell's size follows from the distance to this many other masts, so one close pair is no harm.
   */
  private static final int NEAREST_MASTS = 3;

  private static final double LARGEST_RADIUS = 1e15;
  private static final double FULL_TURN = 360;

  /** A radius under or over these shares of the cell spacing is more likely in another unit. */
  private static final double LEAST_RADIUS_SHARE = 0.01;

  private static final double MOST_RADIUS_SHARE = 20;

  private static final Pattern NO_VALUE = Pattern.compile("(?i)|omni\\w*|n/?a|null|-");
  private static final Pattern DEGREE_SIGN = Pattern.compile("(?i) ?([°º]|deg)$");

  private SectorReader() {}

  /** The columns of radius, azimuth and beamwidth that have a value in any row. */
  static List<Integer> filled(Columns columns) {
    // A "direction" with no numbers is that of traffic, or the hemisphere of a longitude.
    columns.set(
        Role.AZIMUTH,
        columns.of(Role.AZIMUTH).stream()
            .filter(
                column ->
                    columns.isNamed(Role.AZIMUTH)
                        || !columns.heading(column).name().matches("direction|orientation|dir")
                        || columns.body().stream()
                            .anyMatch(row -> Numbers.looksNumeric(angle(row, column))))
            .toList());
    return ROLES.stream()
        .flatMap(role -> columns.of(role).stream())
        .filter(
            column ->
                !columns.body().stream()
                    .allMatch(row -> NO_VALUE.matcher(row.at(column)).matches()))
        .toList();
  }

  private static String angle(Row row, int column) {
    return DEGREE_SIGN.matcher(row.at(column)).replaceFirst("");
  }

  /** The cells of the cellular model. It also reports their coverage. */
  static List<Station> stations(
      CellRows cells, Masts masts, List<Site> sites, Radio radio, Reading reading) {
    List<FlatMap.Spot> spots = FlatMap.of(cells.positions, masts.spacing());
    List<Point> centres = masts.centres(spots.stream().map(FlatMap.Spot::point).toList());
    double[] room = Spacings.meanToNearest(centres, NEAREST_MASTS);
    double[] given = givenRadii(cells, masts, reading);
    List<Station> stations = new ArrayList<>();
    for (int cell = 0; cell < spots.size(); cell++) {
      FlatMap.Spot spot = spots.get(cell);
      int mast = masts.ofCell().get(cell);
      double radius =
          Double.isNaN(given[cell]) ? radio.ownDistance() * room[mast] / spot.scale() : given[cell];
      Coverage covered = coverage(cells, cells.rows.get(cell), radius);
      Beam beam =
          covered
              .azimuth()
              .map(azimuth -> new Beam(azimuth + spot.north(), covered.beamwidth()))
              .orElse(Beam.allRound(spot.north()));
      reading.coverage.add(covered);
      stations.add(
          Station.cell(
              spot.holding(sites.get(cell)), beam, radius * spot.scale(), mast, centres.get(mast)));
    }
    if (Arrays.stream(given).anyMatch(Double::isNaN)) {
      reading.note(
          "A cell with no radius reaches %s times the mean distance from its mast to the three nearest; --own-distance sets that."
              .formatted(Words.number(radio.ownDistance())));
    }
    List<Double> azimuths =
        reading.coverage.stream().flatMap(each -> each.azimuth().stream()).toList();
    if (azimuths.size() < stations.size()) {
      reading.note(
          String.format(
              Locale.ROOT,
              "%,d of %,d cells have no azimuth or a beamwidth of 360, and send alike in all"
                  + " directions.",
              stations.size() - azimuths.size(),
              stations.size()));
    }
    if (!azimuths.isEmpty() && !cells.columns.has(Role.BEAMWIDTH)) {
      reading.note("No column gives beamwidths, so each sector's is 65 degrees.");
    }
    if (cells.rows.stream()
        .flatMap(row -> degrees(cells, row, Role.AZIMUTH).stream())
        .filter(azimuth -> azimuth < 0)
        .distinct()
        .toList()
        .equals(List.of(-1.0))) {
      reading.doubt(
          "an azimuth of -1 may stand for no direction",
          "leave the field empty for that, or write 359");
    }
    requireDegrees(cells, Role.AZIMUTH, reading);
    requireDegrees(cells, Role.BEAMWIDTH, reading);
    return stations;
  }

  /** Each row's radius in the unit of the positions, or NaN where it gives none. */
  private static double[] givenRadii(CellRows cells, Masts masts, Reading reading) {
    Columns columns = cells.columns;
    Unit unit =
        columns.has(Role.RADIUS) ? columns.heading(columns.first(Role.RADIUS)).unit() : null;
    double factor = Unit.factor(unit, cells.unit);
    double[] radii =
        cells.rows.stream()
            .mapToDouble(
                row ->
                    !columns.has(Role.RADIUS)
                            || NO_VALUE.matcher(columns.field(row, Role.RADIUS)).matches()
                        ? Double.NaN
                        : factor * cells.positive(row, Role.RADIUS, LARGEST_RADIUS, 0))
            .toArray();
    double median = StatUtils.percentile(radii, 50);
    double share = median / masts.spacing();
    // A heading that is not a usual one may end in a unit that we do not know.
    boolean foreign =
        unit != null
            && cells.unit == null
            && columns.of(Role.X).stream()
                .anyMatch(
                    x ->
                        columns.isNamed(Role.X)
                            && columns.header.line() > 0
                            && Role.of(columns.heading(x)).isEmpty());
    if (foreign
        || ((unit == null || cells.unit == null)
            && masts.count() > 1
            && (share < LEAST_RADIUS_SHARE || share > MOST_RADIUS_SHARE))) {
      reading.doubt(
          "a typical radius is %s, where masts stand %s apart"
              .formatted(cells.length(median), cells.length(masts.spacing())),
          "state the units in the headings, as in radius_km and x_m");
    }
    return radii;
  }

  private static Coverage coverage(CellRows cells, Row row, double radius) {
    Optional<Double> azimuth = degrees(cells, row, Role.AZIMUTH);
    double width = degrees(cells, row, Role.BEAMWIDTH).orElse(Beam.USUAL_WIDTH);
    if (azimuth.isEmpty() || width == FULL_TURN) {
      return new Coverage(radius, Optional.empty(), FULL_TURN);
    }
    if (width < 1) {
      throw cells
          .columns
          .errorAt(row, cells.columns.first(Role.BEAMWIDTH))
          .apply("a beamwidth must be from 1 to 360 degrees");
    }
    return new Coverage(
        radius, azimuth.map(at -> at - FULL_TURN * Math.floor(at / FULL_TURN)), width);
  }

  /** Empty if there is no such column, or the field is empty or says that there is no direction. */
  private static Optional<Double> degrees(CellRows cells, Row row, Role role) {
    String field = cells.columns.has(role) ? angle(row, cells.columns.first(role)) : "";
    if (NO_VALUE.matcher(field).matches()) {
      return Optional.empty();
    }
    Function<String, InputException> error = cells.columns.errorAt(row, cells.columns.first(role));
    double value = cells.numbers.finite(field, error);
    if (Math.abs(value) > FULL_TURN) {
      throw error.apply(
          Words.quote(field) + " is more than 360 degrees; leave it empty for no direction");
    }
    return Optional.of(value);
  }

  private static void requireDegrees(CellRows cells, Role role, Reading reading) {
    if (cells.rows.stream()
            .flatMap(row -> degrees(cells, row, role).stream())
            .allMatch(angle -> Math.abs(angle) < 6.3)
        && cells.rows.stream()
            .flatMap(row -> degrees(cells, row, role).stream())
            .anyMatch(angle -> angle != Math.rint(angle))
        && cells.columns.heading(cells.columns.first(role)).unit() != Unit.DEGREES) {
      reading.doubt(
          "no " + role + " is above 6.3, as if they were radians", "give them in degrees");
    }
  }
}
