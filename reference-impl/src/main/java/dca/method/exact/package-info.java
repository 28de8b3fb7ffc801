/**
 * The exact method, which proves optima. Start at {@link dca.method.exact.ExactSolver}, which lists
 * its stages. {@link dca.method.exact.SpectrumSolver} is its form for a fixed spectrum.
 */
@NullMarked
package dca.method.exact;

import org.jspecify.annotations.NullMarked;
