package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A vertex for each call, joined to the calls of its own cell and of cells in conflict with it.
 * Every valid plan colours this graph.
 *
 * @param cells each call's cell
 * @param adjacent the calls joined to each call
 * @param exact whether every colouring is a valid plan too, as no sum of gains can pass a budget
 */
record CallGraph(int[] cells, int[][] adjacent, boolean exact) {
  /** The entries of all lists together, and of a search's table of calls by channel: 80 MB. */
  private static final long MAX_ENTRIES = 20_000_000;

  /** The graph, unless it is too large. It takes cells² gains. */
  static Optional<CallGraph> of(Network network, Demand demand) {
    int[] active = demand.activeCells();
    BitSet[] joined = Stream.generate(BitSet::new).limit(network.size()).toArray(BitSet[]::new);
    boolean exact = true;
    for (int cell : active) {
      double bearable = 0;
      joined[cell].set(cell);
      for (int other : active) {
        double gain = other == cell ? 0 : network.gain(cell, other);
        if (gain > network.budget(cell)) {
          joined[cell].set(other);
          joined[other].set(cell);
        } else {
          bearable += gain;
        }
      }
      exact &= bearable <= network.budget(cell);
    }
    long[] degrees =
        Arrays.stream(joined).mapToLong(row -> row.stream().mapToLong(demand::at).sum()).toArray();
    // No search takes more colours than the largest degree, which counts the call itself.
    if (demand.total() * Arrays.stream(degrees).max().orElse(0) > MAX_ENTRIES) {
      return Optional.empty();
    }
    int[] first = new int[network.size() + 1];
    IntStream.range(0, network.size())
        .forEach(cell -> first[cell + 1] = first[cell] + demand.at(cell));
    int[] cells =
        Arrays.stream(active)
            .flatMap(cell -> IntStream.range(0, demand.at(cell)).map(call -> cell))
            .toArray();
    int[][] adjacent = new int[cells.length][];
    Arrays.setAll(
        adjacent,
        call ->
            joined[cells[call]].stream()
                .flatMap(cell -> IntStream.range(first[cell], first[cell + 1]))
                .filter(other -> other != call)
                .toArray());
    return Optional.of(new CallGraph(cells, adjacent, exact));
  }

  int size() {
    return cells.length;
  }

  /**
   * Colours calls in turn with the lowest colour that no joined call has. Where that would be the
   * limit or more, the colour is random.
   */
  int[] greedy(int[] order, int limit, SplittableRandom random) {
    int[] colours = new int[size()];
    Arrays.fill(colours, -1);
    BitSet taken = new BitSet();
    for (int call : order) {
      taken.clear();
      for (int other : adjacent[call]) {
        if (colours[other] >= 0) {
          taken.set(colours[other]);
        }
      }
      int free = taken.nextClearBit(0);
      colours[call] = free < limit ? free : random.nextInt(limit);
    }
    return colours;
  }

  /** The cells of each colour's calls. */
  List<int[]> classes(int[] colours) {
    int count = Arrays.stream(colours).max().orElse(-1) + 1;
    List<IntStream.Builder> classes = Stream.generate(IntStream::builder).limit(count).toList();
    IntStream.range(0, size()).forEach(call -> classes.get(colours[call]).add(cells[call]));
    return classes.stream().map(members -> members.build().toArray()).toList();
  }
}
