/** The covering LP, from which the exact method and the search get their bounds. */
@NullMarked
package dca.covering.internal;

import org.jspecify.annotations.NullMarked;
