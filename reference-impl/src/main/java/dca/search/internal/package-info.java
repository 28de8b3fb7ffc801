/**
 * Searches on a fixed set of channels: for few moves, for the most demand, and for a whole series.
 */
@NullMarked
package dca.search.internal;

import org.jspecify.annotations.NullMarked;
