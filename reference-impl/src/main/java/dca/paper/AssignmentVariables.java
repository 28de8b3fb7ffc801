package dca.paper;

import dca.demand.Demand;
import dca.mip.Model;
import dca.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The variables of Eqs. 4 and 5, with the objective of Eq. 6. */
public final class AssignmentVariables {
  private final Demand demand;
  private final int[][] holds;
  private final int[] used;

  /** Adds the variables to an empty model. */
  public AssignmentVariables(Model model, Demand demand, int channels) {

    this.demand = demand;
    holds = holdsIndices(demand.size(), channels);
    used = new int[channels];
    for (int channel = 0; channel < channels; channel++) {
      used[channel] = model.binary("used_" + (channel + 1), 1);
      for (int cell = 0; cell < demand.size(); cell++) {
        model.binary("holds_" + (cell + 1) + "_" + (channel + 1), 0);
      }
    }
  }

  /** Where A_t stands in a model, by channel and cell: each channel has a_t, then its cells. */
  public static int[][] holdsIndices(int cells, int channels) {
    return IntStream.range(0, channels)
        .map(channel -> channel * (cells + 1) + 1)
        .mapToObj(first -> IntStream.range(first, first + cells).toArray())
        .toArray(int[][]::new);
  }

  /** A_t(cell, channel) for every cell. */
  public int[] holders(int channel) {
    return holds[channel];
  }

  /** a_t(channel). */
  public int used(int channel) {
    return used[channel];
  }

  /** The left side of Eq. 7. */
  public Model.Sum channelsHeld(Model model, int cell) {
    Model.Sum sum = model.sum();
    for (int[] channel : holds) {
      sum.plus(1, channel[cell]);
    }
    return sum;
  }

  /** The values with which channel k is held by pattern k. */
  public double[] encode(List<int[]> patterns) {
    double[] values = new double[used.length * (demand.size() + 1)];
    for (int channel = 0; channel < patterns.size(); channel++) {
      values[used[channel]] = 1;
      for (int cell : patterns.get(channel)) {
        values[holds[channel][cell]] = 1;
      }
    }
    return values;
  }

  /** The plan of a solver's values, without surplus. */
  public Plan decode(double[] values) {
    return Plan.ofPatterns(
            demand.size(),
            Arrays.stream(holds)
                .map(
                    channel ->
                        IntStream.range(0, demand.size())
                            .filter(cell -> values[channel[cell]] > 0.5)
                            .toArray())
                .toList())
        .trimmedTo(demand);
  }
}
