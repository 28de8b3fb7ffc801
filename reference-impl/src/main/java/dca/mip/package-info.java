/** A solver-neutral model, and the interface that every MIP back end implements. */
@NullMarked
package dca.mip;

import org.jspecify.annotations.NullMarked;
