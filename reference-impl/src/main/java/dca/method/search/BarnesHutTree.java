package dca.method.search;

import dca.network.Network;
import dca.network.internal.BoxTree;
import dca.network.internal.Fading;
import dca.network.internal.Placement;
import dca.network.internal.Stations;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sums the interference from a set of transmitters at any cell, by the Barnes-Hut method. Near ones
 * are added exactly. A far box of them is taken as one at its centre of power, and Taylor's formula
 * bounds what that leaves out: at most α (α + 1) / 2 × Σ power × (distance from the centre)² ×
 * (distance to the box)<sup>−α−2</sup>. Sectors and links have bounds of their own, in {@link
 * StationSource}.
 *
 * <p>The checker has a tree of its own, so that it stays independent. A sum takes O(log
 * transmitters) for each different exponent.
 */
final class BarnesHutTree {
  /** A box's first allowed error, or <i>doubt</i>, in budgets. All boxes make a few percent. */
  static final double COARSE = 4e-3;

  /** A reading that does not decide is taken again, with its doubt divided by this. */
  private static final double REFINEMENT = 8;

  /** A cell whose budget a doubt this small leaves open is taken to be over it. */
  private static final double FINEST = 1e-8;

  /** Far more than the rounding of a million terms, as a share of their sum. */
  private static final double ROUNDING = 1e-9;

  private static final int AXES = Placement.AXES;
  private static final int PACKED = AXES + 2;

  private final Network network;
  private final Placement placement;
  private final IntUnaryOperator calls;
  private final List<Source> sources;

  /** Transmitters of one exponent, in boxes. */
  interface Source {
    /**
     * Adds what a box sends to a cell at a point, with a doubt of at most {@code allowed} a box.
     */
    void add(int box, int cell, double[] point, double allowed, Reading reading);
  }

  /** The interference at one cell. */
  static final class Reading {
    private double near;
    private double far;
    private double doubt;

    void addNear(double exactly) {
      near += exactly;
    }

    void addFar(double likely, double atMostMore) {
      far += likely;
      doubt += atMostMore;
    }

    /** The part that comes from transmitters that are each too weak to count as near. */
    double far() {
      return far;
    }

    /** The best guess, which is seldom off by a tenth of what {@link #most} allows for. */
    double estimate() {
      return near + far;
    }

    /** A proven upper bound. */
    double most() {
      return (near + far + doubt) * (1 + ROUNDING);
    }
  }

