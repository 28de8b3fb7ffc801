/** Gurobi, through its Java API. */
@NullMarked
package dca.mip.gurobi;

import org.jspecify.annotations.NullMarked;
