package dca.method;

import dca.method.Goal.FewestChannels;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * The assigners that have a name on the command line. A constant here registers one, and declares
 * the goals that it can pursue in a single step.
 */
@SuppressWarnings("ImmutableEnumChecker")
@API(status = API.Status.STABLE)
public enum Method {
  /**
   * The best plan and bound that fit the time: {@link #EXACT}, or the search if no solver loads. In
   * a series it then moves few calls.
   */
  AUTO(AutoAssigner::new, Set.of(FewestChannels.class, FixedSpectrum.class)),
  /** The paper's heuristic: {@link HeuristicAssigner}. */
  HEURISTIC(HeuristicAssigner::from, Set.of(FewestChannels.class, FixedSpectrum.class)),
  /** An integer program on a back end: {@link CipAssigner}. */
  CIP(CipAssigner::from, Set.of(FewestChannels.class)),
  /** The paper's upper-bound algorithm: {@link LocalityAssigner}. */
  LOCALITY(LocalityAssigner::from, Set.of(FewestChannels.class)),
  /** The covering solver, which runs until it has a proof: {@link ExactAssigner}. */
  EXACT(ExactAssigner::from, Set.of(FewestChannels.class, FixedSpectrum.class)),
  /** The local search, which needs no native library: {@link SearchAssigner}. */
  SEARCH(SearchAssigner::from, Set.of(FewestChannels.class, FixedSpectrum.class)),
  /** No central planner, and no call ever moves: {@link DistributedAssigner}. */
  DISTRIBUTED(DistributedAssigner::from, Set.of(FewestChannels.class, FixedSpectrum.class));

  final Function<Settings, ChannelAssigner> factory;
  private final Set<Class<? extends Goal>> stepGoals;

  Method(Function<Settings, ChannelAssigner> factory, Set<Class<? extends Goal>> stepGoals) {
    this.factory = factory;
    this.stepGoals = stepGoals;
  }

  /** Whether this method can pursue a goal. A solve for any other goal throws. */
  public boolean serves(Goal goal) {
    return stepGoals.contains(goal.stepGoal().getClass());
  }

  void requireServes(Goal goal) {
    if (!serves(goal)) {
      throw new IllegalArgumentException("the method " + this + " " + goal.refusal());
    }
  }

  /** The goal of a planner that is given none. */
  Goal defaultGoal() {
    return this == AUTO ? Goal.spareChannels(0) : Goal.fewestChannels();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
