package dca.network;

import dca.network.internal.Lattice;
import dca.network.internal.Neighbours;
import dca.network.internal.Placement;
import dca.network.internal.Sites;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Cells that share channels: the gains between them and what each tolerates. Immutable. */
@API(status = API.Status.STABLE)
public final class Network {
  /** Interference may pass a budget by this fraction, so that rounding never decides a tie. */
  public static final double TOLERANCE = 1e-9;

  /**
   * The factor that widens a budget. It lies a little past the tolerance, because round numbers add
   * up to the tolerance exactly (a tie, and an interferer 90 dB under it), and sums taken in
   * different orders would then disagree.
   */
  static final double WIDENING = 1 + TOLERANCE + 1e-13;

  /** Up to this many cells, looking at every one is about as quick as an index. */
  private static final int MOST_WITHOUT_INDEX = 1000;

  /** The search for a cell's nearest lowers the coupling by this factor until it has enough. */
  private static final int WIDENING_STEP = 8;

  private final Gains gains;
  private final double threshold;
  private final double[] limits;
  private final Geometry geometry;
  private final @Nullable Placement placement;
  private volatile @Nullable Neighbours neighbours;

  private Network(Gains gains, double threshold, Function<Network, Geometry> geometry) {
    this(gains, threshold, geometry, null);
  }

  private Network(
      Gains gains,
      double threshold,
      Function<Network, Geometry> geometry,
      @Nullable Placement placement) {
    Radio.requirePositive("the threshold", threshold);
    this.gains = gains;
    this.placement = placement;
    this.threshold = threshold;
    this.limits = new double[gains.size()];
    for (int cell = 0; cell < limits.length; cell++) {
      double budget = gains.get(cell, cell) / threshold;
      Radio.requirePositive("a cell's own signal over the threshold", budget);
      limits[cell] = budget * WIDENING;
    }
    this.geometry = geometry.apply(this);
  }

  /** A grid of square cells, numbered row by row from 0. */
  public static Network squareGrid(int rows, int columns, Radio radio) {
    SquareGrid grid = new SquareGrid(rows, columns, radio.clusterSide());
    Lattice lattice = new Lattice(rows, columns, false, radio.pathLossExponent());
    return new Network(Gains.onLattice(lattice, radio), radio.threshold(), unused -> grid, lattice);
  }

  /**
   * A grid of hexagonal cells, numbered row by row. Every second row lies half a cell to the right.
   */
  public static Network hexagonalGrid(int rows, int columns, Radio radio) {
    Lattice lattice = new Lattice(rows, columns, true, radio.pathLossExponent());
    return new Network(
        Gains.onLattice(lattice, radio), radio.threshold(), ConflictGeometry::new, lattice);
  }

  /**
   * Transmitters anywhere, each with its own power and exponent. Sites at one position conflict.
   */
  public static Network ofSites(List<Site> sites, Radio radio) {
    Sites all = new Sites(sites);
    Gains gains =
        Gains.of(
            sites.size(),
            (at, from) ->
                all.signal(from, at == from ? radio.ownDistance() : all.distance(at, from)));
    return new Network(gains, radio.threshold(), ConflictGeometry::new, all);
  }

  /** A network from measured gains: {@code gains[i][j]} is S(i,j), own signals on the diagonal. */
  public static Network ofGains(double[][] gains, double threshold) {
    double[][] copy = Arrays.stream(gains).map(double[]::clone).toArray(double[][]::new);
    for (double[] row : copy) {
      if (row.length != copy.length || !Arrays.stream(row).allMatch(gain -> gain >= 0)) {
        throw new IllegalArgumentException(
            "gains must form a square matrix with no negative entry");
      }
    }
    return new Network(
        Gains.of(copy.length, (at, from) -> copy[at][from]), threshold, ConflictGeometry::new);
  }

