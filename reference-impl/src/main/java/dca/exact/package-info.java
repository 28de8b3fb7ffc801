/** The exact method, which proves optima. {@link dca.exact.ExactSolver} lists its stages. */
@NullMarked
package dca.exact;

import org.jspecify.annotations.NullMarked;
