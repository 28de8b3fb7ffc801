package dca.method;

import static dca.method.Options.Name.BACKEND;
import static dca.method.Options.Name.FORMULATION;
import static dca.method.Options.Name.ITERATIONS;
import static dca.method.Options.Name.MAX_LOCALITY;
import static dca.method.Options.Name.POLICY;
import static dca.method.Options.Name.SEED;
import static dca.method.Options.Name.THREADS;

import dca.paper.LocalityAlgorithm;
import java.util.Locale;
import java.util.Set;

/** The assigners that have a name on the command line, each with the options that it takes. */
public enum Method {
  /**
   * The best plan and bound that fit the time: {@link #EXACT}, or the search if no solver loads. In
   * a series it then moves few calls.
   */
  AUTO(BACKEND, THREADS, SEED),
  /** The paper's heuristic: {@link HeuristicAssigner}. */
  HEURISTIC(POLICY),
  /** An integer program on a back end: {@link CipAssigner}. */
  CIP(BACKEND, THREADS, SEED, FORMULATION),
  /** The paper's upper-bound algorithm: {@link LocalityAssigner}. */
  LOCALITY(BACKEND, THREADS, SEED, MAX_LOCALITY),
  /** The covering solver, which runs until it has a proof: {@link ExactAssigner}. */
  EXACT(BACKEND, THREADS, SEED),
  /** The local search, which needs no native library: {@link SearchAssigner}. */
  SEARCH(ITERATIONS, THREADS, SEED),
  /** No central planner, and no call ever moves: {@link DistributedAssigner}. */
  DISTRIBUTED(SEED);

  /** As long as someone at a terminal will wait for a step. */
  static final double USUAL_SECONDS = 10;

  /** Long enough for most small models, and short enough to wait for at each step of a series. */
  private static final double CIP_SECONDS = 60;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  final Set<Options.Name> takes;

  Method(Options.Name... takes) {
    this.takes = Set.of(takes);
  }

  ChannelAssigner assigner(Options options) {
    Solver solver = options.solver();
    double seconds = secondsPerStep(options);
    return switch (this) {
      case AUTO ->
          new AutoAssigner(solver.backend(), new ExactAssigner(solver, seconds), search(options));
      case HEURISTIC -> new HeuristicAssigner(options.policy());
      case CIP -> new CipAssigner(solver, seconds, options.formulation());
      case LOCALITY ->
          new LocalityAssigner(
              solver,
              seconds,
              options.timeLimit().orElse(LocalityAlgorithm.SECONDS),
              options.maxLocality());
      case EXACT -> new ExactAssigner(solver, seconds);
      case SEARCH -> search(options);
      case DISTRIBUTED -> new DistributedAssigner(solver.seed());
    };
  }

  private SearchAssigner search(Options options) {
    return new SearchAssigner(
        secondsPerStep(options),
        options.iterations().orElse(Long.MAX_VALUE),
        options.solver().seed(),
        options.solver().threads());
  }

  /** A limit on the search's iterations takes the usual time's place, so that the run repeats. */
  double secondsPerStep(Options options) {
    if (this == AUTO || (this == SEARCH && options.iterations().isEmpty())) {
      return options.timeLimit().orElse(USUAL_SECONDS);
    }
    return this == CIP ? options.timeLimit().orElse(CIP_SECONDS) : options.seconds();
  }

  /**
   * Whether it is one of the paper's integer programs. They take no fixed spectrum, and a solver
   * may outlast their time limit.
   */
  boolean isProgram() {
    return this == CIP || this == LOCALITY;
  }

  /** Whether this method can pursue a goal. A solve for any other goal throws. */
  public boolean serves(Goal goal) {
    return !isProgram() || goal.spectrum().isEmpty();
  }

  void requireServes(Goal goal) {
    if (!serves(goal)) {
      throw new IllegalArgumentException(
          "the method "
              + this
              + " cannot keep to a number of channels; use auto, exact, search, heuristic or"
              + " distributed");
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
