package dca.io;

import dca.io.internal.text.Angles;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Point;
import dca.network.internal.Positions;
import dca.network.internal.Spacings;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles which columns give the positions of sites, or of links' ends, and reads them. */
final class PositionReader {
  /** The roles that may give one position. */
  record End(Role x, Role y, Role lon, Role lat) {
    static final List<End> OF_A_SITE = List.of(new End(Role.X, Role.Y, Role.LON, Role.LAT));
    static final List<End> OF_A_LINK =
        List.of(
            new End(Role.TX_X, Role.TX_Y, Role.TX_LON, Role.TX_LAT),
            new End(Role.RX_X, Role.RX_Y, Role.RX_LON, Role.RX_LAT));

    /** Whether a table has a position of one kind for each of these ends. */
    static boolean areIn(Columns columns, List<End> ends) {
      return ends.stream().allMatch(end -> columns.has(end.x, end.y))
          || ends.stream().allMatch(end -> columns.has(end.lon, end.lat));
    }

    private List<Role> axes(boolean flat) {
      return flat ? List.of(x, y) : List.of(lon, lat);
    }
  }

  /**
   * Coordinates that the format itself gives, as GeoJSON does.
   *
   * @param column the first of their two columns; -1 if the headings must tell
   */
  record Given(int column, CoordinateSystem system) {
    static final Given NONE = new Given(-1, CoordinateSystem.FLAT);
  }

  /** The largest coordinate. No map is larger, and its square stays finite. */
  private static final double FARTHEST = 1e15;

  /** A tenth of a degree is 11 km. On a flat map, hardly anybody's sites stand as close as 0.1. */
  private static final double SPACING_IN_DEGREES = 0.1;

  /** A given spacing above this is in metres, since in degrees it would pass 1,000 km. */
  private static final double SPACING_IN_METRES = 10;

  private final Columns columns;
  private final List<End> ends;
  private final Reading reading;
  private final boolean named;
  private final Given given;
  private boolean flat;

  /** The unit of the positions that were read; null if the file does not say. */
  @Nullable Unit unit;

  /** The two columns of each other position that a usual heading names, by its end. */
  private final Map<List<Integer>, Integer> copies = new LinkedHashMap<>();

  /** Keeps one position for each end: the user's, or the format's, or degrees, or else x and y. */
  PositionReader(Columns columns, List<End> ends, Given stated, Reading reading) {
    this.columns = columns;
    this.ends = ends;
    this.reading = reading;
    End first = ends.get(0);
    named = reading.options.names(first.x, first.y, first.lon, first.lat);
    given = named ? Given.NONE : stated;
    if (given.column >= 0) {
      columns.reserve(given.column);
      columns.reserve(given.column + 1);
    }
    flat =
        given.column >= 0
            ? given.system != CoordinateSystem.DEGREES
            : reading.options.names(first.x, first.y)
                || !ends.stream().allMatch(end -> columns.has(end.lon, end.lat));
    for (End end : ends) {
      for (List<Role> other :
          given.column >= 0 ? List.of(end.axes(true), end.axes(false)) : List.of(end.axes(!flat))) {
        if (columns.has(other.get(0), other.get(1)) && !named) {
          copies.put(other.stream().map(columns::first).toList(), ends.indexOf(end));
        }
        columns.drop(other.get(0), other.get(1));
      }
      for (int axis = 0; axis < 2; axis++) {
        if (given.column >= 0) {
          columns.set(end.axes(flat).get(axis), List.of(given.column + axis));
        } else if (!columns.has(end.axes(flat).get(axis))) {
          throw columns.error("--column must name both coordinates: x and y, or lat and lon");
        }
      }
    }
    if (flat || given.column >= 0) {
      columns.drop(
          Role.LAT_MINUTES,
          Role.LAT_SECONDS,
          Role.LAT_SIDE,
          Role.LON_MINUTES,
          Role.LON_SECONDS,
          Role.LON_SIDE);
    }
  }

  /** The two columns of the first end. */
  List<Integer> axes() {
    return ends.get(0).axes(flat).stream().map(columns::first).toList();
  }

