/**
 * Reuse patterns, the sets of cells that may share a channel: building one, and searching them all.
 */
@NullMarked
package dca.formulation.pattern;

import org.jspecify.annotations.NullMarked;
