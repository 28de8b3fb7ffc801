/** What all simulations share. */
@NullMarked
package dca.simulation.internal;

import org.jspecify.annotations.NullMarked;
