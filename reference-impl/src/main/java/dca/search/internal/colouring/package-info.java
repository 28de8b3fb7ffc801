/** Graph colouring, for networks whose conflicts are mostly between pairs of cells. */
@NullMarked
package dca.search.internal.colouring;

import org.jspecify.annotations.NullMarked;
