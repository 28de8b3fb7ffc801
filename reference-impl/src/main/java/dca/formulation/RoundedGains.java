package dca.formulation;

import dca.network.Network;

/**
 * A network's gains in a form that a MIP solver cannot get wrong by its tolerances.
 *
 * <p>Solvers work to about 10⁻⁶ of a row. An interferer weaker than that, or a sum that close to a
 * budget, can make them discard the true optimum and state a false bound. So each gain is rounded
 * <em>down</em> to whole steps of its receiver's budget, and the budget gets half a step more.
 *
 * <ul>
 *   <li>Cells that can share a channel still can. Any model of the rounded network is therefore a
 *       relaxation, and its bound holds for the real one.
 *   <li>No gain is under one step, and no sum is within half a step of a budget.
 * </ul>
 *
 * <p>The price is that a few sets fit that should not. {@link OverloadCuts} removes them.
 */
final class RoundedGains {
  /** Half a step is then 50 times a solver's tolerance, and few sets fit by rounding alone. */
  private static final double STEPS = 10_000;

  /** Any gain over the budget forbids the same pairs. A small one keeps Eq. 9's big-M small. */
  private static final double CONFLICT = 2 * STEPS;

  private RoundedGains() {}

  /** The rounded network. It has the same conflicts as the real one. */
  static Network of(Network network) {
    double[][] gains = new double[network.size()][network.size()];
    for (int at = 0; at < gains.length; at++) {
      for (int from = 0; from < gains.length; from++) {
        double gain = network.gain(at, from);
        gains[at][from] =
            gain > network.budget(at) ? CONFLICT : Math.floor(gain / network.budget(at) * STEPS);
      }
      gains[at][at] = STEPS + 0.5;
    }
    return Network.ofGains(gains, 1);
  }
}
