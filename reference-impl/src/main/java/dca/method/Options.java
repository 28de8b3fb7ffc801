package dca.method;

import dca.formulation.Formulation;
import dca.paper.Policy;
import java.util.Locale;
import java.util.Optional;

/**
 * The options of a {@link Planner}, with the defaults that all methods share filled in.
 *
 * @param timeLimit the seconds for each step, if they were given
 * @param iterations the search's iterations, if they were given
 * @param policy the heuristic's policy
 * @param formulation the model of the CIP method
 * @param maxLocality the largest g of the locality method
 * @param solver the back end, the threads and the seed
 */
record Options(
    Optional<Double> timeLimit,
    Optional<Long> iterations,
    Policy policy,
    Formulation formulation,
    int maxLocality,
    Solver solver) {
  /** The options that not every method takes. */
  enum Name {
    POLICY,
    FORMULATION,
    ITERATIONS,
    MAX_LOCALITY,
    SEED,
    BACKEND,
    THREADS;

    /** As on the command line. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The time limit, or infinity. */
  double seconds() {
    return timeLimit.orElse(Double.POSITIVE_INFINITY);
  }
}
