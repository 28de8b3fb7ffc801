/** Reuse patterns: sets of cells that may share a channel. */
@NullMarked
package dca.pattern;

import org.jspecify.annotations.NullMarked;
