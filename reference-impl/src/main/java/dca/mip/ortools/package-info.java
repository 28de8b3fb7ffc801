/** SCIP, CP-SAT and CBC, through the MPSolver interface of OR-Tools. */
@NullMarked
package dca.mip.ortools;

import org.jspecify.annotations.NullMarked;