  /** The reduction of Eq. 11: cells may share a channel unless some two of them are adjacent. */
  public static Network ofGraph(int size, BiPredicate<Integer, Integer> adjacent) {
    return new Network(reduction(size, adjacent), 1, ConflictGeometry::new);
  }

  private static Gains reduction(int size, BiPredicate<Integer, Integer> adjacent) {
    return Gains.of(
        size,
        (at, from) -> {
          if (at == from) {
            return Math.max(1, size - 1);
          }
          return adjacent.test(at, from) ? Double.POSITIVE_INFINITY : 1;
        });
  }

  /** The reuse-distance problem, whose optimum is R*: only pairwise conflicts count. */
  public Network reuseDistanceOnly() {
    return new Network(reduction(size(), this::conflict), 1, unused -> geometry);
  }

  /** The network of the given cells alone, renumbered in the order given. */
  public Network restrictedTo(int[] cells) {
    return new Network(gains.restrictedTo(cells.clone()), threshold, ConflictGeometry::new);
  }

  /** The same cells and gains under another threshold. */
  public Network withThreshold(double other) {
    return new Network(gains, other, ConflictGeometry::new, placement);
  }

  /** c_max, the number of cells. */
  public int size() {
    return limits.length;
  }

  /** S(at, from): the signal at one cell from another's transmitter (Eq. 2). May be infinite. */
  public double gain(int at, int from) {
    return gains.get(at, from);
  }

  /** B, the least carrier-to-interference ratio (Eq. 3). */
  public double threshold() {
    return threshold;
  }

  /** The total interference a cell tolerates: S(i,i) / B, widened by {@link #TOLERANCE}. */
  public double budget(int cell) {
    return limits[cell];
  }

  /**
   * Whether two different cells can never share a channel: one alone exceeds the other's budget.
   */
  public boolean conflict(int a, int b) {
    return a != b && (gain(a, b) > limits[a] || gain(b, a) > limits[b]);
  }

  /** The larger share of a budget that either cell takes from the other. Above 1 is a conflict. */
  double coupling(int a, int b) {
    return Math.max(gain(a, b) / limits[a], gain(b, a) / limits[b]);
  }

  /**
   * The cell itself, then the others by falling {@link #coupling}: {@code count} in all, at most.
   */
  public int[] nearest(int cell, int count) {
    int[] others = candidates(cell, count - 1);
    double[] strength = Arrays.stream(others).mapToDouble(other -> coupling(cell, other)).toArray();
    double[] sorted = strength.clone();
    Arrays.sort(sorted);
    double weakest = count >= sorted.length ? 0 : sorted[sorted.length - Math.max(1, count)];
    IntStream strongest =
        IntStream.range(0, others.length)
            .filter(k -> strength[k] >= weakest)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -strength[k]))
            .mapToInt(k -> others[k]);
    return IntStream.concat(IntStream.of(cell), strongest).limit(count).toArray();
  }

  /** Other cells in rising order, among which are so many of the most strongly coupled. */
  private int[] candidates(int cell, int count) {
    Neighbours index = index();
    for (double share = 1; index != null && count < size() && share > 0; share /= WIDENING_STEP) {
      int[] found = index.coupledBy(share).apply(cell);
      if (found.length >= count) {
        Arrays.sort(found);
        return found;
      }
    }
    return IntStream.range(0, size()).filter(other -> other != cell).toArray();
  }

  /** The index of a large network with a placement, built on first use. */
  @Nullable Neighbours index() {
    if (neighbours == null && placement != null && size() > MOST_WITHOUT_INDEX) {
      neighbours = Neighbours.of(this, placement);
    }
    return neighbours;
  }

  /** Where the cells stand, if the gains follow from that. For this library's own methods. */
  @API(status = API.Status.INTERNAL)
  public Optional<Placement> placement() {
    return Optional.ofNullable(placement);
  }

  /** Clusters, windows and localities. */
  public Geometry geometry() {
    return geometry;
  }
}
