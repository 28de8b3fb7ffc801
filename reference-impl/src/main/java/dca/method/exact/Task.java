package dca.method.exact;

import dca.demand.Demand;
import dca.method.exact.covering.CoveringProgram;
import dca.method.exact.covering.CoveringSimplex;
import dca.method.exact.covering.CoveringSource;
import dca.mip.Backend;
import dca.network.Network;
import dca.plan.Solution;
import java.util.function.IntFunction;

/**
 * What all stages of one solve share.
 *
 * @param network the cells
 * @param demand what they need
 * @param backend solves the integer programs
 * @param schedule gives each stage its work and time
 * @param incumbent the best plan and bound so far
 */
record Task(
    Network network, Demand demand, Backend backend, Schedule schedule, Incumbent incumbent) {
  /** Opens a covering LP with a number of rows. */
  IntFunction<CoveringProgram> programs() {
    return backend instanceof CoveringSource source ? source::open : CoveringSimplex::new;
  }

  Solution best() {
    return incumbent.best();
  }
}
