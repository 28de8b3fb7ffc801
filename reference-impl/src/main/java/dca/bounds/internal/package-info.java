/** Bounds that the paper does not have. */
@NullMarked
package dca.bounds.internal;

import org.jspecify.annotations.NullMarked;
