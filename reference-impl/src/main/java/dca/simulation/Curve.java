package dca.simulation;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * An assigner's performance at each number of channels that was simulated. Where the Erlang B
 * formula gives the blocking exactly, that is held to a target in place of the estimate and its
 * interval. Immutable.
 */
public final class Curve {
  /** Channels are taken away until blocking passes this, past which no network is of use. */
  private static final double WORST_BLOCKING = 0.25;

  /** Channels are added until blocking is under the target divided by this. */
  private static final double TARGET_DIVISOR = 10;

  /** Away from the target, the numbers of channels are about this share of the first apart. */
  private static final double STRIDE = 0.05;

  private final NavigableMap<Integer, Performance> points = new TreeMap<>();

  private Curve() {}

  /** The result of the one-pass engine, from one channel to all that the busiest step needed. */
  static Curve of(List<Estimate> onePass) {
    Curve curve = new Curve();
    onePass.forEach(each -> curve.points.put(curve.points.size() + 1, Performance.of(each)));
    return curve;
  }

  /** Simulates just the given numbers of channels. */
  static Curve over(Collection<Integer> counts, IntFunction<Performance> simulation) {
    Curve curve = new Curve();
    counts.forEach(channels -> curve.points.computeIfAbsent(channels, simulation::apply));
    return curve;
  }

  /**
   * Simulates in strides down and up from {@code first} channels. It then bisects, until {@link
   * #channelsFor}, {@link #channelsSurelyFor} and {@link #channelsPossiblyFor} are exact for the
   * target.
   */
  static Curve around(int first, double target, IntFunction<Performance> simulation) {
    Curve curve = new Curve();
    IntFunction<Estimate> at =
        channels -> curve.points.computeIfAbsent(channels, simulation::apply).known();
    int stride = (int) Math.max(1, Math.round(STRIDE * first));
    int low = first;
    while (low > 1
        && (at.apply(low).blocking() <= WORST_BLOCKING || at.apply(low).low() < target)) {
      low = Math.max(1, low - stride);
    }
    // Ends the climb for an assigner whose blocking has stopped falling.
    int ceiling = 100 * first + 100;
    curve.points.computeIfAbsent(low, simulation::apply);
    int high = first;
    // Once no call is blocked, further channels cannot narrow an interval.
    while (high < ceiling
        && at.apply(high).blocking() > 0
        && (at.apply(high).blocking() >= target / TARGET_DIVISOR
            || at.apply(high).high() >= target)) {
      high += Math.max(stride, (int) (STRIDE * high));
    }
    curve.bisect(simulation, estimate -> estimate.blocking() < target);
    curve.bisect(simulation, estimate -> estimate.high() < target);
    curve.bisect(simulation, estimate -> estimate.low() < target);
    return curve;
  }

  private void bisect(IntFunction<Performance> simulation, Predicate<Estimate> enough) {
    for (OptionalInt found = fewest(enough); found.isPresent(); found = fewest(enough)) {
      Integer below = points.lowerKey(found.getAsInt());
      if (below == null || below == found.getAsInt() - 1) {
        return;
      }
      points.computeIfAbsent((below + found.getAsInt()) / 2, simulation::apply);
    }
  }

  /** This curve with its point at one number of channels, if it has one, simulated again. */
  Curve remeasuredAt(int channels, IntFunction<Performance> simulation) {
    Curve curve = new Curve();
    curve.points.putAll(points);
    curve.points.computeIfPresent(channels, (same, unused) -> simulation.apply(channels));
    return curve;
  }

  /** The performance by rising number of channels. */
  public NavigableMap<Integer, Performance> points() {
    return Collections.unmodifiableNavigableMap(points);
  }

  /** The performance at a number of channels, which must be one of the {@link #points}. */
  public Performance at(int channels) {
    Performance point = points.get(channels);
    if (point == null) {
      throw new IllegalArgumentException(channels + " channels were not simulated");
    }
    return point;
  }

  /** The fewest channels, of those simulated, whose estimated blocking is under the target. */
  public OptionalInt channelsFor(double target) {
    return fewest(estimate -> estimate.blocking() < target);
  }

  /**
   * The fewest channels, of those simulated, whose whole 95% interval is under the target. There
   * may be none if the simulation is far shorter than {@link Simulation#lengthForTarget}.
   */
  public OptionalInt channelsSurelyFor(double target) {
    return fewest(estimate -> estimate.high() < target);
  }

  /** The fewest channels, of those simulated, whose 95% interval reaches under the target. */
  public OptionalInt channelsPossiblyFor(double target) {
    return fewest(estimate -> estimate.low() < target);
  }

  private OptionalInt fewest(Predicate<Estimate> enough) {
    return points.entrySet().stream()
        .filter(entry -> enough.test(entry.getValue().known()))
        .mapToInt(Map.Entry::getKey)
        .findFirst();
  }
}
