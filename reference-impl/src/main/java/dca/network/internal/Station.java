package dca.network.internal;

import dca.network.Point;
import dca.network.Site;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A transmitter on a flat map, with the points at which it must be heard: one cell of the cellular
 * model, or one link. docs/models.md defines both.
 *
 * @param site the transmitter
 * @param beam its antenna
 * @param receivers where interference is measured: a cell's edge points, or a link's far end
 * @param range the distance whose fading gives the own signal: a radius, or a link's length
 * @param node the number of its mast, or of a link's near end. Stations that have a node in common
 *     never share a channel.
 * @param otherNode the number of a link's far end; for a cell, its mast again
 * @param reach a distance from the transmitter within which its receivers and its nodes lie
 */
public record Station(
    Site site,
    Beam beam,
    List<Point> receivers,
    double range,
    int node,
    int otherNode,
    double reach) {
  /** The directions of a sector's edge points, in degrees off its azimuth. */
  private static final double[] SECTOR_EDGE = {-60, -30, 0, 30, 60};

  /** The degrees between the edge points of a cell with no azimuth. */
  private static final int EDGE_STEP = 30;

  /**
   * A cell. Its edge points are where its own signal is as weak as straight ahead at its radius.
   */
  public static Station cell(Site site, Beam beam, double radius, int mast, Point mastCentre) {
    DoubleStream bearings =
        beam.isDirectional()
            ? DoubleStream.of(SECTOR_EDGE).map(off -> beam.azimuth() + off)
            : IntStream.range(0, 360 / EDGE_STEP)
                .mapToDouble(step -> beam.azimuth() + step * EDGE_STEP);
    Point place = site.position();
    List<Point> edge =
        bearings
            .mapToObj(
                bearing -> {
                  double distance =
                      radius * Math.pow(beam.gainTowards(bearing), 1 / site.pathLossExponent());
                  return new Point(
                      place.x() + distance * Math.sin(Math.toRadians(bearing)),
                      place.y() + distance * Math.cos(Math.toRadians(bearing)),
                      0);
                })
            .toList();
    double reach = Math.max(radius, place.distanceTo(mastCentre));
    return new Station(site, beam, edge, radius, mast, mast, reach);
  }

  /** A link from a transmitter at the node {@code from} to a receiver at the node {@code to}. */
  public static Station link(Site site, Point receiver, int from, int to) {
    double length = site.position().distanceTo(receiver);
    return new Station(site, Beam.allRound(0), List.of(receiver), length, from, to, length);
  }

  /** S(i,i). */
  public double ownSignal() {
    return site.power() * Math.pow(range, -site.pathLossExponent());
  }
}
