package dca.method.exact.covering;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.method.search.FirstPlans;
import dca.method.search.LocalSearch;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds from hot spots: windows of cells around the busiest ones, in ever larger sizes.
 *
 * <p>No part of a network needs more channels than the whole, so the covering LP of a window gives
 * a certificate for the network. A window that a short search fits into the known bound cannot
 * raise it, and is skipped.
 *
 * <p>This is the idea of the paper's L_c (Eq. 14), with larger windows and an LP in place of each
 * optimum. A call costs a fixed number of small LPs, and the first also finds the {@link
 * BusyCells}.
 */
public final class HotSpots {
  /** The cells of each size of window. On a square grid they make whole rings about a cell. */
  private static final int[] SIZES = {9, 13, 21, 25, 37, 49, 69, 97, 137, 193};

  /** Only the best window counts, and it is seldom far down the list by demand. */
  private static final int WINDOWS_PER_SIZE = 12;

  /** The search that tries to rule a window out costs little beside the LP that it may spare. */
  private static final int SEARCH_ITERATIONS = 500;

  /** Keeps one hard window's exact pricing from taking the time of all the others. */
  private static final long NODES_PER_WINDOW = 20_000_000;

  private final Network network;
  private final Demand demand;
  private final IntFunction<CoveringProgram> programs;
  private final SplittableRandom random;
  private final int maxSize;
  private final List<int[]> surroundings = new ArrayList<>();
  private @Nullable BusyCells busy;
  private int[] centres = {};
  private int nextSize;

  /** Prepares windows of at most {@code maxSize} cells. */
  public HotSpots(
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

  /** Whether every size has been tried. */
  public boolean isFinished() {
    return nextSize == SIZES.length || SIZES[nextSize] > maxSize;
  }

  /**
   * At most {@code count} cells of the heaviest of the largest windows, in rising order. Some size
   * must have been tried.
   */
  public int[] busiestCells(int count) {
    return heaviestWindows(SIZES[SIZES.length - 1]).stream()
        .flatMapToInt(Arrays::stream)
        .distinct()
        .limit(count)
        .sorted()
        .toArray();
  }

  /** Tries the heaviest windows of the next size, if a size is left. */
  public Solution raise(Solution known, Deadline deadline) {
    if (known.optimal() || deadline.expired() || isFinished() || !findSurroundings(deadline)) {
      return known;
    }
    Solution best = known;
    for (int[] window : heaviestWindows(SIZES[nextSize++])) {
      if (!best.optimal() && !deadline.expired()) {
        best = bound(window, best.lowerBound(), deadline).map(best::improvedBy).orElse(best);
      }
    }
    return best;
  }

  /** Tries every size that is left, while the time lasts. */
  public Solution raiseByAll(Solution known, Deadline deadline) {
    Solution best = known;
    for (int size = nextSize; size < SIZES.length; size++) {
      best = raise(best, deadline);
    }
    return best;
  }

  /** Lists the cells around each busy cell, and says whether it finished. A next call resumes. */
  private boolean findSurroundings(Deadline deadline) {
    if (centres.length == 0) {
      busy = busy == null ? new BusyCells(network, demand) : busy;
      centres = busy.find(deadline).orElse(centres);
    }
    while (surroundings.size() < centres.length && !deadline.expired()) {
      surroundings.add(network.nearest(centres[surroundings.size()], SIZES[SIZES.length - 1]));
    }
    return centres.length > 0 && surroundings.size() == centres.length;
  }

  private List<int[]> heaviestWindows(int size) {
    return surroundings.stream()
        .map(
            cells ->
                Arrays.stream(cells)
                    .limit(size)
                    .filter(cell -> demand.at(cell) > 0)
                    .sorted()
                    .boxed()
                    .toList())
        .distinct()
        .map(window -> window.stream().mapToInt(Integer::intValue).toArray())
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
        new LocalSearch(part, FirstPlans.of(part, load, deadline), random.nextLong())
            .run(SEARCH_ITERATIONS, known, deadline);
    if (plan.channels() <= known) {
      return Optional.empty();
    }
    return new ColumnGeneration(part, load, ReusePattern.allOf(plan.patterns()), programs, random)
        .raise(known, new Effort(NODES_PER_WINDOW, deadline), deadline)
        .map(proof -> Certificate.on(demand, window, proof.weightArray(), proof.cap()));
  }
}
