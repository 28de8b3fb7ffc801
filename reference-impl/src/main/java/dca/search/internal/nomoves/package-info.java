/** The search for a whole series of plans in which no call moves. */
@NullMarked
package dca.search.internal.nomoves;

import org.jspecify.annotations.NullMarked;
