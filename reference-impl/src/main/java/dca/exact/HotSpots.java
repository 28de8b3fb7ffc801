package dca.exact;

import dca.demand.Demand;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.mip.CoveringProgram;
import dca.network.Network;
import dca.pattern.Effort;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.search.LocalSearch;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Lower bounds from windows around the busiest cells, in ever larger sizes.
 *
 * <p>A window that a short search fits into the known bound cannot raise it, and is skipped. For
 * the others the covering LP is solved, whose certificate holds for the whole network.
 */
final class HotSpots {
  /** On a square grid these are whole rings about a cell. */
  private static final int[] SIZES = {9, 13, 21, 25, 37, 49, 69, 97, 137, 193};

  private static final int CENTRES = 64;
  private static final int WINDOWS_PER_SIZE = 12;
  private static final int SEARCH_ITERATIONS = 500;
  private static final long NODES_PER_WINDOW = 20_000_000;

  private final Network network;
  private final Demand demand;
  private final IntFunction<CoveringProgram> programs;
  private final SplittableRandom random;
  private final int maxSize;
  private final List<int[]> surroundings = new ArrayList<>();
  private int nextSize;

  HotSpots(
      Network network,
      Demand demand,
      int maxSize,
      IntFunction<CoveringProgram> programs,
      SplittableRandom random) {
    this.network = network;
    this.demand = demand;
    this.maxSize = maxSize;
    this.programs = programs;
    this.random = random;
  }

  /** Tries the heaviest windows of the next size, if a size is left. */
  Solution raise(Solution known, Deadline deadline) {
    if (known.optimal()
        || deadline.expired()
        || nextSize == SIZES.length
        || SIZES[nextSize] > maxSize) {
      return known;
    }
    Solution best = known;
    for (int[] window : heaviestWindows(SIZES[nextSize++], deadline)) {
      if (!best.optimal() && !deadline.expired()) {
        best = bound(window, best.lowerBound(), deadline).map(best::improvedBy).orElse(best);
      }
    }
    return best;
  }

  private List<int[]> heaviestWindows(int size, Deadline deadline) {
    if (surroundings.isEmpty()) {
      int[] nearby =
          IntStream.range(0, network.size())
              .map(cell -> demand.total(network.geometry().neighbourhood(cell)))
              .toArray();
      IntStream.range(0, network.size())
          .boxed()
          .sorted(Comparator.comparingInt(cell -> -nearby[cell]))
          .limit(CENTRES)
          .takeWhile(cell -> !deadline.expired())
          .forEach(cell -> surroundings.add(network.nearest(cell, SIZES[SIZES.length - 1])));
    }
    Set<String> seen = new HashSet<>();
    return surroundings.stream()
        .map(
            cells ->
                Arrays.stream(cells)
                    .limit(size)
                    .filter(cell -> demand.at(cell) > 0)
                    .sorted()
                    .toArray())
        .filter(window -> seen.add(Arrays.toString(window)))
        .sorted(Comparator.comparingInt(window -> -demand.total(window)))
        .limit(WINDOWS_PER_SIZE)
        .toList();
  }

  private Optional<Certificate> bound(int[] window, int known, Deadline deadline) {
    if (demand.total(window) <= known) {
      return Optional.empty();
    }
    Network part = network.restrictedTo(window);
    Demand load = demand.restrictedTo(window);
    Plan plan =
        new LocalSearch(part, new Heuristic(part, Policy.MEDIAN).plan(load), random.nextLong())
            .run(SEARCH_ITERATIONS, known, deadline);
    if (plan.channels() <= known) {
      return Optional.empty();
    }
    try (ColumnGeneration master = new ColumnGeneration(part, load, plan, programs, random)) {
      return master
          .prove(load, known, new Effort(NODES_PER_WINDOW, deadline), deadline)
          .map(proof -> Certificate.on(demand, window, proof.weightArray(), proof.cap()));
    }
  }
}
