package dca.io.internal.format;

import dca.io.Inspection.Coverage;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.Beam;
import dca.network.internal.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Gives the sites of a table their radii and their antennas, for the cellular model. */
final class SectorReader {
  /**
   * The cellular model's defaults: 12 dB at the edge of a cell that reaches half-way to the next.
   */
  static final Radio DEFAULTS =
      new Radio(Radio.ofDecibels(12), Radio.PAPER.pathLossExponent(), 0.5);

  static final List<ColumnRole> ROLES =
      List.of(ColumnRole.RADIUS, ColumnRole.AZIMUTH, ColumnRole.BEAMWIDTH);

  /**
   * A cell's size follows from the distance to this many other masts, so one close pair is no harm.
   */
  static final int NEAREST_MASTS = 3;

  private static final double LARGEST_RADIUS = 1e15;
  private static final double FULL_TURN = 360;

  /** A radius under or over these shares of the cell spacing is more likely in another unit. */
  private static final double LEAST_RADIUS_SHARE = 0.01;

  private static final double MOST_RADIUS_SHARE = 50;

  private final CellRows cells;
  private final Columns columns;
  private final Remarks remarks;
  private final List<Coverage> coverage = new ArrayList<>();
  private final List<Station> stations = new ArrayList<>();

  SectorReader(CellRows cells, Survey survey, Radio radio, Remarks remarks) {
    this.cells = cells;
    this.remarks = remarks;
    columns = cells.columns();
    List<FlatMap.Spot> spots = FlatMap.of(survey.positions(), survey.spacing());
    List<Point> centres = survey.masts().centres(spots.stream().map(FlatMap.Spot::point).toList());
    double[] room = Spacings.meanToNearest(centres, NEAREST_MASTS);
    double[] given = givenRadii(survey);
    for (int cell = 0; cell < spots.size(); cell++) {
      FlatMap.Spot spot = spots.get(cell);
      int mast = survey.masts().ofCell().get(cell);
      double radius =
          Double.isNaN(given[cell]) ? radio.ownDistance() * room[mast] / spot.scale() : given[cell];
      Coverage covered = coverage(cells.rows().get(cell), radius);
      Beam beam =
          covered
              .azimuth()
              .map(azimuth -> new Beam(azimuth + spot.north(), covered.beamwidth()))
              .orElse(Beam.allRound(spot.north()));
      Site site = spot.holding(survey.sites().get(cell));
      coverage.add(covered);
      stations.add(Station.cell(site, beam, radius * spot.scale(), mast, centres.get(mast)));
    }
    reportRadii(
        IntStream.range(0, given.length).filter(k -> Double.isNaN(given[k])).count(), radio);
    reportAntennas();
  }

  /** The columns, with those of radius, azimuth and beamwidth that the user has not named. */
  static Columns withSectors(Columns found) {
    Columns all = found;
    for (ColumnRole role : ROLES) {
      List<Integer> suiting =
          found.suiting(role).stream()
              .filter(column -> !isAmbiguous(found, column) || hasNumber(found, column))
              .toList();
      all = found.has(role) || suiting.isEmpty() ? all : all.with(role, suiting);
    }
    return all;
  }

  /** A "direction" may also be that of traffic, or the hemisphere of a longitude. */
  private static boolean isAmbiguous(Columns found, int column) {
    return ColumnNames.plain(found.header().at(column)).matches("direction|orientation|dir");
  }

  private static boolean hasNumber(Columns found, int column) {
    return found.table().rows().stream().anyMatch(row -> Numbers.looksNumeric(angle(row, column)));
  }

  private static String angle(Row row, int column) {
    return row.at(column).replaceFirst("(?i) ?(\u00b0|\u00ba|deg)$", "");
  }

  List<Coverage> coverage() {
    return coverage;
  }

  List<Station> stations() {
    return stations;
  }

