/** The engine that follows each call, with its traffic and assigners, and the floor on blocking. */
@NullMarked
package dca.simulation.internal;

import org.jspecify.annotations.NullMarked;
