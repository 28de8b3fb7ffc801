package dca.network.internal;

import dca.network.Network;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds a site's neighbours in a {@link BoxTree}.
 *
 * <p>Let a be the least exponent of any site. Beyond a distance of 1, a transmitter of power P can
 * take a share s of a budget b only within (P / b s)<sup>1/a</sup>. That is the transmitter's
 * <i>loudness</i> P<sup>1/a</sup>, times the receiver's <i>keenness</i> b<sup>−1/a</sup>, times a
 * factor for the share. Each box knows its loudest and its keenest site.
 */
final class SiteNeighbours implements Neighbours {
  /** Widens each reach, so that rounding loses no neighbour. */
  private static final double WIDER = 1 + 1e-6;

  private final Network network;
  private final Placement placement;
  private final BoxTree tree;
  private final double root;
  private final double[] loudness;
  private final double[] keenness;
  private final double[] loudest;
  private final double[] keenest;

  SiteNeighbours(Network network, Placement placement) {
    this.network = network;
    this.placement = placement;
    int[] cells = IntStream.range(0, network.size()).toArray();
    tree = new BoxTree(placement, cells);
    root = 1 / Arrays.stream(cells).mapToDouble(placement::exponent).min().orElseThrow();
    loudness =
        Arrays.stream(cells).mapToDouble(cell -> Math.pow(placement.power(cell), root)).toArray();
    keenness =
        Arrays.stream(cells).mapToDouble(cell -> Math.pow(network.budget(cell), -root)).toArray();
    loudest = greatestByBox(loudness);
    keenest = greatestByBox(keenness);
  }

  private double[] greatestByBox(double[] values) {
    double[] greatest = new double[tree.boxes()];
    for (int box = 0; box < greatest.length; box++) {
      for (int place = tree.from(box); place < tree.to(box); place++) {
        greatest[box] = Math.max(greatest[box], values[tree.cells()[place]]);
      }
    }
    return greatest;
  }

  @Override
  public IntFunction<int[]> coupledBy(double share) {
    double factor = WIDER * Math.pow(share, -root);
    return cell -> {
      Query query = new Query(cell, share, factor);
      query.visit(0);
      return IntStream.concat(query.conflicting.build(), query.others.build()).toArray();
    };
  }

  /** The search for one cell's neighbours. */
  private final class Query {
    private final int cell;
    private final double share;
    private final double factor;
    private final double[] point;
    private final IntStream.Builder conflicting = IntStream.builder();
    private final IntStream.Builder others = IntStream.builder();

    Query(int cell, double share, double factor) {
      this.cell = cell;
      this.share = share;
      this.factor = factor;
      point = BoxTree.pointOf(placement, cell);
    }

    void visit(int box) {
      if (outOfReach(tree.gapSquared(box, point), loudest[box], keenest[box])) {
        return;
      }
      if (tree.isLeaf(box)) {
        for (int place = tree.from(box); place < tree.to(box); place++) {
          test(tree.cells()[place]);
        }
      } else {
        visit(tree.firstHalf(box));
        visit(tree.secondHalf(box));
      }
    }

    /** A reach that has overflowed to NaN rules nothing out. */
    private boolean outOfReach(double gapSquared, double loud, double keen) {
      double reach = factor * Math.max(loud * keenness[cell], keen * loudness[cell]);
      return gapSquared > 1 && gapSquared > reach * reach;
    }

    private void test(int other) {
      double gapSquared = 0;
      for (int axis = 0; axis < point.length; axis++) {
        double gap = placement.coordinate(other, axis) - point[axis];
        gapSquared += gap * gap;
      }
      if (other == cell || outOfReach(gapSquared, loudness[other], keenness[other])) {
        return;
      }
      double received = network.gain(cell, other);
      double sent = network.gain(other, cell);
      if (received > network.budget(cell) || sent > network.budget(other)) {
        conflicting.add(other);
      } else if (Math.max(received / network.budget(cell), sent / network.budget(other)) >= share) {
        others.add(other);
      }
    }
  }
}
