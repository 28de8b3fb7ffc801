package dca.paper;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * The heuristic of Section 4.1, written to be read beside the pseudo-code.
 *
 * <p>It fills one channel at a time. The first holder is the waiting cell with the most unsatisfied
 * demand around it. Each further holder is chosen by the policy among the cells that can still
 * join. Ties follow the cell order. A unit of demand costs O(cells × holders²).
 */
public final class PlainHeuristic implements Heuristic {
  private final Network network;
  private final Policy policy;
  private final Set<Reading> readings;

  /** The heuristic under our reading of the paper, or under the given departures from it. */
  public PlainHeuristic(Network network, Policy policy, Reading... readings) {
    this.network = network;
    this.policy = policy;
    this.readings = Set.of(readings);
  }

  @Override
  public int assign(int[] demand, Listener listener) {
    List<int[]> channels = plan(Demand.of(demand)).patterns();
    channels.forEach(holders -> listener.channel(holders, holders.length));
    return channels.size();
  }

  @Override
  public Plan plan(Demand demand) {
    return plan(demand, Integer.MAX_VALUE);
  }

  /** The plan when only {@code available} channels exist. Demand left over is blocked. */
  public Plan plan(Demand demand, int available) {
    List<Integer> waiting = new ArrayList<>(cellOrder(demand));
    int[] unsatisfied = demand.toArray();
    waiting.removeIf(cell -> unsatisfied[cell] == 0);
    List<int[]> channels = new ArrayList<>();
    while (!waiting.isEmpty() && channels.size() < available) {
      List<Integer> holders = fillChannel(waiting, unsatisfied);
      holders.forEach(cell -> unsatisfied[cell]--);
      waiting.removeIf(cell -> unsatisfied[cell] == 0);
      channels.add(holders.stream().mapToInt(Integer::intValue).toArray());
    }
    return Plan.ofPatterns(network.size(), channels);
  }

  /** Densest neighbourhoods first. The sort is stable, so uniform demand keeps column order. */
  private List<Integer> cellOrder(Demand demand) {
    double[] density = new double[network.size()];
    for (int cell = 0; cell < density.length; cell++) {
      int[] neighbourhood = network.geometry().neighbourhood(cell);
      density[cell] = (double) demand.total(neighbourhood) / neighbourhood.length;
    }
    return Arrays.stream(network.geometry().scanOrder())
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -density[cell]))
        .toList();
  }

  private List<Integer> fillChannel(List<Integer> waiting, int[] unsatisfied) {
    List<Integer> holders = new ArrayList<>(List.of(firstHolder(waiting, unsatisfied)));
    while (true) {
      List<Candidate> candidates = new ArrayList<>();
      for (int cell : waiting) {
        if (!holders.contains(cell) && canJoin(cell, holders)) {
          candidates.add(new Candidate(cell, cost(cell, holders)));
        }
      }
      if (candidates.isEmpty()) {
        return holders;
      }
      candidates.sort(Comparator.comparingDouble(Candidate::cost));
      boolean lowerMedian = policy == Policy.MEDIAN && readings.contains(Reading.LOWER_MEDIAN);
      holders.add(
          candidates
              .get(lowerMedian ? (candidates.size() - 1) / 2 : policy.rank(candidates.size()))
              .cell());
    }
  }

  private record Candidate(int cell, double cost) {}

  private int firstHolder(List<Integer> waiting, int[] unsatisfied) {
    int mostCounted = readings.contains(Reading.COUNT_NEIGHBOURS) ? 1 : Integer.MAX_VALUE;
    int best = -1;
    int bestNearby = -1;
    for (int cell : waiting) {
      int nearby = 0;
      for (int neighbour : network.geometry().neighbourhood(cell)) {
        nearby += Math.min(unsatisfied[neighbour], mostCounted);
      }
      if (nearby > bestNearby) {
        best = cell;
        bestNearby = nearby;
      }
    }
    return best;
  }

  /** Whether Eq. 3 would still hold at every holder, and at the newcomer. */
  private boolean canJoin(int cell, List<Integer> holders) {
    for (int holder : holders) {
      if (interference(holder, holders) + network.gain(holder, cell) > network.budget(holder)) {
        return false;
      }
    }
    return readings.contains(Reading.ONE_SIDED_CHECK)
        || interference(cell, holders) <= network.budget(cell);
  }

  /** I_e: the interference at a cell from the holders. */
  private double interference(int cell, List<Integer> holders) {
    double sum = 0;
    for (int holder : holders) {
      sum += holder == cell ? 0 : network.gain(cell, holder);
    }
    return sum;
  }

  /** Σ |I_e − I_n|² over the holders. Each difference is the newcomer's signal at that holder. */
  private double cost(int cell, List<Integer> holders) {
    double sum = 0;
    for (int holder : holders) {
      sum += network.gain(holder, cell) * network.gain(holder, cell);
    }
    return sum;
  }
}
