package dca.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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
  /** A little above the 9 of the paper's windows, and still solved exactly at once. */
  private static final int WINDOW_CELLS = 12;

  private final Network network;
  private volatile BitSet @Nullable [] conflicts;

  ConflictGeometry(Network network) {
    this.network = network;
  }

  /** Found on first use, because it takes n² gains. */
  private BitSet[] conflicts() {
    BitSet[] known = conflicts;
    if (known == null) {
      known = Stream.generate(BitSet::new).limit(network.size()).toArray(BitSet[]::new);
      for (int a = 0; a < known.length; a++) {
        for (int b = 0; b < a; b++) {
          if (network.conflict(a, b)) {
            known[a].set(b);
            known[b].set(a);
          }
        }
      }
      conflicts = known;
    }
    return known;
  }

  /** Grows a clique greedily from each cell, taking cells by the weight in their neighbourhood. */
  @Override
  public int[] heaviestCluster(int[] weights) {
    BitSet[] adjacent = conflicts();
    long[] reach = new long[adjacent.length];
    Arrays.setAll(reach, cell -> weights[cell] + weight(adjacent[cell], weights));
    BitSet best = new BitSet();
    long bestWeight = -1;
    for (int seed = 0; seed < adjacent.length; seed++) {
      if (reach[seed] <= bestWeight) {
        continue;
      }
      BitSet clique = new BitSet();
      clique.set(seed);
      BitSet open = (BitSet) adjacent[seed].clone();
      for (int cell :
          open.stream().boxed().sorted(Comparator.comparingLong(cell -> -reach[cell])).toList()) {
        if (open.get(cell)) {
          clique.set(cell);
          open.and(adjacent[cell]);
        }
      }
      if (weight(clique, weights) > bestWeight) {
        best = clique;
        bestWeight = weight(clique, weights);
      }
    }
    return best.stream().toArray();
  }

  private static long weight(BitSet cells, int[] weights) {
    return cells.stream().mapToLong(cell -> weights[cell]).sum();
  }

  @Override
  public List<int[]> windows() {
    return IntStream.range(0, network.size())
        .mapToObj(cell -> network.nearest(cell, WINDOW_CELLS))
        .toList();
  }

  @Override
  public int[] neighbourhood(int cell) {
    return IntStream.concat(IntStream.of(cell), conflicts()[cell].stream()).toArray();
  }

  /** Cells that no chain of conflicts reaches join one size after the last that one does. */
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
      ring.stream().forEach(cell -> next.or(conflicts()[cell]));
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
