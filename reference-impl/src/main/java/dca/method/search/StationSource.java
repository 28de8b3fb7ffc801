package dca.method.search;

import dca.network.Network;
import dca.network.internal.Arctangent;
import dca.network.internal.Beam;
import dca.network.internal.BoxTree;
import dca.network.internal.Fading;
import dca.network.internal.Stations;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Sectors or links of one exponent, in a {@link BarnesHutTree}.
 *
 * <p>A far box is bounded by the least distance from it to a cell's receivers, and by the most that
 * it could send their way. For the second, the compass is cut into <i>slices</i>. Each box knows
 * the sum of its antennas' greatest powers within every two neighbouring slices, which serves when
 * the box is seen under an angle of at most one slice.
 */
final class StationSource implements BarnesHutTree.Source {
  /** More slices would tighten the bounds, but boxes would have to be smaller to fit one. */
  private static final int SLICES = 24;

  private static final double SLICE_DEGREES = 360.0 / SLICES;

  /** A box whose spread is at most this share of its distance is seen within one slice. */
  private static final double SLICE_SPREAD = Math.sin(Math.toRadians(0.499 * SLICE_DEGREES));

  private final Network network;
  private final Stations stations;
  private final IntUnaryOperator calls;
  private final BoxTree tree;
  private final double alpha;
  private final Box[] boxes;

  /** What the bounds need of a box. */
  private static final class Box {
    double x;
    double y;
    double radius;
    double power;
    double strongest;
    double reach;

    /** By slice: the power sent along its first side, and the most within a slice of that side. */
    final double[] usual = new double[SLICES];

    final double[] most = new double[SLICES];
  }

  StationSource(Network network, Stations stations, int[] cells, IntUnaryOperator calls) {
    this.network = network;
    this.stations = stations;
    this.calls = calls;
    tree = new BoxTree(stations, cells);
    alpha = stations.exponent(cells[0]);
    boxes = new Box[tree.boxes()];
    for (int index = boxes.length - 1; index >= 0; index--) {
      Box box = new Box();
      boxes[index] = box;
      box.x = tree.low(index, 0) + tree.length(index, 0) / 2;
      box.y = tree.low(index, 1) + tree.length(index, 1) / 2;
      box.radius = Math.hypot(tree.length(index, 0), tree.length(index, 1)) / 2;
      if (tree.isLeaf(index)) {
        Arrays.stream(tree.cells(), tree.from(index), tree.to(index))
            .forEach(cell -> include(box, cell));
      } else {
        merge(box, boxes[tree.firstHalf(index)]);
        merge(box, boxes[tree.secondHalf(index)]);
      }
    }
  }

  private void include(Box box, int cell) {
    double power = stations.power(cell) * calls.applyAsInt(cell);
    box.power += power;
    box.strongest = Math.max(box.strongest, stations.power(cell));
    box.reach = Math.max(box.reach, stations.reach(cell));
    Beam beam = stations.beam(cell);
    for (int slice = 0; slice < SLICES; slice++) {
      double turns = (slice * SLICE_DEGREES - beam.azimuth()) / 360;
      double off = 360 * Math.abs(turns - Math.rint(turns));
      box.usual[slice] += power * beam.gainTowards(beam.azimuth() + off);
      box.most[slice] +=
          power * beam.gainTowards(beam.azimuth() + Math.max(0, off - SLICE_DEGREES));
    }
  }

  private static void merge(Box box, Box half) {
    box.power += half.power;
    box.strongest = Math.max(box.strongest, half.strongest);
    box.reach = Math.max(box.reach, half.reach);
    for (int slice = 0; slice < SLICES; slice++) {
      box.usual[slice] += half.usual[slice];
      box.most[slice] += half.most[slice];
    }
  }

  @Override
  public void add(int index, int cell, double[] point, double allowed, BarnesHutTree.Reading sum) {
    double nearGain = NearAssignment.NEAR * network.budget(cell);
    if (addAsOne(boxes[index], cell, point, allowed, sum)) {
      return;
    }
    if (!tree.isLeaf(index)) {
      add(tree.firstHalf(index), cell, point, allowed, sum);
      add(tree.secondHalf(index), cell, point, allowed, sum);
      return;
    }
    for (int place = tree.from(index); place < tree.to(index); place++) {
      int other = tree.cells()[place];
      double gain = other == cell ? 0 : network.gain(cell, other);
      if (gain < nearGain) {
        sum.addFar(gain * calls.applyAsInt(other), 0);
      } else {
        sum.addNear(gain * calls.applyAsInt(other));
      }
    }
  }

  private boolean addAsOne(
      Box box, int cell, double[] point, double allowed, BarnesHutTree.Reading sum) {
    double east = point[0] - box.x;
    double north = point[1] - box.y;
    double distance = Math.sqrt(east * east + north * north);
    double spread = box.radius + stations.reach(cell);
    // Any nearer, a transmitter of the box may share a mast or an end with the cell.
    if (distance <= 1.01 * (spread + box.reach)) {
      return false;
    }
    double nearest = toNearestReceiver(box, cell);
    double fading = Fading.of((nearest - box.radius) * (nearest - box.radius), alpha);
    if (box.strongest * fading >= NearAssignment.NEAR * network.budget(cell)) {
      return false;
    }
    double bearing = Math.toDegrees(Arctangent.of(east, north));
    int slice = Math.floorMod((int) Math.rint(bearing / SLICE_DEGREES), SLICES);
    double most = fading * (spread <= SLICE_SPREAD * distance ? box.most[slice] : box.power);
    double likely = box.usual[slice] * Fading.of(nearest * nearest, alpha);
    if (!(most - likely <= allowed)) {
      return false;
    }
    sum.addFar(likely, most - likely);
    return true;
  }

  private double toNearestReceiver(Box box, int cell) {
    double[] receivers = stations.receivers(cell);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < receivers.length; k += 2) {
      double east = receivers[k] - box.x;
      double north = receivers[k + 1] - box.y;
      least = Math.min(least, east * east + north * north);
    }
    return Math.sqrt(least);
  }
}
