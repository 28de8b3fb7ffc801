/**
 * Random calls, and the blocking that a fixed number of channels gives (Section 4.2.2). Start at
 * {@link dca.simulation.Simulation}.
 */
@NullMarked
package dca.simulation;

import org.jspecify.annotations.NullMarked;
