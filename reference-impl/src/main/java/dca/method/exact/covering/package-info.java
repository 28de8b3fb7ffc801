/**
 * The covering LP, from which the exact method and the search get their bounds. Start at {@link
 * dca.method.exact.covering.ColumnGeneration}.
 */
@NullMarked
package dca.method.exact.covering;

import org.jspecify.annotations.NullMarked;
