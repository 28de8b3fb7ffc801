/** Confirms what a stored plan claims, with no solver. */
@NullMarked
package dca.audit;

import org.jspecify.annotations.NullMarked;
