package dca.plan;

import dca.network.Network;
import dca.network.internal.Stations;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The checker's quick sum of the interference on one channel of sectors or links. It uses no code
 * of any method.
 *
 * <p>The holders are split into ever smaller groups, as in {@link InterferenceTree}. A near holder
 * counts exactly. A far group lies in a circle, so its distances and its bearings to a cell's
 * receivers lie in known ranges. Over a range of bearings, the power that the group sends is at
 * most its value at the start plus all that its antennas rise, and at least its value at the end
 * less the same. That brackets the group's gains, and nothing is cut off.
 */
final class StationTree {
  /** A relative error of 0.04 dB. These brackets close slowly, and the usual error is far less. */
  private static final double PRECISION = 1e-2;

  /** The width allowed to one group's bracket, as a share of the sum of some hundred groups. */
  private static final double FIRST_SHARE = 5e-5;

  /** A sum that is still too vague is taken again, with the allowed width divided by this. */
  private static final double REFINEMENT = 6;

  /** Under this share nearly every holder is added singly, and the plain sum is quicker. */
  private static final double LEAST_SHARE = 1e-9;

  /** Far more than the rounding of a million terms, as a share of their sum. */
  private static final double ROUNDING = 1e-9;

  /** Adding this many holders costs about as much as bracketing two more groups. */
  private static final int LEAF = 4;

  /** The degrees between tabulated bearings. A usual antenna changes by some 6% over them. */
  private static final int STEP = 2;

  private static final int BEARINGS = 360 / STEP;

  private final Network network;
  private final Stations stations;

  /** A tree for each path-loss exponent. */
  private final List<Group> roots;

  StationTree(Network network, Stations stations, int[] holders) {
    this.network = network;
    this.stations = stations;
    roots =
        Arrays.stream(holders)
            .boxed()
            .collect(Collectors.groupingBy(stations::exponent))
            .values()
            .stream()
            .map(Group::new)
            .toList();
  }

  /**
   * What a holder receives from the others, to {@link #PRECISION}, and on the same side of its
   * limit as the true sum. It is NaN where the sum lies too near the limit to tell.
   */
  double received(int cell, double limit) {
    for (double share = FIRST_SHARE; share >= LEAST_SHARE; share /= REFINEMENT) {
      Bracket sum = bracket(cell, share);
      if (sum.low == Double.POSITIVE_INFINITY) {
        return sum.low;
      }
      boolean precise =
          sum.high <= (1 + PRECISION) * sum.likely && sum.low >= (1 - PRECISION) * sum.likely;
      if (precise && (sum.high * (1 + ROUNDING) < limit || sum.low * (1 - ROUNDING) > limit)) {
        return sum.likely;
      }
    }
    return Double.NaN;
  }

  /** A sum that is proven to lie from {@code low} to {@code high}. */
  record Bracket(double low, double likely, double high) {}

  /** What a holder receives, where each group's bracket is at most a share of the sum wide. */
  Bracket bracket(int cell, double share) {
    Sum sum = new Sum(cell, share);
    roots.forEach(sum::add);
    return new Bracket(sum.low, sum.likely, sum.high);
  }

  /** The checker's own copy of an antenna's pattern, at some degrees off its azimuth. */
  private static double pattern(double off, double width) {
    double turns = off / 360;
    double widths = 360 * (turns - Math.rint(turns)) / width;
    return Math.pow(10, -Math.min(1.2 * widths * widths, 3));
  }

  /** Holders of one exponent. */
  private final class Group {
    private final int[] cells;
    private final double exponent;
    private final double x;
    private final double y;
    private final double radius;
    private double power;
    private double reach;

    /** The power sent towards each tabulated bearing. Empty if no antenna has a direction. */
    private final double[] sent;

    /** How much the antennas' powers rise, each on its own, from north up to each such bearing. */
    private final double[] risen;

    private @Nullable Group first;
    private @Nullable Group second;

    Group(List<Integer> members) {
      cells = members.stream().mapToInt(Integer::intValue).toArray();
      exponent = stations.exponent(cells[0]);
      x = along(0).average().orElseThrow();
      y = along(1).average().orElseThrow();
      radius =
          Arrays.stream(cells)
              .mapToDouble(
                  cell -> distanceTo(stations.coordinate(cell, 0), stations.coordinate(cell, 1)))
              .max()
              .orElseThrow();
      boolean directional =
          Arrays.stream(cells).anyMatch(cell -> Double.isFinite(stations.beam(cell).width()));
      sent = new double[directional ? BEARINGS + 1 : 0];
      risen = new double[sent.length];
      for (int cell : cells) {
        power += stations.power(cell);
        reach = Math.max(reach, stations.reach(cell));
      }
      if (cells.length <= LEAF) {
        Arrays.stream(cells).filter(unused -> directional).forEach(this::tabulate);
        return;
      }
      int axis = extent(0) >= extent(1) ? 0 : 1;
      List<Integer> sorted =
          members.stream()
              .sorted(Comparator.comparingDouble(cell -> stations.coordinate(cell, axis)))
              .toList();
      first = included(new Group(sorted.subList(0, cells.length / 2)));
      second = included(new Group(sorted.subList(cells.length / 2, cells.length)));
    }

