package dca.formulation;

import dca.demand.Demand;
import dca.mip.Encoding;
import dca.mip.Model;
import dca.network.Network;
import dca.paper.AssignmentVariables;
import dca.paper.PrintedCip;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * CIP_t with a much tighter relaxation.
 *
 * <ul>
 *   <li>A clique of conflicting cells holds a channel at most once, and only if it is used. Every
 *       cell and every conflict is in some clique, so these rows replace Eq. 8 cell by cell.
 *   <li>An interference row leaves out the conflicting cells. Its big-M counts only the strongest
 *       interferer of each clique, and the row is dropped if even that fits the budget.
 *   <li>The heaviest cluster takes the first channels in order, and used channels come first.
 * </ul>
 */
final class StrengthenedCip implements Encoding {
  private final Model model = new Model();
  private final AssignmentVariables variables;
  private final Demand demand;
  private final int[] cluster;

  StrengthenedCip(Network network, Demand demand, int channels) {
    this.demand = demand;
    variables = new AssignmentVariables(model, demand, channels);
    cluster = network.geometry().heaviestCluster(demand.toArray());
    for (int cell = 0; cell < network.size(); cell++) {
      variables.channelsHeld(model, cell).exactly(demand.at(cell));
    }
    for (List<Integer> clique : Cliques.coveringConflicts(network)) {
      for (int channel = 0; channel < channels; channel++) {
        Model.Sum row = model.sum().plus(-1, variables.used(channel));
        for (int cell : clique) {
          row.plus(1, variables.holders(channel)[cell]);
        }
        row.atMost(0);
      }
    }
    int[] active = demand.activeCells();
    for (int cell : active) {
      addInterferenceRows(network, cell, active, channels);
    }
    breakSymmetry(channels);
  }

  private void addInterferenceRows(Network network, int cell, int[] active, int channels) {
    List<Integer> interferers =
        Arrays.stream(active)
            .filter(other -> other != cell && !network.conflict(cell, other))
            .boxed()
            .sorted(Comparator.comparingDouble(other -> -network.gain(cell, other)))
            .toList();
    double budget = PrintedCip.rowBudget(network, cell);
    double worstCase =
        Cliques.partition(network, interferers).stream()
            .mapToDouble(clique -> network.gain(cell, clique.get(0)) / budget)
            .sum();
    for (int channel = 0; channel < channels && worstCase > 1; channel++) {
      int[] holds = variables.holders(channel);
      Model.Sum row =
          model.sum().plus(worstCase - 1, holds[cell]).plus(-worstCase, variables.used(channel));
      interferers.forEach(other -> row.plus(network.gain(cell, other) / budget, holds[other]));
      row.atMost(0);
    }
  }

  private void breakSymmetry(int channels) {
    int next = 0;
    for (int cell : cluster) {
      for (int unit = 0; unit < demand.at(cell) && next < channels; unit++) {
        model.fix(variables.holders(next++)[cell], 1);
      }
    }
    for (int channel = next + 1; channel < channels; channel++) {
      model.sum().plus(1, variables.used(channel - 1)).plus(-1, variables.used(channel)).atLeast(0);
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public double[] encode(Plan plan) {
    List<int[]> patterns = new ArrayList<>(plan.patterns());
    patterns.sort(Comparator.comparingInt(this::placeInCluster));
    return variables.encode(patterns);
  }

  private int placeInCluster(int[] pattern) {
    return IntStream.range(0, cluster.length)
        .filter(k -> Arrays.binarySearch(pattern, cluster[k]) >= 0)
        .findFirst()
        .orElse(cluster.length);
  }

  @Override
  public Plan decode(double[] values) {
    return variables.decode(values);
  }
}
