package dca.suite.reproduction.study;

import static java.util.Objects.requireNonNull;

import dca.network.Network;
import dca.paper.Heuristic;
import dca.paper.Layout;
import dca.paper.MarkovDemand;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.simulation.Curve;
import dca.simulation.Simulation;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.system.Progress;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The blocking simulation of one layout under all three policies.
 *
 * @param curves blocking by policy
 * @param averageChannels C_avg, the median policy's channels at the mean demand
 */
public record Blocking(Map<Policy, Curve> curves, double averageChannels) {
  /** The steps on each layout beyond the first nine, which only show how much layouts matter. */
  private static final int SHORT_STEPS = 3000;

  /** The seed of the demand; layout k uses this plus k. */
  public static final long SEED = 2004;

  /** Simulates each of some layouts. */
  static List<Blocking> simulate(
      PaperReading reading, Network network, List<Layout> all, boolean atFullLength) {
    int layouts = all.size();

    VariantHeuristic median = new VariantHeuristic(reading, network, Policy.MEDIAN);
    List<Blocking> results = new ArrayList<>();
    try (Progress progress =
        new Progress("Blocking", (long) layouts * Policy.values().length * Simulation.RUNS)) {
      for (int layout = 0; layout < layouts; layout++) {
        Layout cells = all.get(layout);
        int steps = atFullLength && layout < Setting.NINE ? PaperGrid.SIMULATED_STEPS : SHORT_STEPS;
        Simulation simulation = Simulation.ofLayout(network, cells, steps, SEED + layout);
        Map<Policy, Curve> curves = new EnumMap<>(Policy.class);
        for (Policy policy : Policy.values()) {
          curves.put(
              policy,
              simulation.onePass(() -> heuristic(reading, network, policy), progress::step));
        }
        results.add(
            new Blocking(
                curves,
                MarkovDemand.PAPER.atMeanDemand(units -> median.channels(cells.demand(units)))));
      }
    }
    return results;
  }

  /** The library's heuristic if it implements the reading, since it is faster than the variant. */
  private static Heuristic heuristic(PaperReading reading, Network network, Policy policy) {
    return reading.ofHeuristic().equals(reading.ofProgram())
        ? new TunedHeuristic(network, policy)
        : new VariantHeuristic(reading, network, policy);
  }

  /** One policy's curve. */
  public Curve curve(Policy policy) {
    return requireNonNull(curves.get(policy));
  }

  /** The blocking with C_avg channels, rounded up. */
  public double atAverageLoad(Policy policy) {
    Curve curve = curve(policy);
    // The curve ends where nothing is blocked.
    return blocking(curve, Math.min((int) Math.ceil(averageChannels), curve.points().lastKey()));
  }

  /** Where the median policy's curve crosses 1%, between whole channel counts on a log scale. */
  public double channelsAtOnePercent() {
    Curve curve = curve(Policy.MEDIAN);
    int channels = curve.channelsFor(0.01).orElseThrow();
    double above = blocking(curve, channels - 1);
    return channels - 1 + Math.log(above / 0.01) / Math.log(above / blocking(curve, channels));
  }

  private static double blocking(Curve curve, int channels) {
    return curve.at(channels).blocking().blocking();
  }
}
