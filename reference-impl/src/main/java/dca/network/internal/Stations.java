package dca.network.internal;

import dca.network.Point;
import dca.network.RadioModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The cellular model and the model of links. S(i,j) is the most that j's transmitter delivers at
 * any receiver of i, and a budget is S(i,i) / B less the noise. Each gain is computed when it is
 * asked for, so the memory grows with the stations and not with their pairs.
 */
public final class Stations implements Placement, RadioModel {
  /** A loss in dB times this is a natural logarithm. */
  private static final double NEPERS = Math.log(10) / 10;

  private static final double GREATEST_LOSS = NEPERS * Beam.GREATEST_LOSS_DB;

  /**
   * What the gains need of one transmitter.
   *
   * @param aheadX with {@code aheadY}, the unit vector of its azimuth
   * @param narrowness the antenna's loss is this times the square of an angle in radians; 0 if it
   *     has no direction
   * @param weakestTurn the {@link #turn} from which the antenna's loss is at its greatest
   */
  private record Sender(
      double x,
      double y,
      double power,
      double halfExponent,
      double aheadX,
      double aheadY,
      double narrowness,
      double weakestTurn,
      int node,
      int otherNode) {
    static Sender of(Station station) {
      double azimuth = Math.toRadians(station.beam().azimuth());
      double width = Math.toRadians(station.beam().width());
      double narrowness = NEPERS * Beam.LOSS_AT_WIDTH_DB / (width * width);
      double weakest = Math.sqrt(GREATEST_LOSS / narrowness);
      return new Sender(
          station.site().position().x(),
          station.site().position().y(),
          station.site().power(),
          station.site().pathLossExponent() / 2,
          Math.sin(azimuth),
          Math.cos(azimuth),
          narrowness,
          weakest < Math.PI ? turn(Math.cos(weakest), Math.sin(weakest)) : Double.POSITIVE_INFINITY,
          station.node(),
          station.otherNode());
    }

    /** A number that rises from 0 to 2 with the angle off the azimuth, and is quicker to find. */
    private static double turn(double ahead, double aside) {
      return 1 - ahead / (Math.abs(ahead) + aside);
    }

    boolean hasNode(int some) {
      return node == some || otherNode == some;
    }

    /** The strongest signal at any of some points, each given by its x and then its y. */
    double strongestAt(double[] points) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int point = 0; point < points.length; point += 2) {
        double squared = squaredDistance(points, point);
        if (squared < least) {
          least = squared;
          nearest = point;
        }
      }
      if (narrowness == 0 || least == 0) {
        return power * Math.pow(least, -halfExponent);
      }
      double loss = loss(points, nearest);
      // A farther point can get more only if it lies nearer to the azimuth.
      double nearestTurn = Math.min(weakestTurn, turnTo(points, nearest));
      for (int point = 0; point < points.length; point += 2) {
        if (turnTo(points, point) < nearestTurn) {
          loss = Math.min(loss, loss(points, point));
        }
      }
      return power * Math.exp(-loss);
    }

    /** The natural logarithm of the loss by distance and by direction. */
    private double loss(double[] points, int point) {
      double fading = halfExponent * Math.log(squaredDistance(points, point));
      if (turnTo(points, point) >= weakestTurn) {
        return fading + GREATEST_LOSS;
      }
      double angle = Arctangent.of(aside(points, point), ahead(points, point));
      return fading + narrowness * angle * angle;
    }

    private double turnTo(double[] points, int point) {
      return turn(ahead(points, point), aside(points, point));
    }

    private double ahead(double[] points, int point) {
      return (points[point] - x) * aheadX + (points[point + 1] - y) * aheadY;
    }

    private double aside(double[] points, int point) {
      return Math.abs((points[point] - x) * aheadY - (points[point + 1] - y) * aheadX);
    }

    private double squaredDistance(double[] points, int point) {
      double east = points[point] - x;
      double north = points[point + 1] - y;
      return east * east + north * north;
    }
  }

  private final Sender[] senders;
  private final double[][] receivers;
  private final Beam[] beams;
  private final double[] reaches;
  private final double[] ownSignals;
  private final double noise;

  /** The stations, in the order of their cells. The noise is in the unit of their power. */
  public Stations(List<Station> stations, double noise) {
    senders = stations.stream().map(Sender::of).toArray(Sender[]::new);
    receivers = new double[senders.length][];
    Arrays.setAll(receivers, cell -> flat(stations.get(cell).receivers()));
    beams = stations.stream().map(Station::beam).toArray(Beam[]::new);
    reaches = stations.stream().mapToDouble(Station::reach).toArray();
    ownSignals = stations.stream().mapToDouble(Station::ownSignal).toArray();
    this.noise = noise;
  }

  private static double[] flat(List<Point> points) {
    return points.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
  }

  @Override
  public int size() {
    return senders.length;
  }

  @Override
  public double gain(int at, int from) {
    if (at == from) {
      return ownSignals[at];
    }
    Sender sender = senders[from];
    return sender.hasNode(senders[at].node()) || sender.hasNode(senders[at].otherNode())
        ? Double.POSITIVE_INFINITY
        : sender.strongestAt(receivers[at]);
  }

  @Override
  public double budget(int cell, double threshold) {
    return ownSignals[cell] / threshold - noise;
  }

  @Override
  public double coordinate(int cell, int axis) {
    return axis == 0 ? senders[cell].x() : axis == 1 ? senders[cell].y() : 0;
  }

  @Override
  public double power(int cell) {
    return senders[cell].power();
  }

  @Override
  public double exponent(int cell) {
    return 2 * senders[cell].halfExponent();
  }

  @Override
  public double reach(int cell) {
    return reaches[cell];
  }

  /** A cell's antenna. */
  public Beam beam(int cell) {
    return beams[cell];
  }

  /** The x and then the y of each of a cell's receivers. Callers must not change the array. */
  public double[] receivers(int cell) {
    return receivers[cell];
  }
}
