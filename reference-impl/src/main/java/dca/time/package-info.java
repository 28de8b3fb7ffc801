/** Time limits and cancellation. */
@NullMarked
package dca.time;

import org.jspecify.annotations.NullMarked;
