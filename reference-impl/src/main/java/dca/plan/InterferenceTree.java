package dca.plan;

import dca.network.internal.Placement;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The checker's quick sum of the interference on one channel. It uses no code of any method.
 *
 * <p>The holders are split into ever smaller groups. A near holder counts exactly. A far group
 * counts as one transmitter at its centre of power, where the first-order term of Taylor's formula
 * vanishes. The second derivative of d<sup>−α</sup> along any line lies between −α d<sup>−α−2</sup>
 * and α (α + 1) d<sup>−α−2</sup>, which brackets the rest. So every sum comes with an error that is
 * proven, and nothing is cut off.
 *
 * <p>The grouping is Barnes and Hut's (Nature 324, 1986). A sum takes O(log holders) for each
 * different exponent, at a given precision.
 */
final class InterferenceTree {
  /** A relative error of 0.004 dB, so that a margin printed to 0.01 dB is within that. */
  private static final double PRECISION = 1e-3;

  /** The error allowed to one group, as a share of the sum. Some hundred groups make the whole. */
  private static final double FIRST_SHARE = 1e-5;

  /**
   * A sum too near its limit to give a verdict is taken again, with the allowed error divided by
   * this.
   */
  private static final double REFINEMENT = 8;

  /** Under this share nearly every holder is added singly, and the plain sum is quicker. */
  private static final double LEAST_SHARE = 1e-11;

  /** Far more than the rounding of a million terms, as a share of their sum. */
  private static final double ROUNDING = 1e-9;

  /** Adding this many holders costs about as much as bounding two more groups. */
  private static final int LEAF = 8;

  private static final int AXES = Placement.AXES;
  private static final double[] NO_OFFSET = new double[AXES];
  private static final int EXPONENT = AXES;
  private static final int POWER = AXES + 1;

  /** Up to this many neighbouring holders walk the tree as one batch, and share the walk's cost. */
  private static final int BATCH = 64;

  private final Placement placement;
  private final int[] holders;

  /** The places in {@link #holders}, so ordered that each group is a range. */
  private final int[] order;

  /** By place in that order: the coordinates, then the exponent, then the power. */
  private final double[][] keys;

  private final Group root;

  /** Builds the tree. There must be at least one holder. */
  InterferenceTree(Placement placement, int[] holders) {
    this.placement = placement;
    this.holders = holders;
    order = IntStream.range(0, holders.length).toArray();
    keys = new double[POWER + 1][];
    Arrays.setAll(
        keys, axis -> Arrays.stream(holders).mapToDouble(cell -> key(cell, axis)).toArray());
    root = new Group(0, holders.length);
  }

  /**
   * What each holder receives from the others, to {@link #PRECISION}, and on the same side of its
   * limit as the true sum. An entry is NaN where the sum lies too near the limit to tell, or where
   * holders stand on one spot. This uses all cores.
   */
  double[] received(IntToDoubleFunction limit) {
    double[] sums = new double[holders.length];
    Arrays.fill(sums, Double.NaN);
    batches(root).toList().parallelStream()
        .forEach(
            batch -> {
              int[] open = IntStream.range(batch.from, batch.to).toArray();
              for (double share = FIRST_SHARE;
                  open.length > 0 && share >= LEAST_SHARE;
                  share /= REFINEMENT) {
                open = new Sums(open, share).settle(limit, sums);
              }
            });
    return sums;
  }

  private static Stream<Group> batches(Group group) {
    if (group.to - group.from <= BATCH) {
      return Stream.of(group);
    }
    // A large group that could not be split stands on one spot.
    return group.lower == null || group.upper == null
        ? Stream.empty()
        : Stream.concat(batches(group.lower), batches(group.upper));
  }

  /** d^−α of Eq. 2. For the usual exponents square roots are five times as quick as a power. */
  private static double fading(double squaredDistance, double alpha) {
    double root = Math.sqrt(squaredDistance);
    if (alpha == 3) {
      return 1 / (squaredDistance * root);
    } else if (alpha == 3.5) {
      return 1 / (squaredDistance * root * Math.sqrt(root));
    } else if (alpha == 4) {
      return 1 / (squaredDistance * squaredDistance);
    }
    return Math.pow(root, -alpha);
  }

  private double key(int cell, int axis) {
    return switch (axis) {
      case EXPONENT -> placement.exponent(cell);
      case POWER -> placement.power(cell);
      default -> placement.coordinate(cell, axis);
    };
  }

  private void swap(int a, int b) {
    int place = order[a];
    order[a] = order[b];
    order[b] = place;
    for (double[] values : keys) {
      double value = values[a];
      values[a] = values[b];
      values[b] = value;
    }
  }

  /**
   * A range of the holders. It can count as one transmitter only if all its exponents are the same.
   */
  private final class Group {
    private final int from;
    private final int to;
    private final double[] least = new double[EXPONENT + 1];
    private final double[] most = new double[EXPONENT + 1];

    /** Measured from the least corner, so that large coordinates cost no precision. */
    private final double[] centre = new double[AXES];

    private double power;

    /** The sum of power × squared distance from the centre. */
    private double spread;

    private @Nullable Group lower;
    private @Nullable Group upper;

    Group(int from, int to) {
      this.from = from;
      this.to = to;
      int widest = 0;
      for (int axis = 0; axis <= EXPONENT; axis++) {
        least[axis] = Double.POSITIVE_INFINITY;
        most[axis] = Double.NEGATIVE_INFINITY;
        for (int place = from; place < to; place++) {
          least[axis] = Math.min(least[axis], keys[axis][place]);
          most[axis] = Math.max(most[axis], keys[axis][place]);
        }
        widest = most[axis] - least[axis] > most[widest] - least[widest] ? axis : widest;
      }
      weigh();
      if (to - from > LEAF) {
        split(hasOneExponent() ? widest : EXPONENT);
      }
    }