  /** Each row's radius in the unit of the positions, or NaN where it gives none. */
  private double[] givenRadii(Survey survey) {
    if (!columns.has(ColumnRole.RADIUS)) {
      return cells.rows().stream().mapToDouble(row -> Double.NaN).toArray();
    }
    Positions positions = survey.positions();
    String unit = ColumnNames.lengthUnit(columns.heading(ColumnRole.RADIUS));
    double factor =
        Positions.metresIn(unit)
            .flatMap(metres -> positions.metresPerUnit().map(own -> metres / own))
            .orElse(1.0);
    double[] radii =
        cells.rows().stream()
            .mapToDouble(
                row ->
                    columns.field(row, ColumnRole.RADIUS).isEmpty()
                        ? Double.NaN
                        : factor * cells.positive(row, ColumnRole.RADIUS, LARGEST_RADIUS, 0))
            .toArray();
    if (unit.isEmpty() != positions.unit().isEmpty()) {
      remarks.note(
          "The radii and the positions are taken to be in one unit: "
              + unit
              + positions.unit()
              + ".");
      double median = StatUtils.percentile(radii, 50);
      double share = median / survey.masts().spacing();
      if (survey.masts().count() > 1 && (share < LEAST_RADIUS_SHARE || share > MOST_RADIUS_SHARE)) {
        remarks.doubt(
            "a typical radius is %s, where masts stand %s apart"
                .formatted(positions.length(median), positions.length(survey.masts().spacing())),
            "state the units in the headings, as in radius_km and x_m");
      }
    }
    return radii;
  }

  private Coverage coverage(Row row, double radius) {
    Optional<Double> azimuth = degrees(row, ColumnRole.AZIMUTH);
    double width = degrees(row, ColumnRole.BEAMWIDTH).orElse(Beam.USUAL_WIDTH);
    if (azimuth.isEmpty() || width == FULL_TURN) {
      return new Coverage(radius, Optional.empty(), FULL_TURN);
    }
    if (width < 1) {
      throw columns
          .errorAt(row, columns.first(ColumnRole.BEAMWIDTH))
          .apply("a beamwidth must be from 1 to 360 degrees");
    }
    return new Coverage(
        radius, azimuth.map(at -> at - FULL_TURN * Math.floor(at / FULL_TURN)), width);
  }

  /** Empty if there is no such column, or the field is empty or says that there is no direction. */
  private Optional<Double> degrees(Row row, ColumnRole role) {
    if (!columns.has(role)) {
      return Optional.empty();
    }
    int column = columns.first(role);
    String field = angle(row, column);
    if (field.matches("(?i)|omni\\w*|n/?a|null|-")) {
      return Optional.empty();
    }
    double value = cells.numbers().finite(field, columns.errorAt(row, column));
    if (Math.abs(value) > FULL_TURN) {
      throw columns
          .errorAt(row, column)
          .apply(Words.quote(field) + " is more than 360 degrees; leave it empty for no direction");
    }
    return Optional.of(value);
  }

  private void reportRadii(long derived, Radio radio) {
    if (derived > 0) {
      remarks.note(
          "%s %s times the mean distance from its mast to the three nearest; --own-distance sets that."
              .formatted(
                  derived == stations.size()
                      ? "No column gives radii, so each cell's is"
                      : "Where a row has no radius, the cell's is",
                  Words.number(radio.ownDistance())));
    }
    List<Integer> ranges = cells.unused(name -> ColumnNames.plain(name).matches("(cell)?range.*"));
    if (!columns.has(ColumnRole.RADIUS) && !ranges.isEmpty()) {
      String heading = columns.header().at(ranges.get(0));
      remarks.note(
          "%s is no radius unless you say so, with --column %s."
              .formatted(Words.quote(heading), Words.argument("radius=" + heading)));
    }
  }

  private void reportAntennas() {
    List<Double> azimuths = coverage.stream().flatMap(each -> each.azimuth().stream()).toList();
    if (azimuths.size() < coverage.size()) {
      remarks.note(
          String.format(
              Locale.ROOT,
              "%,d of %,d cells have no azimuth or a beamwidth of 360, and send alike in all"
                  + " directions.",
              coverage.size() - azimuths.size(),
              coverage.size()));
    }
    if (!azimuths.isEmpty() && !columns.has(ColumnRole.BEAMWIDTH)) {
      remarks.note("No column gives beamwidths, so each sector's is 65 degrees.");
    }
    if (azimuths.stream().allMatch(azimuth -> azimuth <= 2 * Math.PI + 0.01)
        && azimuths.stream().anyMatch(azimuth -> azimuth != Math.rint(azimuth))) {
      remarks.doubt("no azimuth is above 6.3, as if they were radians", "give them in degrees");
    }
  }
}
