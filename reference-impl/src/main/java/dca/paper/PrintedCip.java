package dca.paper;

import dca.demand.Demand;
import dca.mip.Encoding;
import dca.mip.Model;
import dca.network.Network;
import dca.plan.Plan;
import java.util.Arrays;

/** CIP_t exactly as in Eqs. 6 to 9, with each interference row scaled to a budget of 1. */
public final class PrintedCip implements Encoding {
  /**
   * Any gain over the budget forbids the same pairs, so we cap gains at this many budgets. That
   * keeps Eq. 11's infinities out of the model, and is above every gain at B2 and B3.
   */
  private static final double MAX_SCALED_GAIN = 100;

  private final Model model = new Model();
  private final AssignmentVariables variables;
  private final int channels;

  /** The model with f_max channels. */
  public PrintedCip(Network network, Demand demand, int channels) {
    this.channels = channels;
    variables = new AssignmentVariables(model, demand, channels);
    for (int cell = 0; cell < network.size(); cell++) {
      variables.channelsHeld(model, cell).atLeast(demand.at(cell)); // Eq. 7
    }
    for (int channel = 0; channel < channels; channel++) {
      Model.Sum link = model.sum().plus(network.size(), variables.used(channel));
      for (int holds : variables.holders(channel)) {
        link.plus(-1, holds);
      }
      link.atLeast(0); // Eq. 8
      addInterferenceRows(model, network, variables.holders(channel));
    }
  }

  /** Eq. 9 for one channel, rearranged: Σ S(i,j) A_j + (Σ S(i,j) − budget) A_i ≤ Σ S(i,j). */
  static void addInterferenceRows(Model model, Network network, int[] holds) {
    for (int cell = 0; cell < holds.length; cell++) {
      Model.Sum row = model.sum();
      double budget = rowBudget(network, cell);
      double worstCase = 0;
      for (int other = 0; other < holds.length; other++) {
        if (other != cell) {
          double gain = Math.min(MAX_SCALED_GAIN, network.gain(cell, other) / budget);
          row.plus(gain, holds[other]);
          worstCase += gain;
        }
      }
      row.plus(worstCase - 1, holds[cell]).atMost(worstCase);
    }
  }

  /**
   * The budget by which a cell's rows are scaled. {@link Network#budget} is a hair wider, which no
   * solver can see. But a solver's search turns on the last bits of a model, so these must stay the
   * same from release to release, or its times could not be compared.
   */
  public static double rowBudget(Network network, int cell) {
    return network.exactBudget(cell) * (1 + Network.TOLERANCE);
  }

  /** Q_t^g (Section 3.4): makes a cell hold exactly the channels it has in a plan. */
  public void keep(int cell, Plan plan) {
    int[] held = plan.channelsOf(cell);
    for (int channel = 0; channel < channels; channel++) {
      model.fix(
          variables.holders(channel)[cell], Arrays.binarySearch(held, channel + 1) >= 0 ? 1 : 0);
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public double[] encode(Plan plan) {
    return variables.encode(plan.patterns());
  }

  @Override
  public Plan decode(double[] values) {
    return variables.decode(values);
  }
}
