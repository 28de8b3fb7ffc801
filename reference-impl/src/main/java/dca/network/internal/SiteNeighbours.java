package dca.network.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds a site's neighbours in a {@link BoxTree}.
 *
 * <p>Let a be the least exponent of any site. Beyond a distance of 1, a transmitter of power P can
 * take a share s of a budget b only within (P / b s)<sup>1/a</sup>. That reach is the product of
 * the transmitter's <i>strength</i> P<sup>1/a</sup>, the receiver's <i>sensitivity</i>
 * b<sup>−1/a</sup>, and s<sup>−1/a</sup>. Each box keeps the greatest strength and sensitivity of
 * its sites, so a box out of reach is skipped whole. Where cells listen away from their
 * transmitters, two cells are taken to be nearer by how far both do so.
 */
final class SiteNeighbours implements Neighbours {
  /** Widens each reach, so that rounding loses no neighbour. */
  private static final double WIDER = 1 + 1e-6;

  private final Gain gain;
  private final double[] budgets;
  private final Placement placement;
  private final BoxTree tree;
  private final double root;
  private final double[] strength;
  private final double[] sensitivity;
  private final double[] boxStrength;
  private final double[] boxSensitivity;
  private final double[] listening;
  private final double[] boxListening;

  SiteNeighbours(Placement placement, Gain gain, double[] budgets) {
    this.gain = gain;
    this.budgets = budgets;
    this.placement = placement;
    int[] cells = IntStream.range(0, budgets.length).toArray();
    tree = new BoxTree(placement, cells);
    root = 1 / Arrays.stream(cells).mapToDouble(placement::exponent).min().orElseThrow();
    strength =
        Arrays.stream(cells).mapToDouble(cell -> Math.pow(placement.power(cell), root)).toArray();
    sensitivity =
        Arrays.stream(cells).mapToDouble(cell -> Math.pow(budgets[cell], -root)).toArray();
    boxStrength = greatestByBox(strength);
    boxSensitivity = greatestByBox(sensitivity);
    listening = Arrays.stream(cells).mapToDouble(placement::reach).toArray();
    boxListening = greatestByBox(listening);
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
      if (outOfReach(
          tree.gapSquared(box, point), boxStrength[box], boxSensitivity[box], boxListening[box])) {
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
    private boolean outOfReach(
        double gapSquared, double otherStrength, double otherSensitivity, double otherListening) {
      double reach =
          factor * Math.max(otherStrength * sensitivity[cell], otherSensitivity * strength[cell]);
      double farthest = Math.max(1, reach) + WIDER * (listening[cell] + otherListening);
      return gapSquared > farthest * farthest;
    }

    private void test(int other) {
      double gapSquared = 0;
      for (int axis = 0; axis < point.length; axis++) {
        double gap = placement.coordinate(other, axis) - point[axis];
        gapSquared += gap * gap;
      }
      if (other == cell
          || outOfReach(gapSquared, strength[other], sensitivity[other], listening[other])) {
        return;
      }
      double received = gain.at(cell, other);
      double sent = gain.at(other, cell);
      if (received > budgets[cell] || sent > budgets[other]) {
        conflicting.add(other);
      } else if (Math.max(received / budgets[cell], sent / budgets[other]) >= share) {
        others.add(other);
      }
    }
  }
}
