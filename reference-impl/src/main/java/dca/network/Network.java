package dca.network;

import dca.network.internal.Graph;
import dca.network.internal.Lattice;
import dca.network.internal.Neighbours;
import dca.network.internal.Placement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cells that share channels: the gains between them and what each tolerates. Immutable. */
public final class Network {
  /** Interference may pass a budget by this fraction, so that rounding never decides a tie. */
  public static final double TOLERANCE = 1e-9;

  /**
   * The factor that widens a budget. It lies a little past the tolerance, at a number that is not
   * round, because round gains can add up to a round one: an interferer that fills the budget, and
   * others 90 and 130 dB weaker. Sums taken in different orders would then disagree.
   */
  static final double WIDENING = 1 + TOLERANCE + 1.234e-13;

  /** Up to this many cells, looking at every one is about as quick as an index. */
  private static final int MOST_WITHOUT_INDEX = 1000;

  /** {@link #nearest} divides the least coupling by this until it has found enough cells. */
  private static final int COUPLING_DIVISOR = 8;

  /** {@link RadioModel#budget}, by this network's cell numbers. */
  private interface Budgets {
    double of(int cell, double threshold);
  }

  private final Gains gains;
  private final Budgets budgets;
  private final double threshold;
  private final double[] limits;
  private final Geometry geometry;
  private final @Nullable Graph graph;

  /** Makes the geometry, which depends on the threshold, for this network or one like it. */
  private final Function<Network, Geometry> geometryOf;

  private volatile @Nullable Neighbours neighbours;
  private volatile @Nullable Gains transposed;

  /** A network with the budgets of Eq. 3. */
  private Network(Gains gains, double threshold, Function<Network, Geometry> geometry) {
    this(gains, gains::budget, threshold, geometry, null);
  }

  private Network(
      Gains gains,
      Budgets budgets,
      double threshold,
      Function<Network, Geometry> geometry,
      @Nullable Graph graph) {
    this.graph = graph;
    Radio.requirePositive("the threshold", threshold);
    this.gains = gains;
    this.budgets = budgets;
    this.threshold = threshold;
    this.limits = new double[gains.size()];
    for (int cell = 0; cell < limits.length; cell++) {
      Radio.requirePositive(
          "a cell's own signal over the threshold", gains.budget(cell, threshold));
      double budget = budgets.of(cell, threshold);
      Radio.requirePositive("a cell's budget", budget);
      limits[cell] = budget * WIDENING;
    }
    this.geometryOf = geometry;
    this.geometry = geometry.apply(this);
  }

  /** The cells of any radio model, under a threshold B given as a plain ratio. */
  public static Network of(RadioModel model, double threshold) {
    return new Network(Gains.of(model), model::budget, threshold, ConflictGeometry::new, null);
  }

  /** A grid of square cells, numbered row by row from 0. */
  public static Network squareGrid(int rows, int columns, Radio radio) {
    Lattice lattice = new Lattice(rows, columns, false, radio.pathLossExponent());
    return new Network(
        Gains.onLattice(lattice, radio),
        radio.threshold(),
        grid -> new SquareGrid(rows, columns, radio.withThreshold(grid.threshold).clusterSide()));
  }

  /**
   * A grid of hexagonal cells, numbered row by row. Every second row lies half a cell to the right.
   */
  public static Network hexagonalGrid(int rows, int columns, Radio radio) {
    Lattice lattice = new Lattice(rows, columns, true, radio.pathLossExponent());
    return new Network(Gains.onLattice(lattice, radio), radio.threshold(), ConflictGeometry::new);
  }

