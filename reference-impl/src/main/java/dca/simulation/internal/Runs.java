package dca.simulation.internal;

import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The independent runs into which a simulation is split, whose spread gives its confidence
 * interval.
 */
public final class Runs {
  /** Enough for a t-interval to be trusted. */
  public static final int COUNT = 30;

  /** See {@link dca.simulation.Simulation#MAX_LENGTH}. */
  public static final int MAX_LENGTH = 100_000_000;

  private Runs() {}

  /** Refuses a length, in the given unit, that would leave a run empty or is over the limit. */
  public static void requireEnough(int length, String unit) {
    if (length < COUNT) {
      throw new IllegalArgumentException(
          "a simulation needs " + COUNT + " " + unit + " or more, not " + length);
    }
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          length + " " + unit + " are over the limit of " + MAX_LENGTH);
    }
  }

  /** A run's own stream of random numbers, split off from the seed. */
  public static SplittableRandom random(long seed, int run) {
    return Stream.generate(new SplittableRandom(seed)::split).limit(run + 1L).toList().get(run);
  }

  /** How many of a simulation's {@code length} steps or calls fall to one run. */
  public static int share(int length, int run) {
    return length / COUNT + (run < length % COUNT ? 1 : 0);
  }
}