  /** A tree of {@code cells}, for each of which {@code calls} gives one or more transmitters. */
  BarnesHutTree(Network network, int[] cells, IntUnaryOperator calls) {
    this.network = network;
    placement = network.placement().orElseThrow();
    this.calls = calls;
    boolean alike =
        Arrays.stream(cells)
            .allMatch(cell -> placement.exponent(cell) == placement.exponent(cells[0]));
    Stream<int[]> byExponent =
        alike
            ? Stream.of(cells).filter(some -> some.length > 0)
            : Arrays.stream(cells)
                .boxed()
                .collect(
                    Collectors.groupingBy(placement::exponent, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(some -> some.stream().mapToInt(Integer::intValue).toArray());
    sources = byExponent.map(this::source).toList();
  }

  private Source source(int[] cells) {
    return placement instanceof Stations stations
        ? new StationSource(network, stations, cells, calls)
        : new PowerLawSource(cells);
  }

  /**
   * What a cell receives from the others.
   *
   * @param tolerance the doubt allowed to each box, as a share of the cell's budget
   */
  Reading at(int cell, double tolerance) {
    Reading reading = new Reading();
    double[] point = BoxTree.pointOf(placement, cell);
    for (Source source : sources) {
      source.add(0, cell, point, tolerance * network.budget(cell), reading);
    }
    return reading;
  }

  /** Transmitters whose gains follow Eq. 2. */
  private final class PowerLawSource implements Source {
    private final BoxTree tree;
    private final double alpha;
    private final double[] power;
    private final double[] strongest;
    private final double[] spread;

    /** Measured from each box's low corner, so that large coordinates cost no precision. */
    private final double[] centres;

    /** For each transmitter in the tree's order: its coordinates, its power and its calls. */
    private final double[] packed;

    PowerLawSource(int[] cells) {
      tree = new BoxTree(placement, cells);
      alpha = placement.exponent(cells[0]);
      power = new double[tree.boxes()];
      strongest = new double[tree.boxes()];
      spread = new double[tree.boxes()];
      centres = new double[AXES * tree.boxes()];
      packed = new double[PACKED * cells.length];
      for (int place = 0; place < cells.length; place++) {
        int cell = tree.cells()[place];
        System.arraycopy(BoxTree.pointOf(placement, cell), 0, packed, PACKED * place, AXES);
        packed[PACKED * place + 3] = placement.power(cell);
        packed[PACKED * place + 4] = calls.applyAsInt(cell);
      }
      for (int box = tree.boxes() - 1; box >= 0; box--) {
        if (tree.isLeaf(box)) {
          for (int place = tree.from(box); place < tree.to(box); place++) {
            include(box, tree.cells()[place]);
          }
        } else {
          merge(box, tree.firstHalf(box));
          merge(box, tree.secondHalf(box));
        }
      }
    }

    private void include(int box, int cell) {
      strongest[box] = Math.max(strongest[box], placement.power(cell));
      addMass(
          box,
          placement.power(cell) * calls.applyAsInt(cell),
          axis -> placement.coordinate(cell, axis) - tree.low(box, axis));
    }

    private void merge(int box, int half) {
      strongest[box] = Math.max(strongest[box], strongest[half]);
      spread[box] += spread[half];
      addMass(
          box,
          power[half],
          axis -> tree.low(half, axis) - tree.low(box, axis) + centres[AXES * half + axis]);
    }

    /** Moves the centre towards a new mass, and adds to the spread by the parallel-axis rule. */
    private void addMass(int box, double mass, IntToDoubleFunction place) {
      double share = mass / (power[box] + mass);
      for (int axis = 0; axis < AXES; axis++) {
        double gap = place.applyAsDouble(axis) - centres[AXES * box + axis];
        spread[box] += power[box] * share * gap * gap;
        centres[AXES * box + axis] += share * gap;
      }
      power[box] += mass;
    }

    @Override
    public void add(int box, int cell, double[] point, double allowed, Reading reading) {
      double nearGain = NearAssignment.NEAR * network.budget(cell);
      double gapSquared = tree.gapSquared(box, point);
      if (gapSquared > 0) {
        double fading = Fading.of(gapSquared, alpha);
        double doubt = alpha * (alpha + 1) / 2 * spread[box] * fading / gapSquared;
        if (doubt <= allowed && strongest[box] * fading < nearGain) {
          double squared = toCentreSquared(box, point);
          double atCentre = Fading.of(squared, alpha);
          // What Taylor's second term comes to if the box is flat and has no favoured direction.
          double likely = alpha * alpha / 4 * spread[box] * atCentre / squared;
          reading.addFar(power[box] * atCentre + likely, doubt - likely);
          return;
        }
      }
      if (!tree.isLeaf(box)) {
        add(tree.firstHalf(box), cell, point, allowed, reading);
        add(tree.secondHalf(box), cell, point, allowed, reading);
        return;
      }
      for (int place = tree.from(box); place < tree.to(box); place++) {
        int at = PACKED * place;
        double x = point[0] - packed[at];
        double y = point[1] - packed[at + 1];
        double z = point[2] - packed[at + 2];
        double gain =
            tree.cells()[place] == cell
                ? 0
                : packed[at + 3] * Fading.of(x * x + y * y + z * z, alpha);
        if (gain < nearGain) {
          reading.addFar(gain * packed[at + 4], 0);
        } else {
          reading.addNear(gain * packed[at + 4]);
        }
      }
    }

    private double toCentreSquared(int box, double[] point) {
      double sum = 0;
      for (int axis = 0; axis < AXES; axis++) {
        double gap = point[axis] - tree.low(box, axis) - centres[AXES * box + axis];
        sum += gap * gap;
      }
      return sum;
    }
  }

  /** A reading that is refined until it proves a cell within its budget, or seems over it. */
  Reading deciding(int cell) {
    double budget = network.budget(cell);
    Reading reading = at(cell, COARSE);
    for (double tolerance = COARSE / REFINEMENT;
        tolerance > FINEST && reading.most() > budget && reading.estimate() <= budget;
        tolerance /= REFINEMENT) {
      reading = at(cell, tolerance);
    }
    return reading;
  }
}
