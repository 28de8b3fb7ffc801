package dca.io;

import dca.demand.Demand;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.Positions;
import dca.network.internal.Station;
import dca.network.internal.Stations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The chosen rows of a table of sites or of links, with what both kinds say of a cell. */
final class CellRows {
  /** These lie far beyond any real value, and keep the gains finite. */
  private static final double LARGEST_ALPHA = 20;

  private static final double LARGEST_POWER = 1e15;
  private static final double LARGEST_POWER_DB = 300;

  /**
   * The strongest transmitter of a network sends between these two in dBm, indoors or on a mast.
   */
  private static final double LEAST_DBM = 10;

  private static final double MOST_DBM = 90;

  /** Few cells have more channels than this, and most channels have a higher number. */
  private static final int MOST_CARRIERS = 35;

  /** A refusal names at most this many of the cells that fail. */
  private static final int MOST_NAMED = 20;

  final Columns columns;
  final List<Row> rows;
  final List<String> ids = new ArrayList<>();
  final Numbers numbers;
  final Positions positions;

  /** The unit of the positions; null if the file does not say. */
  final @Nullable Unit unit;

  private final Reading reading;

  /** {@code roles} are those that this kind of table reads; {@code ends} give its positions. */
  CellRows(
      Columns columns,
      Set<Role> roles,
      List<PositionReader.End> ends,
      PositionReader.Given given,
      Reading reading) {
    this.columns = columns;
    this.reading = reading;
    PositionReader places = new PositionReader(columns, ends, given, reading);
    columns.settle(roles);
    if (reading.options.where.isEmpty()) {
      // Rows of totals and repeated headers are few.
      Limits.requireCells(reading.file, columns.body().size() * 99L / 100, Limits.SITES);
    }
    List<Row> all = TotalRows.removed(columns.dataRows(), columns, places.axes(), reading);
    if (all.isEmpty()) {
      throw columns.error("no " + (ends.size() == 1 ? "site" : "link") + " follows the header");
    }
    rows = RowFilter.kept(all, columns, reading);
    Limits.requireCells(reading.file, rows.size(), Limits.SITES);
    numbers = reading.numbers(columns.table, all, columns.numeric());
    chooseId();
    // A row keeps its number whichever other rows are chosen.
    for (int place = 0; ids.size() < rows.size(); place++) {
      if (all.get(place).line() == rows.get(ids.size()).line()) {
        String id = columns.has(Role.ID) ? columns.field(all.get(place), Role.ID) : "";
        ids.add(id.isEmpty() ? Integer.toString(place + 1) : id);
      }
    }
    positions = places.read(rows, numbers);
    unit = places.unit;
    StrayRows.check(this, reading);
    Set<Role> telling = EnumSet.copyOf(roles);
    if (reading.model == Model.LINKS || reading.askedModel() != Model.PAPER) {
      telling.addAll(SectorReader.ROLES);
    }
    UnusedColumns.check(columns, columns.unused(), rows, telling, roles, reading);
    Bands.check(columns, rows, reading);
    columns.report(this::unitOf, columns.unused());
  }

  /** Keeps the best id column with no repeats, such as a cell's id where sites' ids repeat. */
  private void chooseId() {
    if (columns.has(Role.ID)) {
      int best = columns.first(Role.ID);
      List<String> filled =
          rows.stream().map(row -> row.at(best)).filter(id -> !id.isEmpty()).toList();
      int chosen =
          Set.copyOf(filled).size() == filled.size()
              ? best
              : columns.of(Role.ID).stream().filter(this::tellsApart).findFirst().orElse(best);
      columns.set(Role.ID, List.of(chosen));
    }
  }

  private boolean tellsApart(int column) {
    Set<String> seen = new HashSet<>();
    return rows.stream().map(row -> row.at(column)).allMatch(id -> !id.isEmpty() && seen.add(id));
  }

  /** The unit in which a role's column is read. */
  private String unitOf(Role role) {
    Unit own = columns.heading(columns.first(role)).unit();
    return switch (role.kind) {
      case LENGTH -> Objects.toString(own == null || own == Unit.UNKNOWN ? unit : own, "");
      case ANGLE -> "degrees";
      case POWER -> "linear";
      case DECIBELS -> "dB";
      default -> "";
    };
  }

  /** A length for people, with the unit if it is known. */
  String length(double value) {
    return Words.number(value) + (unit == null ? "" : " " + unit);
  }

  /** A cell's id and its place in the file, for a message. */
  String describe(int cell) {
    return Words.quote(ids.get(cell)) + " (" + columns.table.place(rows.get(cell)) + ")";
  }

