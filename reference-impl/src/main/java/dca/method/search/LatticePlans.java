package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.Lattice;
import dca.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fixed reuse patterns of radio textbooks, on a square or hexagonal grid.
 *
 * <p>The cells that share a channel form a lattice, and its shifts cover the grid. Every lattice is
 * tried, by rising number of shifts, and each is judged on the grid as it is, edges and all. Most
 * fail at the middle cell after a few gains.
 */
record LatticePlans(Network network, Lattice grid) {
  /** There are about n² lattices of up to n shifts, which at this many take a second. */
  private static final int MAX_SHIFTS = 2000;

  /**
   * The lattice with a holder every {@code period} cells along a row, in every {@code rows}-th row,
   * each {@code skew} cells further on. Every lattice has one such form, the Hermite normal form.
   */
  private record Reuse(int period, int rows, int skew) {}

  /** The best lattice plan within {@code mostChannels}, sized for the largest demand of a cell. */
  static Optional<Plan> best(Network network, Demand demand, int mostChannels) {
    if (!(network.placement().orElse(null) instanceof Lattice grid)) {
      return Optional.empty();
    }
    int largest = Math.max(1, Arrays.stream(demand.toArray()).max().orElse(0));
    LatticePlans plans = new LatticePlans(network, grid);
    int most = Math.min(mostChannels / largest, Math.min(network.size(), MAX_SHIFTS));
    for (int shifts = 1; shifts <= most; shifts++) {
      Optional<List<int[]>> patterns = plans.withShifts(shifts);
      if (patterns.isPresent()) {
        List<int[]> channels =
            patterns.get().stream()
                .flatMap(
                    cells ->
                        IntStream.range(0, largest).mapToObj(copy -> needing(cells, demand, copy)))
                .toList();
        return Optional.of(Plan.ofPatterns(network.size(), channels));
      }
    }
    return Optional.empty();
  }

  private static int[] needing(int[] cells, Demand demand, int held) {
    return Arrays.stream(cells).filter(cell -> demand.at(cell) > held).toArray();
  }

  private Optional<List<int[]>> withShifts(int shifts) {
    for (int rows = 1; rows <= shifts; rows++) {
      for (int skew = 0; shifts % rows == 0 && skew < shifts / rows; skew++) {
        Reuse reuse = new Reuse(shifts / rows, rows, skew);
        if (middleCellBears(reuse)) {
          List<int[]> patterns = patterns(reuse);
          if (patterns.parallelStream().allMatch(cells -> NearSearch.canShare(network, cells))) {
            return Optional.of(patterns);
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A cell's place along its row. Among hexagons the rows slant, so that shifts keep the grid's
   * shape.
   */
  private int along(int cell) {
    return cell % grid.columns() - (grid.hexagonal() ? grid.down(cell) / 2 : 0);
  }

  private boolean middleCellBears(Reuse reuse) {
    int middleRow = grid.rows() / 2;
    int middle = middleRow * grid.columns() + grid.columns() / 2;
    double received = 0;
    for (int turn = 0; turn / 2 * reuse.rows() <= middleRow; turn++) {
      // 0, 1, -1, 2, -2, and so on, so that the strongest come first.
      int steps = turn % 2 == 1 ? (turn + 1) / 2 : -turn / 2;
      int row = middleRow + steps * reuse.rows();
      if (row < grid.rows()) {
        int start = row * grid.columns();
        int first =
            Math.floorMod(along(middle) + steps * reuse.skew() - along(start), reuse.period());
        for (int cell = start + first; cell < start + grid.columns(); cell += reuse.period()) {
          received += cell == middle ? 0 : network.gain(middle, cell);
        }
      }
      if (received > network.budget(middle)) {
        return false;
      }
    }
    return true;
  }

  private List<int[]> patterns(Reuse reuse) {
    List<IntStream.Builder> shifts =
        Stream.generate(IntStream::builder).limit((long) reuse.period() * reuse.rows()).toList();
    for (int cell = 0; cell < network.size(); cell++) {
      int row = grid.down(cell);
      int place = Math.floorMod(along(cell) - row / reuse.rows() * reuse.skew(), reuse.period());
      shifts.get(row % reuse.rows() * reuse.period() + place).add(cell);
    }
    return shifts.stream().map(cells -> cells.build().toArray()).toList();
  }
}
