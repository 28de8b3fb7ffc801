package dca.io.internal.format;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.Inspection;
import dca.io.Inspection.Format;
import dca.io.ReadOptions.Model;
import dca.network.CellMap;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.Station;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** A table with a row for each link: the positions of a transmitter and of its receiver. */
final class LinkTableReader {
  /** A site's roles for a position. The two lists below give a link's, in the same order. */
  private static final List<ColumnRole> OF_A_SITE =
      List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.LAT, ColumnRole.LON);

  private static final List<ColumnRole> OF_TRANSMITTER =
      List.of(ColumnRole.TX_X, ColumnRole.TX_Y, ColumnRole.TX_LAT, ColumnRole.TX_LON);
  private static final List<ColumnRole> OF_RECEIVER =
      List.of(ColumnRole.RX_X, ColumnRole.RX_Y, ColumnRole.RX_LAT, ColumnRole.RX_LON);

  private final Choices choices;
  private final Remarks remarks;
  private final CellRows links;
  private final int count;

  /** Every transmitter, and then every receiver. */
  private final Positions ends;

  private final Columns columns;

  private LinkTableReader(Columns found, Choices choices, Remarks remarks) {
    this.choices = choices;
    this.remarks = remarks;
    links =
        new CellRows(withId(found).renamed(OF_TRANSMITTER, OF_A_SITE), "link", choices, remarks);
    count = links.rows().size();
    PositionReader near =
        new PositionReader(links.rows(), links.columns(), links.numbers(), remarks, "tx-");
    Positions transmitters = near.read(choices.names(ColumnRole.TX_X, ColumnRole.TX_Y), choices);
    Columns read = near.columns();
    if (read.has(ColumnRole.LAT) && found.has(ColumnRole.RX_X)) {
      // The transmitters' x and y have turned out to be degrees, so the receivers' are too.
      boolean latitudeFirst = read.of(ColumnRole.LAT).equals(found.of(ColumnRole.TX_X));
      read =
          read.renamed(
              OF_RECEIVER.subList(0, 2),
              latitudeFirst
                  ? List.of(ColumnRole.RX_LAT, ColumnRole.RX_LON)
                  : List.of(ColumnRole.RX_LON, ColumnRole.RX_LAT));
    }
    columns = read.renamed(OF_A_SITE, OF_TRANSMITTER);
    Positions receivers =
        new PositionReader(
                links.rows(),
                columns.renamed(OF_RECEIVER, OF_A_SITE),
                links.numbers(),
                remarks,
                "rx-")
            .read(true, choices);
    ends = joined(transmitters, receivers);
  }

  static InstanceFile read(Columns columns, Choices choices, Remarks remarks) {
    return new LinkTableReader(columns, choices, remarks).result();
  }

  /** Here a column headed "link" names the row. In a site table it is more often a web address. */
  private static Columns withId(Columns found) {
    int column = HeaderSearch.indexOf(found.header(), "link");
    return found.has(ColumnRole.ID) || column < 0 ? found : found.with(ColumnRole.ID, column);
  }

  private Positions joined(Positions near, Positions far) {
    if (!near.unit().isEmpty() && !far.unit().isEmpty() && !near.unit().equals(far.unit())) {
      remarks.doubt(
          "the transmitters are in " + near.unit() + " and the receivers in " + far.unit(),
          "convert one of them");
    }
    return new Positions(
        Stream.concat(near.places().stream(), far.places().stream()).toList(),
        Stream.concat(near.degrees().stream(), far.degrees().stream()).toList(),
        near.unit().isEmpty() ? far.unit() : near.unit());
  }

  private double length(int link) {
    double length = ends.places().get(link).distanceTo(ends.places().get(count + link));
    if (length == 0) {
      throw columns
          .table()
          .error(links.rows().get(link), "the transmitter and the receiver stand on one spot");
    }
    return length;
  }

  private InstanceFile result() {
    Radio radio = choices.radio(Radio.PAPER);
    List<Demand> steps = links.steps();
    double spacing =
        StatUtils.percentile(IntStream.range(0, count).mapToDouble(this::length).toArray(), 50);
    List<FlatMap.Spot> spots = FlatMap.of(ends, spacing);
    Map<Point, Integer> nodes = new HashMap<>();
    List<Integer> nodeOf =
        ends.places().stream().map(end -> nodes.computeIfAbsent(end, k -> nodes.size())).toList();
    List<Site> sites = new ArrayList<>();
    List<Station> stations = new ArrayList<>();
    List<Inspection.Link> shown = new ArrayList<>();
    for (int link = 0; link < count; link++) {
      Point receiver = spots.get(count + link).point();
      sites.add(links.site(link, spots.get(link).point(), radio));
      stations.add(
          Station.link(
              spots.get(link).holding(sites.get(link)),
              receiver,
              nodeOf.get(link),
              nodeOf.get(count + link)));
      Optional<Point> degrees =
          ends.degrees().isEmpty()
              ? Optional.empty()
              : Optional.of(ends.degrees().get(count + link));
      shown.add(new Inspection.Link(receiver, degrees, length(link)));
    }
    remarks.links(shown);
    report(steps);
    Instance instance =
        new Instance(
            Formats.nameOf(columns.table().file()),
            StationNetwork.of(Model.LINKS, stations, links, radio, choices, remarks),
            steps,
            CellMap.named(links.ids(), sites.stream().map(Site::position).toList()));
    Masts masts = new Masts(nodeOf, nodes.size(), spacing, false, 0);
    return new InstanceFile(
        Format.LINKS, instance, radio, new Survey(ends, masts, spacing, sites, links.barePower()));
  }

  private void report(List<Demand> steps) {
    ColumnAdvice.give(links, columns, steps, choices, remarks);
    StrayRows.warn(links, ends, remarks);
    Omissions.ofAnyModel(links, remarks);
    Omissions.ofLinks(links, remarks);
    columns.report(role -> ends.unitOf(role, columns), remarks);
    if (choices.noise() == null) {
      remarks.note("There is no noise; --noise sets it, in the unit of power.");
    }
    if (choices.ownDistance() != null) {
      remarks.note("--own-distance is ignored: each link has its own length.");
    }
  }
}
