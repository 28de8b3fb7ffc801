package dca.simulation.internal;

import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The independent runs into which a simulation is split, so that its error can be told. */
public final class Runs {
  /** Enough for a t-interval to be trusted. */
  public static final int COUNT = 30;

  private Runs() {}

  /** A run's own stream of the seed. */
  public static SplittableRandom random(long seed, int run) {
    return Stream.generate(new SplittableRandom(seed)::split).limit(run + 1L).toList().get(run);
  }

  /** A run's part of the whole length. */
  public static int share(int length, int run) {
    return length / COUNT + (run < length % COUNT ? 1 : 0);
  }
}
