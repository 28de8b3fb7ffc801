package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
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

  /**
   * The graph, unless it is too large. Where the network is no graph itself, it takes cells² gains.
   */
  static Optional<CallGraph> of(Network network, Demand demand) {
    int[] active = demand.activeCells();
    IntFunction<int[]> joined = network.geometry()::neighbourhood;
    boolean exact = true;
    if (network.graph().isEmpty()) {
      BitSet[] rows = Stream.generate(BitSet::new).limit(network.size()).toArray(BitSet[]::new);
      for (int cell : active) {
        double bearable = 0;
        rows[cell].set(cell);
        for (int other : active) {
          double gain = other == cell ? 0 : network.gain(cell, other);
          if (gain > network.budget(cell)) {
            rows[cell].set(other);
            rows[other].set(cell);
          } else {
            bearable += gain;
          }
        }
        exact &= bearable <= network.budget(cell);
      }
      joined = cell -> rows[cell].stream().toArray();
    }
    return of(demand, joined, exact);
  }

  /** The same, given each cell with those that it conflicts with. */
  private static Optional<CallGraph> of(Demand demand, IntFunction<int[]> joined, boolean exact) {
    int[] active = demand.activeCells();
    // A degree here counts the call itself.
    int[] degrees = new int[demand.size()];
    long entries = 0;
    for (int cell : active) {
      degrees[cell] = demand.total(joined.apply(cell));
      entries += (long) demand.at(cell) * degrees[cell];
    }
    // A greedy colouring has an edge between any two colours, and no more colours than a degree.
    double colours =
        Math.min(Arrays.stream(degrees).max().orElse(0), Math.sqrt((double) entries) + 1);
    if (Math.max((double) entries, demand.total() * colours) > MAX_ENTRIES) {
      return Optional.empty();
    }
    int[] first = new int[demand.size() + 1];
    IntStream.range(0, demand.size())
        .forEach(cell -> first[cell + 1] = first[cell] + demand.at(cell));
    int[] cells = new int[demand.total()];
    int[][] adjacent = new int[cells.length][];
    for (int cell : active) {
      int[] near = joined.apply(cell);
      for (int call = first[cell]; call < first[cell + 1]; call++) {
        cells[call] = cell;
        adjacent[call] = new int[degrees[cell] - 1];
        int count = 0;
        for (int neighbour : near) {
          for (int other = first[neighbour]; other < first[neighbour + 1]; other++) {
            if (other != call) {
              adjacent[call][count++] = other;
            }
          }
        }
      }
    }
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
