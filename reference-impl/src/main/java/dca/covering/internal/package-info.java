/**
 * The covering LP, from which the exact method and the search get their bounds. Not part of the
 * API.
 */
@NullMarked
package dca.covering.internal;

import org.jspecify.annotations.NullMarked;
