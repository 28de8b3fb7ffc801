package dca.suite.planning.report;

import static java.util.Objects.requireNonNull;

import dca.simulation.AssignerComparison;
import dca.simulation.Curve;
import dca.simulation.Simulation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * Blocking curves on the same calls, under the names that people see.
 *
 * @param target the blocking to stay under
 * @param curves by the name of an assigner or a method: ours, or a user's
 * @param floor by number of channels, a blocking that none can go under
 */
public record NamedCurves(
    double target, Map<String, Curve> curves, NavigableMap<Integer, Double> floor) {
  /** The curves of our own assigners. */
  public static NamedCurves of(AssignerComparison comparison) {
    Map<String, Curve> curves = new LinkedHashMap<>();
    comparison.curves().forEach((assigner, curve) -> curves.put(assigner.toString(), curve));
    return new NamedCurves(comparison.target(), curves, comparison.floor());
  }

  /** Some curves of a simulation, with its floor at each number of channels in them. */
  public static NamedCurves of(Simulation simulation, double target, Map<String, Curve> curves) {
    Set<Integer> counts = new TreeSet<>();
    curves.values().forEach(curve -> counts.addAll(curve.points().keySet()));
    return new NamedCurves(target, curves, simulation.floor(counts));
  }

  public Curve curve(String name) {
    return requireNonNull(curves.get(name));
  }

  /** The channels that any assigner needs for the target, as far as the floor proves it. */
  public OptionalInt floorChannels() {
    return new AssignerComparison(target, Map.of(), floor).floorChannels();
  }
}