  /** The demand at each step. A column headed "channels" may give the one that a cell is on. */
  List<Demand> steps() {
    List<Demand> steps = columns.steps(rows, numbers);
    int column =
        columns.has(Role.DEMAND) && !columns.isNamed(Role.DEMAND) ? columns.first(Role.DEMAND) : -1;
    if (column >= 0 && columns.heading(column).name().equals("channels")) {
      List<Integer> values = Arrays.stream(steps.get(0).toArray()).boxed().toList();
      // Wi-Fi at 2.4 GHz uses one of these sets.
      boolean wifi =
          Stream.of(List.of(1, 6, 11), List.of(1, 5, 9, 13))
              .anyMatch(
                  set ->
                      values.containsAll(set.subList(1, set.size()))
                          && 2 * values.stream().filter(set::contains).count() > values.size());
      if (wifi
          || 2 * values.stream().filter(value -> value > MOST_CARRIERS).count() > values.size()) {
        reading.doubt(
            "the column %s looks like the channel that each cell is on, and not how many it needs"
                .formatted(columns.quoted(column)),
            "rename it to channel, which is not read; if it is the demand, pass "
                + columns.flag(Role.DEMAND, column));
      }
    }
    return steps;
  }

  /** Each cell's transmitter, with the power and the exponent of its row. */
  List<Site> sites(IntFunction<Point> position, Radio radio) {
    List<Site> sites = new ArrayList<>();
    for (Row row : rows) {
      double power =
          columns.has(Role.POWER_DB)
              ? Radio.ofDecibels(columns.number(row, Role.POWER_DB, numbers, LARGEST_POWER_DB))
              : positive(row, Role.POWER, LARGEST_POWER, 1);
      sites.add(
          new Site(
              position.apply(sites.size()),
              power,
              positive(row, Role.ALPHA, LARGEST_ALPHA, radio.pathLossExponent())));
    }
    if (columns.has(Role.POWER)
        && !columns.isNamed(Role.POWER)
        && columns.heading(columns.first(Role.POWER)).unit() == null) {
      DoubleSummaryStatistics powers = sites.stream().mapToDouble(Site::power).summaryStatistics();
      // Equal powers cancel in every ratio whatever their unit, unless there is noise.
      boolean matters = powers.getMin() < powers.getMax() || reading.options.hasNoise();
      if (matters && powers.getMax() >= LEAST_DBM && powers.getMax() <= MOST_DBM) {
        int column = columns.first(Role.POWER);
        reading.doubt(
            "the power %s states no unit, and goes up to %s like dBm"
                .formatted(columns.quoted(column), Words.number(powers.getMax())),
            "pass %s for dBm or %s for watts"
                .formatted(columns.flag(Role.POWER_DB, column), columns.flag(Role.POWER, column)));
      }
    }
    return sites;
  }

  /** The number for a role, which must be above 0; {@code otherwise} if no column has the role. */
  double positive(Row row, Role role, double limit, double otherwise) {
    if (!columns.has(role)) {
      return otherwise;
    }
    double value = columns.number(row, role, numbers, limit);
    if (value <= 0) {
      String hint =
          role == Role.POWER
              ? "; for decibels pass " + columns.flag(Role.POWER_DB, columns.first(role))
              : "";
      throw columns.errorAt(row, columns.first(role)).apply("the value must be positive" + hint);
    }
    return value;
  }

  /** The network of sectors or links. It refuses those for which the noise alone is too much. */
  Network network(List<Station> stations, Radio radio) {
    double noise = reading.noise();
    Stations gains = new Stations(stations, noise);
    List<String> failing =
        IntStream.range(0, stations.size())
            .filter(cell -> noise > 0 && gains.budget(cell, radio.threshold()) <= 0)
            .mapToObj(cell -> describe(cell) + " has " + decibels(gains.gain(cell, cell) / noise))
            .toList();
    if (!failing.isEmpty()) {
      throw new InputException(
          reading.file,
          String.format(
              Locale.ROOT,
              "the noise alone is too much for %,d of the %,d %s, at a threshold of %s: %s%s."
                  + " Remove them, or lower --threshold or --noise",
              failing.size(),
              stations.size(),
              reading.model == Model.LINKS ? "links" : "cells",
              decibels(radio.threshold()),
              String.join(", ", failing.subList(0, Math.min(MOST_NAMED, failing.size()))),
              failing.size() > MOST_NAMED ? ", ..." : ""));
    }
    return Network.of(gains, radio.threshold());
  }

  private static String decibels(double ratio) {
    return String.format(Locale.ROOT, "%.1f dB", 10 * Math.log10(ratio));
  }

  /** Reports the geography. */
  void survey(int masts, double spacing, List<Site> sites, Radio radio) {
    double power = sites.get(0).power();
    reading.sites =
        Optional.of(
            new Inspection.Sites(
                masts,
                spacing,
                positions.extent(),
                Objects.toString(unit, ""),
                positions.metresPerUnit(),
                positions.degrees().stream().limit(sites.size()).toList(),
                sites.stream()
                    .allMatch(
                        site ->
                            site.power() == power
                                && site.pathLossExponent() == radio.pathLossExponent())));
  }
}