  /**
   * Transmitters anywhere, each with its own power and exponent. Sites at one position conflict.
   */
  public static Network ofSites(List<Site> sites, Radio radio) {
    return of(new PowerLawModel(sites, radio.ownDistance()), radio.threshold());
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
    IntStream.Builder ends = IntStream.builder();
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        if (adjacent.test(a, b) || adjacent.test(b, a)) {
          ends.add(a).add(b);
        }
      }
    }
    return ofEdges(size, ends.build().toArray());
  }

  /**
   * The same from a list of edges, in time that grows with them: edge k joins the cells {@code
   * ends[2k]} and {@code ends[2k + 1]}, counted from 0.
   */
  public static Network ofEdges(int size, int... ends) {
    if (ends.length % 2 != 0 || Arrays.stream(ends).anyMatch(end -> end < 0 || end >= size)) {
      throw new IllegalArgumentException("each edge needs two ends, from 0 to " + (size - 1));
    }
    Graph graph = new Graph(size, ends);
    Gains gains = reduction(size, graph::joins);
    return new Network(gains, gains::budget, 1, ConflictGeometry::new, graph);
  }

  private static Gains reduction(int size, ConflictGeometry.Relation adjacent) {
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
    // The conflicts are the same, and so is the geometry. No threshold lets one of them go.
    return new Network(reduction(size(), this::conflict), 1, unused -> geometry);
  }

  /** The network of the given cells alone, renumbered in the order given. */
  public Network restrictedTo(int[] cells) {
    int[] kept = cells.clone();
    // A local, so that the part does not keep this whole network alive.
    Budgets whole = budgets;
    return new Network(
        gains.restrictedTo(kept),
        (cell, ratio) -> whole.of(kept[cell], ratio),
        threshold,
        ConflictGeometry::new,
        null);
  }

  /** The same cells and gains under another threshold. */
  public Network withThreshold(double other) {
    // Above a threshold of 1, cells that no edge joins add up to more than a budget.
    return new Network(gains, budgets, other, geometryOf, other <= 1 ? graph : null);
  }

  /** c_max, the number of cells. */
  public int size() {
    return limits.length;
  }

  /** S(at, from): the signal at one cell from another's transmitter (Eq. 2). May be infinite. */
  public double gain(int at, int from) {
    return gains.gain(at, from);
  }

  /**
   * The gains with the two cells swapped, built on first use; empty for a grid, where that changes
   * nothing. A loop over the receivers of one transmitter reads them in the order in which they are
   * stored. For this library's own methods.
   */
  public Optional<RadioModel> transposed() {
    if (transposed == null && !(gains.placement() instanceof Lattice)) {
      transposed = Gains.of(size(), (at, from) -> gain(from, at));
    }
    return Optional.ofNullable(transposed);
  }

  /** B, the least carrier-to-interference ratio (Eq. 3). */
  public double threshold() {
    return threshold;
  }

  /**
   * The total interference that a cell tolerates: {@link #exactBudget}, widened by {@link
   * #TOLERANCE}.
   */
  public double budget(int cell) {
    return limits[cell];
  }

  /**
   * A cell's budget as its {@link RadioModel} gives it. In the paper's model that is S(i,i) / B.
   */
  public double exactBudget(int cell) {
    return budgets.of(cell, threshold);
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
   * The cell itself, then the others by falling coupling: at most {@code count} in all. The
   * coupling of two cells is the larger share of a budget that either takes from the other.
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

  /** Other cells in rising order, which include the {@code count} most strongly coupled. */
  private int[] candidates(int cell, int count) {
    if (graph != null) {
      // All cells that are not joined to it are coupled alike, and the first of them win the tie.
      IntStream first =
          IntStream.range(0, size()).filter(other -> other != cell).limit(Math.max(0, count));
      return IntStream.concat(first, Arrays.stream(graph.neighbours(cell)))
          .distinct()
          .sorted()
          .toArray();
    }
    Neighbours index = index();
    for (double share = 1;
        index != null && count < size() && share > 0;
        share /= COUPLING_DIVISOR) {
      int[] found = index.coupledBy(share).apply(cell);
      if (found.length >= count) {
        return Arrays.stream(found).sorted().toArray();
      }
    }
    return IntStream.range(0, size()).filter(other -> other != cell).toArray();
  }

  /** The {@link #neighbours}, if this network has a placement and is large enough to need them. */
  @Nullable Neighbours index() {
    return gains.placement() != null && size() > MOST_WITHOUT_INDEX ? neighbours() : null;
  }

  /**
   * The index of a network that has a {@link #placement}, built on first use. For this library's
   * own methods.
   */
  public Neighbours neighbours() {
    Neighbours known = neighbours;
    if (known == null) {
      known = Neighbours.of(placement().orElseThrow(), gains::gain, limits);
      neighbours = known;
    }
    return known;
  }

  /**
   * Where the cells stand, if the gains were computed from that. For this library's own methods.
   */
  public Optional<Placement> placement() {
    return Optional.ofNullable(gains.placement());
  }

  /** The edges, if they alone decide who can share a channel. For this library's own methods. */
  public Optional<Graph> graph() {
    return Optional.ofNullable(graph);
  }

  /** Whether the gains stand in a table, and are not computed each time that they are asked for. */
  public boolean isTabulated() {
    return gains.table() != null;
  }

  /** Clusters, windows and localities. */
  public Geometry geometry() {
    return geometry;
  }
}