    boolean hasOneExponent() {
      return least[EXPONENT] == most[EXPONENT];
    }

    private void weigh() {
      for (int place = from; place < to; place++) {
        power += keys[POWER][place];
      }
      for (int axis = 0; axis < AXES; axis++) {
        for (int place = from; place < to; place++) {
          centre[axis] += keys[POWER][place] / power * (keys[axis][place] - least[axis]);
        }
        for (int place = from; place < to; place++) {
          double off = keys[axis][place] - least[axis] - centre[axis];
          spread += keys[POWER][place] * off * off;
        }
      }
    }

    private void split(int axis) {
      double cut = least[axis] / 2 + most[axis] / 2;
      int end = to;
      for (int place = to - 1; place >= from; place--) {
        if (keys[axis][place] > cut) {
          swap(place, --end);
        }
      }
      if (from < end && end < to) {
        lower = new Group(from, end);
        upper = new Group(end, to);
      }
    }
  }

  /**
   * The sums at a batch of holders. Each true sum is within {@code error} of its value plus {@code
   * correction}.
   */
  private final class Sums {
    private final int[] places;
    private final double share;
    private final double[][] points = new double[AXES][];
    private final double[] least = new double[AXES];
    private final double[] most = new double[AXES];
    private final double[] values;
    private final double[] position = new double[AXES];

    /** The sum of the midpoints of the far groups' Taylor remainders. */
    private double correction;

    /** The sum of those remainders' half-widths. */
    private double error;

    /** The least of the values, as of the last time that holders were added singly. */
    private double smallest;

    Sums(int[] places, double share) {
      this.places = places;
      this.share = share;
      for (int axis = 0; axis < AXES; axis++) {
        double[] all = keys[axis];
        points[axis] = Arrays.stream(places).mapToDouble(place -> all[place]).toArray();
        least[axis] = Arrays.stream(points[axis]).min().orElseThrow();
        most[axis] = Arrays.stream(points[axis]).max().orElseThrow();
      }
      values = new double[places.length];
    }

    /**
     * Writes the sums that are precise and clear of their limits, and returns the places of the
     * others.
     */
    int[] settle(IntToDoubleFunction limit, double[] sums) {
      add(root, 0);
      IntStream.Builder open = IntStream.builder();
      for (int k = 0; k < places.length; k++) {
        double sum = values[k] + correction;
        double doubt = error + ROUNDING * sum;
        if (doubt <= PRECISION * sum
            && Math.abs(sum - limit.applyAsDouble(holders[order[places[k]]])) > doubt
            && Double.isFinite(sum)) {
          sums[order[places[k]]] = sum;
        } else if (Double.isFinite(sum)) {
          open.add(places[k]);
        }
      }
      return open.build().toArray();
    }

    /** Near groups go first, since the error allowed to the others grows with the sums. */
    private void add(Group group, double gapSquared) {
      if (gapSquared > 0 && group.hasOneExponent() && addAsOne(group, gapSquared)) {
        return;
      }
      if (group.lower == null || group.upper == null) {
        addEach(group);
        return;
      }
      double toLower = gapSquared(group.lower);
      double toUpper = gapSquared(group.upper);
      add(toLower <= toUpper ? group.lower : group.upper, Math.min(toLower, toUpper));
      add(toLower <= toUpper ? group.upper : group.lower, Math.max(toLower, toUpper));
    }

    private void addEach(Group group) {
      for (int other = group.from; other < group.to; other++) {
        int holder = other;
        int self = Arrays.binarySearch(places, other);
        double own = self < 0 ? 0 : values[self];
        Arrays.setAll(position, axis -> keys[axis][holder]);
        addFrom(position, NO_OFFSET, keys[POWER][other], keys[EXPONENT][other]);
        if (self >= 0) {
          values[self] = own;
        }
      }
      smallest = values[0];
      for (double value : values) {
        smallest = value < smallest ? value : smallest;
      }
    }

    private boolean addAsOne(Group group, double gapSquared) {
      double alpha = group.least[EXPONENT];
      // Taylor's remainder lies between −α and α (α + 1) times this.
      double unit = group.spread / 2 * fading(gapSquared, alpha) / gapSquared;
      double halfWidth = alpha * (alpha + 2) / 2 * unit;
      boolean small = halfWidth <= share * smallest;
      if (small) {
        addFrom(group.least, group.centre, group.power, alpha);
        correction += alpha * alpha / 2 * unit;
        error += halfWidth;
      }
      return small;
    }

    /**
     * Adds a transmitter at an offset from a point. The loop has no branch, so that it is
     * vectorised.
     */
    private void addFrom(double[] base, double[] offset, double power, double alpha) {
      // Locals, so that the compiler knows that no write to the values changes them.
      double[] xs = points[0];
      double[] ys = points[1];
      double[] zs = points[2];
      double baseX = base[0];
      double baseY = base[1];
      double baseZ = base[2];
      double offsetX = offset[0];
      double offsetY = offset[1];
      double offsetZ = offset[2];
      double[] sums = values;
      for (int k = 0; k < sums.length; k++) {
        double x = xs[k] - baseX - offsetX;
        double y = ys[k] - baseY - offsetY;
        double z = zs[k] - baseZ - offsetZ;
        sums[k] += power * fading(x * x + y * y + z * z, alpha);
      }
    }

    /** The square of the least distance between the batch's box and a group's. */
    private double gapSquared(Group group) {
      double squared = 0;
      for (int axis = 0; axis < AXES; axis++) {
        double gap = Math.max(group.least[axis] - most[axis], least[axis] - group.most[axis]);
        squared += gap > 0 ? gap * gap : 0;
      }
      return squared;
    }
  }
}
