package dca.exact;

import dca.covering.internal.CoveringSimplex;
import dca.covering.internal.CoveringSource;
import dca.demand.Demand;
import dca.mip.Backend;
import dca.mip.CoveringProgram;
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
