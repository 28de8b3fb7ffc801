/** The near search, for few channels or a fixed spectrum: a move sees only the near cells. */
@NullMarked
package dca.search.internal.large;

import org.jspecify.annotations.NullMarked;
