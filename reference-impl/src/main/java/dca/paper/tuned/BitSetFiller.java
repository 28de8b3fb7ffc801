package dca.paper.tuned;

import dca.network.Network;
import dca.paper.Policy;

/**
 * Fills channels in a network of at most 64 cells, where any set of cells is one {@code long}.
 *
 * <p>A cell that cannot join a channel never can again, so the candidates only shrink, and each
 * keeps its interference and cost up to date as holders join.
 */
final class BitSetFiller implements Filler {
  private final Network network;
  private final Policy policy;
  private final CellOrder order;
  private final Headroom[] headroom;
  private final long[] neighbourhoods;
  private final int[] unsatisfied;
  private final int[] nearby;
  private final int[] holders;
  private final double[] interference;
  private final double[] cost;

  /** By newcomer, then by cell: what the newcomer adds to that cell's interference and cost. */
  private final double[][] addedInterference;

  private final double[][] addedCost;
  private long waiting;

  BitSetFiller(Network network, Policy policy) {
    this.network = network;
    this.policy = policy;
    int size = network.size();
    order = new CellOrder(network);
    headroom = new Headroom[size];
    neighbourhoods = new long[size];
    addedInterference = new double[size][size];
    addedCost = new double[size][size];
    for (int cell = 0; cell < size; cell++) {
      headroom[cell] = new Headroom(network, cell);
      for (int neighbour : order.neighbourhood(cell)) {
        neighbourhoods[cell] |= 1L << neighbour;
      }
      for (int other = 0; other < size; other++) {
        addedInterference[cell][other] = network.gain(other, cell);
        addedCost[cell][other] = network.gain(cell, other) * network.gain(cell, other);
      }
    }
    unsatisfied = new int[size];
    nearby = new int[size];
    holders = new int[size];
    interference = new double[size];
    cost = new double[size];
  }

  @Override
  public void start(int[] demand) {
    order.sort(demand, nearby);
    waiting = 0;
    for (int cell = 0; cell < demand.length; cell++) {
      unsatisfied[cell] = demand[cell];
      waiting |= (long) Branchless.less(0, demand[cell]) << cell;
    }
  }

  @Override
  public boolean anyWaiting() {
    return waiting != 0;
  }

  @Override
  public int[] holders() {
    return holders;
  }

  @Override
  public int fillChannel() {
    int first = firstHolder();
    // With one holder, its rows are the sums, and only a conflict shuts a cell out.
    System.arraycopy(addedInterference[first], 0, interference, 0, interference.length);
    System.arraycopy(addedCost[first], 0, cost, 0, cost.length);
    interference[first] = 0;
    long holding = give(first, 0);
    long candidates = waiting & headroom[first].admitted(0);
    while (candidates != 0) {
      int cell = chosen(candidates);
      candidates = leftAfter(cell, holding, candidates);
      holding = give(cell, holding);
    }
    for (long rest = waiting; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      nearby[cell] -= Long.bitCount(holding & neighbourhoods[cell]);
    }
    return Long.bitCount(holding);
  }

  /** Gives a cell the channel, and returns the holders with it among them. */
  private long give(int cell, long holding) {
    holders[Long.bitCount(holding)] = cell;
    waiting ^= (long) Branchless.less(--unsatisfied[cell], 1) << cell;
    return holding | 1L << cell;
  }

  /** The waiting cell with the greatest claim. */
  private int firstHolder() {
    long best = 0;
    for (long rest = waiting; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      long claim = order.claim(cell, nearby[cell]);
      best += (claim - best) & -Branchless.less(best, claim);
    }
    return order.claimant(best);
  }

  /** Adds a newcomer's signal everywhere, and returns the candidates that could still join. */
  private long leftAfter(int newcomer, long holding, long candidates) {
    double[] received = addedInterference[newcomer];
    double[] costs = addedCost[newcomer];
    long left = candidates & headroom[newcomer].admitted(interference[newcomer]);
    if (left == 0) {
      return 0;
    }
    for (long rest = holding; rest != 0; rest &= rest - 1) {
      int holder = Long.numberOfTrailingZeros(rest);
      interference[holder] += received[holder];
      left &= headroom[holder].admitted(interference[holder]);
    }
    for (long rest = left; rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      interference[cell] += received[cell];
      cost[cell] += costs[cell];
      left ^= (long) Branchless.exceeds(interference[cell], network.budget(cell)) << cell;
    }
    return left;
  }

  private int chosen(long candidates) {
    int count = Long.bitCount(candidates);
    int rank = policy.rank(count);
    return rank == 0 || rank == count - 1
        ? extreme(candidates, rank == 0 ? 0 : 1)
        : ofRank(candidates, rank);
  }

  /** The candidate that sorts first, or last if {@code last} is 1. */
  private int extreme(long candidates, int last) {
    int first = Long.numberOfTrailingZeros(candidates);
    long bestKey = Branchless.key(cost[first]);
    int bestPlace = order.placeOf(first);
    for (long rest = candidates & (candidates - 1); rest != 0; rest &= rest - 1) {
      int cell = Long.numberOfTrailingZeros(rest);
      long key = Branchless.key(cost[cell]);
      int place = order.placeOf(cell);
      int ifBetter = -(Branchless.precedes(key, place, bestKey, bestPlace) ^ last);
      bestKey += (key - bestKey) & ifBetter;
      bestPlace += (place - bestPlace) & ifBetter;
    }
    return order.cellAt(bestPlace);
  }

  /** Quickselect, with each side of the pivot as a bit set. */
  private int ofRank(long candidates, int rank) {
    long among = candidates;
    int wanted = rank;
    while (true) {
      int pivot = Long.numberOfTrailingZeros(among);
      long key = Branchless.key(cost[pivot]);
      int place = order.placeOf(pivot);
      among &= among - 1;
      long before = 0;
      for (long rest = among; rest != 0; rest &= rest - 1) {
        int cell = Long.numberOfTrailingZeros(rest);
        before |=
            (long) Branchless.precedes(Branchless.key(cost[cell]), order.placeOf(cell), key, place)
                << cell;
      }
      int count = Long.bitCount(before);
      if (count == wanted) {
        return pivot;
      }
      int ifAfter = -Branchless.less(count, wanted);
      among = before ^ (among & ifAfter);
      wanted -= (count + 1) & ifAfter;
    }
  }
}
