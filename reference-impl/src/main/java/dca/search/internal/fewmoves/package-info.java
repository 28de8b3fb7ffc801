/** Searches for a plan that moves few calls of the plan before. */
@NullMarked
package dca.search.internal.fewmoves;

import org.jspecify.annotations.NullMarked;
