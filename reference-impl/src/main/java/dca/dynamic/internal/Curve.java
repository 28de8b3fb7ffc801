package dca.dynamic.internal;

import static java.util.Objects.requireNonNull;

import dca.simulation.BlockingCurve;
import dca.simulation.BlockingCurve.Estimate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * An assigner's outcomes at some numbers of channels.
 *
 * @param outcomes by rising number of channels
 */
public record Curve(NavigableMap<Integer, Outcome> outcomes) {
  /** A curve is followed down to this blocking, past which no network is of use. */
  private static final double WORST = 0.25;

  /** It is followed up to the target over this. */
  private static final double BEYOND = 10;

  /** The counts are spaced by about this share of the first, and then refined at the target. */
  private static final double STRIDE = 0.05;

  /** The paper's one-pass simulation, at every count up to the busiest step's. */
  public static Curve of(BlockingCurve whole) {
    NavigableMap<Integer, Outcome> outcomes = new TreeMap<>();
    IntStream.rangeClosed(1, whole.peakChannels())
        .forEach(channels -> outcomes.put(channels, Outcome.of(whole.at(channels))));
    return new Curve(outcomes);
  }

  /** Simulates just these counts. */
  public static Curve at(List<Integer> counts, IntFunction<Outcome> simulation) {
    NavigableMap<Integer, Outcome> outcomes = new TreeMap<>();
    counts.forEach(channels -> outcomes.computeIfAbsent(channels, simulation::apply));
    return new Curve(outcomes);
  }

  /**
   * Simulates from a first count downwards and upwards, and then every count that the answers need.
   */
  public static Curve around(int first, double target, IntFunction<Outcome> simulation) {
    Curve curve = new Curve(new TreeMap<>());
    IntFunction<Estimate> at =
        channels -> curve.outcomes.computeIfAbsent(channels, simulation::apply).blocking();
    int stride = (int) Math.max(1, Math.round(STRIDE * first));
    int low = first;
    while (at.apply(low).blocking() <= Math.max(WORST, target) && low > 1) {
      low = Math.max(1, low - stride);
    }
    // More channels than this help no assigner that has not stalled.
    int ceiling = 100 * first + 100;
    int high = first;
    while (high < ceiling
        && (at.apply(high).blocking() >= target / BEYOND || at.apply(high).high() >= target)) {
      high += Math.max(stride, (int) (STRIDE * high));
    }
    curve.refine(at, estimate -> estimate.blocking() < target);
    curve.refine(at, estimate -> estimate.high() < target);
    return curve;
  }

  private void refine(IntFunction<Estimate> at, Predicate<Estimate> enough) {
    for (OptionalInt found = fewest(enough); found.isPresent(); found = fewest(enough)) {
      Integer below = outcomes.lowerKey(found.getAsInt());
      if (below == null || below == found.getAsInt() - 1) {
        return;
      }
      requireNonNull(at.apply((below + found.getAsInt()) / 2));
    }
  }

  /** This curve with another's outcomes in place of its own, where that has one. */
  public Curve updatedBy(Curve other) {
    NavigableMap<Integer, Outcome> both = new TreeMap<>(outcomes);
    both.replaceAll((channels, own) -> other.outcomes.getOrDefault(channels, own));
    return new Curve(both);
  }

  /** The fewest of its counts whose estimated blocking is under a target. */
  public OptionalInt channelsFor(double target) {
    return fewest(estimate -> estimate.blocking() < target);
  }

  /** The fewest whose whole confidence interval is. */
  public OptionalInt channelsSurelyFor(double target) {
    return fewest(estimate -> estimate.high() < target);
  }

  private OptionalInt fewest(Predicate<Estimate> enough) {
    return outcomes.entrySet().stream()
        .filter(entry -> enough.test(entry.getValue().blocking()))
        .mapToInt(Map.Entry::getKey)
        .findFirst();
  }
}
