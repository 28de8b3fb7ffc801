package dca.method;

import java.util.Locale;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * The assigners that have a name on the command line. A constant here is all that registers one.
 */
@SuppressWarnings("ImmutableEnumChecker")
@API(status = API.Status.STABLE)
public enum Method {
  /**
   * The best plan and bound that fit the time: {@link #EXACT}, or the search if no solver loads. In
   * a series it then moves few calls.
   */
  AUTO(AutoAssigner::new),
  /** The paper's heuristic: {@link HeuristicAssigner}. */
  HEURISTIC(HeuristicAssigner::from),
  /** An integer program on a back end: {@link CipAssigner}. */
  CIP(CipAssigner::from),
  /** The paper's upper-bound algorithm: {@link LocalityAssigner}. */
  LOCALITY(LocalityAssigner::from),
  /** The covering solver, which runs until it has a proof: {@link ExactAssigner}. */
  EXACT(ExactAssigner::from),
  /** The local search, which needs no native library: {@link SearchAssigner}. */
  SEARCH(SearchAssigner::from),
  /** No central planner, and no call ever moves: {@link DistributedAssigner}. */
  DISTRIBUTED(DistributedAssigner::from);

  final Function<Settings, ChannelAssigner> factory;

  Method(Function<Settings, ChannelAssigner> factory) {
    this.factory = factory;
  }

  /** Whether it moves few calls in a series without being asked to. */
  boolean movesFewCalls() {
    return this == AUTO;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
