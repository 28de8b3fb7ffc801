package dca.io;

import dca.demand.Demand;
import dca.io.Inspection.Format;
import dca.io.ReadOptions.Model;
import dca.network.CellMap;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.FlatMap;
import dca.network.internal.Positions;
import dca.network.internal.Station;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.stat.StatUtils;

/** A table with a row for each link: the positions of a transmitter and of its receiver. */
final class LinkTableReader {
  private LinkTableReader() {}

  static Inspection read(Columns columns, Reading reading) {
    reading.model = Model.LINKS;
    // Here a column headed "link" names the row. In a site table it is more often a web address.
    if (!columns.has(Role.ID) && columns.indexOf("link") >= 0) {
      columns.set(Role.ID, List.of(columns.indexOf("link")));
    }
    Set<Role> roles = EnumSet.range(Role.BAND, Role.RX_LON);
    roles.addAll(List.of(Role.ID, Role.DEMAND, Role.POWER, Role.POWER_DB, Role.ALPHA));
    CellRows links =
        new CellRows(
            columns, roles, PositionReader.End.OF_A_LINK, PositionReader.Given.NONE, reading);
    Radio radio = reading.radio(Radio.PAPER);
    List<Demand> steps = links.steps();
    int count = links.rows.size();
    Positions ends = links.positions;
    double[] lengths = new double[count];
    for (int link = 0; link < count; link++) {
      lengths[link] = ends.places().get(link).distanceTo(ends.places().get(count + link));
      if (lengths[link] == 0) {
        throw columns.table.error(
            links.rows.get(link), "the transmitter and the receiver stand on one spot");
      }
    }
    double spacing = StatUtils.percentile(lengths, 50);
    List<FlatMap.Spot> spots = FlatMap.of(ends, spacing);
    Map<Point, Integer> nodes = new HashMap<>();
    List<Integer> nodeOf =
        ends.places().stream().map(end -> nodes.computeIfAbsent(end, k -> nodes.size())).toList();
    List<Site> sites = links.sites(link -> spots.get(link).point(), radio);
    List<Station> stations = new ArrayList<>();
    for (int link = 0; link < count; link++) {
      Point receiver = spots.get(count + link).point();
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
      reading.links.add(new Inspection.Link(receiver, degrees, lengths[link]));
    }
    links.survey(nodes.size(), spacing, sites, radio);
    if (reading.noise() == 0) {
      reading.note("There is no noise; --noise sets it, in the unit of power.");
    }
    reading.noteThePapersThreshold();
    CellMap map = CellMap.named(links.ids, sites.stream().map(Site::position).toList());
    return reading.finish(Format.LINKS, links.network(stations, radio), steps, map);
  }
}
