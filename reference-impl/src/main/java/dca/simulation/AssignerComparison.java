package dca.simulation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * The curves of several assigners, all on the same calls.
 *
 * @param target the blocking to stay under
 * @param curves by assigner, in the order asked for
 * @param floor for each number of channels in any curve, a blocking that no assigner can go under;
 *     empty if {@link Simulation#whyNoFloor} gives a reason
 */
public record AssignerComparison(
    double target, Map<SimulatedAssigner, Curve> curves, NavigableMap<Integer, Double> floor) {
  /** The curve of one of the assigners that were compared. */
  public Curve curve(SimulatedAssigner assigner) {
    return Objects.requireNonNull(curves.get(assigner), () -> assigner + " was not simulated");
  }

  /** The channels that every assigner needs for the target, as far as the floor proves it. */
  public OptionalInt floorChannels() {
    return floor.descendingMap().entrySet().stream()
        .filter(entry -> entry.getValue() >= target)
        .mapToInt(entry -> entry.getKey() + 1)
        .findFirst();
  }
}
