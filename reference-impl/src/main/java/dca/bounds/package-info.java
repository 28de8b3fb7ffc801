/** Bounds that need no solver: the cluster bound and the tiling. */
@NullMarked
package dca.bounds;

import org.jspecify.annotations.NullMarked;
