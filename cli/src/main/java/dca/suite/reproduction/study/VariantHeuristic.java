package dca.suite.reproduction.study;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.SquareGrid;
import dca.paper.Heuristic;
import dca.paper.Policy;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.suite.reproduction.study.PaperReading.Check;
import dca.suite.reproduction.study.PaperReading.FirstCell;
import dca.suite.reproduction.study.PaperReading.Median;
import dca.suite.reproduction.study.PaperReading.Ties;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The heuristic of Section 4.1 on a square grid, under any {@link PaperReading}.
 *
 * <p>The library's {@code PlainHeuristic} is too slow for hundreds of readings, and its tuned one
 * knows only ours. This one keeps each candidate's sums up to date, in the plain version's order,
 * and a test holds it to that version's plans on the readings that both know. Not thread-safe.
 */
final class VariantHeuristic implements Heuristic {
  private final SquareGrid grid;

  private final PaperReading reading;
  private final Policy policy;
  private final Network network;
  private final double[][] gain;
  private final int[][] windows;
  private final int[] holders;
  private final int[] candidates;
  private final double[] interference;
  private final double[] cost;
  private final double[] sortedCosts;
  private long work;

  VariantHeuristic(PaperReading reading, Network network, Policy policy) {
    this.reading = reading;
    this.policy = policy;
    this.network = network;
    grid = (SquareGrid) network.geometry();
    int side = grid.rows();
    int cells = network.size();
    gain = new double[cells][cells];
    windows = new int[cells][];
    holders = new int[cells];
    candidates = new int[cells];
    interference = new double[cells];
    cost = new double[cells];
    sortedCosts = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      int at = cell;
      Arrays.setAll(gain[at], from -> network.gain(at, from));
      windows[cell] =
          span(cell / side)
              .flatMap(row -> span(at % side).map(column -> row * side + column))
              .toArray();
    }
  }

  /** The rows of the window of a cell in this row; likewise for columns. */
  private IntStream span(int place) {
    int window = grid.clusterSide() + 1;
    int centred = place - grid.clusterSide() / 2;
    int first =
        switch (reading.anchor()) {
          case CENTRE -> centred;
          case CORNER -> place;
          case WHOLE -> Math.max(0, Math.min(centred, grid.rows() - window));
        };
    return IntStream.range(Math.max(0, first), Math.min(grid.rows(), first + window));
  }

  /** The pairs of a candidate and a holder examined so far: the pseudo-code's innermost loop. */
  long work() {
    return work;
  }

  /** The number of channels. The plan must pass the checker, unless the reading is one-sided. */
  int channels(Demand demand) {
    Plan plan = plan(demand);
    return (reading.check() == Check.ONE_SIDED ? plan : PlanChecker.require(network, demand, plan))
        .channels();
  }

  @Override
  public int assign(int[] demand, Listener listener) {
    int channels = 0;
    int[] order = cellOrder(demand);
    int[] unmet = demand.clone();
    for (int left = Arrays.stream(demand).sum(); left > 0; ) {
      int count = fillChannel(firstHolder(order, demand, unmet), order, unmet);
      for (int k = 0; k < count; k++) {
        unmet[holders[k]]--;
      }
      left -= count;
      listener.channel(holders, count);
      channels++;
    }
    return channels;
  }

  private int[] cellOrder(int[] demand) {
    int[] columns = network.geometry().scanOrder();
    if (reading.ties() == Ties.COLUMN_ORDER) {
      return columns;
    }
    double[] density = new double[columns.length];
    Arrays.setAll(
        density, cell -> (double) inWindow(cell, demand, Integer.MAX_VALUE) / windows[cell].length);
    return Arrays.stream(columns)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -density[cell]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The units in a cell's window, counting at most {@code most} from each cell. */
  private int inWindow(int cell, int[] units, int most) {
    int sum = 0;
    for (int neighbour : windows[cell]) {
      sum += Math.min(units[neighbour], most);
    }
    return sum;
  }

  private int firstHolder(int[] order, int[] demand, int[] unmet) {
    int[] units = reading.firstCell() == FirstCell.ALL_DEMAND ? demand : unmet;
    int most = reading.firstCell() == FirstCell.WAITING_CELLS ? 1 : Integer.MAX_VALUE;
    int best = -1;
    int bestNearby = -1;
    for (int cell : order) {
      if (unmet[cell] > 0) {
        int nearby = inWindow(cell, units, most);
        if (nearby > bestNearby || (nearby == bestNearby && reading.ties() == Ties.LAST_STARTS)) {
          best = cell;
          bestNearby = nearby;
        }
      }
    }
    return best;
  }

  /** Fills {@link #holders}, and returns how many there are. */
  private int fillChannel(int first, int[] order, int[] unmet) {
    Arrays.fill(interference, 0);
    Arrays.fill(cost, 0);
    int open = 0;
    for (int cell : order) {
      if (unmet[cell] > 0) {
        candidates[open++] = cell;
      }
    }
    int held = 0;
    while (open > 0) {
      int newcomer = held == 0 ? first : chosen(open);
      for (int k = 0; k < held; k++) {
        interference[holders[k]] += gain[holders[k]][newcomer];
      }
      holders[held++] = newcomer;
      int kept = 0;
      for (int k = 0; k < open; k++) {
        int cell = candidates[k];
        if (cell != newcomer) {
          interference[cell] += gain[cell][newcomer];
          cost[cell] += gain[newcomer][cell] * gain[newcomer][cell];
          if (canJoin(cell, held)) {
            candidates[kept++] = cell;
          }
        }
      }
      open = kept;
    }
    return held;
  }

  private boolean canJoin(int cell, int held) {
    for (int k = 0; k < held; k++) {
      work++;
      int holder = holders[k];
      if (interference[holder] + gain[holder][cell] > network.budget(holder)) {
        return false;
      }
    }
    return reading.check() == Check.ONE_SIDED || interference[cell] <= network.budget(cell);
  }

  /** The candidate that a stable sort by cost would put at the policy's rank. */
  private int chosen(int open) {
    boolean lower = policy == Policy.MEDIAN && reading.median() != Median.UPPER;
    int rank = lower ? (open - 1) / 2 : policy.rank(open);
    for (int k = 0; k < open; k++) {
      sortedCosts[k] = cost[candidates[k]];
    }
    Arrays.sort(sortedCosts, 0, open);
    int equalsBefore = 0;
    while (equalsBefore < rank && sortedCosts[rank - equalsBefore - 1] == sortedCosts[rank]) {
      equalsBefore++;
    }
    int place = 0;
    while (cost[candidates[place]] != sortedCosts[rank] || equalsBefore-- > 0) {
      place++;
    }
    return candidates[place];
  }
}