  /** The position of each row's first end, and then of each row's second. */
  Positions read(List<Row> rows, Numbers numbers) {
    boolean open = flat && !named && given.column < 0;
    String firstX = rows.get(0).at(axes().get(0));
    if (open
        && (unit(ends.get(0).x) == Unit.DEGREES
            || (Angles.looksLikeOne(firstX) && firstX.matches(".*([°NSW].*|E\\D*)")))) {
      takeAsDegrees(firstX.matches("[NS].*|.*[NS]"));
    }
    CoordinateSystem system = given.column >= 0 || !flat ? given.system : statedSystem(rows);
    if (flat && system == CoordinateSystem.DEGREES) {
      takeAsDegrees(false);
    }
    Positions positions = flat ? onMap(rows, numbers, system) : onEarth(rows, numbers);
    if (open && flat && unit == null && turnOutToBeDegrees(positions.places())) {
      positions = onEarth(rows, numbers);
    }
    if (!named) {
      requireNoOtherPosition(rows, positions);
    }
    return positions;
  }

  private Positions onEarth(List<Row> rows, Numbers numbers) {
    if (columns.has(Role.LAT) && given.column < 0) {
      AngleColumns.find(columns, rows, reading);
    }
    List<Point> degrees = new ArrayList<>();
    for (End end : ends) {
      for (Row row : rows) {
        degrees.add(
            new Point(
                AngleColumns.LONGITUDE.read(columns, row, end.lon, numbers),
                AngleColumns.LATITUDE.read(columns, row, end.lat, numbers),
                0));
      }
    }
    unit = Unit.M;
    return Positions.onEarth(degrees);
  }

  /** Lengths are in the first unit that a heading states. */
  private Positions onMap(List<Row> rows, Numbers numbers, CoordinateSystem system) {
    unit =
        ends.stream()
            .flatMap(end -> end.axes(true).stream())
            .flatMap(role -> Stream.ofNullable(unit(role)))
            .filter(stated -> stated.kind == Unit.Kind.LENGTH)
            .findFirst()
            .orElse(system == CoordinateSystem.FLAT ? null : Unit.M);
    List<Point> places = new ArrayList<>();
    for (End end : ends) {
      double east = Unit.factor(unit(end.x), unit);
      double north = Unit.factor(unit(end.y), unit);
      for (Row row : rows) {
        places.add(
            new Point(
                east * columns.number(row, end.x, numbers, FARTHEST),
                north * columns.number(row, end.y, numbers, FARTHEST),
                0));
      }
    }
    if (system == CoordinateSystem.WEB_MERCATOR) {
      return Positions.onEarth(places.stream().map(CoordinateSystem::fromWebMercator).toList());
    }
    if (given.column >= 0 && unit == null && columns.has(Role.RADIUS)) {
      reading.doubt(
          "the points are on a map of unknown scale, and the radii are on the ground",
          "name the coordinate system");
    }

    return new Positions(places, List.of(), Optional.ofNullable(unit).map(known -> known.metres));
  }

  private @Nullable Unit unit(Role role) {
    Heading heading = columns.heading(columns.first(role));
    return heading.unit() == null && heading.name().matches(".*(utm|wert).*")
        ? Unit.M
        : heading.unit();
  }

  /** What a column of UTM zones or of EPSG codes says of x and y. */
  private CoordinateSystem statedSystem(List<Row> rows) {
    for (int column : columns.unused()) {
      String name = columns.heading(column).name();
      boolean code = name.matches("epsg(code)?|srid|crs|srs");
      if (!code && !name.matches("(utm|mga)?zone")) {
        continue;
      }
      List<Point> points = points(rows, axes());
      List<String> values =
          rows.stream()
              .map(row -> row.at(column))
              .filter(value -> !value.isEmpty())
              .distinct()
              .toList();
      // A zone may be a district too, so the eastings must have UTM's six digits.
      boolean zones =
          points.stream().allMatch(at -> at.x() >= 1e5)
              && values.stream().allMatch(zone -> zone.matches("\\d{1,2} ?[A-Z]?"));
      if ((code || zones)
          && values.stream().map(value -> value.replaceAll("\\D", "")).distinct().count() > 1) {
        reading.doubt(
            "the sites lie in several UTM zones or coordinate systems, whose maps do not join",
            "give latitude and longitude");
      } else if (code && !values.isEmpty()) {
        return CoordinateSystem.named(values.get(0), points, reading);
      }
    }
    return CoordinateSystem.FLAT;
  }