    private DoubleStream along(int axis) {
      return Arrays.stream(cells).mapToDouble(cell -> stations.coordinate(cell, axis));
    }

    private double extent(int axis) {
      return along(axis).max().orElseThrow() - along(axis).min().orElseThrow();
    }

    double distanceTo(double east, double north) {
      return Math.sqrt((east - x) * (east - x) + (north - y) * (north - y));
    }

    private Group included(Group half) {
      for (int k = 0; k < sent.length; k++) {
        sent[k] += half.sent.length == 0 ? half.power : half.sent[k];
        risen[k] += half.sent.length == 0 ? 0 : half.risen[k];
      }
      return half;
    }

    /**
     * A pattern only rises or only falls, except that it turns straight ahead and straight behind.
     */
    private void tabulate(int cell) {
      double azimuth = stations.beam(cell).azimuth();
      double width = stations.beam(cell).width();
      double before = pattern(-azimuth, width);
      double rise = 0;
      sent[0] += stations.power(cell) * before;
      for (int k = 1; k <= BEARINGS; k++) {
        double off = k * STEP - azimuth;
        double now = pattern(off, width);
        double lastTurn = 180 * Math.floor(off / 180);
        double between = lastTurn > off - STEP ? pattern(lastTurn, width) : now;
        rise += Math.max(0, between - before) + Math.max(0, now - between);
        sent[k] += stations.power(cell) * now;
        risen[k] += stations.power(cell) * rise;
        before = now;
      }
    }

    double sentAt(int step) {
      return sent[Math.floorMod(step, BEARINGS)];
    }

    /** As {@link #risen}, for any number of steps from north. */
    double risenBy(int step) {
      return Math.floorDiv(step, BEARINGS) * risen[BEARINGS] + risen[Math.floorMod(step, BEARINGS)];
    }
  }

  /** The {@link Bracket} at one cell, as it grows. */
  private final class Sum {
    private final int cell;
    private final double share;
    private final double x;
    private final double y;
    private double low;
    private double likely;
    private double high;

    Sum(int cell, double share) {
      this.cell = cell;
      this.share = share;
      x = stations.coordinate(cell, 0);
      y = stations.coordinate(cell, 1);
    }

    /** Near groups go first, since the width allowed to the others grows with the sum. */
    void add(Group group) {
      if (low == Double.POSITIVE_INFINITY || addAsOne(group)) {
        return;
      }
      if (group.first == null || group.second == null) {
        for (int other : group.cells) {
          double gain = other == cell ? 0 : network.gain(cell, other);
          low += gain;
          likely += gain;
          high += gain;
        }
        return;
      }
      boolean inOrder = group.first.distanceTo(x, y) <= group.second.distanceTo(x, y);
      add(inOrder ? group.first : group.second);
      add(inOrder ? group.second : group.first);
    }

    private boolean addAsOne(Group group) {
      double distance = group.distanceTo(x, y);
      double spread = group.radius + stations.reach(cell);
      // Twice as far as any holder could be that shares a mast or an end with the cell.
      if (distance <= 2 * (spread + group.reach)) {
        return false;
      }
      double nearest = toNearestReceiver(group);
      double most = group.power;
      double least = group.power;
      double usual = group.power;
      if (group.sent.length > 0) {
        double bearing = Math.toDegrees(FastMath.atan2(x - group.x, y - group.y)) / STEP;
        // In radians, this is above the angle that the spread subtends.
        double sway = Math.toDegrees(spread / (distance - spread)) / STEP;
        int from = (int) Math.floor(bearing - sway - ROUNDING);
        int to = (int) Math.ceil(bearing + sway + ROUNDING);
        double rise = group.risenBy(to) - group.risenBy(from);
        most = Math.min(group.power, group.sentAt(from) + rise);
        least = Math.max(0, group.sentAt(to) - rise);
        usual = group.sentAt((int) Math.rint(bearing));
      }
      most *= Math.pow(nearest - group.radius, -group.exponent);
      least *= Math.pow(nearest + group.radius, -group.exponent);
      if (!(most - least <= share * low)) {
        return false;
      }
      low += least;
      likely += usual * Math.pow(nearest, -group.exponent);
      high += most;
      return true;
    }

    private double toNearestReceiver(Group group) {
      double[] receivers = stations.receivers(cell);
      double nearest = Double.POSITIVE_INFINITY;
      for (int k = 0; k < receivers.length; k += 2) {
        nearest = Math.min(nearest, group.distanceTo(receivers[k], receivers[k + 1]));
      }
      return nearest;
    }
  }
}
