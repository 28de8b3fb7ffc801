package dca.network;

import dca.network.internal.Neighbours;
import dca.network.internal.Order;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Geometry for any network, read from who conflicts with whom.
 *
 * <p>A cluster is a clique of the conflict graph. A neighbourhood is a cell with those it conflicts
 * with, which on the paper's grid is its 3×3 square. A window is a cell with its most strongly
 * coupled cells. A locality of size g reaches g conflicts away.
 */
final class ConflictGeometry implements Geometry {
  /**
   * The cells in a window: a little above the 9 of the paper's windows, and still solved exactly at
   * once.
   */
  private static final int WINDOW_CELLS = 12;

  /** The pairs that the search for a cluster tests in an indexed network: about half a second. */
  private static final long CLUSTER_TESTS = 10_000_000;

  private final Network network;
  private volatile @Nullable Conflicts known;

  /**
   * The conflict graph.
   *
   * @param of the cells that conflict with a cell, in rising order
   * @param between whether two cells conflict
   */
  private record Conflicts(IntFunction<int[]> of, Relation between) {}

  interface Relation {
    boolean test(int a, int b);
  }

  ConflictGeometry(Network network) {
    this.network = network;
  }

  /** Found on first use, because without an index it takes n² gains. */
  private Conflicts conflicts() {
    Conflicts conflicts = known;
    if (conflicts == null) {
      Neighbours index = network.index();
      conflicts =
          network
              .graph()
              .map(graph -> new Conflicts(graph::neighbours, network::conflict))
              .orElseGet(() -> index == null ? tabulated() : indexed(index.coupledBy(1)));
      known = conflicts;
    }
    return conflicts;
  }

  private Conflicts indexed(IntFunction<int[]> coupled) {
    return new Conflicts(
        cell ->
            Arrays.stream(coupled.apply(cell))
                .filter(other -> network.conflict(cell, other))
                .sorted()
                .toArray(),
        network::conflict);
  }

  private Conflicts tabulated() {
    BitSet[] rows = Stream.generate(BitSet::new).limit(network.size()).toArray(BitSet[]::new);
    // Receiver by receiver, which reads the gains in the order in which they are stored.
    for (int a = 0; a < rows.length; a++) {
      for (int b = 0; b < rows.length; b++) {
        if (a != b && network.gain(a, b) > network.budget(a)) {
          rows[a].set(b);
          rows[b].set(a);
        }
      }
    }
    return new Conflicts(cell -> members(rows[cell]), (a, b) -> rows[a].get(b));
  }

  /**
   * Grows a clique greedily from each cell, taking cells by the weight in their neighbourhood. An
   * indexed network starts from its heaviest neighbourhoods, and stops after {@link #CLUSTER_TESTS}
   * tests.
   */
  @Override
  public int[] heaviestCluster(int[] weights) {
    IntFunction<int[]> adjacent = conflicts().of();
    long[] reach = new long[network.size()];
    Arrays.setAll(reach, cell -> weights[cell] + weight(adjacent.apply(cell), weights));
    boolean indexed = network.index() != null;
    int[] best = {};
    long bestWeight = -1;
    long tests = 0;
    for (int seed : indexed ? Order.falling(scanOrder(), cell -> reach[cell]) : scanOrder()) {
      if (reach[seed] > bestWeight && !(indexed && tests > CLUSTER_TESTS)) {
        int[] open = Order.falling(adjacent.apply(seed), cell -> reach[cell]);
        int[] clique = grown(seed, open);
        tests += (long) open.length * clique.length;
        if (weight(clique, weights) > bestWeight) {
          best = clique;
          bestWeight = weight(clique, weights);
        }
      }
    }
    return best;
  }

  /**
   * A clique of the seed and each neighbour, in the order given, that conflicts with all the
   * neighbours taken before it.
   */
  private int[] grown(int seed, int[] neighbours) {
    Relation conflict = conflicts().between();
    int[] taken = new int[neighbours.length + 1];
    int size = 0;
    for (int cell : neighbours) {
      int place = size;
      while (place > 0 && conflict.test(cell, taken[place - 1])) {
        place--;
      }
      if (place == 0) {
        taken[size++] = cell;
      }
    }
    taken[size++] = seed;
    int[] clique = Arrays.copyOf(taken, size);
    Arrays.sort(clique);
    return clique;
  }

  private static long weight(int[] cells, int[] weights) {
    long sum = 0;
    for (int cell : cells) {
      sum += weights[cell];
    }
    return sum;
  }

  /** A loop and not a stream, since the bound L_c calls this on hundreds of tiny networks. */
  private static int[] members(BitSet set) {
    int[] cells = new int[set.cardinality()];
    for (int k = 0, cell = -1; k < cells.length; k++) {
      cell = set.nextSetBit(cell + 1);
      cells[k] = cell;
    }
    return cells;
  }

  @Override
  public List<int[]> windows() {
    return IntStream.range(0, network.size())
        .mapToObj(cell -> network.nearest(cell, WINDOW_CELLS))
        .toList();
  }

  @Override
  public int[] neighbourhood(int cell) {
    int[] others = conflicts().of().apply(cell);
    int[] cells = new int[others.length + 1];
    cells[0] = cell;
    System.arraycopy(others, 0, cells, 1, others.length);
    return cells;
  }

  /**
   * A breadth-first search over conflicts. Cells that it never reaches get a size one above that of
   * the last cells that it does.
   */
  @Override
  public int[] localitySizes(int[] centres) {
    int[] sizes = new int[network.size()];
    BitSet outside = new BitSet();
    outside.set(0, sizes.length);
    BitSet ring = new BitSet();
    Arrays.stream(centres).forEach(ring::set);
    while (!ring.isEmpty()) {
      outside.andNot(ring);
      outside.stream().forEach(cell -> sizes[cell]++);
      BitSet next = new BitSet();
      ring.stream().flatMap(cell -> Arrays.stream(conflicts().of().apply(cell))).forEach(next::set);
      next.and(outside);
      ring = next;
    }
    return sizes;
  }

  @Override
  public int[] scanOrder() {
    return IntStream.range(0, network.size()).toArray();
  }
}
