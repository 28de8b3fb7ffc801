package dca.formulation;

import dca.demand.Demand;
import dca.mip.Backend;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** CIP′ (Section 3.6.1): one channel, given to as many cells as Eq. 9 allows. */
@API(status = API.Status.INTERNAL)
public final class MaxReuse {
  private MaxReuse() {}

  /** The model. Variable i says whether cell i holds the channel; it minimises minus their sum. */
  public static Model model(Network network) {
    Formulation.requireFits(network.size(), 1);
    Model model = new Model();
    PrintedCip.addInterferenceRows(
        model,
        network,
        IntStream.range(0, network.size())
            .map(cell -> model.binary("holds_" + (cell + 1), -1))
            .toArray());
    return model;
  }

  /** A checked set of cells that can share a channel, and on the solver's word a largest one. */
  public static int[] solve(Network network, Backend backend) {
    Formulation.requireFits(network.size(), 1);
    Network rounded = RoundedGains.of(network);
    Model model = model(rounded);
    int[] everyCell = IntStream.range(0, network.size()).toArray();
    OverloadCuts cuts = new OverloadCuts(network, rounded, model, new int[][] {everyCell});
    int[] cells;
    do {
      double[] values =
          backend.solve(model, SolveOptions.until(Deadline.never())).values().orElseThrow();
      cells = Arrays.stream(everyCell).filter(cell -> values[cell] > 0.5).toArray();
    } while (cuts.addFor(List.of(cells)));
    PlanChecker.require(
        network,
        Demand.uniform(network.size(), 0),
        Plan.ofPatterns(network.size(), List.of(cells)));
    return cells;
  }
}
