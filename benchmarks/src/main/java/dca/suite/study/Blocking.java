package dca.suite.study;

import static java.util.Objects.requireNonNull;

import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.heuristic.Policy;
import dca.simulation.BlockingCurve;
import dca.simulation.BlockingSimulation;
import dca.simulation.Traffic;
import dca.suite.inputs.PaperGrid;
import dca.suite.system.Progress;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The blocking simulation of one layout under all three policies.
 *
 * @param curves blocking by policy
 * @param averageChannels C_avg
 */
public record Blocking(Map<Policy, BlockingCurve> curves, double averageChannels) {
  /** The paper's length, used on our nine layouts. */
  public static final int STEPS = 30_000;

  /** The length on the other layouts, which only show how much layouts matter. */
  static final int SHORT_STEPS = 3000;

  /** The seed of the demand; layout k uses this plus k. */
  public static final long SEED = 2004;

  /** Simulates the first layouts of the rule. */
  static List<Blocking> simulate(int layouts) {
    List<Layout> drawn = PaperLayouts.first(layouts);
    List<Blocking> results = new ArrayList<>();
    try (Progress progress =
        new Progress(
            "Blocking", (long) layouts * Policy.values().length * BlockingSimulation.RUNS)) {
      for (int layout = 0; layout < layouts; layout++) {
        BlockingSimulation simulation =
            BlockingSimulation.of(PaperGrid.GRID, drawn.get(layout), Traffic.PAPER);
        Map<Policy, BlockingCurve> curves = new EnumMap<>(Policy.class);
        for (Policy policy : Policy.values()) {
          curves.put(
              policy,
              simulation.run(
                  policy,
                  layout < Setting.NINE ? STEPS : SHORT_STEPS,
                  SEED + layout,
                  progress::step));
        }
        results.add(new Blocking(curves, simulation.channelsAtMeanDemand(Policy.MEDIAN)));
      }
    }
    return results;
  }

  /** One policy's curve. */
  public BlockingCurve curve(Policy policy) {
    return requireNonNull(curves.get(policy));
  }

  /** The blocking with C_avg channels, rounded up. */
  public double atAverageLoad(Policy policy) {
    return curve(policy).at((int) Math.ceil(averageChannels)).blocking();
  }

  /** Where the median policy's curve crosses 1%, between whole channel counts on a log scale. */
  public double channelsAtOnePercent() {
    BlockingCurve curve = curve(Policy.MEDIAN);
    int channels = curve.channelsFor(0.01);
    double above = curve.at(channels - 1).blocking();
    return channels - 1 + Math.log(above / 0.01) / Math.log(above / curve.at(channels).blocking());
  }
}