  /** What two columns seem to hold. */
  static List<Point> points(List<Row> rows, List<Integer> pair) {
    return rows.stream()
        .map(
            row ->
                new Point(
                    Numbers.roughly(row.at(pair.get(0))), Numbers.roughly(row.at(pair.get(1))), 0))
        .toList();
  }

  /** Mapping programs write degrees under X and Y. A made-up map starts near its origin. */
  private boolean turnOutToBeDegrees(List<Point> places) {
    DoubleSummaryStatistics xs =
        places.stream().mapToDouble(at -> Math.abs(at.x())).summaryStatistics();
    DoubleSummaryStatistics ys =
        places.stream().mapToDouble(at -> Math.abs(at.y())).summaryStatistics();
    double extent = Math.max(Positions.range(places, Point::x), Positions.range(places, Point::y));
    if (Math.max(xs.getMax(), ys.getMax()) > 180
        || Math.min(xs.getMax(), ys.getMax()) > 90
        || Math.hypot(xs.getMin(), ys.getMin()) < Math.max(1, extent)
        || places.stream()
            .allMatch(at -> at.x() == Math.rint(at.x()) && at.y() == Math.rint(at.y()))) {
      return false;
    }
    Double spacing = reading.options.spacing;
    if (Spacings.median(places.stream().distinct().toList()) < SPACING_IN_DEGREES
        && (spacing == null || spacing > SPACING_IN_METRES)) {
      takeAsDegrees(ys.getMax() > 90);
    } else {
      reading.doubt(
          "x and y may be degrees or a flat map",
          "pass %s for degrees or %s for a map".formatted(flags(false), flags(true)));
    }
    return !flat;
  }

  private void takeAsDegrees(boolean latitudeFirst) {
    reading.note(
        "x and y are read as %s; for a flat map pass %s."
            .formatted(
                latitudeFirst ? "latitude and longitude" : "longitude and latitude", flags(true)));
    for (End end : ends) {
      columns.set(latitudeFirst ? end.lat : end.lon, columns.of(end.x));
      columns.set(latitudeFirst ? end.lon : end.lat, columns.of(end.y));
      columns.drop(end.x, end.y);
    }
    flat = false;
  }

  /** The options that name the columns of x and y, as a map's or as degrees. */
  private String flags(boolean asMap) {
    StringJoiner flags = new StringJoiner(" ");
    for (End end : ends) {
      flags.add(columns.flag(end.axes(asMap).get(0), columns.first(end.x)));
      flags.add(columns.flag(end.axes(asMap).get(1), columns.first(end.y)));
    }
    return flags.toString();
  }

  /** A second pair of coordinates may only be the first again, in another system. */
  private void requireNoOtherPosition(List<Row> rows, Positions positions) {
    List<Integer> others =
        new ArrayList<>(
            UnusedColumns.telling(
                columns, UnusedColumns.coordinates(columns, columns.unused()), rows));
    copies.forEach(
        (pair, end) -> {
          others.removeAll(pair);
          if (!Positions.areAlike(
              positions.places().subList(end * rows.size(), (end + 1) * rows.size()),
              points(rows, pair))) {
            others.addAll(pair);
          }
        });
    if (others.size() > 1) {
      String own =
          columns.flag(ends.get(0).axes(flat).get(0), axes().get(0))
              + " "
              + columns.flag(ends.get(0).axes(flat).get(1), axes().get(1));
      reading.doubt(
          "the columns "
              + Words.quote(others.stream().map(columns.header::at).toList())
              + " hold a second position, which is not read",
          "choose one, as "
              + own
              + " does; for links, name both ends with --column tx-lat, tx-lon, rx-lat and rx-lon,"
              + " or tx-x and so on");
    }
  }
}
