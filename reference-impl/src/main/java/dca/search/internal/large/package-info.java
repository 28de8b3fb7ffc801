/** The search for networks so large that a move may look only at the cells near it. */
@NullMarked
package dca.search.internal.large;

import org.jspecify.annotations.NullMarked;
