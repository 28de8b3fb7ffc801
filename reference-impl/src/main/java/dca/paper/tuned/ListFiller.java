package dca.paper.tuned;

import dca.network.Network;
import dca.network.RadioModel;
import dca.paper.Policy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fills channels in a network of any size, from lists of cells.
 *
 * <p>A cell that cannot join a channel never can again, so the candidates only shrink, and each
 * keeps its interference and cost up to date as holders join. The lists stay in cell-number order,
 * in which gains lie in memory. Each holder remembers a ceiling on what any candidate could add to
 * it, and the list is tested against that holder again only once its slack falls under the ceiling.
 */
final class ListFiller implements Filler {
  /** An interference that no budget allows, so that the next update drops the candidate. */
  private static final double SHUT_OUT = Double.POSITIVE_INFINITY;

  private final Network network;
  private final @Nullable RadioModel transposed;
  private final Policy policy;
  private final CellOrder order;
  private final Selection selection;
  private final int[][] watchers;
  private final int[] unsatisfied;
  private final int[] nearby;

  private final int[] waiting;
  private int waitingCount;

  /**
   * Whether the waiting cells differ from those that the last channel's holders were chosen from.
   * If not, the same first holder leads to the same others.
   */
  private boolean changed;

  private final int[] holders;
  private final double[] holderInterference;
  private final double[] ceiling;
  private int held;

  private final int[] candidates;
  private final double[] interference;
  private final double[] cost;
  private int open;

  ListFiller(Network network, Policy policy) {
    this.network = network;
    this.policy = policy;
    transposed = network.transposed().orElse(null);
    int size = network.size();
    order = new CellOrder(network);
    watchers = watchers(order, size);
    unsatisfied = new int[size];
    nearby = new int[size];
    waiting = new int[size];
    holders = new int[size];
    holderInterference = new double[size];
    ceiling = new double[size];
    candidates = new int[size];
    interference = new double[size];
    cost = new double[size];
    selection = new Selection(order, cost, candidates);
  }

  /** For each cell, the cells whose neighbourhood holds it. */
  private static int[][] watchers(CellOrder order, int size) {
    int[] counts = new int[size];
    for (int owner = 0; owner < size; owner++) {
      for (int cell : order.neighbourhood(owner)) {
        counts[cell]++;
      }
    }
    int[][] result = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int owner = 0; owner < size; owner++) {
      for (int cell : order.neighbourhood(owner)) {
        result[cell][--counts[cell]] = owner;
      }
    }
    return result;
  }

  @Override
  public void start(int[] demand) {
    order.sort(demand, nearby);
    for (int cell = 0; cell < demand.length; cell++) {
      unsatisfied[cell] = demand[cell];
      waiting[cell] = cell;
    }
    waitingCount = demand.length;
    changed = true;
    dropSatisfied();
  }

  @Override
  public boolean anyWaiting() {
    return waitingCount > 0;
  }

  @Override
  public int[] holders() {
    return holders;
  }

  @Override
  public int fillChannel() {
    int first = firstHolder();
    if (changed || waiting[first] != holders[0]) {
      chooseHolders(first);
    }
    changed = false;
    for (int h = 0; h < held; h++) {
      changed |= --unsatisfied[holders[h]] == 0;
      for (int watcher : watchers[holders[h]]) {
        nearby[watcher]--;
      }
    }
    if (changed) {
      dropSatisfied();
    }
    return held;
  }

  private void chooseHolders(int first) {
    open = waitingCount;
    held = 0;
    System.arraycopy(waiting, 0, candidates, 0, open);
    Arrays.fill(interference, 0, open, 0);
    Arrays.fill(cost, 0, open, 0);
    join(first);
    while (open > 0) {
      join(selection.indexOfRank(open, policy.rank(open)));
    }
  }

  private void dropSatisfied() {
    int kept = 0;
    for (int k = 0; k < waitingCount; k++) {
      int cell = waiting[k];
      waiting[kept] = cell;
      kept += Branchless.less(0, unsatisfied[cell]);
    }
    waitingCount = kept;
  }

  /** The index of the waiting cell with the greatest claim. */
  private int firstHolder() {
    long best = 0;
    for (int k = 0; k < waitingCount; k++) {
      int cell = waiting[k];
      best = Math.max(best, order.claim(cell, nearby[cell]));
    }
    return Arrays.binarySearch(waiting, 0, waitingCount, order.claimant(best));
  }

  private void join(int index) {
    int cell = candidates[index];
    holderInterference[held] = interference[index];
    interference[index] = SHUT_OUT;
    for (int h = 0; h < held; h++) {
      holderInterference[h] += network.gain(holders[h], cell);
      if (holderInterference[h] + ceiling[h] > network.budget(holders[h])) {
        ceiling[h] = shutOutThoseOverloading(holders[h], holderInterference[h]);
      }
    }
    ceiling[held] = updateCandidates(cell, holderInterference[held]);
    holders[held++] = cell;
  }

  /** Returns the holder's new ceiling. */
  private double shutOutThoseOverloading(int holder, double load) {
    double budget = network.budget(holder);
    double strongest = 0;
    for (int k = 0; k < open; k++) {
      double added = network.gain(holder, candidates[k]);
      if (added > strongest) {
        if (load + added > budget) {
          interference[k] = SHUT_OUT;
        } else {
          strongest = added;
        }
      }
    }
    return strongest;
  }

  /** Adds a newcomer's signal, drops those who can no longer join, and returns its ceiling. */
  private double updateCandidates(int newcomer, double load) {
    double budget = network.budget(newcomer);
    double strongest = 0;
    int count = open;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int other = candidates[k];
      double added = network.gain(newcomer, other);
      double received =
          interference[k] + (transposed == null ? added : transposed.gain(newcomer, other));
      if (load + added <= budget && received <= network.budget(other)) {
        candidates[kept] = other;
        interference[kept] = received;
        cost[kept++] = cost[k] + added * added;
        if (added > strongest) {
          strongest = added;
        }
      }
    }
    open = kept;
    return strongest;
  }
}
